//! The castling and en passant fields, in the games where they are understood.

use crate::error::{Error, ErrorCode, Result};
use crate::game::Rules;
use crate::game::chess::{BackRank, Grid, Rights, colour};
use crate::model::Side;
use crate::notation::rights::reject_or_drop_right;
use crate::note::Notes;
use crate::options::{Castling, Options};
use crate::syntax::Token;

/// Why a field does not give rights.
#[derive(Clone, Copy)]
struct Flaw<'a> {
    code: ErrorCode,
    token: Token<'a>,
    why: &'static str,
    /// Whether it is spelled as a right, and only cannot be true.
    is_well_spelled: bool,
}

pub(super) fn read(
    grid: Grid<'_>,
    turn: Side,
    rules: &Rules,
    fields: [Option<Token<'_>>; 2],
    options: &Options,
    notes: &mut Notes,
) -> Result<Rights> {
    let fields = fields.map(|field| field.filter(|field| field.text != "-"));
    gather(grid, turn, rules, fields, |Flaw { code, token, why, is_well_spelled }| {
        let message = match code {
            ErrorCode::BadCastling => {
                let side = colour(Side::of(token.text.as_bytes()[0]));
                format!("{side} cannot have the castling right {token}: {why}")
            }
            _ => format!("{token} cannot be the en passant square: {why}"),
        };
        let error = token.error(code, message);
        if is_well_spelled { reject_or_drop_right(error, options, notes) } else { Err(error) }
    })
}

/// Reads the fields that are not `-`, if nothing is wrong with them.
pub(super) fn read_exactly(
    grid: Grid<'_>,
    turn: Side,
    rules: &Rules,
    fields: [Option<Token<'_>>; 2],
) -> Option<Rights> {
    let rights = gather(grid, turn, rules, fields, |_| Err(())).ok()?;
    // Each letter is then one rook's: none is repeated, and none is a king's.
    (rights.count() == fields[0].map_or(0, |field| field.text.len())).then_some(rights)
}

fn gather<'a, E>(
    grid: Grid<'_>,
    turn: Side,
    rules: &Rules,
    [castling, en_passant]: [Option<Token<'a>>; 2],
    mut refuse: impl FnMut(Flaw<'a>) -> Result<(), E>,
) -> Result<Rights, E> {
    let mut rights = Rights::default();
    let is_file = |letter: u8| usize::from(letter.wrapping_sub(b'a')) < grid.files;
    if let Some(field) = castling {
        let mut back_ranks =
            [BackRank::of(grid, Side::First, rules), BackRank::of(grid, Side::Second, rules)];
        for (at, letter) in (field.start..).zip(field.text.bytes()) {
            // Fairy-Stockfish puts the file of the king that castles before those of its rooks.
            let (side, file) = (Side::of(letter), (letter | 0x20) - b'a');
            if rules.king.is_none()
                && rights.rooks(side).next().is_none()
                && let Some(back) = BackRank::with_king(grid, side, rules, file.into())
            {
                (back_ranks[side as usize], rights.kings[side as usize]) = (Ok(back), Some(file));
                continue;
            }
            let is_well_spelled = matches!(letter | 0x20, b'k' | b'q') || is_file(letter | 0x20);
            let added = match is_well_spelled {
                true => back_ranks[Side::of(letter) as usize]
                    .and_then(|back| rights.add_castling(back, back.rook(letter)?)),
                false => Err("a right is `K`, `Q` or a rook's file"),
            };
            let code = ErrorCode::BadCastling;
            added.or_else(|why| {
                refuse(Flaw { code, token: field.char_at(at), why, is_well_spelled })
            })?;
        }
    }
    if let Some(token) = en_passant {
        let is_well_spelled =
            matches!(*token.text.as_bytes(), [file, b'1'..=b'8'] if is_file(file));
        let added = match (token.text.as_bytes(), turn) {
            _ if !is_well_spelled => Err("it is not one square of the board"),
            (&[file, b'6'], Side::First) | (&[file, b'3'], Side::Second) => {
                rights.add_double_step(grid, turn, usize::from(file - b'a'))
            }
            (_, Side::First) => Err("with White to move, it is on rank 6"),
            (_, Side::Second) => Err("with Black to move, it is on rank 3"),
        };
        added.or_else(|why| {
            refuse(Flaw { code: ErrorCode::BadEnPassant, token, why, is_well_spelled })
        })?;
    }
    Ok(rights)
}

/// FEEN has no mark for the king that castles, so it must be the one that is taken unasked.
pub(super) fn check_kings(rights: Rights, grid: Grid<'_>, rules: &Rules) -> Result<()> {
    let is_another = |side: &Side| {
        let unasked = BackRank::of(grid, *side, rules).ok().map(|back| back.king as u8);
        rights.kings[*side as usize].is_some_and(|king| Some(king) != unasked)
    };
    Side::BOTH.into_iter().find(is_another).map_or(Ok(()), |side| {
        let message = format!("FEEN cannot say which of {}'s kings may castle", colour(side));
        Err(Error::new(ErrorCode::NoEquivalent, message))
    })
}

/// In X-FEN, `K` or `Q` where that names the rook, and else its file. Shredder-FEN has only files.
#[inline]
pub(crate) fn castling_field(
    rights: Rights,
    grid: Grid<'_>,
    rules: &Rules,
    castling: Castling,
    mut push: impl FnMut(u8),
) {
    for side in Side::BOTH {
        let (mut rooks, king) = (rights.rooks(side), rights.kings[side as usize]);
        let (queenside, kingside) = (rooks.next(), rooks.next());
        king.into_iter().for_each(|file| push(side.case(b'A' + file)));
        let wings: &[u8] = if castling == Castling::Xfen && king.is_none() { b"KQ" } else { b"" };
        for file in [kingside, queenside].into_iter().flatten() {
            let back = BackRank::of(grid, side, rules);
            let names_it = |&wing: &u8| back.and_then(|back| back.rook(wing)) == Ok(file);
            push(side.case(wings.iter().copied().find(names_it).unwrap_or(b'A' + file as u8)));
        }
    }
}

pub(crate) fn en_passant_field(rights: Rights, turn: Side) -> Option<[u8; 2]> {
    rights
        .en_passant_file
        .map(|file| [b'a' + file as u8, if turn == Side::First { b'6' } else { b'3' }])
}
