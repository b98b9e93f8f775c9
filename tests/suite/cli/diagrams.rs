//! Files of KIF and CSA.

use std::io::Write;

use encoding_rs::SHIFT_JIS;
use feen::Notation::{Csa, Kif};

use super::{command, feen, file, saved_forms};
use crate::diagrams::{PROBLEM, spelled};
use crate::vectors;

const MOVES: &str = "手数----指手---------消費時間--\n*表\n   1 ５二金打\nまで1手詰\n";
const HANDICAP: &str = "lnsgkgsn1/1r5b1/ppppppppp/9/9/9/PPPPPPPPP/1B5R1/LNSGKGSNL w - 1";
const EVEN: &str = "lnsgkgsnl/1r5b1/ppppppppp/9/9/9/PPPPPPPPP/1B5R1/LNSGKGSNL b - 1";

fn problem() -> String {
    format!("# ---- Kifu\n作者：ポ\n{}\n{MOVES}", spelled(PROBLEM, Kif))
}

#[track_caller]
fn sfens(input: impl AsRef<[u8]>) -> Vec<String> {
    let run = feen(&["convert", "--to", "sfen"], input);
    assert_eq!(run.status, 0, "{}", run.stderr);
    run.stdout.lines().map(String::from).collect()
}

#[test]
fn any_encoding_line_end_or_archive_gives_the_position() {
    for text in
        [problem(), format!("'表\nV2.2\nN+ポ\n{}+0052KI,T1\n%TSUMI\n", spelled(PROBLEM, Csa))]
    {
        let unicode = saved_forms(&text)
            .into_iter()
            .filter(|(name, _)| name.starts_with("UTF-8") || name.contains("mark"));
        let japanese =
            ["\n", "\r\n", "\r"].map(|end| SHIFT_JIS.encode(&text.replace('\n', end)).0.to_vec());
        let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
        gzip.write_all(&japanese[1]).unwrap();
        for bytes in unicode.map(|(_, bytes)| bytes).chain(japanese).chain([gzip.finish().unwrap()])
        {
            assert_eq!(sfens(&bytes), [PROBLEM]);
        }
        for subcommand in ["check", "show", "tree"] {
            assert_eq!(feen(&[subcommand], &text).status, 0, "{subcommand}");
        }
        assert!(feen(&["convert"], &text).stderr.starts_with("note[moves-dropped]: 1 position: "));
    }
}

#[test]
fn what_is_written_for_many_positions_is_read_back() {
    let all = Vec::from_iter(
        vectors("shogi-diagrams").iter().map(|vector| vector["sfen"].as_str().unwrap().to_owned()),
    );
    for to in ["bod", "csa"] {
        let written = feen(&["convert", "--to", to], vec![all.join("\n"); 3].join("\n")).stdout;
        assert!(!written.starts_with(['/', '\n']) && written.len() > 200_000);
        assert_eq!(sfens(&written), [&all[..]; 3].concat());
        let unique = feen(&["convert", "--unique", "--to", to], &written).stdout;
        let mut seen = std::collections::HashSet::new();
        assert!(sfens(unique).iter().eq(all.iter().filter(|&sfen| seen.insert(sfen))));
    }
    for key in ["bod", "bod_tsshogi", "bod_shogiops", "csa", "csa_tsshogi"] {
        let joined = String::from_iter(
            vectors("shogi-diagrams")
                .iter()
                .map(|vector| format!("{}\n", vector[key].as_str().unwrap().trim_end())),
        );
        assert_eq!(sfens(joined), all, "{key}");
    }
}

#[test]
fn joined_records_keep_their_own_lines() {
    let bod = spelled(PROBLEM, Kif);
    let ranks = Vec::from_iter(bod.lines().filter(|line| line.starts_with('|'))).join("\n");
    let (bare, second) = ("4k4/9/4+P4/9/9/9/9/9/9 b - 1", PROBLEM.replace(" b ", " w "));
    for (text, expected) in [
        (
            format!("手合割：香落ち\n{MOVES}{}先手：a\n▲７六歩\n", problem()),
            vec![HANDICAP, PROBLEM, EVEN],
        ),
        ("手合割：香落ち\n手合割：平手\n".into(), vec![HANDICAP, EVEN]),
        (format!("{ranks}\n{bod}"), vec![bare, PROBLEM]),
        (format!("{ranks}\n{ranks}\n\n{ranks}"), vec![bare; 3]),
        (format!("{bod}\n\n後手番\n\n{bod}"), vec![&second, PROBLEM]),
        ("PI11KY\n-\n%TORYO\n/\n'a\n/\nPI\n+\nV2.2\nPI,+\n/\n".into(), vec![HANDICAP, EVEN, EVEN]),
    ] {
        assert_eq!(sfens(&text), expected, "{text}");
    }
}

#[test]
fn a_damaged_record_is_refused_on_its_line_with_the_caret_under_its_cell() {
    let text = [problem(), problem().replace(" と", " 象"), problem()].concat();
    let run = feen(&["convert"], SHIFT_JIS.encode(&text).0);
    assert_eq!((run.status, run.stdout.lines().count()), (1, 2));
    let lines = Vec::from_iter(run.stderr.lines());
    assert!(lines[0].starts_with("<stdin>:28:10: error[bad-piece]"), "{}", run.stderr);
    assert_eq!(lines[2..4], ["28 | | ・ ・ ・ ・ 象 ・ ・ ・ ・|三", "   |              ^^^"]);
    let stray = feen(&["convert"], problem() + PROBLEM);
    assert!(stray.status == 1 && stray.stderr.starts_with("<stdin>:21:1: error"), "{stray:?}");
}

#[test]
fn a_game_may_be_longer_than_a_text() {
    let long = format!("手合割：香落ち\n{MOVES}{}", "   2 ３四歩\n*あ\n".repeat(60_000));
    assert_eq!(sfens(SHIFT_JIS.encode(&(long + &problem())).0), [HANDICAP, PROBLEM]);
}

#[test]
fn symmetries_work() {
    let run = feen(&["convert", "--mirror", "--swap-sides", "--to", "csa"], "P-11OU\nP+00KI\n+\n");
    assert_eq!(sfens(run.stdout), ["9/9/9/9/9/9/9/9/8K w g 1"]);
}

#[test]
fn keep_gives_a_sound_file_or_a_reason() {
    let own = |text: &str| SHIFT_JIS.encode(&text.replace('\n', "\r\n")).0.to_vec();
    let other = format!("手合割：香落ち\n{MOVES}");
    let path = file(own(&[&*problem(), &problem(), &other].concat()));
    let kept =
        command(&["convert", "--keep", "--unique", path.to_str().unwrap()]).output().unwrap();
    assert_eq!((kept.status.code(), kept.stdout), (Some(0), own(&(problem() + &other))));
    for (flag, input, words) in [
        ("--mirror", &*problem(), "would not fit"),
        ("--to=sfen", &problem(), "no place for a position in sfen"),
        ("--to=kif", PROBLEM, "several lines"),
    ] {
        let run = feen(&["convert", "--keep", flag], input);
        assert!(run.status == 1 && run.stdout == input && run.stderr.contains(words), "{run:?}");
    }
}
