//! Expanded FEEN as one notation among the others.

use super::{Expanded, reader, vocabulary};
use crate::error::{Advice, Error, ErrorCode, Quote, Result};
use crate::model::{Position, Side};
use crate::notation::codec::{Codec, Text, typed_value};
use crate::notation::outline::{Likeness, Outline};
use crate::notation::recognise::{Ending, Recognise};
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::prelude::*;
use crate::syntax::Node;
use crate::syntax::board::Board;
use crate::syntax::grammar::matched;

typed_value!(Expanded);

impl Text for Expanded {
    fn tree(text: &str) -> Result<Node> {
        reader::root(text).map(Node::of)
    }

    fn read(text: &str, options: &Options, notes: &mut Notes) -> Result<Self> {
        reader::read(text, options, notes)
    }
}

impl Recognise for Expanded {
    fn likeness(outline: &Outline<'_>, options: &Options) -> Likeness {
        match outline.fields[..] {
            // Pieces that have been named may be words.
            _ if outline.starts_with_a_word() && options.pieces.is_empty() => Likeness::No,
            // A FEN or an SFEN that lacks its later fields looks the same.
            [_, "w" | "b" | "r"] => Likeness::Possible,
            [_, player] => {
                let number = player.bytes().all(|byte| byte.is_ascii_digit());
                let letter = matches!(player.as_bytes(), [letter] if letter.is_ascii_alphabetic());
                Likeness::Likely.when((number || letter) && !outline.is_pdn())
            }
            _ => Likeness::No,
        }
    }

    fn after_board(words: &str) -> (usize, Ending) {
        (matched::<reader::Grammar, _>(reader::Rule::after_board, words).0, Ending::Closed)
    }
}

impl Codec for Expanded {
    fn own_position(&self, options: &Options, notes: &mut Notes) -> Result<Position> {
        let turn = self.turn(options)?;
        let piece =
            |index, name| vocabulary::piece(name, options).ok_or_else(|| self.unknown(index, name));
        let squares = self
            .squares()
            .enumerate()
            .map(|(index, name)| name.map(|name| piece(index, name)).transpose());
        let (squares, shape) = (squares.collect::<Result<Vec<_>>>()?, self.board.shape(self)?);
        notes.add_if(options.game_lacks(&squares, &[]), Note::LettersUnknown);
        Position::from_parts(
            shape,
            squares,
            Default::default(),
            options.generic_styles(notes),
            turn,
        )
    }

    fn nearest_to(position: &Position, options: &Options, _: &mut Notes) -> Result<Self> {
        let expanded = Self {
            board: Board::of(position, |piece| vocabulary::name(piece, options)),
            side_to_move: (position.turn() as u8).to_string(),
        };
        // Nothing delimits pieces, so the text may split otherwise than it was joined.
        let back = Self::read(&expanded.to_string(), options, &mut Notes::default())?;
        let letter = |name| vocabulary::piece(name, options).map(|piece| piece.letter());
        let letters = position.squares().iter().map(|square| square.map(|piece| piece.letter()));
        if back != expanded || !back.squares().map(|name| name.and_then(letter)).eq(letters) {
            let message = "Expanded FEEN does not delimit pieces, and would read this board back \
                           as another: name the pieces";
            return Err(Error::new(ErrorCode::NoEquivalent, message).advising(Advice::Pieces));
        }
        Ok(expanded)
    }
}

impl Expanded {
    fn turn(&self, options: &Options) -> Result<Side> {
        let refusal = |code, why: &str| {
            let end = self.to_string().len();
            let message = format!("the side to move, {}, {why}", Quote(self.side_to_move()));
            Error::new(code, message).at(end - self.side_to_move.len()..end)
        };
        match self.side_to_move() {
            "0" | "w" | "s" | "r" => Ok(Side::First),
            "1" | "b" | "g" => Ok(Side::Second),
            player if player == "y" || player.starts_with(|c: char| c.is_ascii_digit()) => Err(
                refusal(ErrorCode::TooManyPlayers, "is a third or later player, and FEEN has two"),
            ),
            _ => options.turn.ok_or_else(|| {
                refusal(ErrorCode::TurnNeeded, "is no known player: give the turn")
                    .advising(Advice::Turn)
            }),
        }
    }

    /// The refusal of the piece on the square at `index`, which has no EPIN token.
    fn unknown(&self, index: usize, name: &str) -> Error {
        let error = match vocabulary::players(self.squares().flatten()) {
            players @ 3.. => {
                let message = format!("the pieces belong to {players} players, and FEEN has two");
                Error::new(ErrorCode::TooManyPlayers, message)
            }
            _ => {
                let message = format!("{} has no FEEN letter: name the pieces", Quote(name));
                Error::new(ErrorCode::UnknownPiece, message).advising(Advice::Pieces)
            }
        };
        let start = self.board.offset(index);
        error.at(start..start + name.len())
    }
}
