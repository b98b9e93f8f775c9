//! From text to checked bitboards, with the bitboards made once.
//!
//! The long way reads a position, works out FEEN's marks, makes bitboards to check it, and makes them
//! again for the caller. Here the scanner's squares stay on the stack, and a FEN gets no marks at all:
//!
//! ```text
//! text ─► Scanner::board ─► bitboards ─► rights ─► checks::accelerator ─► Chess
//! ```

use super::{Scanned, is_feen, read};
use crate::convert::results::{ChessReading, Details, chess_game};
use crate::game::chess::{Board, Chess, Grid};
use crate::game::{Game, checks};
use crate::model::Position;
use crate::notation::Notation;
use crate::notation::fen::accelerator::CommonFen;
use crate::options::Options;
use crate::syntax::scanner::Scanner;

#[inline(always)]
pub(in crate::convert) fn read_chess(
    text: &[u8],
    from: Option<Notation>,
    options: &Options,
) -> Option<ChessReading> {
    let mut position = Position::unfilled();
    let (chess, scanned) = match from {
        _ if is_feen(text, from) => from_feen(&mut position, text, from, options)?,
        None | Some(Notation::Fen) => from_fen(&mut position, text, options)?,
        _ => return None,
    };
    let Details { notation, clocks, notes, .. } = scanned.details(options);
    options.accepts(notes)?;
    Some(ChessReading { chess, notation, clocks, notes })
}

fn from_feen<'a>(
    position: &mut Position,
    text: &'a [u8],
    from: Option<Notation>,
    options: &Options,
) -> Option<(Chess, Scanned<'a>)> {
    let scanned = read(position, text, from, options)?;
    let board =
        (position.shape.as_rectangle() == Some((8, 8))).then(|| Board::of(&position.squares))?;
    let rules = chess_game(Game::guess(position), options).rules();
    checks::accelerator::chess::is_clean(position, &board, rules, None).then_some(())?;
    Some((Chess::of(position, &board).ok()?, scanned))
}

fn from_fen<'a>(
    position: &mut Position,
    text: &'a [u8],
    options: &Options,
) -> Option<(Chess, Scanned<'a>)> {
    let mut text = Scanner::new(str::from_utf8(text).ok()?)?;
    let size = text.board(position)?;
    let (mut fen, Some(board)) = CommonFen::scan(text, size, position, options)? else {
        return None;
    };
    let mut chess = Chess::with_rights(position, &board, fen.rights).ok()?;
    if let Some((convention, file)) = options.en_passant.zip(fen.rights.en_passant_file)
        && convention.keeps(Grid::of_bitboards(&board), fen.game.rules(), chess.turn, file)
    {
        chess.en_passant = Chess::passed_square(chess.turn, file);
    }
    fen.note_en_passant(chess.en_passant != 0);
    let en_passant_file = fen.rights.en_passant_file.filter(|_| chess.en_passant != 0);
    checks::accelerator::chess::is_clean(position, &board, fen.game.rules(), en_passant_file)
        .then_some((chess, Scanned::Fen(fen)))
}
