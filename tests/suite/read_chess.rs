//! `read_chess` equals `read`, `check_game` and `get_chess`.

use feen::{Game, Notation, Options};
use shakmaty::variant::Variant;

use crate::{game, piece, play};

#[test]
fn it_equals_the_long_way_on_played_and_disturbed_positions() {
    let (mut rng, mut verdicts) = (fastrand::Rng::with_seed(26), [0, 0]);
    let pieces = "P p N n B b R r Q q K^ k^ Q' +R -r -P -p -K^ S".split(' ').map(piece);
    let pieces = Vec::from_iter(pieces.map(Some).chain([None]));
    for (variant, name) in [(Variant::Chess, "standard"), (Variant::Crazyhouse, "crazyhouse")] {
        for played in play::positions(variant, 25, 80) {
            let fen = play::fen(&played);
            let mut disturbed = feen::read(&fen, None, &Options::new()).unwrap().position;
            let mut texts = vec![fen, disturbed.to_string()];
            disturbed.set_square(rng.usize(..64), *rng.choice(&pieces).unwrap()).unwrap();
            texts.push(disturbed.to_string());
            texts.extend(
                feen::write(&disturbed, Notation::Fen, &Options::new()).map(|fen| fen.value),
            );
            for text in &texts {
                verdicts[usize::from(compare(text, None))] += 1;
                compare(text, Some(name));
            }
        }
    }
    assert!(verdicts.iter().all(|&count| count > 2000), "{verdicts:?}");
}

/// Gives whether the text is taken.
fn compare(text: &str, name: Option<&str>) -> bool {
    let options = name.map_or_else(Options::new, game);
    let long_way = feen::read(text, None, &options).and_then(|reading| {
        let is_crazyhouse =
            text.contains('[') || Game::guess(&reading.position) == Game::Crazyhouse;
        let is_crazyhouse = is_crazyhouse && !text.contains('S');
        let detected = if is_crazyhouse { Game::Crazyhouse } else { Game::Chess };
        let game = name.map_or(detected, |name| name.parse().unwrap());
        feen::check_game(&reading.position, game).into_iter().next().map_or(Ok(()), Err)?;
        Ok((reading.position.get_chess()?, reading.notation, reading.clocks, reading.notes))
    });
    let ours = feen::read_chess(text, None, &options)
        .map(|reading| (reading.chess, reading.notation, reading.clocks, reading.notes));
    let code = |error: feen::Error| error.code();
    assert_eq!(ours.clone().map_err(code), long_way.map_err(code), "{text}");
    ours.is_ok()
}

#[test]
fn a_finding_is_placed_in_the_text() {
    let read = |text: &str| feen::read_chess(text, None, &Options::new());
    crate::assert_faults(
        read,
        &[
            ("FEN: 4k3/8/8/8/8/8/8/4K2«P» w - - 0 1", feen::ErrorCode::PawnOnBackRank, "h1"),
            ("4k3/8/8/8/8/8/8/4K3 b - - «2+5» 300", feen::ErrorCode::ImpossibleField, "checks"),
            ("4k3/8/8/8/8/8/8/4K2R w K«K» - 0 1", feen::ErrorCode::ImpossibleField, "repeated"),
            (
                "FEN: 4k3/8/8/8/8/8/8/4K3 «r» - - 0 1",
                feen::ErrorCode::ImpossibleField,
                "`w` or `b`",
            ),
            ("«9/9/9/9/9/9/9/9/9 b - 1»", feen::ErrorCode::BoardSize, "chess"),
        ],
    );
}

#[cfg(feature = "accelerator")]
#[test]
fn common_texts_need_no_allocation() {
    for text in [
        "rnbqkbnr/ppp1pppp/8/8/3pP3/8/PPPP1PPP/RNBQKBNR b KQkq e3 0 3",
        "r3k2r/8/8/8/8/8/8/R3K2R w Kq - bm O-O;",
        "r3k3/8/8/8/8/8/8/Q~3K3[PPNb] b q - 0 40",
        "4k^3/8/8/8/8/8/4+P3/4K^2+R p/ W/w",
    ] {
        let used = crate::counting::usage(|| {
            assert!(feen::read_chess(text, None, &Options::new()).is_ok())
        });
        assert_eq!(used.allocations, 0, "{text}");
    }
}
