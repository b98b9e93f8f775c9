//! The rectangular board that FEN and SFEN share, and its way to and from a position.

use std::fmt;

use crate::error::{Advice, Error, ErrorCode, Plural, Result};
use crate::game::{Census, Game, Rules, Spelling};
use crate::model::{Hand, Piece, Position, Segment, Side};
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::syntax::board::{Board, Placed, write_board};
use crate::syntax::{Token, hands};

/// Pieces have FEN's letters, with `+` as their state and `~` as their derivation marker.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Ranks {
    pub files: usize,
    pub squares: Vec<Option<Piece>>,
    pub hands: [Hand; 2],
}

impl Ranks {
    /// The pass that requires ranks of one length. `board` is the text of `tokens`.
    pub fn read(board: Token<'_>, tokens: &[Placed<'_>], hands: [Hand; 2]) -> Result<Self> {
        let Board { squares, segments } = Board::read(tokens, Token::piece)?;
        // The median, so that the odd rank is the one that is blamed.
        let mut lengths: Vec<usize> = segments.iter().map(|rank| rank.length).collect();
        let files = *lengths.select_nth_unstable(segments.len() / 2).1;
        let mut ranks = board.split(|c| c == '/').zip(&segments).zip(1..);
        let Some(((rank, odd), number)) = ranks.find(|((_, rank), _)| rank.length != files) else {
            return Ok(Self { files, squares, hands });
        };
        let message = format!(
            "the rank {rank} has {}, but others have {files}",
            Plural(odd.length, "square")
        );
        let error = rank.error(ErrorCode::RankLength, message);
        Err(if (number, segments.len(), files) == (9, 9, 8) { if_pockets(error) } else { error })
    }

    pub fn count(&self) -> usize {
        self.squares.len() / self.files
    }

    fn held(&self) -> impl Iterator<Item = Piece> + Clone {
        self.hands.iter().flat_map(Hand::items).map(|item| item.piece)
    }

    pub fn census(&self) -> Census {
        Census::of(self.count(), self.files, &self.squares, self.held())
    }

    /// Refuses a size or a piece that the game's mapping has no place for. `board` is their text.
    pub fn check(&self, rules: &Rules, board: Token<'_>) -> Result<()> {
        check_size(rules, self.count(), self.files).map_err(|error| error.at(board.span()))?;
        let is_unusable = |piece: &Piece| {
            *piece != piece.keeping(rules.marks) || rules.is_taken(piece.kind(), Spelling::Fen)
        };
        let Some(piece) =
            self.squares.iter().flatten().copied().chain(self.held()).find(is_unusable)
        else {
            return Ok(());
        };
        let spelled = Spelled(piece).to_string();
        let span =
            board.text.find(&spelled).map(|at| board.start + at..board.start + at + spelled.len());
        let message =
            format!("{} has no `{spelled}`: name another game, such as generic", rules.name);
        let error = Error::new(ErrorCode::ForeignPiece, message).at(span.unwrap_or(board.span()));
        Err(error.advising(Advice::Game(Some("generic"))))
    }

    /// The position, without the marks that only chess has.
    pub fn lower(
        &self,
        position: &mut Position,
        rules: &Rules,
        turn: Side,
        options: &Options,
        notes: &mut Notes,
    ) -> Result<()> {
        position.shape.set_rectangle(self.count(), self.files);
        position.squares.clone_from(&self.squares);
        rules.spell_for_feen(&mut position.squares);
        for (hand, own) in position.hands.iter_mut().zip(&self.hands) {
            *hand = own.map(|piece| rules.to_feen(piece));
        }
        position.styles = match rules.game {
            Game::Generic => options.generic_styles(notes),
            _ => [rules.style; 2],
        };
        position.turn = turn;
        position.count_pieces()
    }

    /// `marks_in_hand` are those that the notation can write there.
    pub fn raise(
        position: &Position,
        rules: &Rules,
        notation: &str,
        marks_in_hand: u16,
    ) -> Result<Self> {
        let Some((ranks, files)) = position.shape().as_rectangle() else {
            return Err(Error::new(
                ErrorCode::NoEquivalent,
                format!("{notation} has only rectangular boards"),
            ));
        };
        check_size(rules, ranks, files)?;
        if let Some((_, piece)) =
            position.pieces().find(|(_, piece)| rules.is_taken(piece.kind(), Spelling::Feen))
        {
            let message = format!(
                "`{piece}` is not a piece of {}, and {notation} uses its letter for one",
                rules.name
            );
            return Err(Error::new(ErrorCode::NoEquivalent, message));
        }
        let squares = position
            .squares()
            .iter()
            .map(|square| square.map(|piece| rules.to_fen(piece)))
            .collect();
        let hands = match rules.has_pockets {
            true => hands::owned_by_case(position, notation, marks_in_hand)?,
            false => Default::default(),
        };
        Ok(Self { files, squares, hands })
    }
}

/// Adds that a ninth rank may be pockets.
pub(crate) fn if_pockets(error: Error) -> Error {
    let advise =
        |fault: &str| format!("{fault}; if it holds pockets, name the game, such as crazyhouse");
    error.reworded(advise).advising(Advice::Game(Some("crazyhouse")))
}

fn check_size(rules: &Rules, ranks: usize, files: usize) -> Result<()> {
    let Some((own_ranks, own_files)) = rules.size.filter(|_| !rules.takes(ranks, files)) else {
        return Ok(());
    };
    let message = format!(
        "{} has {own_ranks} ranks of {own_files} squares, not {ranks} of {files}: name another game, such as generic",
        rules.name
    );
    Err(Error::new(ErrorCode::BoardSize, message).advising(Advice::Game(Some("generic"))))
}

/// The turn that `field` gives, where `second` is the second player's letter; or else the option's.
pub(crate) fn turn(
    field: Option<Token<'_>>,
    second: &str,
    options: &Options,
    notes: &mut Notes,
) -> Side {
    let given = field.map(|field| if field.text == second { Side::Second } else { Side::First });
    notes.add_if(given.or(options.turn).is_none(), Note::TurnAssumed);
    given.or(options.turn).unwrap_or(Side::First)
}

/// A piece as FEN writes it.
pub(crate) struct Spelled(pub Piece);

impl fmt::Display for Spelled {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.with_derived(false).fmt(f)?;
        f.write_str(if self.0.is_derived() { "~" } else { "" })
    }
}

/// The board alone.
impl fmt::Display for Ranks {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let count = self.count();
        let segments = (1..=count)
            .map(|rank| Segment { length: self.files, separator: (rank < count).into() });
        write_board(f, segments, self.squares.iter().map(|square| square.map(Spelled)))
    }
}
