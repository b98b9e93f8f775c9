//! SFEN as one notation among the others, and the passes on its fields.

use super::Sfen;
#[cfg(feature = "accelerator")]
use super::accelerator;
use super::fields::{self, Fields};
use crate::error::{Advice, Error, ErrorCode, Result};
use crate::game::{Game, Spelling};
use crate::model::{Clocks, Position};
use crate::notation::codec::{Checkable, Codec, Counting, Text, typed_value};
use crate::notation::fen_sfen::explain::check_no_word;
use crate::notation::fen_sfen::{self, Dialect, Ranks};
use crate::notation::outline::{Likeness, Outline};
use crate::notation::recognise::{Ending, Recognise};
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::syntax::{Node, Spans, Token};

typed_value!(Sfen);

impl Sfen {
    pub(crate) fn read_by_grammar(
        text: &str,
        options: &Options,
        notes: &mut Notes,
    ) -> Result<Self> {
        interpret(fields::read(text, options.lenient)?, options, notes)
    }
}

/// Gives the fields their meaning in the game of `options`.
pub(super) fn interpret(
    mut fields: Fields<'_>,
    options: &Options,
    notes: &mut Notes,
) -> Result<Sfen> {
    let game = game(options)?;
    fields.ranks.resolve_aliases(game.rules());
    check_no_word(fields.board, fields.move_number.is_some())?;
    fields.ranks.check(game, fields.board)?;
    fields.hands.map_or(Ok(()), |hands| check_no_square(&fields.ranks, hands, options))?;
    fields.ranks.note_doubts(game, options, notes);
    notes.add_if(fields.hands.is_none(), Note::HandsAssumed);
    Ok(Sfen {
        game,
        ranks: fields.ranks,
        turn: fen_sfen::turn(fields.turn, "w", options, notes),
        move_number: fields.move_number.map(Token::clock).transpose()?,
    })
}

fn game(options: &Options) -> Result<Game> {
    match options.game.unwrap_or(Game::Shogi) {
        game if game.rules().has_sfen && game.draughts().is_none() => Ok(game),
        game => Err(Error::new(ErrorCode::WrongGame, format!("SFEN is for shogi, not {game}"))),
    }
}

/// Chu shogi has no hands. Its third field is the square where a lion has just been taken, and
/// `7g` would pass for seven golds.
fn check_no_square(ranks: &Ranks, field: Token<'_>, options: &Options) -> Result<()> {
    let (file, rank) = match (field.text.split_at(field.text.len() - 1), ranks.count(), ranks.files)
    {
        ((file, rank), 12, 12) => (file.parse().unwrap_or(0_usize), rank.as_bytes()[0]),
        _ => return Ok(()),
    };
    if !(1..=12).contains(&file) || !(b'a'..=b'l').contains(&rank) {
        return Ok(());
    }
    let has_its_captor = ranks.squares[usize::from(rank - b'a') * 12 + 12 - file].is_some();
    let is_shogi = ranks.census().has_only_the_letters_of(Game::Shogi.rules(), Spelling::Fen);
    let message = format!("in chu shogi {field} is a square, which feen cannot keep: write `-`");
    let error = field.error(ErrorCode::BadHand, message);
    match options.game {
        None => Err(error.adding("if it is a hand, name the game", Advice::Game(None))),
        Some(_) if has_its_captor && !is_shogi => Err(error),
        Some(_) => Ok(()),
    }
}

impl Text for Sfen {
    fn tree(text: &str) -> Result<Node> {
        fields::root(text).map(Node::of)
    }

    fn read(text: &str, options: &Options, notes: &mut Notes) -> Result<Self> {
        #[cfg(feature = "accelerator")]
        if let Some(sfen) = accelerator::value(text, options) {
            return Ok(sfen);
        }
        Self::read_by_grammar(text, options, notes)
    }
}

impl Recognise for Sfen {
    fn likeness(outline: &Outline<'_>, options: &Options) -> Likeness {
        match (&outline.fields[..], Dialect::of(outline, options)) {
            (["sfen" | "position", _, ..], Dialect::Sfen) => Likeness::Likely,
            _ if outline.starts_with_a_word() => Likeness::No,
            (_, Dialect::Fen) => Likeness::No,
            ([_], _) => Likeness::Possible.when(outline.size().0 > 4),
            (_, Dialect::Either | Dialect::ProbablyFen) => Likeness::Possible,
            (_, Dialect::Sfen | Dialect::ProbablySfen) => Likeness::Likely,
        }
    }

    fn after_board(words: &str) -> (usize, Ending) {
        fields::after_board(words)
    }
}

impl Codec for Sfen {
    const COUNTING: Option<Counting> = Some(Counting::Plies);

    fn own_position(&self, options: &Options, notes: &mut Notes) -> Result<Position> {
        self.ranks.position(self.game, self.turn, options, notes)
    }

    fn nearest_to(position: &Position, options: &Options, notes: &mut Notes) -> Result<Self> {
        let game = game(options)?;
        let mut ranks = Ranks::nearest_to(position, game, "SFEN", 0, None)?;
        ranks.squares.iter_mut().flatten().for_each(|piece| *piece = piece.with_derived(false));
        if options.game.is_none()
            && !ranks.census().has_only_the_letters_of(game.rules(), Spelling::Feen)
        {
            let message =
                "these are not the pieces of shogi: to write them anyway, name the game as generic";
            return Err(
                Error::new(ErrorCode::GameNeeded, message).advising(Advice::Game(Some("generic")))
            );
        }
        ranks.note_doubts(game, options, notes);
        let mut sfen = Self { game, ranks, turn: position.turn(), move_number: None };
        sfen.apply_options(options, notes).map(|()| sfen)
    }

    fn apply_options(&mut self, options: &Options, notes: &mut Notes) -> Result<()> {
        self.move_number.get_or_insert_with(|| options.clocks_or_default(notes).move_number);
        Ok(())
    }

    fn clocks(&self) -> Option<Clocks> {
        Clocks::of(None, self.move_number)
    }

    fn game(&self) -> Option<Game> {
        Some(self.game)
    }

    fn checkable<'a>(&self, text: &'a str, options: &Options) -> Result<Checkable<'a>> {
        let fields = fields::read(text, options.lenient)?;
        Checkable::of(self, Spans::of(fields.board, [fields.hands; 2]), options)
    }
}
