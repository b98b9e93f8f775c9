//! The fast path for SFEN that has all four fields, straight between text and a position.
//!
//! The board and the hands are read as FEN's are. Writing goes through every kind of piece in SFEN's
//! order, and writes nothing for one that is not held, so that there is no branch to mispredict:
//!
//! ```text
//! kind      R  B  G  S  N  L  P
//! count     0  1  0  0  0  0  3
//! written      B              3P
//! ```

use super::Sfen;
use crate::game::{Census, Class, Game, Spelling, letter_bit};
use crate::model::{Piece, Position, Side};
use crate::notation::fen_sfen::Ranks;
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::prelude::*;
use crate::syntax::hands::plain_counts;
use crate::syntax::scanner::Scanner;
use crate::syntax::writer::{Chunk, ROOM, Sink};

/// Shogi or a variant with one king, on its own board. Chu shogi's third field is not hands.
fn game(size: (usize, usize), options: &Options) -> Option<Game> {
    let game = options.game.unwrap_or(Game::Shogi);
    let rules = game.rules();
    (rules.has_sfen
        && rules.is_accelerated()
        && rules.class == Class::King
        && game.takes(size.0, size.1)
        && size.0 != 12)
        .then_some(game)
}

/// Gives the game and the move number. `position` holds the board that `text` has just scanned,
/// which has this `size`.
pub(crate) fn read(
    mut text: Scanner<'_>,
    size: (usize, usize),
    position: &mut Position,
    options: &Options,
) -> Option<(Game, u32)> {
    let game = game(size, options)?;
    let mut letters = letters(&text.text[..text.at]);
    text.expect(b' ')?;
    let turn = text.byte().filter(|turn| matches!(turn, b'b' | b'w'))?;
    text.expect(b' ')?;
    if !text.take(b'-') {
        let before = text;
        text.hands(position)?;
        letters |= self::letters(
            text.since(before).filter(|hands| !matches!(hands.text, "" | "moves"))?.text,
        );
    }
    let move_number = text.number_field()?;
    text.end()?;

    let (rules, squares) = (game.rules(), &mut position.squares[..]);
    rules.spell_for_feen(squares);
    position.turn = if turn == b'b' { Side::First } else { Side::Second };
    position.styles = [rules.style; 2];
    (letters & !rules.kinds(Spelling::Fen) == 0).then_some((game, move_number))
}

/// A bit for each letter of a board or of hands. FEN's `~` sets one that no game has.
fn letters(field: &str) -> u32 {
    field.bytes().fold(0, |letters, byte| letters | (u32::from(byte >= b'A') * letter_bit(byte)))
}

/// Passes over the fields after a board.
pub(crate) fn skip(mut text: Scanner<'_>) -> Option<Scanner<'_>> {
    text.expect(b' ')?;
    text.byte().filter(|turn| matches!(turn, b'b' | b'w')).and(text.expect(b' '))?;
    if !text.take(b'-') {
        let hands = text.run(|byte| byte.is_ascii_alphanumeric())?.text.as_bytes();
        // A count has a letter after it, and no zero before it.
        let has_a_leading_zero = hands.windows(2).any(|pair| pair[1] == b'0' && pair[0] > b'9');
        let is_odd = matches!(hands, [b'0', ..] | [.., b'0'..=b'9'] | b"moves");
        (!is_odd && !has_a_leading_zero).then_some(())?;
    }
    text.skip_number_field().then_some(text)
}

/// Nothing is written unless the result is `Some`.
pub(crate) fn write(
    position: &Position,
    options: &Options,
    sink: Sink<'_>,
) -> Option<(Game, Notes)> {
    let census = Census::of_position(position)?;
    let game = game(census.size, options)?;
    let (rules, mut notes) = (game.rules(), Notes::default());
    census.has_only_the_letters_of(rules, Spelling::Feen).then_some(())?;
    // Read back, each king has `^`, and each piece may have `+`.
    let changes = |&square: &Option<Piece>| {
        let bits = Piece::raw_bits(square);
        bits & !(Piece::LETTER | Piece::ENHANCED)
            ^ (u16::from(bits & Piece::KIND == u16::from(b'K')) * Piece::TERMINAL)
    };
    notes.add_if(
        position.squares.iter().map(changes).fold(0, |all, own| all | own) != 0,
        Note::MarksChanged,
    );
    notes.add_if(
        options.styles.is_none() && position.styles != [rules.style; 2],
        Note::StylesDropped,
    );
    let move_number = options.clocks_or_default(&mut notes).move_number;
    options.accepts(notes)?;
    spell(position, move_number, sink).map(|()| (game, notes))
}

pub(crate) fn spell(position: &Position, move_number: u32, sink: Sink<'_>) -> Option<()> {
    const ORDER: &[u8] = Game::Shogi.rules().letters.as_bytes().split_at(1).1;
    const HELD: u32 = Game::Shogi.rules().kinds(Spelling::Feen) & !letter_bit(b'K');
    let [first, second] = &position.hands;
    let hands =
        [plain_counts(first, Side::First, HELD)?, plain_counts(second, Side::Second, HELD)?];

    let mut room = ROOM;
    let mut out = Chunk::new(&mut room, sink);
    out.fen_board(&position.shape, &position.squares, Piece::ENHANCED);
    let is_holding = !(first.items().is_empty() && second.items().is_empty());
    out.store(
        if position.turn == Side::First { b" b -" } else { b" w -" },
        4 - u8::from(is_holding),
    );
    for (counts, side) in hands.iter().zip(Side::BOTH) {
        for &letter in ORDER {
            let count = counts[usize::from(letter % 32)];
            out.counted(
                u32::from(count) * u32::from(count > 1),
                u16::from(side.case(letter)) * u16::from(count > 0),
            );
        }
    }
    out.byte(b' ');
    out.number(move_number);
    out.flush();
    Some(())
}

/// The typed value of a text with all four fields.
pub(super) fn value(text: &str, options: &Options) -> Option<Sfen> {
    let (mut text, mut position) = (Scanner::new(text)?, Position::unfilled());
    let size = text.board(&mut position)?;
    let (game, move_number) = read(text, size, &mut position, options)?;
    let unmarked = |square: &Option<Piece>| square.map(|piece| piece.with_terminal(false));
    let squares = position.squares.iter().map(unmarked).collect();
    let ranks = Ranks { files: size.1, squares, walls: Vec::new(), hands: position.hands };
    Some(Sfen { game, ranks, turn: position.turn, move_number: Some(move_number) })
}
