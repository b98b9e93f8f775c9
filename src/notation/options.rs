use std::cmp::Reverse;

use super::sorting::sorted;
use super::{Note, Noted, Notes, expanded};
use crate::error::{Error, ErrorCode, Quote, Result};
use crate::game::Game;
use crate::model::{Piece, Side, Style};

/// The move counters of FEN, SFEN and lidraughts' PDN, which a position does not hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Clocks {
    /// Plies since the last capture or pawn move. SFEN has no such clock.
    pub halfmove: u32,
    /// The move number as its notation counts: full moves in FEN, plies in SFEN.
    pub move_number: u32,
}

impl Clocks {
    /// The clocks of a text that has either of them.
    pub(crate) fn of(halfmove: Option<u32>, move_number: Option<u32>) -> Option<Self> {
        let default = Self::default();
        halfmove.or(move_number).map(|_| Self {
            halfmove: halfmove.unwrap_or(default.halfmove),
            move_number: move_number.unwrap_or(default.move_number),
        })
    }
}

/// 0 and 1, as at the start of a game.
impl Default for Clocks {
    fn default() -> Self {
        Self { halfmove: 0, move_number: 1 }
    }
}

/// What a text or a position leaves open. An option that a notation has no use for is ignored.
///
/// ```
/// let options = feen::Options::new().with_game("english".parse()?).with_styles("E/e")?;
/// let reading = feen::read("B:W32:B1", None, &options)?;
/// assert_eq!(reading.position.to_string(), "1m6/8/8/8/8/8/8/6M1 / E/e");
/// # Ok::<(), feen::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Options {
    pub(crate) game: Option<Game>,
    pub(crate) styles: Option<[Style; 2]>,
    pub(crate) turn: Option<Side>,
    /// Longest name first.
    pub(crate) pieces: Vec<(String, Piece)>,
    clocks: Option<Clocks>,
    exact: bool,
}

impl Options {
    /// No options.
    pub fn new() -> Self {
        Self::default()
    }

    /// The game, for a notation that does not name it.
    pub fn with_game(self, game: Game) -> Self {
        Self { game: Some(game), ..self }
    }

    /// Styles that override the position's, the first player's first: `"W/w"`.
    pub fn with_styles(self, styles: &str) -> Result<Self> {
        let &[first @ b'A'..=b'Z', b'/', second @ b'a'..=b'z'] = styles.as_bytes() else {
            let rule =
                "the first player's in uppercase, then the second's in lowercase, as in `W/w`";
            return Err(invalid(format!("{} is not a pair of styles: give {rule}", Quote(styles))));
        };
        Ok(Self { styles: Some([first, second].map(Style::of)), ..self })
    }

    /// The active player, for a text that does not say.
    pub fn with_turn(self, turn: Side) -> Self {
        Self { turn: Some(turn), ..self }
    }

    /// Names for pieces in Expanded FEEN, each with its EPIN token: `"foobar=K^,C:P=p"`.
    pub fn with_pieces(self, vocabulary: &str) -> Result<Self> {
        let pieces = vocabulary.split(',').map(vocabulary_entry).collect::<Result<Vec<_>>>()?;
        let pieces = sorted(pieces, |(name, _)| (Reverse(name.len()), name.clone()));
        if let Some(twice) = pieces.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            return Err(invalid(format!("the piece {} is named twice", Quote(&twice[0].0))));
        }
        Ok(Self { pieces, ..self })
    }

    /// The clocks to write, where the source has none that carry over.
    pub fn with_clocks(self, clocks: Clocks) -> Self {
        Self { clocks: Some(clocks), ..self }
    }

    /// Whether any note is a refusal.
    pub fn with_exact(self, exact: bool) -> Self {
        Self { exact, ..self }
    }

    pub(crate) fn clocks_or_default(&self, notes: &mut Notes) -> Clocks {
        notes.add_if(self.clocks.is_none(), Note::ClocksDefaulted);
        self.clocks.unwrap_or_default()
    }

    /// Runs `work`, and returns its notes with its result or, if exact, refuses them.
    pub(crate) fn noting<T>(&self, work: impl FnOnce(&mut Notes) -> Result<T>) -> Result<Noted<T>> {
        let mut notes = Notes::default();
        let value = work(&mut notes)?;
        if self.exact && !notes.is_empty() {
            let names: Vec<&str> = notes.iter().map(|note| note.name()).collect();
            let message = format!("the result would not be exact: {}", names.join(", "));
            return Err(Error::new(ErrorCode::Inexact, message));
        }
        Ok(Noted { value, notes })
    }
}

fn vocabulary_entry(entry: &str) -> Result<(String, Piece)> {
    match entry.rsplit_once('=').map(|(name, token)| (name, token.parse())) {
        Some((name, Ok(piece))) if expanded::could_be_a_piece(name) => Ok((name.into(), piece)),
        _ => Err(invalid(format!(
            "{} does not name a piece: write a name of visible characters with no digit or `/`, then `=` and an \
             EPIN token, as in `foobar=K^`",
            Quote(entry)
        ))),
    }
}

fn invalid(message: String) -> Error {
    Error::new(ErrorCode::InvalidOption, message)
}
