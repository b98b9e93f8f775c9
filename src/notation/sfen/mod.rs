//! SFEN, the shogi position of the USI protocol.
//!
//! Leniencies: missing trailing fields; any spaces and tabs; move number 0; hands in any order,
//! with repeats and counts of 1; a `position sfen` or `sfen` prefix; `moves` with none after it.

#[cfg(feature = "accelerator")]
pub(super) mod accelerator;
mod fields;

use std::fmt;

use fields::Fields;

use super::record::{Record, typed_value};
use crate::error::{Advice, Error, ErrorCode, Result};
use crate::game::{Game, Rules, Spelling};
use crate::model::{Clocks, HandItem, Piece, Position, Side};
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::syntax::ranks::{self, Ranks};
use crate::syntax::{Likeness, Node, Outline, Token, hands};

/// A shogi position in SFEN.
///
/// ```
/// let sfen: feen::Sfen = "position sfen 4k4/9/9/9/9/9/9/9/4K4 b PGPp 7".parse()?;
/// assert_eq!(sfen.move_number(), Some(7));
/// assert_eq!(sfen.to_string(), "4k4/9/9/9/9/9/9/9/4K4 b G2Pp 7");
/// # Ok::<(), feen::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Sfen {
    game: Game,
    ranks: Ranks,
    turn: Side,
    move_number: Option<u32>,
}

typed_value!(Sfen);

impl Sfen {
    /// The number of squares in a rank.
    pub fn files(&self) -> usize {
        self.ranks.files
    }

    /// Every square, in written order.
    pub fn squares(&self) -> &[Option<Piece>] {
        &self.ranks.squares
    }

    /// A player's hand, in FEEN's order.
    pub fn hand(&self, side: Side) -> &[HandItem] {
        self.ranks.hands[side as usize].items()
    }

    /// The player to move: the first is `b`.
    pub fn turn(&self) -> Side {
        self.turn
    }

    /// The number of the next ply, if it is given.
    pub fn move_number(&self) -> Option<u32> {
        self.move_number
    }

    /// The passes.
    fn interpret(fields: Fields<'_>, options: &Options, notes: &mut Notes) -> Result<Self> {
        let rules = rules(options)?;
        fields.ranks.check(rules, fields.board)?;
        notes.add_if(!fields.has_hands, Note::HandsAssumed);
        Ok(Self {
            game: rules.game,
            ranks: fields.ranks,
            turn: ranks::turn(fields.turn, "w", options, notes),
            move_number: fields.move_number.map(Token::clock).transpose()?,
        })
    }
}

fn rules(options: &Options) -> Result<&'static Rules> {
    match options.game.unwrap_or(Game::Shogi) {
        game @ (Game::Shogi | Game::Generic) => Ok(Rules::of(game)),
        game => Err(Error::new(ErrorCode::WrongGame, format!("SFEN is for shogi, not {game}"))),
    }
}

impl Record for Sfen {
    fn likeness(outline: &Outline<'_>, _: &Options) -> Likeness {
        match outline.fields[..] {
            // Expanded FEEN looks the same, and takes `b` for the other player.
            [board, "b" | "w"] => {
                Likeness::Possible.when(outline.size() == (9, 9) && !board.contains('['))
            }
            _ => Likeness::Likely.when(outline.is_sfen()),
        }
    }

    fn tree(text: &str) -> Result<Node> {
        fields::root(text).map(Node::of)
    }

    fn read(text: &str, options: &Options, notes: &mut Notes) -> Result<Self> {
        #[cfg(feature = "accelerator")]
        if let Some(fields) = accelerator::fields(text) {
            return Self::interpret(fields, options, notes);
        }
        Self::interpret(fields::read(text)?, options, notes)
    }

    fn lower(&self, position: &mut Position, options: &Options, notes: &mut Notes) -> Result<()> {
        self.ranks.lower(position, Rules::of(self.game), self.turn, options, notes)
    }

    fn raise(position: &Position, options: &Options, notes: &mut Notes) -> Result<Self> {
        let rules = rules(options)?;
        let mut ranks = Ranks::raise(position, rules, "SFEN", 0)?;
        ranks.squares.iter_mut().flatten().for_each(|piece| *piece = piece.with_derived(false));
        if options.game.is_none() && !ranks.census().has_only_the_letters_of(rules, Spelling::Feen)
        {
            let message =
                "these are not the pieces of shogi: to write them anyway, name the game as generic";
            return Err(
                Error::new(ErrorCode::GameNeeded, message).advising(Advice::Game(Some("generic")))
            );
        }
        let mut sfen = Self { game: rules.game, ranks, turn: position.turn(), move_number: None };
        sfen.restate(options, notes).map(|()| sfen)
    }

    fn restate(&mut self, options: &Options, notes: &mut Notes) -> Result<()> {
        self.move_number.get_or_insert_with(|| options.clocks_or_default(notes).move_number);
        Ok(())
    }

    fn clocks(&self) -> Option<Clocks> {
        Clocks::of(None, self.move_number)
    }
}

impl fmt::Display for Sfen {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let turn = if self.turn == Side::First { 'b' } else { 'w' };
        let hands = hands::spell(&self.ranks.hands, Rules::of(Game::Shogi).letters);
        write!(f, "{} {turn} {hands}", self.ranks)?;
        self.move_number.iter().try_for_each(|number| write!(f, " {number}"))
    }
}
