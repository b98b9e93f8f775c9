//! A position under inspection, and the checks that any game may ask for.

use crate::error::{ErrorCode, Plural};
use crate::game::chess::{Board, KING};
use crate::game::{Game, GameType};
use crate::model::{Piece, Position, Side};

pub(crate) struct Finding {
    pub code: ErrorCode,
    pub place: Place,
    pub message: String,
}

#[derive(Clone, Copy)]
pub(crate) enum Place {
    Board,
    Square(usize),
    /// By its place in the hand.
    Held(Side, usize),
}

pub(super) struct Inspection<'a> {
    pub position: &'a Position,
    pub game: Game,
    /// In a game of chess's pieces on its board. With it, most checks see at once that all is well.
    pub board: Option<Board>,
    pub findings: Vec<Finding>,
}

impl<'a> Inspection<'a> {
    pub fn report(&mut self, code: ErrorCode, place: Place, message: String) {
        self.findings.push(Finding { code, place, message });
    }

    /// Every piece on the board and in hand, with its place and how many of it are there.
    pub fn all_pieces(&self) -> impl Iterator<Item = (Place, Piece, usize)> + use<'a> {
        let position = self.position;
        let hand = move |side| {
            let items = position.hand(side).iter().enumerate();
            items.map(move |(place, item)| {
                (Place::Held(side, place), item.piece, item.count as usize)
            })
        };
        let board = position.pieces().map(|(index, piece)| (Place::Square(index), piece, 1));
        board.chain(Side::BOTH.into_iter().flat_map(hand))
    }

    pub fn has_empty_hands(&self) -> bool {
        Side::BOTH.into_iter().all(|side| self.position.hand(side).is_empty())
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
        if self.board.is_some_and(|board| board.foreign() == 0) && self.has_empty_hands() {
            return;
        }
        let mut reported = [false; 128];
        for (place, piece, _) in self.all_pieces() {
            if !letters.as_bytes().contains(&respell(piece).kind())
                && !std::mem::replace(&mut reported[piece.letter() as usize], true)
            {
                let message = format!(
                    "`{}` is not a piece of {}, whose letters are {letters}",
                    piece.letter(),
                    self.game
                );
                self.report(ErrorCode::ForeignPiece, place, message);
            }
        }
    }

    pub fn kings(&mut self, king: u8, wanted: [usize; 2]) {
        for (side, wanted) in Side::BOTH.into_iter().zip(wanted) {
            let letter = char::from(side.case(king));
            let kings = self.position.pieces().filter(|(_, piece)| piece.letter() == letter);
            let count = self.board.map_or_else(
                || kings.clone().count(),
                |board| board.pieces(side, KING).count_ones() as usize,
            );
            if count != wanted {
                let wanted = if wanted == 0 { "no" } else { "one" };
                let place = kings.last().map_or(Place::Board, |(index, _)| Place::Square(index));
                let message = format!(
                    "the {side} player needs {wanted} `{letter}` on the board, and has {count}"
                );
                self.report(ErrorCode::KingCount, place, message);
            }
        }
    }

    pub fn draughts(&mut self, game: GameType) {
        let has_its_size = self.size(Some((game.ranks, game.files)));
        self.letters("MK", |piece| piece);
        for (index, piece) in self.position.pieces() {
            if has_its_size && !game.is_played_on(index) {
                let message =
                    format!("`{piece}` stands on a square that is not played on in {game}");
                self.report(ErrorCode::UnplayedSquare, Place::Square(index), message);
            }
        }
    }
}
