//! Keyword options.

use feen::{Castling, Clocks, ErrorCode, Notation, Options};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyString};

use crate::fault::Raise;
use crate::values;

pub type Keywords<'py> = Bound<'py, PyDict>;

#[derive(Default)]
pub struct Given {
    pub from: Option<Notation>,
    pub has_a_game: bool,
    pub options: Options,
}

impl Given {
    /// The notation to read, if it is a packed one.
    pub fn packed(&self) -> Option<Notation> {
        self.from
            .filter(|from| matches!(from, Notation::BinaryFen | Notation::Psfen | Notation::Hcp))
    }

    /// `None` is as if the keyword were not there.
    #[inline]
    pub fn of(keywords: Option<&Keywords<'_>>) -> PyResult<Self> {
        let mut given = Self::default();
        for (name, value) in keywords.into_iter().flatten() {
            given.set(name.extract()?, &value)?;
        }
        Ok(given)
    }

    fn set(&mut self, name: &str, value: &Bound<'_, PyAny>) -> PyResult<()> {
        let (options, text) = (std::mem::take(&mut self.options), || value.extract::<&str>());
        self.options = match name {
            "from_" | "game" | "styles" | "pieces" | "clocks" | "turn" | "castling" | "allow"
            | "en_passant"
                if value.is_none() =>
            {
                options
            }
            "from_" => {
                self.from = Some(text()?.parse().or_raise()?);
                options
            }
            "game" => {
                self.has_a_game = true;
                options.with_game_named(text()?).or_raise()?
            }
            "styles" => options.with_styles(text()?).or_raise()?,
            "pieces" => options.with_pieces(text()?).or_raise()?,
            "clocks" => value.extract().map(|(halfmove, move_number)| {
                options.with_clocks(Clocks { halfmove, move_number })
            })?,
            "turn" => options.with_turn(values::side(text()?)?),
            "castling" => options.with_castling(match text()? {
                "xfen" => Castling::Xfen,
                "shredder" => Castling::Shredder,
                _ => return Err(PyValueError::new_err("castling is 'xfen' or 'shredder'")),
            }),
            "allow" => options.with_allow(findings(value)?).or_raise()?,
            "en_passant" => options.with_en_passant(text()?.parse().or_raise()?),
            "exact" => options.with_exact(value.is_truthy()?),
            "lenient" => options.with_lenient(value.is_truthy()?),
            _ => {
                return Err(PyTypeError::new_err(format!("'{name}' is not one of feen's options")));
            }
        };
        Ok(())
    }
}

/// The codes of one name, or of any iterable of names.
fn findings(names: &Bound<'_, PyAny>) -> PyResult<Vec<ErrorCode>> {
    let code = |name: &Bound<'_, PyAny>| name.extract::<&str>()?.parse().or_raise();
    match names.is_instance_of::<PyString>() {
        true => Ok(vec![code(names)?]),
        false => names.try_iter()?.map(|name| code(&name?)).collect(),
    }
}
