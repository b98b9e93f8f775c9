//! From FEN or FEEN to the chess view.

use super::board::{After, Cells, Steps};
use super::cursor::Cursor;
use super::hands::Held;
use super::task::Accelerated;
use crate::accelerator::{Planes, Transpose};
use crate::engine::chess::apply_en_passant;
use crate::engine::chess_numbers::{DIMINISHED, ENHANCED, LAYOUT, LETTERS, board_of};
use crate::engine::extent::is_blank;
use crate::engine::view::Parsed;
use crate::game::checks::accelerator::chess::{Setup, claimed_rights};
use crate::game::chess::{BackRank, Board, Chess, Grid, Rights};
use crate::game::{Rules, Spelling};
use crate::model::{Clocks, Piece, Side};
use crate::options::Options;

const CELLS: Cells<64> = Cells::of(&LAYOUT);

const FEN: Steps = Steps::of(&LETTERS);
const FEEN: Steps = Steps::of(&LETTERS.with_terminal(b'K'))
    .with_prefix(b'+', After::Plus, b"PR", ENHANCED)
    .with_prefix(b'-', After::Minus, b"PRK", DIMINISHED);

/// The tables that scan FEN and FEEN, indexed by `Spelling`.
static STEPS: [Steps; 2] = [FEN, FEEN];
/// The same tables, for the games that mark promoted pieces.
static PROMOTING_STEPS: [Steps; 2] = [
    FEN.with_suffix(b'~', After::Officer, b"NBRQ"),
    FEEN.with_suffix(b'\'', After::Officer, b"NBRQ"),
];

impl Accelerated for Chess {
    #[inline(always)]
    fn scan(
        mut text: Cursor<'_>,
        spelling: Spelling,
        rules: &Rules,
        options: &Options,
        transpose: impl Transpose,
    ) -> Option<Parsed<Self>> {
        let mut pockets = [[0; 6]; 2];
        let squares = match rules.marks & Piece::DERIVED {
            0 => CELLS.scan::<false>(&mut text, &STEPS[spelling as usize])?,
            _ => board_with_promotions(&mut text, spelling, rules)?,
        };
        let Planes([planes @ .., slashes]) = Planes::load(&squares, 0, transpose);
        let board = (slashes == 0).then_some(board_of(planes))?;
        let (turn, mut rights, clocks);
        if spelling == Spelling::Feen {
            text.expect(b' ')?;
            match rules.has_pockets {
                true => pockets = feen_pockets(&mut text)?,
                false => text.expect(b'/')?,
            }
            turn = text.style_turn(options.styles_in(rules))?;
            (rights, clocks) = (claimed_rights(&board, turn, rules)?, Clocks::default());
        } else {
            if rules.has_pockets {
                pockets = fen_pockets(&mut text)?;
            }
            turn = text.turn(b"w", b'b')?;
            rights = fen_rights(&mut text, &board, turn, rules)?;
            clocks = text.fen_clocks()?;
        }
        let used = text.end()?;
        Setup { board: &board, rights, pockets, turn, rules }.is_clean().then_some(())?;
        apply_en_passant(&mut rights, &board, turn, rules, options);
        Some(Parsed { view: Self::of_board(&board, rights, pockets, turn), clocks, used })
    }
}

/// Scans a board that may have promoted pieces. FEN's pockets follow the board with no space, so the
/// scan stops where they start.
fn board_with_promotions(
    text: &mut Cursor<'_>,
    spelling: Spelling,
    rules: &Rules,
) -> Option<[u8; 64]> {
    let mut board = *text;
    if rules.has_pockets && spelling == Spelling::Fen {
        let word = text.rest().split(|&byte| is_blank(byte)).next()?;
        board = text.limited_to(word.iter().rposition(|byte| matches!(byte, b'[' | b'/'))?)?;
    }
    let squares = CELLS.scan::<true>(&mut board, &PROMOTING_STEPS[spelling as usize]);
    text.at = board.at;
    squares
}

/// Takes pockets in brackets, or as a ninth rank, which has no counts.
fn fen_pockets(text: &mut Cursor<'_>) -> Option<[[u8; 6]; 2]> {
    let (mut held, opening, inside) = (Held::new(&LETTERS), text.byte(), text.rest());
    if !(opening == b'[' && text.take(b'-')) {
        held.scan_in_any_order(text)?;
    }
    let items = &inside[..inside.len() - text.rest().len()];
    let is_closed = if opening == b'[' {
        text.take(b']')
    } else {
        opening == b'/' && items.iter().all(u8::is_ascii_alphabetic)
    };
    pockets(&held).filter(|_| is_closed)
}

fn feen_pockets(text: &mut Cursor<'_>) -> Option<[[u8; 6]; 2]> {
    let mut held = Held::new(&LETTERS);
    held.scan_feen(text).and_then(|()| pockets(&held))
}

fn pockets(held: &Held<'_>) -> Option<[[u8; 6]; 2]> {
    let kingless = held.without_kings()?;
    Some(kingless.map(|[pawns, knights, bishops, rooks, queens]| {
        [pawns, knights, bishops, rooks, queens, 0]
    }))
}

/// Takes the castling and en passant fields.
#[inline(always)]
fn fen_rights(text: &mut Cursor<'_>, board: &Board, turn: Side, rules: &Rules) -> Option<Rights> {
    let (mut rights, grid) = (Rights::default(), Grid::of_bitboards(board));
    text.gap()?;
    if !text.take(b'-') {
        let (start, back_ranks) = (
            text.at,
            [BackRank::of(grid, Side::First, rules), BackRank::of(grid, Side::Second, rules)],
        );
        while let letter @ (b'A'..=b'Z' | b'a'..=b'z') = text.peek() {
            let back = back_ranks[Side::of(letter) as usize].ok()?;
            rights.add_castling(back, back.rook(letter).ok()?).ok()?;
            text.at += 1;
        }
        // Two letters for one rook, as in `KH`, are left to the definition.
        (rights.count() == text.at - start).then_some(())?;
    }
    text.gap()?;
    if !text.take(b'-') {
        let file = usize::from(text.byte().wrapping_sub(b'a'));
        text.expect(if turn == Side::First { b'6' } else { b'3' }).filter(|()| file < 8)?;
        rights.add_double_step(grid, turn, file).ok()?;
    }
    Some(rights)
}
