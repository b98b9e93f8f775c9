//! A request: a call's name, its arguments as names and values, an empty name, and then the text or the
//! bytes. Each but the last ends with a NUL.

use std::str::FromStr;

use feen::{Castling, Clocks, ErrorCode, Notation, Options, Side};

use crate::reply::{Fault, Placed, Result};

pub struct Request<'a> {
    pub call: &'a str,
    arguments: Vec<(&'a str, &'a str)>,
    pub bytes: &'a [u8],
    pub options: Options,
}

impl<'a> Request<'a> {
    pub fn of(mut rest: &'a [u8]) -> Result<Self> {
        let mut next = || {
            let (field, later) = rest
                .split_at(rest.iter().position(|&byte| byte == 0).expect("a field has its end"));
            rest = &later[1..];
            str::from_utf8(field).expect("JavaScript writes UTF-8")
        };
        let call = next();
        let arguments = Vec::from_iter(std::iter::from_fn(|| {
            Some(next()).filter(|name| !name.is_empty()).map(|name| (name, next()))
        }));
        let options = arguments
            .iter()
            .try_fold(Options::new(), |options, &(name, value)| with(options, name, value))?;
        Ok(Self { call, arguments, bytes: rest, options })
    }

    pub fn text(&self) -> &'a str {
        str::from_utf8(self.bytes).expect("JavaScript writes UTF-8")
    }

    pub fn all(&self, name: &'a str) -> impl Iterator<Item = &'a str> {
        self.arguments.iter().filter(move |(own, _)| *own == name).map(|&(_, value)| value)
    }

    pub fn string(&self, name: &'a str) -> &'a str {
        self.all(name).next().unwrap_or_default()
    }

    pub fn parsed<T: FromStr<Err = feen::Error>>(&self, name: &'a str) -> Result<T> {
        self.string(name).parse().within(self.string(name))
    }

    pub fn optional<T: FromStr<Err = feen::Error>>(&self, name: &'a str) -> Result<Option<T>> {
        self.all(name).next().map(|_| self.parsed(name)).transpose()
    }

    pub fn from(&self) -> Result<Option<Notation>> {
        self.optional("from")
    }

    pub fn number<T: FromStr>(&self, name: &'a str) -> Result<T> {
        number(self.string(name))
    }

    pub fn numbers<T: FromStr>(&self, name: &'a str) -> Result<Vec<T>> {
        self.all(name).map(number).collect()
    }
}

/// JavaScript has checked that it is a whole number.
pub fn number<T: FromStr>(value: &str) -> Result<T> {
    value.parse().map_err(|_| Fault::new(ErrorCode::OutOfRange, format!("{value} is out of range")))
}

pub fn side(name: &str) -> Result<Side> {
    match name {
        "first" => Ok(Side::First),
        "second" => Ok(Side::Second),
        _ => {
            Err(Fault::new(ErrorCode::UnknownConstant, "a side is \"first\" or \"second\"".into()))
        }
    }
}

fn with(options: Options, name: &str, value: &str) -> Result<Options> {
    Ok(match (name, value) {
        ("game", _) => options.with_game_named(value).within(value)?,
        ("styles", _) => options.with_styles(value).within(value)?,
        ("pieces", _) => options.with_pieces(value).within(value)?,
        ("turn", _) => options.with_turn(side(value)?),
        ("clocks", _) => {
            let (halfmove, move_number) = value.split_once(' ').expect("there are two");
            options.with_clocks(Clocks {
                halfmove: number(halfmove)?,
                move_number: number(move_number)?,
            })
        }
        ("castling", "xfen") => options.with_castling(Castling::Xfen),
        ("castling", "shredder") => options.with_castling(Castling::Shredder),
        ("castling", _) => {
            return Err(Fault::new(
                ErrorCode::UnknownConstant,
                "castling is \"xfen\" or \"shredder\"".into(),
            ));
        }
        ("enPassant", _) => options.with_en_passant(value.parse().within(value)?),
        ("allow", _) => options.with_allow([value.parse().within(value)?]).within(value)?,
        ("exact", _) => options.with_exact(value == "true"),
        ("lenient", _) => options.with_lenient(value == "true"),
        _ => options,
    })
}
