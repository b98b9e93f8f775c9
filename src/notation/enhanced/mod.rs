//! Forsyth–Edwards Enhanced Notation, the FEEN of May 2025. There are no leniencies.

mod explain;
mod reader;

use std::fmt;

use super::record::{Record, typed_value};
use crate::error::Result;
use crate::model::{Hand, HandItem, Piece, Position, Segment, Side, Style};
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::syntax::board::{Board, write_board};
use crate::syntax::{Likeness, Node, Outline, hands, outline};

/// A position in Enhanced FEEN. Unlike FEEN, it may skip dimensions and have too many pieces.
///
/// ```
/// let enhanced: feen::Enhanced = "9/9 2AB2p shogi/SHOGI".parse()?;
/// assert_eq!(enhanced.game_name(feen::Side::First), "SHOGI");
/// let position = enhanced.to_position(&feen::Options::new())?;
/// assert_eq!(position.value.to_string(), "9/9 2AB/2p s/S");
/// assert!(position.notes.contains(feen::Note::GameNamesShortened));
/// # Ok::<(), feen::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Enhanced {
    board: Board,
    hands: [Hand; 2],
    game_names: [String; 2],
    turn: Side,
}

typed_value!(Enhanced);

impl Enhanced {
    /// The ranks, each with the slashes after it.
    pub fn segments(&self) -> &[Segment] {
        &self.board.segments
    }

    /// Every square, in written order. A PNN piece's `'` is held as the derivation marker.
    pub fn squares(&self) -> &[Option<Piece>] {
        &self.board.squares
    }

    /// The pieces in hand that have this side's case, in FEEN's order.
    pub fn hand(&self, side: Side) -> &[HandItem] {
        self.hands[side as usize].items()
    }

    /// The name of this side's game, in that side's case.
    pub fn game_name(&self, side: Side) -> &str {
        &self.game_names[side as usize]
    }

    /// The player to move.
    pub fn turn(&self) -> Side {
        self.turn
    }

    fn note_apostrophes(&self, notes: &mut Notes) {
        notes.add_if(
            self.squares().iter().flatten().any(|piece| piece.is_derived()),
            Note::ApostropheKept,
        );
    }
}

impl Record for Enhanced {
    fn likeness(outline: &Outline<'_>, _: &Options) -> Likeness {
        let fits = matches!(outline.fields[..], [_, hand, games] if !hand.contains('/') && outline::is_pair(games));
        Likeness::Likely.when(fits)
    }

    fn tree(text: &str) -> Result<Node> {
        reader::root(text).map(Node::of)
    }

    fn read(text: &str, _: &Options, _: &mut Notes) -> Result<Self> {
        reader::read(text)
    }

    fn lower(&self, position: &mut Position, _: &Options, notes: &mut Notes) -> Result<()> {
        self.note_apostrophes(notes);
        notes.add_if(self.game_names.iter().any(|name| name.len() > 1), Note::GameNamesShortened);
        let styles = self.game_names.each_ref().map(|name| Style::of(name.as_bytes()[0]));
        let shape = self.board.shape(self)?;
        *position = Position::from_parts(
            shape,
            self.board.squares.clone(),
            self.hands.clone(),
            styles,
            self.turn,
        )?;
        Ok(())
    }

    fn raise(position: &Position, options: &Options, notes: &mut Notes) -> Result<Self> {
        let enhanced = Self {
            board: Board::of(position, |piece| piece.with_terminal(false)),
            hands: hands::owned_by_case(position, "Enhanced FEEN", 0)?,
            game_names: names(options.styles.unwrap_or(position.styles)),
            turn: position.turn(),
        };
        enhanced.note_apostrophes(notes);
        Ok(enhanced)
    }

    fn restate(&mut self, options: &Options, _: &mut Notes) -> Result<()> {
        if let Some(styles) = options.styles {
            self.game_names = names(styles);
        }
        Ok(())
    }
}

fn names(styles: [Style; 2]) -> [String; 2] {
    Side::BOTH.map(|side| styles[side as usize].letter(side).into())
}

impl fmt::Display for Enhanced {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_board(f, self.segments().iter().copied(), self.squares().iter().copied())?;
        let hands = hands::spell(&self.hands, "");
        write!(f, " {hands} {}/{}", self.game_name(self.turn), self.game_name(!self.turn))
    }
}
