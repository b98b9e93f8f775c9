//! The engine calls, from Rust.

use feen::ErrorCode::*;
use feen::Notation::{Feen, Fen};
use feen::{Chess, Clocks, EnPassant, Game, Options, Shogi, Side, Xiangqi};
use shakmaty::variant::Variant;

use crate::replay::checks::engines::{self, View, allowing_all, assert_a_stray_byte_does_no_harm};
use crate::{assert_faults, game, play, vectors};

const KINGS: &str = "4k3/8/8/8/8/8/8/4K3";
const SHOGI: &str = "4k4/9/9/9/9/9/9/9/4K4";
const XIANGQI: &str = "3k5/9/9/9/9/9/9/9/9/4K4";

fn go_there_and_back<V: View>(file: &str, key: &str) {
    for vector in vectors(file) {
        let [own, feen] = [key, "feen"].map(|key| vector[key].as_str().unwrap());
        let parsed = V::parse(own.as_bytes(), &Options::new()).unwrap();
        assert_eq!(parsed.view.text(Feen, &Options::new()).unwrap(), feen);
        let legal = V::parse(own.as_bytes(), &Options::new().with_en_passant(EnPassant::Legal));
        assert_eq!(V::parse(feen.as_bytes(), &Options::new()).unwrap().view, legal.unwrap().view);
        let written = parsed.view.text(V::NOTATION, &Options::new().with_clocks(parsed.clocks));
        assert_eq!(
            written.unwrap(),
            feen::convert(own, None, V::NOTATION, &Options::new()).unwrap().value
        );
    }
}

#[test]
fn the_vectors_go_there_and_back() {
    go_there_and_back::<Chess>("chess", "fen");
    go_there_and_back::<Shogi>("shogi", "sfen");
    go_there_and_back::<Xiangqi>("xiangqi", "fen");
}

#[test]
fn played_positions_of_chess_and_its_variants_are_written_back_unchanged() {
    for (variant, name) in [
        (Variant::Chess, "chess"),
        (Variant::Crazyhouse, "crazyhouse"),
        (Variant::Horde, "horde"),
        (Variant::RacingKings, "racingkings"),
        (Variant::Atomic, "atomic"),
        (Variant::Antichess, "antichess"),
    ] {
        for played in play::positions(variant, 6, 80) {
            let (fen, options) = (play::fen(&played), game(name));
            let parsed =
                feen::parse_chess(&fen, &options).unwrap_or_else(|error| panic!("{fen}: {error}"));
            let written =
                parsed.view.text(Fen, &options.clone().with_clocks(parsed.clocks)).unwrap();
            assert_eq!(written.parse::<shakmaty::fen::Fen>().unwrap(), fen.parse().unwrap());
            let feen = parsed.view.text(Feen, &options).unwrap();
            assert_eq!(feen, feen::convert(&fen, None, Feen, &options).unwrap().value);
            #[cfg(feature = "accelerator")]
            for (text, notation) in [(&fen, Fen), (&feen, Feen)] {
                assert_no_allocation::<Chess>(text, notation, &options);
            }
        }
    }
}

#[test]
fn shogi_is_numbered_as_in_yaneuraou() {
    let sfen = "8l/4k4/+p+l+n+s+b+r3/9/9/9/1PNSBRG2/9/L7K w P2l3S 9";
    let Shogi { squares, hands, turn, .. } =
        feen::parse_shogi(sfen, &allowing_all(Game::Shogi)).unwrap().view;
    assert_eq!([squares[0], squares[8], squares[80], squares[37]], [18, 8, 2, 24]);
    let rank = |rank: usize| Vec::from_iter((0..9).rev().map(|file| squares[9 * file + rank]));
    assert_eq!(
        [rank(2), rank(6)],
        [[25, 26, 27, 28, 29, 30, 0, 0, 0], [0, 1, 3, 4, 5, 6, 7, 0, 0]]
    );
    assert_eq!((hands, turn), ([[1, 0, 0, 3, 0, 0, 0], [0, 2, 0, 0, 0, 0, 0]], Side::Second));
}

#[test]
fn xiangqi_is_numbered_as_in_pikafish() {
    let fen = "rnbakabnr/9/1c5c1/p1p1p1p1p/9/9/P1P1P1P1P/1C5C1/9/RHEAKABN1 r";
    let Xiangqi { squares, turn, .. } = feen::parse_xiangqi(fen, &Options::new()).unwrap().view;
    assert_eq!(
        [&squares[..9], &squares[81..]],
        [[1, 5, 6, 2, 7, 2, 6, 5, 0], [9, 13, 14, 10, 15, 10, 14, 13, 9]]
    );
    assert_eq!(([squares[19], squares[27], squares[54]], turn), ([3, 4, 12], Side::First));
}

#[test]
fn clocks_are_returned_as_written() {
    for (fields, halfmove, move_number) in
        [("", 0, 1), (" 007\t 0", 7, 0), (" 65535 000000065535", 65535, 65535)]
    {
        let parsed = feen::parse_chess(format!(" {KINGS}  w\t- -{fields}\r\n"), &Options::new());
        assert_eq!(parsed.unwrap().clocks, Clocks { halfmove, move_number });
    }
    let too_late = Options::new().with_clocks(Clocks { halfmove: 0, move_number: 65536 });
    let chess = feen::parse_chess(format!("{KINGS} w - -"), &too_late).unwrap().view;
    assert_eq!(chess.text(Fen, &too_late).unwrap_err().code(), BadClock);
}

/// Each row has `B` for the board, and `|` where the position ends; with no `|`, it is refused.
fn assert_ends<V: View>(board: &str, rows: &[&str]) {
    for row in rows.iter().map(|row| row.replacen('B', board, 1)) {
        let parsed = V::parse_prefix(row.replacen('|', "", 1).as_bytes(), &Options::new());
        assert_eq!(parsed.map(|parsed| parsed.used).ok(), row.find('|'), "{row}");
    }
}

#[test]
fn what_may_follow_a_position() {
    let accepted = [
        "B w - - 0 1| moves e1e2",
        "B w - - 0 1|;D1 5",
        "B w - - 0 1| 0.5",
        "B w - -| bm Ke2;",
        "B w - -|,1",
        "B w - -|\n8/8",
        "B / W/w|\"",
        "B / W/w| w",
    ];
    assert_ends::<Chess>(KINGS, &accepted);
    let refused = [
        "B w - - 1-0",
        "B w - - 0",
        "B w - - 0;1",
        "B w - - 0 1x",
        "B w - - 2+5 300",
        "B w -;-",
        "B w moves e1e2",
        "B / W/wx",
    ];
    assert_ends::<Chess>(KINGS, &refused);
    assert_ends::<Shogi>(
        SHOGI,
        &[
            "B b P 1|,0",
            "B b P| moves 5i5h",
            "B b P|\n",
            "B b P;",
            "B b P ;",
            "B b P go",
            "B b P\ng 1",
            "B b moves",
        ],
    );
    assert_ends::<Xiangqi>(
        XIANGQI,
        &["B r| moves e0e1", "B w - -|;", "B w;", "B w go", "B w - moves", "B w - 0 1"],
    );
}

#[test]
fn a_text_that_is_not_exactly_the_notation_is_refused() {
    let chess = |text: &str| feen::parse_chess(text, &Options::new().with_lenient(true));
    assert_faults(
        chess,
        &[
            ("«»", BadFields, "no board"),
            ("4k3/8/8/8/8/8/8/4K3«»", BadFields, "the side to move is missing"),
            ("4k3/8/8/8/8/8/8/4K3 w -«»", BadFields, "en passant field is missing"),
            ("4k3/8/8/8/8/8/8/4K3 w - - 0«»", BadFields, "move number is missing"),
            ("4k3/8/8/8/8/8/8/4K3 «r» - -", BadTurn, "`w` or `b`"),
            ("4k3/8/8/8/8/8/8/4K3 b - - «2+5» 300", ImpossibleField, "counts checks"),
            ("4k3/8/8/8/8/8/8/4K3 b - - «65536» 1", BadClock, "65535"),
            ("r3k2r/8/8/8/8/8/8/R3K2R b «KQ[kq» - 7 9", BadCastling, "letters"),
            ("  4k3/8/8/8/8/8/8/4K3 w «K» -", BadCastling, "no rook"),
            ("4k3/8/8/8/8/8/8/4K3 w - - 0 1«;»", BadFields, "a position alone"),
            ("4k3/8/8/8/8/8/8/4K3 w - - 0 1 «moves» e1e2", MoveList, "a position alone"),
            ("«fen» 4k3/8/8/8/8/8/8/4K3 w - -", BadBoard, "start with its board"),
            ("4k3/8/8/8/8/8/8/4K3«[]» w - -", BadHand, "no pockets"),
            ("4k3/8/8/8« »/8/8/8/4K3 w - -", BadBoard, "space inside"),
            (" 4k^3/8/8/8/8/8/8/4K^3 / «C/c»", WrongStyle, "`W/w`"),
        ],
    );
    let message = chess("4k3/8/8/8/8/8/8/4K3 w K -").unwrap_err().to_string();
    assert!(!message.contains("lenient"), "{message}");
    assert_faults(
        |text| feen::parse_chess(text, &game("crazyhouse")),
        &[("4k3/8/8/8/8/8/8/4K3«» w - - 0 1", BadHand, "`[]`")],
    );
    assert_faults(
        |text| feen::parse_shogi(text, &Options::new()),
        &[
            ("4k4/9/9/9/9/9/9/9/4K4 b«»", BadFields, "hands are missing"),
            ("«4k4/9/9/9/9/9/9/9/9» b G 1", KingCount, "one `K`"),
        ],
    );
    assert_faults(
        |text| feen::parse_xiangqi(text, &Options::new()),
        &[
            ("3k5/9/9/9/9/9/9/9/9/4K4 w «KQ» - 0 1", BadCastling, "`-`"),
            ("3k5/9/9/9/9/9/9/9/9/4K4 w - «e3» 0 1", BadEnPassant, "`-`"),
        ],
    );
}

#[test]
fn allow_does_not_excuse_what_the_view_cannot_hold() {
    fn code<V: View>(text: &str) -> feen::ErrorCode {
        V::parse(text.as_bytes(), &allowing_all(V::GAMES[0].parse().unwrap())).unwrap_err().code()
    }
    assert_eq!(code::<Chess>("4k3/8/8/8/8/8/8/Z3K3 w - -"), ForeignPiece);
    assert_eq!(code::<Chess>("k^2/2K^ / W/w"), BoardSize);
    assert_eq!(code::<Chess>("4k^3/8/8/8/8/8/8/4-K^3 / W/w"), ImpossibleMark);
    assert_eq!(code::<Chess>("4k^3/8/8/8/8/8/8/4K^3 p/ W/w"), WrongHand);
    assert_eq!(code::<Shogi>("4k/5/5/5/K4 b - 1"), BoardSize);
    assert_eq!(code::<Shogi>("4k4/9/9/9/9/9/9/9/4K3+G b - 1"), ImpossibleMark);
    assert_eq!(code::<Shogi>("4k^4/9/9/9/9/9/9/9/4K^3G' / J/j"), ImpossibleMark);
    assert_eq!(code::<Shogi>("4k4/9/9/9/9/9/9/9/9 b K 1"), KingCount);
    assert_eq!(code::<Shogi>("4k4/9/9/9/9/9/9/9/4K4 b 300P 1"), TooManyPieces);
    assert_eq!(code::<Xiangqi>("3k5/9/9/9/S8/9/9/9/9/4K4 w"), ForeignPiece);
    assert_eq!(code::<Xiangqi>("3g^5/9/9/9/+P8/9/9/9/9/4G^4 / C/c"), ImpossibleMark);
}

#[test]
fn the_game_and_the_notation_must_fit_the_view() {
    let names = |fits: &dyn Fn(&Options) -> feen::ErrorCode| {
        let games = Game::all().filter(|&game| fits(&Options::new().with_game(game)) != WrongGame);
        Vec::from_iter(games.map(|game| game.to_string())).join(" ")
    };
    assert_eq!(
        names(&|options| feen::parse_shogi("", options).unwrap_err().code()),
        "shogi tsume checkshogi"
    );
    assert_eq!(
        names(&|options| feen::parse_xiangqi("", options).unwrap_err().code()),
        "xiangqi janggi janggicasual janggimodern janggitraditional"
    );
    assert_eq!(feen::parse_chess("", &game("makruk")).unwrap_err().code(), WrongGame);
    assert_eq!(Shogi::default().text(Fen, &Options::new()).unwrap_err().code(), InvalidArgument);
}

#[test]
fn the_option_styles_says_which_a_feen_has() {
    let (feen, options) =
        ("4k^3/8/8/8/8/8/8/4K^3 / m/C", Options::new().with_styles("C/m").unwrap());
    assert_eq!(feen::parse_chess(feen, &options).unwrap().view.text(Feen, &options).unwrap(), feen);
}

fn try_stray_bytes<V: View>(name: &str, texts: &[&str]) {
    let mut rng = fastrand::Rng::with_seed(42);
    for text in texts {
        let (options, followed) =
            (allowing_all(name.parse().unwrap()), format!("{text} moves a1a2"));
        for at in 0..text.len() {
            // Every byte is tried in the fields, where a position can be cut short, and a sample on the board.
            let is_in_the_fields = at >= text.find([' ', '[']).unwrap();
            for stray in (0..=128).filter(|_| is_in_the_fields || rng.u8(..8) == 0) {
                assert_a_stray_byte_does_no_harm::<V>(followed.as_bytes(), &options, at, stray);
            }
        }
    }
}

#[test]
fn one_stray_character_is_refused_or_changes_nothing() {
    try_stray_bytes::<Chess>(
        "chess",
        &[
            "r3k2r/8/8/3pP3/8/8/8/R3K2R w KQkq d6 17 19",
            "r3k2r/8/8/8/8/8/8/R3K2R b HAh -",
            "+r3k^3/8/8/3-pP3/8/8/8/4K^3 / W/w",
        ],
    );
    try_stray_bytes::<Chess>(
        "crazyhouse",
        &["r3k3/8/8/8/8/8/8/Q~3K3[PPNb] b q - 0 40", "4k^3/8/8/8/8/8/8/Q'3K^3 2PN/b w/W"],
    );
    try_stray_bytes::<Shogi>(
        "shogi",
        &[
            "4k4/9/4+P4/9/9/9/9/9/4K4 w G10P2r 12",
            "4k4/9/9/9/9/9/9/9/4K4 b S2p",
            "4k^4/9/9/9/9/9/9/9/4K^4 10PG/2r j/J",
        ],
    );
    try_stray_bytes::<Xiangqi>(
        "xiangqi",
        &["3k5/9/9/9/4P4/9/9/9/9/1NB1K4 b - - 10 21", "3k5/9/9/9/9/9/9/9/9/4K4 b"],
    );
}

#[test]
fn a_view_with_any_bytes_is_refused_or_reads_back() {
    let mut rng = fastrand::Rng::with_seed(42);
    for _ in 0..2000 {
        let (length, most) = (rng.usize(..24), rng.choice([15, 31, 255]).unwrap());
        let bytes = (0..length).map(|at| rng.u8(..=if at % 2 == 1 { 255 } else { most }));
        engines::check_bytes(&Vec::from_iter(bytes));
    }
}

#[cfg(feature = "accelerator")]
#[track_caller]
fn assert_no_allocation<V: View>(text: &str, to: feen::Notation, options: &Options) {
    let (followed, mut out) = (format!("{text} moves a1a2"), String::with_capacity(256));
    let used = crate::counting::usage(|| {
        V::parse_prefix(followed.as_bytes(), options).unwrap();
        V::parse(text.as_bytes(), options).unwrap().view.serialize(to, options, &mut out).unwrap();
    });
    assert_eq!(used.allocations, 0, "{text}");
}

#[cfg(feature = "accelerator")]
#[test]
fn no_spelling_of_a_sound_text_allocates() {
    let none = Options::new();
    assert_no_allocation::<Chess>("\n r3k3/8/8/8/8/8/8/4K2R\tw  Ha - 007 1", Feen, &none);
    assert_no_allocation::<Chess>("4k3/8/8/8/8/8/8/Q~3K3/Pq w - -", Fen, &game("crazyhouse"));
    assert_no_allocation::<Chess>("4k3/8/8/8/8/8/8/4K3[-] w - -", Feen, &game("zh"));
    assert_no_allocation::<Shogi>("4k4/9/9/9/9/9/9/9/9 b p1G10prPb2snl", Feen, &game("tsume"));
    assert_no_allocation::<Shogi>(
        "4k^4/9/9/9/9/9/9/9/4K4 10PBGLNRS/ J/j",
        feen::Notation::Sfen,
        &none,
    );
    assert_no_allocation::<Xiangqi>("3k5/9/9/9/9/9/9/9/9/1HE1K4 r", Feen, &none);
    assert_no_allocation::<Xiangqi>("3g^5/9/9/9/S8/9/9/9/9/4G^4 / c/C", Fen, &none);
    assert_no_allocation::<Xiangqi>("9/4k4/9/9/9/9/9/9/4K4/1B7 w - - 0 1", Feen, &game("janggi"));
}

#[test]
fn a_wall_is_refused_in_every_game_that_fits_a_view() {
    for name in ["xiangqi", "janggi"] {
        assert_faults(
            |text| feen::parse_xiangqi(text, &game(name)),
            &[("3k«*»4/9/9/9/9/9/9/9/9/4K4 w - - 0 1", ForeignPiece, "has no `*`")],
        );
    }
}
