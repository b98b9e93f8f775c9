//! What a caller can say that a text or a position leaves open.

use crate::error::{Error, ErrorCode, Quote, Result};
use crate::game::checks::Allowed;
use crate::game::chess::{EnPassant, Grid};
use crate::game::{Class, Game, Rules, Spelling};
use crate::model::{Clocks, Hand, Piece, Position, Side, Style};
use crate::note::{Note, Noted, Notes};
use crate::prelude::*;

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
    pub(crate) clocks: Option<Clocks>,
    pub(crate) exact: bool,
    pub(crate) lenient: bool,
    pub(crate) castling: Castling,
    pub(crate) allowed: Allowed,
    pub(crate) en_passant: Option<EnPassant>,
    /// In a conversion, the file of a double step that the position on the way may have no mark for.
    pub(crate) double_step: Option<usize>,
}

/// How FEN spells castling rights. Both are always read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Castling {
    /// X-FEN: `KQkq`, and a rook's file only if that is not the outermost rook.
    #[default]
    Xfen,
    /// Shredder-FEN: always the rooks' files, as in `HAha`. Chess960 engines expect it.
    Shredder,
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

    /// The game, by any of its names.
    pub fn with_game_named(self, name: &str) -> Result<Self> {
        Ok(self.with_game(name.parse()?))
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

    /// The clocks to write, where the source has none that carry over.
    pub fn with_clocks(self, clocks: Clocks) -> Self {
        Self { clocks: Some(clocks), ..self }
    }

    /// Whether any note is a refusal.
    pub fn with_exact(self, exact: bool) -> Self {
        Self { exact, ..self }
    }

    /// Whether a castling right or an en passant square that cannot be true is dropped, with a
    /// note, and not refused.
    pub fn with_lenient(self, lenient: bool) -> Self {
        Self { lenient, ..self }
    }

    /// How to spell castling rights in FEN.
    pub fn with_castling(self, castling: Castling) -> Self {
        Self { castling, ..self }
    }

    /// Findings that are no reason to refuse a position, beside any that are allowed already.
    ///
    /// ```
    /// use feen::{ErrorCode, Options};
    ///
    /// let fen = "B6b/8/8/8/2K5/5k2/8/b6B b - - 0 1";
    /// assert!(feen::read_chess(fen, None, &Options::new()).is_err());
    /// feen::read_chess(fen, None, &Options::new().with_allow([ErrorCode::ImpossibleCheck])?)?;
    /// # Ok::<(), feen::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// `InvalidOption` if a code is not that of a finding, whose rule is 11.5.
    pub fn with_allow(mut self, findings: impl IntoIterator<Item = ErrorCode>) -> Result<Self> {
        findings.into_iter().try_for_each(|code| self.allow(code)).map(|()| self)
    }

    pub(crate) fn allow(&mut self, code: ErrorCode) -> Result<()> {
        self.allowed = self.allowed.with(code).ok_or_else(|| {
            invalid(format!("{code} cannot be allowed: it is not a finding of a game's checks"))
        })?;
        Ok(())
    }

    /// Chooses when a FEN that is written, or a chess view, keeps its en passant square.
    pub fn with_en_passant(self, en_passant: EnPassant) -> Self {
        Self { en_passant: Some(en_passant), ..self }
    }

    /// If `en_passant` is set, passes the source's en passant file to the writer of `position`. A
    /// `Position` records that file only when the pawn can be taken.
    pub(crate) fn carrying_double_step(
        self,
        file: Option<usize>,
        is_mirrored: bool,
        position: &Position,
        notes: &mut Notes,
    ) -> Self {
        let Some(file) = file.filter(|_| self.en_passant.is_some()) else { return self };
        notes.remove(Note::EnPassantDropped);
        let last_file = Grid::of(position.squares()).files - 1;
        Self { double_step: Some(if is_mirrored { last_file - file } else { file }), ..self }
    }

    /// The piece that stands for FEN's `*`.
    pub(crate) fn wall(&self) -> Option<Piece> {
        self.pieces.iter().find(|(name, _)| name == "*").map(|&(_, piece)| piece)
    }

    pub(crate) fn clocks_or_default(&self, notes: &mut Notes) -> Clocks {
        notes.add_if(self.clocks.is_none(), Note::ClocksDefaulted);
        self.clocks.unwrap_or_default()
    }

    /// The styles of a game, before any override.
    pub(crate) fn styles_of(&self, rules: &Rules, notes: &mut Notes) -> [Style; 2] {
        if rules.class == Class::Generic { self.generic_styles(notes) } else { [rules.style; 2] }
    }

    /// The styles that the engine calls read and write.
    pub(crate) fn styles_in(&self, rules: &Rules) -> [Style; 2] {
        self.styles.unwrap_or([rules.style; 2])
    }

    /// The styles of a board that belongs to no known game.
    pub(crate) fn generic_styles(&self, notes: &mut Notes) -> [Style; 2] {
        notes.add_if(self.styles.is_none(), Note::StylesAssumed);
        [Style::of(b'G'); 2]
    }

    /// Whether a game is named that lacks one of these pieces of FEEN's.
    pub(crate) fn game_lacks(&self, squares: &[Option<Piece>], hands: &[Hand]) -> bool {
        self.game.is_some_and(|game| game.lacks_any(squares, hands, Spelling::Feen, self.wall()))
    }

    /// `None` if `exact` refuses these notes. The slow path then reports the error.
    pub(crate) fn accepts(&self, notes: Notes) -> Option<()> {
        (!self.exact || notes.is_empty()).then_some(())
    }

    /// Runs `work`, and returns its notes with its result or, if exact, refuses them.
    pub(crate) fn collect_notes<T>(
        &self,
        work: impl FnOnce(&mut Notes) -> Result<T>,
    ) -> Result<Noted<T>> {
        let mut notes = Notes::default();
        let value = work(&mut notes)?;
        self.check_exact(notes).map(|()| Noted { value, notes })
    }

    /// If exact, refuses any note.
    pub(crate) fn check_exact(&self, notes: Notes) -> Result<()> {
        if self.exact && !notes.is_empty() {
            let names = Vec::from_iter(notes.iter().map(Note::name)).join(", ");
            return Err(Error::new(
                ErrorCode::Inexact,
                format!("the result would not be exact: {names}"),
            ));
        }
        Ok(())
    }
}

pub(crate) fn invalid(message: String) -> Error {
    Error::new(ErrorCode::InvalidOption, message)
}
