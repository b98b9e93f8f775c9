//! The fast path for a common PDN value, straight between text and a position.
//!
//! A common value has a turn, White's squares and then Black's, in one of the known games. It may have
//! ranges, lidraughts' two counters and a dot. A table for each game, built at compile time, has every
//! playing square's index and name. Reading looks a square up in it. Writing makes a mask of the squares
//! that hold each kind of piece, and walks its set bits, which come in the standard order:
//!
//! ```text
//! square     1  2  3  4  5
//! holds      .  m  .  m  k
//! men        0  1  0  1  0
//! kings      0  0  0  0  1     written as :B2,4,K5
//! ```

use crate::accelerator::places_of;
use crate::game::draughts::KNOWN;
use crate::game::{Game, GameType};
use crate::model::{Clocks, Piece, Position, Side, Style};
use crate::note::{Note, Notes};
use crate::ones::ones;
use crate::options::Options;
use crate::syntax::scanner::Scanner;
use crate::syntax::writer::{Chunk, ROOM, Sink};

const STYLES: [Style; 2] = [Style::of(b'D'); 2];

/// A game's playing squares, in the order that they are written. They must fit a mask of 64 bits, so
/// Canadian draughts, with 72, has an empty listing and takes the slow path.
struct Listing {
    game: GameType,
    count: usize,
    indexes: [u8; 64],
    /// A comma, one or two characters, and the length of all that.
    names: [[u8; 4]; 64],
}

static LISTINGS: [Listing; KNOWN.len()] = {
    const NONE: Listing =
        Listing { game: GameType::INTERNATIONAL, count: 0, indexes: [0; 64], names: [[0; 4]; 64] };
    let (mut all, mut place) = ([NONE; KNOWN.len()], 0);
    while place < all.len() {
        let (listing, game, mut step) = (&mut all[place], KNOWN[place].1, 0);
        listing.game = game;
        while step < game.files * game.ranks && game.files <= 10 {
            let (file, rank, number) = (step / game.ranks, step % game.ranks, step as u8 + 1);
            let (index, name) = match game.numeric {
                true if number < 10 => (game.numbered(step + 1), [b',', b'0' + number, 0, 2]),
                true => {
                    (game.numbered(step + 1), [b',', b'0' + number / 10, b'0' + number % 10, 3])
                }
                false => (game.named(file, rank), [b',', b'a' + file as u8, b'1' + rank as u8, 3]),
            };
            if let Some(index) = index
                && game.is_played_on(index)
            {
                (listing.indexes[listing.count], listing.names[listing.count]) =
                    (index as u8, name);
                listing.count += 1;
            }
            step += 1;
        }
        place += 1;
    }
    all
};

/// With no game named, that of international draughts.
fn listing(options: &Options) -> Option<&'static Listing> {
    let game = match options.game {
        Some(Game::Draughts(game)) => game,
        Some(_) => return None,
        None => GameType::INTERNATIONAL,
    };
    LISTINGS.iter().find(|listing| listing.game == game && listing.count > 0)
}

/// The side that a colour's letter stands for.
fn side(game: GameType, color: u8) -> Side {
    if (color == b'W') == game.white_starts { Side::First } else { Side::Second }
}

pub(crate) fn read(
    mut text: Scanner<'_>,
    position: &mut Position,
    options: &Options,
) -> Option<(Game, Option<Clocks>, Notes)> {
    let listing = listing(options)?;
    let (game, mut notes) = (listing.game, Notes::default());
    position.turn = side(game, text.byte().filter(|color| matches!(color, b'W' | b'B'))?);
    position.clear_to_rectangle(game.ranks, game.files);
    let (squares, mut highest, mut count) = (&mut position.squares[..], 0, 0);
    for color in *b"WB" {
        text.expect(b':').and(text.expect(color))?;
        let mut has_more = !matches!(text.peek(), None | Some(b':' | b'.'));
        while has_more {
            let piece =
                Piece::of(side(game, color).case(if text.take(b'K') { b'K' } else { b'M' }));
            let mut put = |index: usize| {
                count += 1;
                squares[index].replace(piece).is_none().then_some(())
            };
            if game.numeric {
                let first = number(&mut text)?;
                let last = if text.take(b'-') {
                    number(&mut text).filter(|&last| last >= first)?
                } else {
                    first
                };
                let indexes = listing.indexes[..listing.count].get(first - 1..last)?;
                indexes.iter().try_for_each(|&index| put(index.into()))?;
                highest = highest.max(last);
            } else {
                let file = text.byte()?.wrapping_sub(b'a');
                put(game
                    .named(file.into(), number(&mut text)? - 1)
                    .filter(|&index| game.is_played_on(index))?)?;
            }
            has_more = text.take(b',');
        }
    }
    let mut clocks = None;
    if text.take(b':') {
        let halfmove = text.expect(b'H').and_then(|()| text.number())?;
        text.expect(b':').and(text.expect(b'F'))?;
        clocks = Some(Clocks { halfmove, move_number: text.number()? });
    }
    text.take(b'.');
    text.end().filter(|()| options.game.is_some() || highest > 32)?;
    notes.add_if(options.game.is_none(), Note::GameAssumed);
    (position.piece_count, position.styles) = (count as u32, STYLES);
    Some((Game::Draughts(game), clocks, notes))
}

/// Passes over a value that has both sides, no spaces and a square at its end.
pub(crate) fn skip(mut text: Scanner<'_>) -> Option<Scanner<'_>> {
    let is_inside = |byte: u8| byte.is_ascii_alphanumeric() | matches!(byte, b',' | b'-' | b':');
    let value = text.long_run(is_inside)?;
    let [b'W' | b'B', b':', b'W' | b'B', middle @ .., b'0'..=b'9'] = value.text.as_bytes() else {
        return None;
    };
    middle.contains(&b':').then_some(text)
}

fn number(text: &mut Scanner<'_>) -> Option<usize> {
    text.peek().filter(|&first| first != b'0')?;
    text.number().map(|number| number as usize)
}

/// Nothing is written unless the result is `Some`.
pub(crate) fn write(
    position: &Position,
    options: &Options,
    sink: Sink<'_>,
) -> Option<(Game, Notes)> {
    let mut notes = Notes::default();
    notes.add_if(options.game.is_none(), Note::GameAssumed);
    notes.add_if(options.styles.is_none() && position.styles != STYLES, Note::StylesDropped);
    options.accepts(notes)?;
    spell(position, None, options, sink)?;
    Some((options.game.unwrap_or(Game::Draughts(GameType::INTERNATIONAL)), notes))
}

/// `None` unless every piece is an unmarked man or king on a playing square.
pub(crate) fn spell(
    position: &Position,
    clocks: Option<Clocks>,
    options: &Options,
    sink: Sink<'_>,
) -> Option<()> {
    let Listing { game, count, indexes, names } = listing(options)?;
    position.shape.as_rectangle().filter(|&size| size == (game.ranks, game.files))?;
    let (squares, mut letters) = (&position.squares[..], [0; 64]);
    for (letter, &index) in letters.iter_mut().zip(&indexes[..*count]) {
        // A piece with a mark does not fit a byte, and so is not found.
        *letter = Piece::raw_bits(squares[usize::from(index)]).try_into().unwrap_or(0);
    }
    let [white, black] = [b'W', b'B'].map(|color| side(*game, color));
    let wanted = [white.case(b'M'), white.case(b'K'), black.case(b'M'), black.case(b'K')];
    let [white_men, white_kings, black_men, black_kings] = places_of(wanted, &letters);
    let sets = [[white_men, white_kings], [black_men, black_kings]];
    let found: u32 = sets.as_flattened().iter().map(|set| set.count_ones()).sum();
    (found == position.piece_count).then_some(())?;

    let mut room = ROOM;
    let mut out = Chunk::new(&mut room, sink);
    out.byte(if side(*game, b'W') == position.turn { b'W' } else { b'B' });
    for (color, [men, kings]) in [b'W', b'B'].into_iter().zip(sets) {
        out.store(&[b':', color, 0, 0], 2);
        // The first square has no comma before it.
        let mut comma = 0;
        for (set, is_king) in [(men, false), (kings, true)] {
            for [_, first, second, length] in ones(set).map(|place| names[place]) {
                out.make_room(",K50".len());
                out.store(b",,,,", core::mem::replace(&mut comma, 1));
                out.store(b"KKKK", is_king.into());
                out.store(&[first, second, 0, 0], length - 1);
            }
        }
    }
    for (name, clock) in
        clocks.iter().flat_map(|clocks| [(b":H  ", clocks.halfmove), (b":F  ", clocks.move_number)])
    {
        out.store(name, 2);
        out.number(clock);
    }
    out.flush();
    Some(())
}
