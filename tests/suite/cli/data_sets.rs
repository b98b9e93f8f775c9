//! `convert --mirror`, `--swap-sides` and `--unique`.

use super::{feen, spelled};

/// The output, and the names of the notes.
#[track_caller]
fn converted(arguments: &str, input: &str) -> String {
    let run = feen(&Vec::from_iter(["convert"].into_iter().chain(arguments.split(' '))), input);
    assert_eq!(run.status, 0, "{run:?}");
    let notes = run.stderr.lines().filter_map(|line| line.strip_prefix("note[")?.split_once(']'));
    notes.fold(run.stdout.trim_end().into(), |text: String, (note, _)| format!("{text} ({note})"))
}

#[test]
fn a_text_keeps_its_clocks_and_its_games_fields() {
    let kings = "4k3/8/8/8/8/8/8/4K3";
    for (arguments, given, expected) in [
        (
            "--to fen --swap-sides",
            "r3k3/8/8/3pP3/8/8/8/4K2R w Kq d6 4 30".into(),
            "4k2r/8/8/8/3Pp3/8/8/R3K3 b Qk d3 4 30".into(),
        ),
        (
            "--to fen --mirror",
            "r3k3/8/8/3pP3/8/8/8/4K2R w Kq d6 4 30".into(),
            "3k3r/8/8/3Pp3/8/8/8/R2K4 w - e6 4 30 (rights-dropped)".into(),
        ),
        (
            "--to fen --mirror --game chess960",
            "r3k3/8/8/8/8/8/8/4K2R w Kq - 4 30".into(),
            "3k3r/8/8/8/8/8/8/R2K4 w - - 4 30 (rights-dropped)".into(),
        ),
        (
            "--to fen --swap-sides",
            format!("{kings} w - - bm Kd1; hmvc 3; fmvn 9;"),
            format!("{kings} b - - 3 9 (operations-dropped)"),
        ),
        (
            "--to fen --swap-sides --game 3check",
            format!("{kings} w - - 3+1 0 9"),
            format!("{kings} b - - 1+3 0 9"),
        ),
        (
            "--to fen --swap-sides",
            format!("{kings}[] w - - 0 9 +2+0"),
            format!("{kings}[] b - - 0 9 +0+2"),
        ),
        (
            "--to fen --swap-sides --game duck --pieces *=x",
            "4k3/8/*7/3pP3/8/8/8/4K2R w K d6 0 9".into(),
            "4k2r/8/8/8/3Pp3/*7/8/4K3 b k d3 0 9".into(),
        ),
        (
            "--to fen --mirror --game almost",
            "4k3/8/8/3pP3/8/8/8/4K2R w K d6 0 9".into(),
            "3k4/8/8/3Pp3/8/8/8/R2K4 w - e6 0 9 (rights-dropped)".into(),
        ),
        (
            "--to sfen --swap-sides",
            "k8/9/9/9/9/9/9/+P8/4K4 b 2Pr 7".into(),
            "4k4/8+p/9/9/9/9/9/9/8K w R2p 7".into(),
        ),
        (
            "--to fen --swap-sides --game cambodian",
            "3mk3/8/8/8/8/8/8/3KM3 w Dde - 0 1".into(),
            "3mk3/8/8/8/8/8/8/3KM3 b DEe - 0 1".into(),
        ),
        (
            "--to fen --swap-sides --game modern",
            "r3k3r/9/9/9/9/9/9/9/4K3R w Kkq - 0 1".into(),
            "r3k4/9/9/9/9/9/9/9/R3K3R b KQq - 0 1".into(),
        ),
        ("--to pdn --swap-sides --game 20", "W:W50:BK2:H3:F9".into(), "B:WK49:B1:H3:F9".into()),
        (
            "--mirror --swap-sides",
            format!("{kings} w - - 0 9"),
            "3k^4/8/8/8/8/8/8/3K^4 / w/W (clocks-dropped)".to_owned(),
        ),
    ] as [(&str, String, String); 13]
    {
        assert_eq!(converted(arguments, &given), expected, "{arguments}");
    }
    let refused = feen(&["convert", "--mirror", "W:W50:B1"], "");
    assert!(refused.status == 1 && refused.stderr.contains("not-symmetric"), "{refused:?}");
}

#[test]
fn keep_says_once_that_other_columns_are_as_they_were() {
    let run = feen(&["convert", "--keep", "--mirror"], spelled("fen,move\n<A>,e2e4\n<A>,e2e3\n"));
    assert!(run.stdout.ends_with("\n3k^4/8/8/8/8/8/3+P4/3K^4 / W/w,e2e3\n"), "{run:?}");
    assert_eq!(run.stderr.matches("moves and scores").count(), 1);
}

#[test]
fn unique_keeps_the_first_record_of_each_position() {
    let board = "4k3/8/8/8/4P3/8/8/4K3";
    let lines = [
        ("{} b - e3 0 1", true),
        ("{} b - - 5 9", false),
        ("{} b - - bm Kd8;", false),
        ("{} b - - 0 1 [0.5]", false),
        ("4k^3/8/8/8/4P3/8/8/4K^3 / w/W", false),
        ("{} w - - 0 1", true),
        ("{} b - - 3+3 0 1", true),
        ("{} b - e3 3+3 7 8", false),
        ("{} b - - 3+2 0 1", true),
        ("{} b - - 0 1 +0+1", false),
        ("4k3/8/8/8/3pP3/8/8/4K3 b - - 0 1", true),
        ("4k3/8/8/8/3pP3/8/8/4K3 b - e3 0 1", true),
        ("4k3/8/8/8/*7/8/8/4K3 b - - 0 1", true),
        ("4k3/8/8/8/*7/8/8/4K3 b - - 0 2", false),
        ("4k3/8/8/8/1*6/8/8/4K3 b - - 0 2", true),
    ];
    let input = lines.map(|(line, _)| line.replace("{}", board) + "\n").concat();
    let run = feen(&["convert", "--unique", "--json", "--to", "fen"], input);
    let kept = Vec::from_iter(run.json().iter().map(|object| object["line"].as_u64().unwrap()));
    let firsts = (1..).zip(lines).filter(|(_, (_, is_first))| *is_first).map(|(number, _)| number);
    assert_eq!((run.status, kept), (0, firsts.collect()));
    assert!(run.stderr.contains("note: dropped 7 duplicates"), "{run:?}");
}

#[test]
fn unique_goes_across_inputs_and_batches_and_reports_each_bad_record() {
    let line = |number: usize| format!("{}P / C/c\n", number % 7919 + 1);
    let text = String::from_iter(
        (0..60_000).map(|n| if n % 9000 == 8999 { "8/8 x\n".into() } else { line(n) }),
    );
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, &text).unwrap();
    let path = file.path().to_str().unwrap();
    let run = feen(&["convert", "--from", "feen", "--unique", path, "-"], &text);
    assert_eq!((run.status, run.stdout), (1, String::from_iter((0..7919).map(line))));
    assert_eq!(run.stderr.matches("error[").count(), 12);
    assert!(run.stderr.contains("dropped 112,069 duplicates"));
}

#[test]
fn with_keep_it_drops_whole_lines_and_rows() {
    for (given, expected) in [
        ("# all\n<A> [1.0]\r\n\n<A> [0.0]\r\n<B>\n<a>", "# all\n<a> [1.0]\r\n\n<b>\n"),
        (
            "id,fen,note\n1,<A>,x\n2,<A>,\"two\nlines\"\n3,<B>,é\n4,\"<B>\",\n",
            "id,fen,note\n1,<a>,x\n3,<b>,é\n",
        ),
        (
            "{\"fen\": \"<A>\"}\n{\"n\": 2, \"fen\": \"<A>\"}\n{\"fen\": \"<B>\"}\n",
            "{\"fen\": \"<a>\"}\n{\"fen\": \"<b>\"}\n",
        ),
    ] {
        let run = feen(&["convert", "--unique", "--keep"], spelled(given));
        assert_eq!((run.status, run.stdout), (0, spelled(expected)));
    }
}

#[test]
fn with_keep_it_refuses_what_a_record_cannot_be_taken_out_of() {
    for (more, given) in [
        ("--format=json", "[\n{\"fen\": \"<A>\"},\n{\"fen\": \"<A>\"}\n]\n"),
        ("--format=pgn", "[FEN \"<A>\"]\n*\n\n[FEN \"<A>\"]\n*\n"),
        ("--find", "from <A> to <B>\n"),
    ] {
        let run = feen(&["convert", "--unique", "--keep", more], spelled(given));
        assert_eq!((run.status, &run.stdout), (1, &spelled(given)), "{run:?}");
        assert!(run.stderr.contains("`--unique`"), "{run:?}");
    }
}
