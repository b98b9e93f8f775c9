//! A position under inspection, and the checks that any game may ask for.

use crate::error::{Error, ErrorCode, Plural};
use crate::game::chess::Board;
use crate::game::moves::{Moves, Way};
use crate::game::rules::Check;
use crate::game::squares::Naming;
use crate::game::{Game, Spelling};
use crate::model::{Piece, Position, Side};
use crate::prelude::*;
use crate::syntax::{Place, Spans};

#[derive(Debug, PartialEq)]
pub(crate) struct Finding {
    pub code: ErrorCode,
    pub place: Place,
    pub message: String,
}

impl Finding {
    pub fn placed(self, spans: &Spans<'_>) -> Error {
        Error::new(self.code, self.message).at(spans.of_place(self.place))
    }
}

pub(super) struct Inspection<'a> {
    pub position: &'a Position,
    pub game: Game,
    /// How the text that is checked spells pieces. Messages spell them the same way.
    pub spelling: Spelling,
    /// The squares as bitboards, in a game whose pieces attack as in chess.
    pub board: Option<Board>,
    pub findings: Vec<Finding>,
}

impl<'a> Inspection<'a> {
    pub fn report(&mut self, code: ErrorCode, place: Place, message: String) {
        self.findings.push(Finding { code, place, message });
    }

    /// A piece as the text that is checked has it.
    pub fn spell(&self, piece: Piece) -> String {
        match self.spelling {
            Spelling::Feen => piece.to_string(),
            Spelling::Fen => self.game.rules().to_fen(piece).to_string().replace('\'', "~"),
        }
    }

    /// Every piece on the board and in hand, with its place and how many of it are there.
    pub fn all_pieces(&self) -> impl Iterator<Item = (Place, Piece, usize)> + use<'a> {
        let position = self.position;
        let hand = move |side| {
            let items = position.hand(side).iter();
            items.map(move |item| (Place::Held(side, item.piece), item.piece, item.count as usize))
        };
        let board = position.pieces().map(|(index, piece)| (Place::Square(index), piece, 1));
        board.chain(Side::BOTH.into_iter().flat_map(hand))
    }

    pub fn size(&mut self, wanted: Option<(usize, usize)>) -> bool {
        let describe =
            |(ranks, files)| format!("{} of {}", Plural(ranks, "rank"), Plural(files, "square"));
        let found = self.position.shape().as_rectangle();
        let fits = found.is_some() && (wanted.is_none() || wanted == found);
        if !fits {
            let wanted = wanted.map_or("a rectangle".into(), describe);
            let found = found.map_or("not a rectangle".into(), describe);
            let message =
                format!("the board of {} is {wanted}, and this one is {found}", self.game);
            self.report(ErrorCode::BoardSize, Place::Board, message);
        }
        fits
    }

    /// Each foreign letter is reported once.
    pub fn letters(&mut self, letters: &str, respell: impl Fn(Piece) -> Piece) {
        let mut reported = [false; 128];
        for (place, piece, _) in self.all_pieces() {
            if !letters.as_bytes().contains(&respell(piece).kind())
                && !core::mem::replace(&mut reported[piece.letter() as usize], true)
            {
                let own: String = letters.bytes().map(|own| self.spell(Piece::of(own))).collect();
                let (letter, game) = (piece.letter(), self.game);
                let message =
                    format!("`{letter}` is not a piece of {game}, whose letters are {own}");
                self.report(ErrorCode::ForeignPiece, place, message);
            }
        }
    }

    /// Reports each player who has not the `wanted` number of kings, which is 0 or 1.
    pub fn kings(&mut self, kings: [u8; 2], wanted: [usize; 2]) {
        let may_be_held = self.game.rules().checks.contains(&Check::KingsToDrop);
        for (side, wanted) in Side::BOTH.into_iter().zip(wanted) {
            let king = Piece::of(side.case(kings[side as usize]));
            let (count, place) = self.count(|place, piece| {
                piece.letter() == king.letter()
                    && (may_be_held || matches!(place, Place::Square(_)))
            });
            if count != wanted {
                let (wanted, king) = (if wanted == 0 { "no" } else { "one" }, self.spell(king));
                let places = if may_be_held { "on the board or in hand" } else { "on the board" };
                let message =
                    format!("the {side} player needs {wanted} `{king}` {places}, and has {count}");
                self.report(ErrorCode::KingCount, place, message);
            }
        }
    }

    /// The name of a square that has one, on a board of the game's size.
    pub fn name(&self, index: usize) -> String {
        Naming::of(self.game).name(self.position.shape(), index).unwrap_or_default()
    }

    /// The pieces that pass `test`: how many they are, and where the last is.
    pub fn count(&self, test: impl Fn(Place, Piece) -> bool) -> (usize, Place) {
        let passing = self.all_pieces().filter(|&(place, piece, _)| test(place, piece));
        passing.fold((0, Place::Board), |(sum, _), (place, _, count)| (sum + count, place))
    }

    /// Reports each letter of which there are more than `set` has. `letter` gives a piece's.
    pub fn set(
        &mut self,
        set: impl IntoIterator<Item = (u8, usize)>,
        letter: impl Fn(Piece) -> u8,
    ) {
        let mut counts = [0; 128];
        self.all_pieces().for_each(|(_, piece, count)| counts[usize::from(letter(piece))] += count);
        for (own, most) in set.into_iter().filter(|&(own, most)| counts[usize::from(own)] > most) {
            let (count, place) = self.count(|_, piece| letter(piece) == own);
            let own = self.spell(Piece::of(own));
            let message = format!("there are {count} of `{own}`, and a set has {most}");
            self.report(ErrorCode::TooManyOfAKind, place, message);
        }
    }

    pub fn waiting_side(&mut self, king: u8, moves: Moves) {
        let (position, active) = (self.position, self.position.turn());
        let files = self.game.rules().size.map_or(1, |(_, files)| files);
        let kings =
            position.pieces().filter(|(_, piece)| (piece.kind(), piece.side()) == (king, !active));
        for (king, _) in kings {
            let attacks = |&(from, piece): &(usize, Piece)| {
                piece.side() == active
                    && moves.attacks(piece, &Way::new(position.squares(), files, from, king))
            };
            if let Some((from, _)) = position.pieces().find(attacks) {
                let (waiting, square, from) = (!active, self.name(king), self.name(from));
                let message = format!(
                    "the {waiting} player is in check on {square} from {from}, but the {active} is to move"
                );
                self.report(ErrorCode::WaitingSideInCheck, Place::Square(king), message);
            }
        }
    }
}
