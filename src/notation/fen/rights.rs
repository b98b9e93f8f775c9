//! The castling and en passant fields, in the games where they are understood.

use crate::error::{Advice, Error, ErrorCode, Result};
use crate::game::Rules;
use crate::game::chess::{BackRank, Grid, Rights, colour};
use crate::model::{Position, Side};
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::syntax::Token;

pub(super) fn read(
    grid: Grid<'_>,
    turn: Side,
    rules: &Rules,
    [castling, en_passant]: [Option<Token<'_>>; 2],
    options: &Options,
    notes: &mut Notes,
) -> Result<Rights> {
    let mut rights = Rights::default();
    let is_file = |letter: u8| usize::from(letter.wrapping_sub(b'a')) < grid.files;
    if let Some(field) = castling.filter(|field| field.text != "-") {
        let back_ranks = Side::BOTH.map(|side| BackRank::of(grid, side, rules));
        for (at, letter) in (field.start..).zip(field.text.bytes()) {
            let side = Side::of(letter);
            let refusal = |why| {
                let right = field.char_at(at);
                let message =
                    format!("{} cannot have the castling right {right}: {why}", colour(side));
                right.error(ErrorCode::BadCastling, message)
            };
            if !b"KQkq".contains(&letter) && !is_file(letter.to_ascii_lowercase()) {
                return Err(refusal("a right is `K`, `Q` or a rook's file"));
            }
            let back = back_ranks[side as usize];
            let added = back.and_then(|back| rights.add_castling(back, back.rook(letter)?));
            added.or_else(|why| untrue(refusal(why), options, notes))?;
        }
    }
    if let Some(field) = en_passant.filter(|field| field.text != "-") {
        let refusal = |why| {
            field.error(
                ErrorCode::BadEnPassant,
                format!("{field} cannot be the en passant square: {why}"),
            )
        };
        let added = match (field.text.as_bytes(), turn) {
            (&[file, b'6'], Side::First) | (&[file, b'3'], Side::Second) if is_file(file) => {
                rights.add_double_step(grid, turn, usize::from(file - b'a'))
            }
            (&[file, b'1'..=b'8'], Side::First) if is_file(file) => {
                Err("with White to move, it is on rank 6")
            }
            (&[file, b'1'..=b'8'], Side::Second) if is_file(file) => {
                Err("with Black to move, it is on rank 3")
            }
            _ => return Err(refusal("it is not one square of the board")),
        };
        added.or_else(|why| untrue(refusal(why), options, notes))?;
    }
    Ok(rights)
}

/// Refuses a right that is well spelled and cannot be true, unless the reading is lenient.
fn untrue(error: Error, options: &Options, notes: &mut Notes) -> Result<()> {
    if !options.lenient {
        return Err(error.adding("a lenient reading drops it", Advice::Lenient));
    }
    notes.add(Note::RightsDropped);
    Ok(())
}

/// The rights that a position's marks stand for.
pub(super) fn of(
    position: &Position,
    rules: &Rules,
    options: &Options,
    notes: &mut Notes,
) -> Result<Rights> {
    let (grid, mut refusal) = (Grid::of(position.squares()), None);
    let rights = Rights::from_marks(grid, position.turn(), rules, |index, why| {
        let message = format!("FEN has no equivalent for the mark on {}: {why}", grid.name(index));
        refusal.get_or_insert(Error::new(ErrorCode::NoEquivalent, message));
    });
    refusal.map_or(Ok(()), |error| untrue(error, options, notes)).map(|()| rights)
}

/// X-FEN: `K` or `Q` where that names the rook, and else its file. Empty if there are no rights.
pub(super) fn castling_field(rights: Rights, grid: Grid<'_>, rules: &Rules) -> String {
    let mut field = String::new();
    for side in Side::BOTH {
        let start = field.len();
        for file in rights.rooks(side) {
            let back = BackRank::of(grid, side, rules);
            let names_it = |&wing: &u8| back.and_then(|back| back.rook(wing)) == Ok(file);
            let letter = b"KQ".iter().copied().find(names_it).unwrap_or(b'A' + file as u8);
            // The kingside comes first.
            field.insert(start, side.case(letter).into());
        }
    }
    field
}

pub(super) fn en_passant_field(rights: Rights, grid: Grid<'_>, turn: Side) -> String {
    rights.stepped.map(|file| grid.name(grid.index(!turn, 3, file))).unwrap_or_default()
}
