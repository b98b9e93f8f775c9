//! Where a message names an option, running again with it succeeds.

use super::{feen, spelled};

/// The first option in backticks at the end of the first message, with a value if it has none.
fn advised<'a>(stderr: &'a str, value: &'a str) -> Vec<&'a str> {
    let message = stderr.lines().next().unwrap();
    let option = message.split('`').find(|part| part.starts_with("--")).expect(message);
    let mut words = Vec::from_iter(option.split(' ').map(|word| word.trim_matches('\'')));
    words.extend((words.len() == 1 && !value.is_empty()).then_some(value));
    words
}

#[test]
fn the_option_that_a_refusal_names_settles_it() {
    for (arguments, input, value) in [
        ("", "W:Wa3,c3:Bb8", ""),
        ("", "W:Wa2,b2:Bb7", ""),
        ("", "B:W21-32:B1-12", ""),
        ("", "W:W72:B1", ""),
        ("", "W:Wj2:Bb8", "spantsiretti"),
        ("", "?:W50:B1", ""),
        ("--to pdn", "1m6/8/8/8/8/8/8/6M1 / D/d", ""),
        ("--to pdn", "m7/8/8/8/8/8/8/7M / D/d", ""),
        ("--to sfen", "k2/1Q1/2K / C/c", ""),
        ("", "rkr 0", ""),
        ("", "k2/3/2K", ""),
        ("", "4k4/9/9/9/9/9/9/9/4K4 b", "sfen"),
        ("", "4k3/8/8/8/8/8/8/4K3 w K - 0 1", ""),
        ("", "4k3/8/8/8/8/8/8/4K3/Qp w - - 0 1", ""),
        ("", "4k3/8/8/8/8/8/8/4K3/ w - - 0 1", ""),
        ("", "4k3/8/8/8/8/8/8/4K3/PPPPpppp w - - 0 1", ""),
        ("", "4k3/8/8/3*4/8/8/8/4K3 w - - 0 1", ""),
        ("", "x5o/7/7/7/7/7/o5x x 0 1", ""),
        ("--game chess", "4k3/8/8/8/8/8/8/4K3[Q] w - - 0 1", ""),
        ("--game xiangqi", "4k4/9/9/9/9/9/9/9/9/3K5[C] w - - 0 1", ""),
        ("--game chess", "4k3/8/4K3 w - - 0 1", ""),
        ("", "4k4/9/9/4K4 b G 1", ""),
        ("", "a,b\n<A>,<B>\n", "b"),
    ] {
        let (input, mut arguments) =
            (spelled(input), Vec::from_iter(arguments.split_terminator(' ')));
        let run = feen(&[&["convert"], &arguments[..]].concat(), &input);
        assert_eq!(run.status, 1, "{input}");
        let option = advised(&run.stderr, value);
        arguments.retain(|_| option[0] != "--game" || !input.contains(" - - "));
        let again = feen(&[&["convert"], &arguments[..], &option[..]].concat(), &input);
        assert_eq!(again.status, 0, "{input}: {option:?}: {}", again.stderr);
    }
}

#[test]
fn no_option_is_named_that_would_not_help() {
    for input in ["7g7f 3c3d 0 32 2", "nonsense", "4k3/8/8/8/8/8/8/4K3/7 w - - 0 1"] {
        let run = feen(&["convert"], input);
        assert!(
            run.status == 1 && !run.stderr.contains("`--from") && !run.stderr.contains("`--game"),
            "{run:?}"
        );
    }
}

#[test]
fn find_is_named_once_for_a_book_or_a_page() {
    let entry = "sfen 4k4/9/4P4/9/9/9/9/9/4K4 b G 1\n5c5b+ none 0 1 1\nG*5b none 9 1 1\n";
    let book = format!("#YANEURAOU-DB2016 1.00\n{}", entry.repeat(50));
    let page = "# Notes\n\nSet it up so:\n\n```json\n{\n  \"depth\": [1, 2]\n}\n```\n\nThen try <A> here.\n";
    let with_a_position = page.replace("[1, 2]", "\"<B>\"");
    for input in [&book, page, &with_a_position].map(spelled) {
        let run = feen(&["convert"], &input);
        assert!(run.status == 1 && !run.stderr.contains("JSON"), "{}", run.stderr);
        assert_eq!(run.stderr.matches("`--find`").count(), 1, "{}", run.stderr);
        assert!(run.stderr.matches("error[").count() <= 20);
        assert_eq!(feen(&["convert", "--find"], &input).status, 0);
    }
    assert!(feen(&["convert"], &book).stderr.contains("80 more lines with no position"));
}

#[test]
fn with_its_notation_named_a_small_board_is_found() {
    let found = |arguments: &[&str]| {
        feen(arguments, "at usr/lib/x86/a/b: start = 2k3/p5/6/6/5P/3K2.").stdout
    };
    assert_eq!(found(&["convert", "--find", "--from", "fen"]), "2k3/p5/6/6/5P/3K2 / G/g\n");
    assert_eq!(found(&["convert", "--find"]), "");
}
