//! FEN, X-FEN, Shredder-FEN and EPD, and Fairy-Stockfish's FEN for other games.
//!
//! Leniencies: missing trailing fields; any spaces and tabs; move number 0; clocks and operations
//! together; a missing last `;`; pockets in any order, with or without counts; `r` for the first
//! player; `H` and `E` in xiangqi; a `position fen` prefix; a whole `[FEN "…"]` tag.

#[cfg(feature = "accelerator")]
pub(super) mod accelerator;
mod explain;
mod fields;
mod rights;

use std::fmt;

use fields::Fields;

use super::record::{Record, typed_value};
use crate::error::{Advice, ErrorCode, Result};
use crate::game::chess::Rights;
use crate::game::{Game, Rules, Spelling};
use crate::model::{Clocks, HandItem, Piece, Position, Side};
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::syntax::ranks::{self, Ranks, Spelled};
use crate::syntax::{Likeness, Node, Outline, Token, hands};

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
    game: Game,
    ranks: Ranks,
    turn: Side,
    /// Those of chess and crazyhouse.
    rights: Rights,
    others: Others,
    halfmove: Option<u32>,
    move_number: Option<u32>,
    operations: Vec<String>,
}

/// Fields that mean nothing to a position, as they were written; empty if absent or `-`. Chess
/// has only `checks` here.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
struct Others {
    castling: String,
    en_passant: String,
    checks: String,
}

typed_value!(Fen);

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
        or_dash(rights::castling_field(self.rights, self.squares()) + &self.others.castling)
    }

    /// The en passant field, as it is written. It is kept even if no capture is legal.
    pub fn en_passant(&self) -> String {
        or_dash(rights::en_passant_field(self.rights, self.turn) + &self.others.en_passant)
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

    fn rules(&self) -> &'static Rules {
        Rules::of(self.game)
    }

    /// The passes.
    fn interpret(fields: Fields<'_>, options: &Options, notes: &mut Notes) -> Result<Self> {
        let Fields { board, mut ranks, pockets, castling, en_passant, .. } = fields;
        let mut census = ranks.census();
        census.pockets = pockets.is_some();
        let rules = Rules::of(options.game.unwrap_or_else(|| census.game(Spelling::Fen)));
        if options.game.is_some() {
            ranks.check(rules, board)?;
        }
        if let Some(pockets) =
            pockets.filter(|_| !rules.has_pockets && ranks.hands != <[_; 2]>::default())
        {
            let message =
                format!("{} has no pockets: name another game, such as crazyhouse", rules.name);
            return Err(pockets
                .error(ErrorCode::BadHand, message)
                .advising(Advice::Game(Some("crazyhouse"))));
        }
        if !rules.renamed.is_empty() {
            ranks.squares.iter_mut().flatten().for_each(|piece| *piece = rules.to_fen(*piece));
        }

        let turn = ranks::turn(fields.turn, "b", options, notes);
        let (mut rights, mut others) = (Rights::default(), Others::default());
        let given = |field: Option<Token<'_>>| {
            field.filter(|field| field.text != "-").map_or("", |field| field.text).to_owned()
        };
        if rules.is_chess() {
            notes.add_if(en_passant.is_none(), Note::RightsAssumed);
            rights = rights::read(&ranks.squares, turn, castling, en_passant)?;
        } else {
            (others.castling, others.en_passant) = (given(castling), given(en_passant));
        }
        others.checks = given(fields.checks);
        let clock = |place: usize| fields.clocks[place].map(Token::clock).transpose();
        let (halfmove, move_number, operations) = (clock(0)?, clock(1)?, fields.operations);
        Ok(Self {
            game: rules.game,
            ranks,
            turn,
            rights,
            others,
            halfmove,
            move_number,
            operations,
        })
    }
}

fn or_dash(field: String) -> String {
    if field.is_empty() { "-".into() } else { field }
}

impl Record for Fen {
    fn likeness(outline: &Outline<'_>, options: &Options) -> Likeness {
        explain::likeness(outline, options)
    }

    fn tree(text: &str) -> Result<Node> {
        fields::root(text).map(Node::of)
    }

    fn read(text: &str, options: &Options, notes: &mut Notes) -> Result<Self> {
        let ninth_rank_is_pockets = options.game == Some(Game::Crazyhouse);
        #[cfg(feature = "accelerator")]
        if let Some(fields) = accelerator::fields(text, ninth_rank_is_pockets) {
            return Self::interpret(fields, options, notes);
        }
        Self::interpret(fields::read(text, ninth_rank_is_pockets)?, options, notes)
    }

    fn lower(&self, position: &mut Position, options: &Options, notes: &mut Notes) -> Result<()> {
        self.ranks.lower(position, self.rules(), self.turn, options, notes)?;
        if self.rules().is_chess() {
            let capturable = self.rights.mark(&mut position.squares, self.turn);
            notes.add_if(self.rights.stepped.is_some() && !capturable, Note::EnPassantDropped);
        }
        notes.add_if(self.others != Others::default(), Note::FieldsDropped);
        notes.add_if(!self.operations.is_empty(), Note::OperationsDropped);
        Ok(())
    }

    fn raise(position: &Position, options: &Options, notes: &mut Notes) -> Result<Self> {
        let rules = Rules::of(options.game.unwrap_or_else(|| Game::guess(position)));
        let mut fen = Self {
            game: rules.game,
            ranks: Ranks::raise(position, rules, "FEN", rules.marks)?,
            turn: position.turn(),
            rights: if rules.is_chess() { rights::of(position)? } else { Rights::default() },
            others: Others::default(),
            halfmove: None,
            move_number: None,
            operations: Vec::new(),
        };
        // Whoever reads it will tell its game from its letters, and may find one after all.
        if options.game.is_none() && fen.game == Game::Generic {
            fen = Self::read(&fen.to_string(), options, &mut Notes::default())?;
        }
        fen.restate(options, notes).map(|()| fen)
    }

    /// FEN has both clocks. EPD with operations has both or neither.
    fn restate(&mut self, options: &Options, notes: &mut Notes) -> Result<()> {
        if self.move_number.is_none() && (self.halfmove.is_some() || self.operations.is_empty()) {
            let clocks = options.clocks_or_default(notes);
            (self.halfmove, self.move_number) =
                (self.halfmove.or(Some(clocks.halfmove)), Some(clocks.move_number));
        }
        Ok(())
    }

    fn clocks(&self) -> Option<Clocks> {
        self.clocks()
    }
}

impl fmt::Display for Fen {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.ranks)?;
        let pockets = hands::ordered(&self.ranks.hands, self.rules().letters);
        if !pockets.is_empty() || matches!(self.game, Game::Crazyhouse | Game::Shogi) {
            let repeated =
                |item: &HandItem| Spelled(item.piece).to_string().repeat(item.count as usize);
            write!(f, "[{}]", pockets.iter().map(repeated).collect::<String>())?;
        }
        let turn = if self.turn == Side::First { 'w' } else { 'b' };
        write!(f, " {turn} {} {}", self.castling(), self.en_passant())?;

        let clocks =
            [self.halfmove, self.move_number].into_iter().flatten().map(|clock| clock.to_string());
        let mut fields: Vec<String> = clocks.collect();
        match &*self.others.checks {
            "" => {}
            checks if checks.starts_with('+') => fields.push(checks.into()),
            checks => fields.insert(0, checks.into()),
        }
        fields.iter().try_for_each(|field| write!(f, " {field}"))?;
        self.operations.iter().try_for_each(|operation| write!(f, " {operation};"))
    }
}
