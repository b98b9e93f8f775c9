//! What must hold wherever a position is found among other text.

use feen::{Notation, Options, Position};

use fastrand::Rng;

/// Seeded positions of chess, shogi and xiangqi in their own notations and in FEEN, and of draughts.
fn positions() -> Vec<String> {
    let mut texts = Vec::from_iter(
        [
            "r3k2r/pp3ppp/8/3pP3/8/8/PP3PPP/R3K2R w KQkq d6 4 12",
            "r3k2r/pp3ppp/8/8/3P4/8/PP3PPP/R3K2R[Nq] b Kq d3",
            "lnsgkgsnl/1r5b1/pppp1pppp/9/9/9/PPPP1P1PP/1B5R1/LNSGKGSNL w 2Pp 8",
            "4k4/9/4+P4/9/9/9/9/9/4K4 w G12Pr",
            "rnbakabnr/9/1c5c1/p1p1p1p1p/9/9/P1P1P1P1P/1C2C4/9/RNBAKABNR b - - 1 1",
            "4k^4/9/4+P4/9/9/9/9/9/4K^4 2PG/r j/J",
            "r3k3/8/8/8/8/8/8/4K1R1 w q - 1 22",
            "B:W:BK5,46",
        ]
        .map(String::from),
    );
    let mut random = Rng::with_seed(7);
    for _ in 0..3 {
        let mut square = |from: usize| from + random.usize(..5);
        let (white, black) = ([31, 37, 43].map(&mut square), [1, 11, 17].map(&mut square));
        texts.push(format!(
            "W:W{},{}-{}:B{},K{},{}",
            white[0], white[1], white[2], black[0], black[1], black[2]
        ));
    }
    texts
}

fn position(text: &str) -> Option<Position> {
    feen::read(text, None, &Options::new()).ok().map(|reading| reading.position)
}

/// Each text with one stray character inside it, and the positions that may be found there.
fn damaged() -> Vec<(String, [Option<Position>; 2])> {
    let strays = ('!'..='~').filter(|c| !c.is_alphanumeric() || "01wbxKW".contains(*c));
    let strays = Vec::from_iter(strays.chain("…’é：歩–\u{ad}\u{200b}\u{200e}".chars()));
    let mut random = Rng::with_seed(43);
    let mut all = Vec::new();
    for text in positions() {
        let meant = Some(position(&text).expect(&text));
        for (at, stray) in
            (1..text.len()).flat_map(|at| strays.iter().map(move |stray| (at, stray)))
        {
            // Boards are long and much alike, so only some of their places are tried.
            if text.find(' ').is_none_or(|board_end| at + 6 > board_end) || random.usize(..4) == 0 {
                let text = format!("{}{stray}{}", &text[..at], &text[at..]);
                let allowed = [meant.clone(), position(&text)];
                all.push((text, allowed));
            }
        }
    }
    all
}

#[test]
fn a_stray_character_never_gives_read_prefix_another_position() {
    let mut misread = Vec::new();
    for (text, allowed) in damaged() {
        for rest in ["", " moves a1a2"] {
            if let Ok((found, _)) =
                feen::read_prefix(format!("{text}{rest}"), None, &Options::new())
                && !allowed.contains(&Some(found.position))
            {
                misread.push(format!("{text}{rest}"));
            }
        }
    }
    assert_eq!(misread, [""; 0]);
}

#[cfg(feature = "cli")]
#[test]
fn a_stray_character_never_gives_the_command_another_position() {
    let damaged = damaged();
    for (flag, before, after) in [("--find", "see ", ", here"), ("--format=lines", "", "")] {
        let lines =
            String::from_iter(damaged.iter().map(|(text, _)| format!("{before}{text}{after}\n")));
        let run = crate::cli::feen(&["convert", "--json", flag], lines);
        let mut counts = std::collections::BTreeMap::new();
        for record in run.stdout.lines() {
            let record: serde_json::Value = serde_json::from_str(record).unwrap();
            let (text, allowed) = &damaged[record["line"].as_u64().unwrap() as usize - 1];
            let found = record["output"].as_str().map(crate::position);
            *counts.entry(found.is_some()).or_insert(0) += 1;
            assert!(found.is_none() || allowed.contains(&found), "{flag} {text}");
        }
        assert!(counts[&true] > 100 && counts[&false] > 1000, "{counts:?}");
    }
}

#[test]
fn read_prefix_gives_what_read_does_for_a_position_or_a_record_alone() {
    let mut texts = Vec::from_iter(
        [
            "V2\nPI\n+\n",
            "$EVENT:a/b 1\n\nN+x\nPI\n-\n-3334FU\n",
            "'k1/2 w - - 0 1\nPI\n+\n",
            "\n開始日時：2020/01/01 10\n手数----指手--\n1 ７六歩(77)\n",
            "[FEN \"4k3/8/8/8/8/8/8/4K2R[Nq] w K - 0 1\"]",
            "[ FEN \"W:W41,\n32:B5, 6\" ]",
            "W:W41,\n32:B5,\n6",
            "W:W41,32:B5, 22-28.",
            "“k1/2 w - -”",
            "https://example.org/analysis/4k3/8/8/8/8/8/8/4K2R_w_K_-_0_1?flip=1",
        ]
        .map(String::from),
    );
    let mut random = Rng::with_seed(2);
    for text in positions() {
        let written =
            |to| feen::convert(&text, None, to, &Options::new()).ok().map(|noted| noted.value);
        for (to, comment) in [(Notation::Kif, "# x\n"), (Notation::Csa, "'x\n")] {
            // The lines before the board reach past any buffer that could be used to look ahead.
            let lengths = [0, random.usize(..100), random.usize(..2000)];
            texts.extend(
                lengths.iter().filter_map(|&count| Some(comment.repeat(count) + &written(to)?)),
            );
        }
        // Only FEEN is strict about its spaces.
        if !text.contains('^') {
            texts.push(text.replace(' ', &" ".repeat(1 + random.usize(..2000))).replace(',', ", "));
        }
    }
    for text in texts.into_iter().chain(positions()) {
        let whole = feen::read(&text, None, &Options::new()).expect(&text);
        for from in [None, Some(whole.notation)] {
            let (prefix, _) = feen::read_prefix(&text, from, &Options::new()).expect(&text);
            assert_eq!(
                (&prefix.position, prefix.clocks),
                (&whole.position, whole.clocks),
                "{text}"
            );
        }
    }
}

#[test]
fn read_prefix_does_not_depend_on_what_follows() {
    let records =
        ["V2.2\nPI\n+\n+7776FU\n", "手合割：平手\n1 ７六歩(77)\n", "k1/2 0"].map(String::from);
    for text in positions().into_iter().chain(records) {
        for filler in ["\0", "\n", "\nx y"] {
            let read = |count: usize| {
                let (text, mut found) = (format!("{text}{}", filler.repeat(count)), None);
                let usage = crate::counting::usage(|| {
                    found = feen::read_prefix(&text, None, &Options::new()).ok()
                });
                (found.expect(filler), usage.peak)
            };
            assert_eq!(read(10), read(200_000), "{text:?} {filler:?}");
        }
    }
}

#[test]
fn a_list_that_may_end_in_prose_is_refused() {
    let used =
        |text: &str| feen::read_prefix(text, None, &Options::new()).ok().map(|(_, used)| used);
    for text in [
        "W:W41,32:B5,6, 22-28 wins",
        "W:W41, 32:B5, 6, 22-28 wins",
        "W:W41:B1 - 12 moves",
        "W:W41:B 1. 31-26",
    ] {
        assert_eq!(used(text), None, "{text}");
    }
    assert_eq!(used("W:W41, 32:B5, 6 wins"), Some(15));
}
