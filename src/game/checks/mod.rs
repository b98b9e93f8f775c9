//! §11.5: what a position must satisfy in a particular game.

mod chess;
mod shogi;

use super::{Game, GameType, Rules};
use crate::error::{ErrorCode, Plural};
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

struct Inspection<'a> {
    position: &'a Position,
    game: Game,
    findings: Vec<Finding>,
}

pub(crate) fn check(position: &Position, game: Game) -> Vec<Finding> {
    let mut inspection = Inspection { position, game, findings: Vec::new() };
    if let Game::Draughts(draughts) = game {
        inspection.draughts(draughts);
        return inspection.findings;
    }
    let rules = Rules::of(game);
    let has_its_size = inspection.size(rules.size);
    inspection.letters(rules.letters);
    rules.king.into_iter().for_each(|king| inspection.kings(king));
    // On a board of another size, a square's place means nothing.
    match game {
        Game::Chess | Game::Crazyhouse if has_its_size => chess::check(&mut inspection),
        Game::Shogi => shogi::check(&mut inspection, has_its_size),
        _ => {}
    }
    inspection.findings
}

impl<'a> Inspection<'a> {
    fn report(&mut self, code: ErrorCode, place: Place, message: String) {
        self.findings.push(Finding { code, place, message });
    }

    /// Every piece on the board and in hand, with its place and how many of it are there.
    fn all_pieces(&self) -> impl Iterator<Item = (Place, Piece, usize)> + use<'a> {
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

    fn size(&mut self, wanted: Option<(usize, usize)>) -> bool {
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
    fn letters(&mut self, letters: &str) {
        let mut reported = [false; 128];
        for (place, piece, _) in self.all_pieces() {
            if !letters.as_bytes().contains(&piece.kind())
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

    fn kings(&mut self, king: u8) {
        for side in Side::BOTH {
            let letter = char::from(side.case(king));
            let kings = self.position.pieces().filter(|(_, piece)| piece.letter() == letter);
            let count = kings.clone().count();
            if count != 1 {
                let place = kings.last().map_or(Place::Board, |(index, _)| Place::Square(index));
                let message =
                    format!("the {side} player needs one `{letter}` on the board, and has {count}");
                self.report(ErrorCode::KingCount, place, message);
            }
        }
    }

    fn draughts(&mut self, game: GameType) {
        let has_its_size = self.size(Some((game.ranks, game.files)));
        self.letters("MK");
        for (index, piece) in self.position.pieces() {
            if has_its_size && !game.is_played_on(index) {
                let message =
                    format!("`{piece}` stands on a square that is not played on in {game}");
                self.report(ErrorCode::UnplayedSquare, Place::Square(index), message);
            }
        }
    }
}
