//! Game checks on many positions: none from legal play has a finding, and disturbed ones have what
//! another library finds.

use fastrand::Rng;
use feen::{ErrorCode, Game, Options, Piece, Position, Side};
use shakmaty::fen::Fen;
use shakmaty::variant::Variant;
use shakmaty::{
    CastlingMode, Chess, Color, EnPassantMode, FromSetup, Position as _, PositionErrorKinds, Role,
    Setup, Square,
};

use crate::{game, play, vectors};

/// One to three changes of any kind.
fn disturb(setup: &mut Setup, rng: &mut Rng) {
    for _ in 0..rng.u8(1..=3) {
        let (square, color) = (Square::new(rng.u32(..64)), Color::from_white(rng.bool()));
        let piece = rng.choice(setup.board.occupied().into_iter().collect::<Vec<_>>());
        match rng.u8(..12) {
            0 => setup.turn = !setup.turn,
            1 => drop(piece.map(|from| setup.board.discard_piece_at(from))),
            2 => {
                setup.ep_square = Some(Square::from_coords(
                    square.file(),
                    setup.turn.relative_rank(shakmaty::Rank::Sixth),
                ))
            }
            3..=6 => setup.board.set_piece_at(square, Role::ALL[rng.usize(..5)].of(color)),
            _ => {
                let from = if rng.bool() { setup.board.king_of(setup.turn) } else { piece };
                from.and_then(|from| setup.board.remove_piece_at(from))
                    .into_iter()
                    .for_each(|piece| setup.board.set_piece_at(square, piece));
                setup.castling_rights &= !shakmaty::Bitboard::from_rank(setup.turn.backrank());
            }
        }
    }
}

#[test]
fn the_verdict_on_disturbed_chess_is_shakmatys() {
    let kinds = [
        (PositionErrorKinds::TOO_MUCH_MATERIAL, ErrorCode::TooMuchMaterial),
        (PositionErrorKinds::IMPOSSIBLE_CHECK, ErrorCode::ImpossibleCheck),
        (PositionErrorKinds::OPPOSITE_CHECK, ErrorCode::WaitingSideInCheck),
        (PositionErrorKinds::PAWNS_ON_BACKRANK, ErrorCode::PawnOnBackRank),
    ];
    let (played, mut rng, mut seen) =
        (play::positions(Variant::Chess, 100, 100), Rng::with_seed(15), [0; 5]);
    for start in played.iter().cycle().take(100_000) {
        let mut setup = start.to_setup(EnPassantMode::Always);
        disturb(&mut setup, &mut rng);
        setup.castling_rights &= setup.board.rooks();
        let fen = Fen::try_from_setup(setup).unwrap().to_string();
        let setup = fen.parse::<Fen>().unwrap().into_setup();
        let theirs =
            Chess::from_setup(setup, CastlingMode::Chess960).err().map(|error| error.kinds());
        let ours = feen::check_text(&fen, None, &game("chess"));
        assert_eq!(
            ours.as_ref().is_ok_and(Vec::is_empty),
            theirs.is_none(),
            "{fen}: {ours:?}, {theirs:?}"
        );
        seen[4] += usize::from(theirs.is_none());
        let (Ok(ours), Some(theirs)) = (ours, theirs) else { continue };
        for ((kind, code), seen) in kinds.into_iter().zip(&mut seen) {
            assert_eq!(
                ours.iter().any(|finding| finding.code() == code),
                theirs.contains(kind),
                "{fen}"
            );
            *seen += usize::from(theirs.contains(kind));
        }
    }
    assert!(seen.iter().all(|&count| count > 500), "{seen:?}");
}

#[test]
fn legal_play_in_lichess_variants_has_no_finding() {
    for variant in Variant::ALL {
        let name = variant.uci().replace("3check", "three-check");
        for position in play::positions(variant, 20, 300) {
            let fen = play::fen(&position);
            assert_eq!(feen::check_text(&fen, None, &game(&name)), Ok(Vec::new()), "{name}: {fen}");
        }
    }
}

/// A position from legal play has no finding. With the turn passed, it has one if the mover was in check.
#[track_caller]
fn assert_legal(text: &str, name: &str, is_in_check: bool) {
    let mut position = feen::read(text, None, &game(name)).unwrap().position;
    let codes = |position: &Position| {
        Vec::from_iter(
            feen::check_game(position, name.parse().unwrap()).iter().map(feen::Error::code),
        )
    };
    assert_eq!(codes(&position), [], "{text}");
    position.set_turn(!position.turn());
    assert_eq!(codes(&position), [ErrorCode::WaitingSideInCheck][..is_in_check.into()], "{text}");
}

#[test]
fn shogi_has_haitakas_checks() {
    let (mut rng, mut checks) = (Rng::with_seed(15), 0);
    for _ in 0..30 {
        let mut board = haitaka::Board::startpos();
        for _ in 0..300 {
            let mut moves = Vec::new();
            board.generate_moves(|more| {
                moves.extend(more);
                false
            });
            let Some(chosen) = rng.choice(moves) else { break };
            board.play_unchecked(chosen);
            assert_legal(&board.to_string(), "shogi", !board.checkers().is_empty());
            checks += usize::from(!board.checkers().is_empty());
        }
    }
    assert!(checks > 300, "{checks}");
}

#[test]
fn other_games_have_fairy_stockfishs_checks() {
    for vector in vectors("attacks") {
        assert_legal(
            vector["fen"].as_str().unwrap(),
            vector["game"].as_str().unwrap(),
            vector["check"] == true,
        );
    }
    for vector in vectors("xiangqi") {
        assert_eq!(
            feen::check_text(vector["fen"].as_str().unwrap(), None, &game("xiangqi")),
            Ok(Vec::new())
        );
    }
}

/// Men step or jump forwards, and are crowned. Kings and compulsory captures could add no finding.
fn draughts_move(
    position: &mut Position,
    files: usize,
    is_straight: bool,
    rng: &mut Rng,
) -> Option<()> {
    let (side, ranks) = (position.turn(), position.squares().len() / files);
    let [man, king] = ['M', 'K'].map(|letter| Piece::new(letter).unwrap().with_side(side));
    let from = rng.choice(Vec::from_iter(
        (0..ranks * files).filter(|&at| position.squares()[at] == Some(man)),
    ))?;
    let (down, right) = (
        if side == Side::First { -1 } else { 1 },
        if is_straight { 0 } else { rng.choice([-1, 1])? },
    );
    let step = |at: usize| {
        position.shape().index(&[
            (at / files).checked_add_signed(down)?,
            (at % files).checked_add_signed(right)?,
        ])
    };
    let next = step(from)?;
    let to = match position.squares()[next] {
        None => next,
        Some(other) => {
            step(next).filter(|&to| other.side() != side && position.squares()[to].is_none())?
        }
    };
    let landed =
        if step(to).is_none() && [0, ranks - 1].contains(&(to / files)) { king } else { man };
    for (index, piece) in [(from, None), (next, None), (to, Some(landed))] {
        position.set_square(index, piece).unwrap();
    }
    Some(())
}

#[test]
fn play_in_each_kind_of_draughts_has_no_finding() {
    let mut rng = Rng::with_seed(15);
    for (names, start) in [
        ("international frisian", "W:W31-50:B1-20"),
        ("english pool", "B:W21-32:B1-12"),
        ("italian russian brazilian czech", "W:W21-32:B1-12"),
        ("spanish portuguese", "W:W1-12:B21-32"),
        ("canadian", "W:W43-72:B1-30"),
        ("thai", "B:W1-8:B25-32"),
        ("turkish", "W:W41-56:B9-24"),
        ("spantsiretti", "W:W26-40:B1-15"),
    ] {
        for name in names.split(' ') {
            let (kind, mut kings) = (name.parse::<Game>().unwrap(), 0);
            let mut position =
                feen::read(start, None, &Options::new().with_game(kind)).unwrap().position;
            let files = position.shape().sizes().unwrap()[1];

            let mut crowded = position.clone();
            crowded.set_square(position.squares().len() / 2, Some("K".parse().unwrap())).unwrap();
            assert_eq!(
                feen::check_game(&crowded, kind).last().unwrap().code(),
                ErrorCode::TooManyMen
            );

            for _ in 0..2000 {
                assert_eq!(feen::check_game(&position, kind), [], "{name}: {position}");
                draughts_move(&mut position, files, name == "turkish", &mut rng);
                position.set_turn(!position.turn());
                kings += usize::from(position.to_string().contains(['K', 'k']));
            }
            assert!(kings > 0, "{name}");
        }
    }
}
