//! The checks of Sanki, in which each side's style says which army it has.

use super::chess;
use super::hands::{self, Holds};
use super::inspection::Inspection;
use crate::error::ErrorCode;
use crate::game::chess::sanki::{Army, Sanki, role};
use crate::game::chess::{Attacks, Grid};
use crate::model::{Side, Style};
use crate::syntax::Place;

/// `both` is the style of a game in which both sides have one army.
pub(super) fn check(inspection: &mut Inspection<'_>, both: Option<Style>, has_its_size: bool) {
    let [Some(first), Some(second)] = Side::BOTH.map(|side| army(inspection, side, both)) else {
        return;
    };
    let armies = [first, second];
    letters(inspection, armies);
    inspection.kings(armies.map(Army::royal), [1, 1]);
    hands::check(
        inspection,
        armies.map(|army| if army.drops { Holds::Drops } else { Holds::Captives }),
    );
    if has_its_size {
        foot_soldiers(inspection);
        let (board, waiting) =
            (Sanki::of(inspection.position.squares()), !inspection.position.turn());
        chess::report_waiting_side(
            inspection,
            board.kings_in_check(waiting, board.roles().occupied()),
        );
        chess::marks(inspection);
    }
}

fn army(inspection: &mut Inspection<'_>, side: Side, both: Option<Style>) -> Option<&'static Army> {
    let (style, game) = (inspection.position.style(side), inspection.game);
    if Army::of(style).is_none() || both.is_some_and(|both| both != style) {
        let wanted =
            both.map_or("`W`, `J` or `C`".into(), |both| format!("`{}`", both.letter(Side::First)));
        let message = format!(
            "a style in {game} is {wanted}, and the {side} player's is `{}`",
            style.letter(side)
        );
        inspection.report(ErrorCode::WrongStyle, Place::Board, message);
    }
    Army::of(both.unwrap_or(style))
}

/// A piece's case says whose army it is of, in a hand too. Neither a royal nor a tokin is ever held.
fn letters(inspection: &mut Inspection<'_>, armies: [&Army; 2]) {
    for (place, piece, _) in inspection.all_pieces() {
        let Army { name, letters, .. } = armies[piece.side() as usize];
        let message = match (letters.find(char::from(piece.kind())), place) {
            (None, _) => format!(
                "`{}` is not a piece of {name}, whose letters are {letters}",
                piece.letter()
            ),
            (Some(own), Place::Held(..)) if own == 0 || piece.kind() == b'T' => {
                format!("`{}` is never in a hand", piece.letter())
            }
            _ => continue,
        };
        inspection.report(ErrorCode::ForeignPiece, place, message);
    }
}

/// Each promotes on its last rank. A fu may be dropped on its first, but not on a file that has one.
fn foot_soldiers(inspection: &mut Inspection<'_>) {
    let (grid, mut files_with_a_fu) = (Grid::of(inspection.position.squares()), [[false; 8]; 2]);
    for (index, piece) in
        inspection.position.pieces().filter(|&(_, piece)| role(piece).kind() == b'P')
    {
        let (rank, is_a_fu, square) =
            (grid.rank(piece.side(), index), piece.kind() == b'F', grid.name(index));
        if rank == 8 || rank == 1 && !is_a_fu {
            inspection.report(
                ErrorCode::PawnOnBackRank,
                Place::Square(index),
                format!("`{piece}` stands on {square}, on a back rank"),
            );
        }
        if is_a_fu
            && core::mem::replace(
                &mut files_with_a_fu[piece.side() as usize][grid.file(index)],
                true,
            )
        {
            inspection.report(
                ErrorCode::TwoPawnsOnFile,
                Place::Square(index),
                format!("`{piece}` on {square} is its side's second on that file"),
            );
        }
    }
}
