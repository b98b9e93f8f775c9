//! Game checks (§11.5).

use feen::ErrorCode::*;

use crate::position;

/// Each finding as its code and the text that it points at.
#[track_caller]
fn assert_findings(game: &str, rows: &[(&str, &str)]) {
    for &(text, expected) in rows {
        let findings = feen::check_game(&position(text), game.parse().unwrap());
        assert!(findings.iter().all(|finding| finding.code().rule() == "11.5"));
        let placement = text.split(' ').next().unwrap();
        let shown = |finding: &feen::Error| {
            format!("{} {}", finding.code(), text[finding.span()].replace(placement, "board"))
        };
        assert_eq!(findings.iter().map(shown).collect::<Vec<_>>().join(", "), expected, "{text}");
    }
}

#[test]
fn chess() {
    assert_findings(
        "chess",
        &[
            ("-rnbqk^bn-r/+p+p+p+p+p+p+p+p/8/8/8/8/+P+P+P+P+P+P+P+P/-RNBQK^BN-R / W/w", ""),
            ("rnbqkbnr/pppppppp/8/8/8/8/PPPPPPP1/RNBQKBNR /P C/c", ""),
            ("k^P/+RK^ / W/w", "board-size board"),
            ("k^7/8/8/SS6/8/8/8/K^7 /z W/w", "foreign-piece S, foreign-piece z"),
            ("8/8/8/8/8/8/8/K6K^ / W/w", "king-count K^, king-count board"),
            ("k^6P/p7/8/8/8/8/7P/p6K^ / W/w", "pawn-on-back-rank P, pawn-on-back-rank p"),
            ("-k^6R/8/8/8/8/8/8/K^7 / W/w", "waiting-side-in-check -k^"),
            ("-k^6R/8/8/8/8/8/8/K^7 / w/W", ""),
        ],
    );
}

#[test]
fn impossible_marks_say_why() {
    for (board, hands, why) in [
        ("8/8/8/8/8/-K^7", "/", "`-K^` on a1 cannot be: it is not in check"),
        ("8/8/8/+P7/8/K^7", "/", "not on its home rank"),
        ("8/-p7/8/8/8/K^7", "/", "cannot legally be taken"),
        ("8/8/-p7/8/8/K^7", "/", "no pawn of the waiting side"),
        ("8/8/8/8/K^7/+R7", "/", "no king on the back rank"),
        ("8/8/8/8/8/+RN2K^3", "/", "could not castle now"),
        ("8/8/8/8/8/-R3K^3", "/", "nothing blocks"),
        ("8/8/8/8/8/+N3K^3", "/", "no meaning"),
        ("8/8/8/8/8/N^3K^3", "/", "only a king"),
        ("8/8/8/8/8/N'3K^3", "/", "crazyhouse"),
        ("8/8/8/8/8/K^7", "+p/", "`+p` in hand cannot be: a piece in hand has no state"),
    ] {
        let findings =
            feen::check_game(&position(&format!("7k^/8/{board} {hands} W/w")), feen::Game::Chess);
        let [finding] = &findings[..] else { panic!("{board}: {findings:?}") };
        assert_eq!(finding.code(), feen::ErrorCode::ImpossibleMark);
        assert!(finding.message().contains(why), "{board}: {finding}");
    }
    assert_findings(
        "crazyhouse",
        &[("7k^/8/8/8/8/P'7/8/N'3K^3 Q'/ W/w", "impossible-mark P', impossible-mark Q'")],
    );
}

#[test]
fn shogi() {
    assert_findings(
        "shogi",
        &[
            ("lnsgk^gsnl/1r5b1/ppppppppp/9/9/9/PPPPPPPPP/1B5R1/LNSGK^GSNL / J/j", ""),
            ("k^8/9/+r8/9/9/9/9/9/K^8 18P/2r J/j", "too-many-of-a-kind 2r"),
            ("k^8/9/P+P7/PP7/p8/9/9/9/K^8 / J/j", "two-pawns-on-file P"),
            (
                "k^PL+P5/N8/N8/9/9/9/9/2n6/K^8 / J/j",
                "immobile-piece P, immobile-piece L, immobile-piece N, immobile-piece n",
            ),
            (
                "k^8/9/+G-S7/9/9/9/9/9/K^8 K+P/ J/j",
                "impossible-mark +G, impossible-mark -S, king-count K, impossible-mark +P",
            ),
            ("k^Q/P1 / J/j", "board-size board, foreign-piece Q, king-count board"),
        ],
    );
}

#[test]
fn other_games() {
    assert_findings(
        "xiangqi",
        &[("4g^4/9/9/9/9/9/9/9/9/K^8 / C/c", "foreign-piece K^, king-count board")],
    );
    assert_findings("makruk", &[("k^7/8/8/8/8/8/8/K^SQ5 / M/m", "foreign-piece Q")]);
    assert_findings(
        "english",
        &[
            ("km6/8/8/8/8/8/8/Q7 / D/d", "foreign-piece Q, unplayed-square k"),
            ("m1/2 / D/d", "board-size board"),
        ],
    );
    assert_findings("generic", &[("z1/2 / G/g", ""), ("z/2 / G/g", "board-size board")]);
}

/// Each row has one finding, whose token is marked, and whose message has the given words.
#[track_caller]
fn assert_one_finding(game: &str, rows: &[(&str, feen::ErrorCode, &str)]) {
    let only = |text: &str| match &feen::check_text(text, None, &crate::game(game)).unwrap()[..] {
        [finding] => Err(finding.clone()),
        others => Ok(others.to_vec()),
    };
    crate::assert_faults(only, rows);
}

#[test]
fn material_and_checks_in_chess() {
    assert_one_finding(
        "chess",
        &[
            ("k7/pp6/8/8/8/8/QQQQQQQQ/1KQ«Q»4 w - -", TooMuchMaterial, "0 pawns and 9 pieces"),
            ("k7/8/8/8/8/8/PPPPPPPP/B1«B»1K3 w - -", TooMuchMaterial, "8 pawns and 1 piece"),
            ("k7/8/8/8/8/3n1n2/8/4«K»3 w - -", ImpossibleCheck, "on e1 from d3 and f3: neither"),
            ("k7/8/8/8/8/8/8/r3«K»2r w - -", ImpossibleCheck, "one line"),
            ("k3r3/8/8/b7/8/8/8/4«K»2r w - -", ImpossibleCheck, "at most two"),
            // The position cannot hold this en passant square, but the text does.
            ("k3r3/8/8/p7/8/8/8/4«K»3 w - a6", ImpossibleCheck, "double step"),
            ("position fen  k7/8/8/8/8/8/8/K6«p» w - - 0 1", PawnOnBackRank, "h1"),
            ("https://lichess.org/editor/k7/8/8/8/8/8/8/K6«p»_w_-_-", PawnOnBackRank, "h1"),
            ("«k7/8/8/8/8/8/8/8» w - -", KingCount, "`K`"),
        ],
    );
}

#[test]
fn each_variant_has_the_checks_that_hold_in_it() {
    assert_one_finding(
        "crazyhouse",
        &[
            ("k7/8/8/8/8/8/8/KQ~6[8P«8p»] w - -", TooMuchMaterial, "16 pawns and 1 piece"),
            (
                "k7/8/8/8/8/8/8/KQ6/PPPPPPPPppppppppQ«q» w - -",
                TooMuchMaterial,
                "16 pawns and 1 piece",
            ),
        ],
    );
    assert_one_finding(
        "racingkings",
        &[
            ("8/8/8/8/8/8/«P»7/K6k w - -", TooMuchMaterial, "started with 0 pawns"),
            ("8/8/8/8/8/8/8/«K»1r4k w - -", ImpossibleCheck, "may give check"),
        ],
    );
    assert_one_finding(
        "horde",
        &[("k7/8/8/PPPPP3/PPPPPPPP/PPPPPPPP/PPPPPPPP/PPPPPPP«P» w - -", TooMuchMaterial, "37")],
    );
    assert_one_finding(
        "antichess",
        &[("k7/8/8/8/8/8/PPPPPPPP/K«K»6 w - -", TooMuchMaterial, "1 piece")],
    );
    assert_one_finding(
        "gothic",
        &[("k9/10/10/10/10/10/PPPPPPPPPP/KA«A»7 w - -", TooMuchMaterial, "10 pawns")],
    );
    assert_findings("bughouse", &[("k^7/8/8/8/8/8/8/K^7 20P/12p W/w", "")]);
    assert_findings("atomic", &[("k^7/8/8/8/8/3n1n2/8/4K^3 / W/w", "")]);
}

#[test]
fn findings_in_the_other_games() {
    assert_one_finding(
        "shogi",
        &[
            ("sfen 4«k»4/3+P5/9/9/9/9/9/9/4K4 b - 1", WaitingSideInCheck, "on 5a from 6b"),
            ("4k4/9/9/9/9/9/9/9/4K4 b R«2r»p 1", TooManyOfAKind, "3 of `R`"),
            ("«P»3k4/9/9/9/9/9/9/9/4K4 b - 1", ImmobilePiece, "9a"),
        ],
    );
    assert_one_finding(
        "makruk",
        &[("«k»7/1M6/8/8/8/8/8/K7 w - -", WaitingSideInCheck, "on a8 from b7")],
    );
    assert_one_finding(
        "xiangqi",
        &[
            ("4k4/9/9/9/9/9/9/9/9/4«K»4 w - -", FacingGenerals, "e1 and e10"),
            ("4«k»4/9/9/4p4/9/9/9/4C4/9/3K5 w - -", WaitingSideInCheck, "from e3"),
            ("4k4/9/9/9/9/9/9/9/9/«K»8 w - -", UnreachableSquare, "a general"),
            ("4k4/3«a»5/9/9/9/9/9/9/9/3K5 w - -", UnreachableSquare, "d9"),
            ("4k4/9/9/9/2«B»6/9/9/9/9/3K5 w - -", UnreachableSquare, "an elephant"),
            ("4k4/9/9/9/9/9/1«P»7/9/9/3K5 w - -", UnreachableSquare, "a soldier"),
            ("4k4/9/9/9/9/9/9/9/9/NN«N»K5 w - -", TooManyOfAKind, "3 of `N`"),
        ],
    );
    assert_one_finding(
        "international",
        &[
            ("[FEN \"?:W31,«3»:BK47\"]", UncrownedMan, "the man on 3"),
            ("W:WK1,«31-50»:B2", TooManyMen, "White has 21 pieces"),
        ],
    );
    assert_one_finding("english", &[("B:W5:B1,«29»", UncrownedMan, "the man on 29")]);
    assert_one_finding("russian", &[("W:Wa1:Bh8,«c1»", UncrownedMan, "the man on c1")]);
    assert_eq!(
        feen::check_text("8 / C/c", None, &feen::Options::new()).unwrap_err().code(),
        GameNeeded
    );
}
