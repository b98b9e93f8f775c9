//! The chess view, beside shakmaty's bitboards.

use feen::ErrorCode::*;
use feen::{Chess, Options, Position, Side};
use shakmaty::variant::Variant;
use shakmaty::{Bitboard, Color, EnPassantMode, Position as _, Role, Setup};

use crate::{play, position};

fn view(setup: &Setup) -> Chess {
    let (mut chess, colors) = (Chess::default(), [Color::White, Color::Black]);
    chess.pieces = colors.map(|color| Role::ALL.map(|role| setup.board.by_piece(role.of(color)).0));
    chess.pockets =
        colors.map(|color| Role::ALL.map(|role| setup.pockets.map_or(0, |all| all[color][role])));
    chess.en_passant = setup.ep_square.map_or(0, |square| Bitboard::from(square).0);
    (chess.castling_rooks, chess.promoted) = (setup.castling_rights.0, setup.promoted.0);
    chess.turn = setup.turn.fold_wb(Side::First, Side::Second);
    chess
}

#[test]
fn it_equals_shakmatys_bitboards_and_the_same_fen() {
    let (mut reused, mut seen) = (position("200 P/ C/c"), [0; 4]);
    for game in [Variant::Chess, Variant::Crazyhouse]
        .into_iter()
        .flat_map(|variant| play::positions(variant, 60, 120))
    {
        let read = feen::read(play::fen(&game), None, &Options::new()).unwrap().position;
        let chess = read.get_chess().unwrap();
        assert_eq!(chess, view(&game.to_setup(EnPassantMode::Legal)), "{read}");
        reused.build_chess_into(&view(&game.to_setup(EnPassantMode::Always))).unwrap();
        assert_eq!([&reused, &Position::build_chess(&chess).unwrap()], [&read; 2]);
        let parts =
            [chess.castling_rooks, chess.en_passant, chess.promoted, chess.pockets[1][0].into()];
        seen.iter_mut().zip(parts).for_each(|(count, part)| *count += usize::from(part != 0));
    }
    assert!(seen.iter().all(|&count| count > 10), "{seen:?}");
}

#[test]
fn bitboards_that_cannot_be_are_refused() {
    let mut kept = position("4k^3/8/8/3pP3/8/8/8/R3K^2R / W/w");
    let good = kept.get_chess().unwrap();
    let changes: [(fn(&mut Chess), _, _); 11] = [
        (|chess| chess.pieces[1][1] = 1, SquareConflict, "on a1, two of the bitboards"),
        (|chess| chess.pieces[0][4] = 1 << 7, SquareConflict, "on h1"),
        (|chess| chess.castling_rooks = 1 << 63, BadCastling, "on h8, there can be no castling"),
        (|chess| chess.castling_rooks = 1 << 8, BadCastling, "not a back rank"),
        (|chess| (chess.pieces[0][5], chess.castling_rooks) = (1 << 12, 1), BadCastling, "no king"),
        (|chess| chess.en_passant = 1 << 42, BadEnPassant, "on c6"),
        (|chess| chess.en_passant = 1 << 19, BadEnPassant, "passes that rank"),
        (|chess| chess.en_passant = 3 << 43, BadEnPassant, "on e6"),
        (|chess| chess.promoted = 1 << 1, ImpossibleMark, "on b1"),
        (|chess| chess.promoted = 1 << 4, ImpossibleMark, "on e1"),
        (|chess| chess.pockets[0][0] = 59, TooManyPieces, "65 pieces"),
    ];
    for (change, code, words) in changes {
        let mut chess = good;
        change(&mut chess);
        let error = kept.build_chess_into(&chess).unwrap_err();
        assert!(error.code() == code && error.message().contains(words), "{words}: {error}");
    }
    assert_eq!(kept.get_chess(), Ok(good));
}

#[test]
fn a_position_that_is_not_chess_is_refused() {
    for (text, code) in [
        ("k^2/2K^ / W/w", BoardSize),
        ("64 / W/w", BoardSize),
        ("8/8/8/8/8/8/8/7S / W/w", ForeignPiece),
        ("8/8/8/8/8/8/8/8 G/ W/w", ForeignPiece),
        ("8/8/8/8/8/8/8/8 +P/ W/w", ForeignPiece),
        ("8/8/8/8/8/8/8/7+B / W/w", ImpossibleMark),
        ("8/8/8/8/8/8/K^7/7+R / W/w", ImpossibleMark),
    ] {
        assert_eq!(position(text).get_chess().map_err(|error| error.code()), Err(code), "{text}");
    }
}

#[test]
fn captured_pieces_are_in_no_pocket() {
    let chess = position("8/8/8/8/8/8/8/8 2pK^N/Q W/w").get_chess().unwrap();
    assert_eq!(chess.pockets, [[0, 1, 0, 0, 0, 1], [0; 6]]);
    assert_eq!(Position::build_chess(&chess).unwrap().to_string(), "8/8/8/8/8/8/8/8 K^N/ W/w");
}
