//! Game checks (§11.5).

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
        &[("g^8/9/9/9/9/9/9/9/9/K^8 / C/c", "foreign-piece K^, king-count board")],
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
