//! The typed value, and its standard spelling.

use core::fmt;

use super::rights;
use super::unparsed::UnparsedFields;
use crate::game::Game;
use crate::game::chess::{Grid, Rights};
use crate::model::{Clocks, HandItem, Piece, Side};
use crate::notation::fen_sfen::{Ranks, Spelled};
use crate::options::Castling;
use crate::prelude::*;
use crate::syntax::hands;

/// A FEN or an EPD record. `Display` gives X-FEN, which is plain FEN for standard chess.
///
/// ```
/// let fen: feen::Fen = "7k/8/8/8/8/8/8/1R2K1R1 w GB - id \"a; b\"".parse()?;
/// assert_eq!((fen.game(), fen.castling()), (feen::Game::Chess, "KQ".into()));
/// assert_eq!(fen.operations(), ["id \"a; b\""]);
/// let position = fen.to_position(&feen::Options::new())?.value;
/// assert_eq!(position.to_string(), "7k^/8/8/8/8/8/8/1+R2K^1+R1 / W/w");
/// # Ok::<(), feen::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Fen {
    pub(super) game: Game,
    pub(super) ranks: Ranks,
    pub(super) turn: Side,
    /// Whether empty pockets are written.
    pub(super) has_brackets: bool,
    /// Castling and en passant, in a game whose rights are understood.
    pub(super) rights: Rights,
    /// How they are written.
    pub(super) castling: Castling,
    pub(super) unparsed: UnparsedFields,
    pub(super) halfmove: Option<u32>,
    pub(super) move_number: Option<u32>,
    pub(super) operations: Vec<String>,
}

impl Fen {
    /// The game that was named, or that the board's shape and letters give.
    pub fn game(&self) -> Game {
        self.game
    }

    /// The number of squares in a rank.
    pub fn files(&self) -> usize {
        self.ranks.files
    }

    /// Every square in written order, with FEN's letters. `~` is held as the derivation marker.
    pub fn squares(&self) -> &[Option<Piece>] {
        &self.ranks.squares
    }

    /// The indexes of the squares that hold `*`, a wall or a duck. They are empty in `squares`.
    pub fn walls(&self) -> &[usize] {
        &self.ranks.walls
    }

    /// A player's pocket, in FEEN's order.
    pub fn hand(&self, side: Side) -> &[HandItem] {
        self.ranks.hands[side as usize].items()
    }

    /// The player to move: the first is `w`.
    pub fn turn(&self) -> Side {
        self.turn
    }

    /// The castling field, as it is written.
    pub fn castling(&self) -> String {
        let (mut field, grid) = (self.unparsed.castling.clone(), Grid::of(self.squares()));
        rights::castling_field(self.rights, grid, self.game.rules(), self.castling, |right| {
            field.push(right.into())
        });
        or_dash(field)
    }

    /// The en passant field, as it is written. It is kept even if no capture is legal.
    pub fn en_passant(&self) -> String {
        let square = rights::en_passant_field(self.rights, self.turn).into_iter().flatten();
        or_dash(square.map(char::from).chain(self.unparsed.en_passant.chars()).collect())
    }

    /// The clocks, from their fields or from EPD's `hmvc` and `fmvn`. A missing one has its default.
    pub fn clocks(&self) -> Option<Clocks> {
        let operand = |opcode| {
            self.operations.iter().find_map(|text| text.strip_prefix(opcode)?.parse().ok())
        };
        Clocks::of(
            self.halfmove.or_else(|| operand("hmvc ")),
            self.move_number.or_else(|| operand("fmvn ")),
        )
    }

    /// EPD's operations, each an opcode and its operands, without the `;`.
    pub fn operations(&self) -> &[String] {
        &self.operations
    }
}

fn or_dash(field: String) -> String {
    if field.is_empty() { "-".into() } else { field }
}

impl fmt::Display for Fen {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.ranks)?;
        let pockets = hands::ordered(&self.ranks.hands, self.game.rules().letters);
        if !pockets.is_empty() || self.has_brackets {
            let repeated = |item: &HandItem| {
                Spelled::Piece(item.piece).to_string().repeat(item.count as usize)
            };
            write!(f, "[{}]", pockets.iter().map(repeated).collect::<String>())?;
        }
        let turn = if self.turn == Side::First { 'w' } else { 'b' };
        write!(f, " {turn} {} {}", self.castling(), self.en_passant())?;

        let clocks =
            [self.halfmove, self.move_number].into_iter().flatten().map(|clock| clock.to_string());
        let mut fields: Vec<String> = clocks.collect();
        match &*self.unparsed.checks {
            "" => {}
            checks if checks.starts_with('+') => fields.push(checks.into()),
            checks => fields.insert(0, checks.into()),
        }
        fields.iter().try_for_each(|field| write!(f, " {field}"))?;
        self.operations.iter().try_for_each(|operation| write!(f, " {operation};"))
    }
}
