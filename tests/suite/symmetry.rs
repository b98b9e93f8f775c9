//! `mirror` and `swap_sides`.

use feen::ErrorCode::*;
use feen::{Game, Notation, Note, Notes, Options, Position};
use shakmaty::variant::Variant;
use shakmaty::{EnPassantMode, Position as _};

use crate::variants::{as_position, played};
use crate::{game, play, position, vectors};

type Change = fn(&mut Position, &Options) -> Result<Notes, feen::Error>;

fn changed(given: &Position, change: Change, options: &Options) -> (Position, Notes) {
    let mut position = given.clone();
    let notes = change(&mut position, options).unwrap_or_else(|error| panic!("{given}: {error}"));
    (position, notes)
}

#[test]
fn chess_and_crazyhouse_agree_with_shakmaty() {
    let read = |setup| {
        let fen = shakmaty::fen::Fen::try_from_setup(setup).unwrap().to_string();
        feen::read(fen, None, &Options::new()).unwrap().position
    };
    let chess960 = Options::new().with_game_named("Chess 960").unwrap();
    for variant in [Variant::Chess, Variant::Crazyhouse] {
        for played in play::positions(variant, 30, 80) {
            let setup = played.to_setup(EnPassantMode::Legal);
            let ours = read(setup.clone());
            let swapped = changed(&ours, Position::swap_sides, &Options::new());
            assert_eq!(swapped, (read(setup.clone().into_mirrored()), Notes::default()));

            let mut mirrored = setup;
            mirrored.board.flip_horizontal();
            mirrored.promoted = mirrored.promoted.flip_horizontal();
            mirrored.ep_square = mirrored.ep_square.map(shakmaty::Square::flip_horizontal);
            let had_rights = std::mem::take(&mut mirrored.castling_rights).any();
            let (dropped, notes) = changed(&ours, Position::mirror, &Options::new());
            if variant == Variant::Chess {
                assert_eq!(changed(&ours, Position::mirror, &chess960), (dropped.clone(), notes));
            }
            assert_eq!(
                (dropped, notes.contains(Note::RightsDropped)),
                (read(mirrored), had_rights)
            );
        }
    }
}

#[test]
fn in_every_game_twice_gives_the_position_back_and_no_finding_appears() {
    let of_fen = played().filter_map(|(fen, options, vector)| {
        Some((as_position(&fen, &options)?, options, vector["game"].as_str()?.to_owned()))
    });
    let of_sanki = vectors("sanki").into_iter().filter(|vector| vector["marks"] == true);
    let of_sanki = of_sanki
        .map(|vector| (position(vector["feen"].as_str().unwrap()), game("sanki"), "sanki".into()));
    let mut count = 0;
    for (given, options, name) in of_fen.chain(of_sanki) {
        let game: Game = name.parse().unwrap();
        for change in [Position::mirror as Change, Position::swap_sides] {
            let mut once = given.clone();
            let notes = match change(&mut once, &options) {
                Ok(notes) => notes,
                Err(error) => {
                    assert_eq!((error.code(), &once), (NotSymmetric, &given), "{name}");
                    continue;
                }
            };
            let (twice, later_notes) = changed(&once, change, &options);
            assert_eq!(twice == given, notes.is_empty(), "{name}: {given}");
            assert!(
                later_notes.is_empty() && !notes.contains(Note::MarksChanged),
                "{name}: {given}"
            );
            let findings = |position| feen::check_game(position, game).len();
            assert_eq!(findings(&once), findings(&given), "{name}: {given}");
            count += 1;
        }
    }
    assert!(count > 900, "{count}");
}

/// So each row of the table has the right way of swapping, or none.
#[test]
fn swapping_sides_leaves_a_start_as_it_is_or_is_refused() {
    let mut refused = Vec::new();
    for game in Game::all() {
        let options = Options::new().with_game(game).with_pieces("*=z").unwrap();
        let Ok(start) = feen::read("startpos", None, &options) else { continue };
        let mut swapped = start.position.clone();
        if swapped.swap_sides(&options).is_err() {
            refused.push(game.to_string());
            continue;
        }
        swapped.set_turn(start.position.turn());
        assert_eq!(swapped, start.position, "{game}");
    }
    let unequal =
        "armageddon horde racingkings chigorin fox-and-hounds manchu sortofalmost spartan";
    assert_eq!(refused.join(" "), unequal);
}

#[test]
fn with_no_known_game_rows_and_ranks_are_reversed() {
    for (given, mirrored, swapped) in [
        ("ab1/+C^2 2P/q X/y", "1ba/2+C^ 2P/q X/y", "+c^2/AB1 Q/2p x/Y"),
        ("a/bc//d1/e2 / X/y", "a/cb//1d/2e / X/y", "BC/A//E2/D1 / x/Y"),
        ("a2 / y/X", "2a / y/X", "A2 / Y/x"),
    ] {
        let both = [Position::mirror as Change, Position::swap_sides]
            .map(|change| changed(&position(given), change, &Options::new()).0.to_string());
        assert_eq!(both, [mirrored, swapped]);
    }
}

#[test]
fn draughts_is_turned_and_mirrored_only_where_every_square_is_played_on() {
    let read = |tag, name| feen::read(tag, Some(Notation::Pdn), &game(name)).unwrap().position;
    let (english, turkish) = (game("english"), game("turkish"));
    let mut given = read("B:W32:BK2", "english");
    assert_eq!(changed(&given, Position::swap_sides, &english).0, read("W:WK31:B1", "english"));
    assert_eq!(given.mirror(&english).unwrap_err().code(), NotSymmetric);
    let mirrored = changed(&read("W:Wa2:Bc7", "turkish"), Position::mirror, &turkish).0;
    assert_eq!(mirrored, read("W:Wh2:Bf7", "turkish"));
}

#[test]
fn a_refusal_changes_nothing_and_a_false_mark_is_noted() {
    let given = position("4k^3/8/8/8/8/8/8/4K^2+R / W/w");
    for (options, code) in
        [(Options::new().with_exact(true), Inexact), (game("xiangqi"), BoardSize)]
    {
        let mut kept = given.clone();
        assert_eq!((kept.mirror(&options).unwrap_err().code(), &kept), (code, &given));
    }
    let false_check = position("4k3/8/8/8/8/8/P7/4-K^3 / W/w");
    let (mirrored, notes) = changed(&false_check, Position::mirror, &Options::new());
    assert_eq!(mirrored.to_string(), "3k4/8/8/8/8/8/7P/3K^4 / W/w");
    assert!(notes.iter().eq([Note::MarksChanged]));
}

/// Whatever a change does to the marks, the rules must allow as many moves after it as before.
#[test]
fn the_number_of_legal_moves_stays_unless_rights_are_dropped() {
    use shakmaty::variant::VariantPosition;

    let mut compared = 0;
    for (variant, name) in [
        (Variant::Chess, "chess960"),
        (Variant::Crazyhouse, "crazyhouse"),
        (Variant::Atomic, "atomic"),
        (Variant::KingOfTheHill, "koth"),
    ] {
        for played in play::positions(variant, 10, 60) {
            let ours = feen::read(play::fen(&played), None, &game(name)).unwrap().position;
            for change in [Position::mirror, Position::swap_sides] {
                let (after, notes) = changed(&ours, change, &game(name));
                let fen = feen::write(&after, feen::Notation::Fen, &game(name)).unwrap().value;
                let setup = fen.parse::<shakmaty::fen::Fen>().unwrap().into_setup();
                if let (Ok(theirs), true) = (
                    VariantPosition::from_setup(variant, setup, shakmaty::CastlingMode::Chess960),
                    notes.is_empty(),
                ) {
                    assert_eq!(theirs.legal_moves().len(), played.legal_moves().len(), "{fen}");
                    compared += 1;
                }
            }
        }
    }
    assert!(compared > 3000, "{compared}");
}

#[test]
fn isolation_tells_left_from_right() {
    let refusal = position("3p2/6/6/6/6/6/6/2P3 / G/g").mirror(&game("isolation")).unwrap_err();
    assert_eq!(refusal.code(), feen::ErrorCode::NotSymmetric);
}
