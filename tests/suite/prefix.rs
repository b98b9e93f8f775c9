//! Where a position ends in a longer text.

use feen::ErrorCode::*;
use feen::{Notation, Options};

use crate::{assert_faults, game, marked, vectors};

const BOARD: &str = "4k3/8/8/8/8/8/4P3/4K2R";

/// Each row's position ends at `»`, and is the one that `read` gives.
#[track_caller]
fn assert_ends(options: &Options, rows: &[&str]) {
    for row in rows {
        let (text, span) = marked(&format!("«{}", row.replace("BOARD", BOARD)));
        let alone = feen::read(text[span.clone()].trim_start(), None, options).expect(row);
        for from in [None, Some(alone.notation)] {
            let (reading, used) = feen::read_prefix(&text, from, options).expect(row);
            assert_eq!((used, &reading.position), (span.end, &alone.position), "{row} as {from:?}");
        }
    }
}

#[test]
fn what_follows_the_last_field_is_the_callers() {
    assert_ends(
        &Options::new(),
        &[
            "BOARD w K - 0 1» moves e2e4",
            "  position fen BOARD  w\tK - 0 1»\n",
            "BOARD w K - 3+3 0 1» 2",
            "BOARD w K - 0 1 +0+0»;",
            "BOARD w K -» bm e4; id \"x\";",
            "BOARD w K -» 1-0",
            "BOARD w K - 0» 1.5",
            "BOARD w K - 0 1»,e2e4",
            "BOARD w K - 0 1».",
            "BOARD w K - 0 1» 注：白\nx",
            "BOARD\u{a0}w K – 0 1» moves",
            "4k4/9/9/9/9/9/9/9/4K4 b 2P 1» moves 5i5h",
            "4k4/9/9/9/9/9/9/9/4K4 b 2P» moves 5i5h",
            "8/8 /P' C/c» [0.5]",
            "8 / C/c»; x",
            "k2/3 2P CHESS/chess» x",
            "♚2/3 0» 1",
            "W:W46, 47:B5.» 1. 46-41",
            "W: W46 : B5:H0:F3» -35",
            "W:W46, 47:B5»__.",
        ],
    );
}

#[test]
fn a_board_of_one_rank_is_no_header_of_a_record() {
    // A tab keeps the accelerators out.
    for row in ["k2 / C/c» 注：白", "k2\tw - - 0 1» 注：白", "N+P2\tb - -» x", "N+P2 b - -» x"]
    {
        assert_ends(&Options::new(), &[&format!("{row}\nx")]);
    }
    for header in ["N+Gikou 2", "N+Team b", "N+Team A B C", "' ---- a b - 1 ----"] {
        assert_ends(&Options::new(), &[&format!("{header}\nPI\n+»\n+7776FU")]);
    }
    for header in ["先手：A b - 1", "# ---- a b ----", "Time control：10 30"] {
        assert_ends(&Options::new(), &[&format!("{header}\n手合割：平手»\n1 ７六歩(77)")]);
    }
}

#[test]
fn any_blank_may_come_first() {
    for blank in ["\u{feff}", "\u{a0}", "\u{200b}", " \u{3000} ", "\u{b}"] {
        let rows = [
            "BOARD b K - 0 1» moves e8e7",
            "position fen BOARD b K - 0 1» moves e8e7",
            "4k4/9/9/9/9/9/9/9/4K4 w 2P 1» moves 5a5b",
            "B:W46, 47:B5» 5-10",
        ];
        for row in rows {
            assert_ends(&Options::new(), &[&format!("{blank}{row}")]);
        }
        // FEEN is strict when it is named.
        let (reading, used) =
            feen::read_prefix(format!("{blank}8/8 P/ c/C [0.5]"), None, &Options::new()).unwrap();
        assert_eq!((reading.position, used), (crate::position("8/8 P/ c/C"), blank.len() + 10));
    }
}

#[test]
fn a_pasted_character_inside_a_position_does_not_end_it() {
    let texts = ["B:W31-35,47,K3:B5-9,10", "B:Wa1,Kc3:Bb8,d8", "r3k3/8/8/8/8/8/8/4K2R b Kq - 0 1"];
    let pasted = [" ", "\t", "\u{a0}", "\u{3000}", "\u{200b}", "_", "%20", "%2C", "%3A", "–"];
    let mut count = 0;
    for (text, odd) in texts.iter().flat_map(|text| pasted.map(|odd| (text, odd))) {
        for (start, end) in (0..text.len()).flat_map(|at| [(at, at), (at, at + 1)]) {
            let text = [&text[..start], odd, &text[end..]].concat();
            let options = if text.contains("a1") { game("russian") } else { Options::new() };
            let Ok(whole) = feen::read(&text, None, &options) else { continue };
            let Ok((prefix, used)) = feen::read_prefix(&text, None, &options) else { continue };
            if text[used..].strip_prefix(odd) == Some("-9,10") {
                continue; // A label: see `a_negative_number_after_a_pdn_value_is_no_range`.
            }
            assert_eq!(prefix.position, whole.position, "{text:?}");
            count += 1;
        }
    }
    assert!(count > 200, "{count}");
    for text in ["W:W46:B5- 10 moves", "W:W46:B5– 10 moves"] {
        assert!(feen::read_prefix(text, None, &Options::new()).is_err(), "{text}");
    }
    assert_ends(&Options::new(), &["W:W46,\u{a0}47:B5» – ten moves", "W:W46:B5\u{a0},6» % x"]);
}

#[test]
fn an_invisible_mark_inside_a_position_does_not_make_it_another() {
    let texts = [
        "r3k3/8/8/8/4P3/8/8/4K2R b Kq e3 10 21",
        "r3k3/8/8/8/4P3/8/8/4K2R b Kq - 0 1 +1+2",
        "4k4/9/9/9/9/9/9/9/4K4 w 2Pb 1",
        "k^2/3 2P/b C/c",
        "W:W31-35,47:B15,16",
        "W: W31 - 35 , K47 : B15, 16",
    ];
    let read =
        |text: &str| feen::read_prefix(text, None, &Options::new()).map(|(own, _)| own.position);
    for text in texts {
        let meant = read(text).unwrap();
        for mark in ["\u{ad}", "\u{200c}", "\u{200d}", "\u{200e}", "\u{2069}\u{202c}", "\u{fe0f}"] {
            for marked in (1..text.len()).map(|at| [&text[..at], mark, &text[at..]].concat()) {
                assert!(read(&marked).ok().is_none_or(|own| own == meant), "{marked:?}");
            }
            for rest in ["", " x", ".", ", x", ": x", "سلام"] {
                assert_ends(&Options::new(), &[&format!("{text}»{mark}{rest}")]);
            }
        }
    }
    assert_ends(
        &Options::new(),
        &["BOARD w K -»\u{200c} x", "BOARD w K - 0 1»\u{200e}x", "W:W46:B5» x\u{ad}y, 6"],
    );
}

#[test]
fn a_negative_number_after_a_pdn_value_is_no_range() {
    let labels = ["W:W46:B5» -7,8 x", "W:W46:B5» −7,8", "W:W46:B5» -7 W:W1:B2", "W:W46:B5» -7:30"];
    assert_ends(&Options::new(), &labels);
    for label in ["-7: ? x", "-7 :B", "-7,8:B9", "-7: W"] {
        assert_ends(
            &Options::new(),
            &[&format!("W:W46:B5» {label}"), &format!("W:W:B50» {label}")],
        );
    }
    assert_ends(&Options::new(), &["W:W46:B5 -7:H0:F1» x", "W : W31 -35:B» x"]);
    assert_ends(&Options::new(), &["W:W31 -35,47:B5» -7,8", "W:W31 -33, 45 -47 : B9» x"]);
}

/// These take hours if a run is searched again from each of its parts.
#[test]
fn a_long_run_after_a_pdn_square_gives_no_other_position() {
    for run in ["%20", "%20_", "%20-1", "%20,"] {
        let text = format!("W:W46:B5{}x", run.repeat(50_000));
        let used = feen::read_prefix(text, None, &Options::new()).ok().map(|(_, used)| used);
        assert!(used.is_none_or(|used| used == "W:W46:B5".len()), "{run}");
    }
}

#[test]
fn moves_is_never_a_field() {
    let xiangqi = "3k5/9/9/9/9/9/9/9/4A4/4K4";
    let rows = [
        "BOARD» moves e2e4",
        "BOARD w» moves e2e4",
        "BOARD w K» moves",
        &format!("{xiangqi} w» moves e1d2"),
    ];
    assert_ends(&Options::new(), &rows);
    assert_ends(&game("shogi"), &["position startpos» moves 7g7f"]);
    assert_faults(
        |text| feen::read(text, None, &Options::new()),
        &[(&format!("{xiangqi} w «moves e1d2»"), MoveList, "does not play")],
    );
}

#[test]
fn a_damaged_position_is_not_cut_short() {
    assert_faults(
        |text| feen::read_prefix(text, None, &Options::new()),
        &[
            ("8/8 / C/«cx» moves", StyleToken, ""),
            ("  4k3/8/8/8/8/8/8/4K2R w «K,q» - 0 1", BadCastling, ""),
            ("4k3/8/8/8/8/8/8/4K2R w K «e» 0 1", BadEnPassant, ""),
            ("4k3/8/8/8/8/8/8/4K2R w K - 0 1 «[2P]»", BadFields, ""),
            ("4k3/8/8/8/8/8/8/4K2R«[Nq» w K - 0 1", BadHand, ""),
            ("W:W46,«G27»:B5 x", BadPiece, "ghost"),
            ("«»", UnknownNotation, ""),
        ],
    );
}

#[test]
fn only_the_position_must_be_text_and_within_the_limit() {
    let read = |text: &[u8]| feen::read_prefix(text, None, &Options::new()).map(|(_, used)| used);
    assert_eq!(read(&[&b"8/8 / C/c \xff"[..], &[b'x'; feen::MAX_TEXT_LENGTH]].concat()), Ok(9));
    assert_eq!(read(b"8/8 / C/c\xe9 x").unwrap_err().code(), NotUtf8);
}

#[test]
fn every_notation_of_the_vectors_ends_where_it_was_written_to() {
    let mut count = 0;
    for vector in vectors("feen").iter().filter(|vector| vector["valid"] == true) {
        let (position, options) =
            (crate::position(vector["input"].as_str().unwrap()), game("generic"));
        for &to in Notation::ALL {
            let Ok(written) = feen::write(&position, to, &options) else { continue };
            for rest in ["", " moves a1a2", " | 35", "; x", "\r\n8 / C/c"] {
                let read =
                    feen::read_prefix(format!("{}{rest}", written.value), Some(to), &options);
                assert_eq!(
                    read.map(|(_, used)| used),
                    Ok(written.value.len()),
                    "{}{rest}",
                    written.value
                );
                count += 1;
            }
        }
    }
    assert!(count > 5000, "{count}");
}

#[test]
fn the_end_is_the_same_however_far_in_it_is() {
    let squares = Vec::from_iter((1..50).map(|square| square.to_string())).join(", ");
    for gap in (0..300).map(|length| " ".repeat(length + 1)) {
        assert_ends(
            &Options::new(),
            &[
                &format!("BOARD w K -{gap}0 1 +1+0» a b c d"),
                &format!("position{gap}fen BOARD w K - 0 12»{gap}é b c d"),
                &format!("BOARD{gap}w K - 10 12345»\nBOARD w K - 0 1"),
                &format!("W:W{gap}{squares}:B50» a b c d"),
            ],
        );
    }
}

#[test]
fn what_is_far_after_a_position_is_not_looked_at() {
    let peak = |more: usize| {
        let text = [format!("{BOARD} w K - 0 1\n").as_bytes(), &b"\xff ".repeat(more)].concat();
        crate::counting::usage(|| _ = feen::read_prefix(&text, None, &Options::new()).unwrap()).peak
    };
    assert_eq!(peak(1_000), peak(1_000_000));
}
