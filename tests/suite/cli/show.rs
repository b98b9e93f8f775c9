//! `feen show`.

use super::feen;

#[test]
fn a_board_has_coordinates_hands_and_the_turn() {
    let expected = "\
2  -k^  .   .
1   .  +P   .
    a   b   c

first player, style C, hand: 2×P b
second player, style s, hand: empty
second player to move

";
    assert_eq!(feen(&["show", "-k^2/1+P1 2Pb/ s/C"], "").stdout, expected);
}

#[test]
fn layers_stand_side_by_side_while_they_fit() {
    let narrow = feen(&["show", "a/b//c/d///e/f//g/hi / G/g"], "").stdout;
    assert!(narrow.starts_with("layer Aa   layer Ba   layer Ab   layer Bb\n2  a       2  c"));
    let wide = feen(&["show", "26/26//26/26 / G/g"], "").stdout;
    assert!(wide.starts_with("layer A\n") && wide.contains("\nlayer B\n"), "{wide}");
}

#[test]
fn json_has_the_whole_position() {
    let expected = serde_json::json!({
        "line": 1, "notation": "feen", "feen": "+a1/2b 2P/ c/C", "dimensions": 2, "sizes": null,
        "segments": [{"length": 2, "separator": 1}, {"length": 3, "separator": 0}],
        "squares": ["+a", null, null, null, "b"],
        "hands": {"first": [{"piece": "P", "count": 2}], "second": []},
        "styles": {"first": "C", "second": "c"}, "turn": "second",
        "game": "generic", "notes": [],
    });
    assert_eq!(feen(&["show", "--json", "+a1/2b 2P/ c/C"], "").json(), [expected]);
}

#[test]
fn each_notation_is_drawn_as_it_is_written() {
    let last_lines = |arguments: &[&str], count| {
        let shown = feen(&[&["show"], arguments].concat(), "").stdout;
        let lines: Vec<&str> = shown.trim_end().lines().collect();
        lines[lines.len() - count..].join("\n")
    };
    let fen = "4k3/8/8/8/4P3/8/P7/4K2R b K e3";
    let drawn = "2  P . . . . . . .\n1  . . . . K . . R\n   a b c d e f g h\n\ncastling: K\nen passant: e3\nBlack to move";
    assert_eq!(last_lines(&[fen], 7), drawn);
    assert!(last_lines(&["4k3/8/8/8/8/8/8/Q~3K3[p] w - -"], 6).starts_with("1  Q~ .  .  .  K  ."));
    let drawn =
        "e   K  .  .  . +P\n    5  4  3  2  1\n\nsente, hand: 2×P\ngote, hand: empty\ngote to move";
    assert_eq!(last_lines(&["--game", "minishogi", "4k/5/5/5/K3+P w 2P 1"], 6), drawn);
    let drawn = " 8  . . . . . . . .  5\n 4  . . . . . . M .  1\n\nBlack to move";
    assert_eq!(last_lines(&["--game", "english", "B:W32:B1"], 4), drawn);
}

#[test]
fn flipped_and_highlighted() {
    let shown = feen(&["show", "--flip", "--highlight", "a1,b2", "k^+p1/K / G/g"], "").stdout;
    assert!(
        shown.starts_with("1             [K]\n2    .  [+p]   k^\n     c    b    a\n"),
        "{shown}"
    );
    let (_, _, words) = picture(&["--flip", "k1/1K p/ G/g"]);
    assert_eq!(words, "first player, style G|1|2|b|a|second player, style g|first player to move");
    assert_eq!(
        picture(&["--highlight", "7g", "--highlight", "7f", "9/9/9/9/9/9/2P6/9/9 b - 1"]).0,
        81 + 2
    );
    let refused = feen(&["show", "--highlight", "e9", super::CHESS], "");
    assert!(
        refused.status == 1 && refused.stderr.contains("`e9` is not on this board (`--highlight`)")
    );
}

/// The picture's squares, its pieces' titles, and its text in reading order.
fn picture(arguments: &[&str]) -> (usize, Vec<String>, String) {
    let svg = feen(&[&["show", "--svg"], arguments].concat(), "").stdout;
    assert_eq!(svg.lines().count(), 1);
    assert!(!svg.contains("href") && !svg.contains("url("), "it must be self-contained");
    let document = roxmltree::Document::parse(&svg).unwrap();
    let all = |name| document.descendants().filter(move |node| node.has_tag_name(name));
    let texts = |name| Vec::from_iter(all(name).filter_map(|node| node.text().map(String::from)));
    (all("rect").count() - 1, texts("title").split_off(1), texts("text").join("|"))
}

#[test]
fn each_game_has_its_own_set() {
    let (_, titles, words) = picture(&["4k4/9/9/9/4+P4/9/9/9/4K4 b r 1"]);
    assert!(titles == ["r", "k", "+P", "K"] && words.starts_with("gote|飛|王|と|玉|a|"), "{words}");
    let (_, titles, words) = picture(&["4k4/9/9/9/9/9/9/9/9/2BK5 w - -"]);
    assert!(titles == ["k", "B", "K"] && words.starts_with("楚河|漢界|將|相|帥|10|"), "{words}");
    assert!(
        picture(&["--game", "kyotoshogi", "k4/5/5/5/+P3K b - 1"]).2.starts_with("gote|K|+P|K|")
    );
    assert!(picture(&["--game", "english", "B:W32:B1"]).2.starts_with("32|31|30|29|28|"));
    let has_marks = |text| feen(&["show", "--svg", text], "").stdout.contains("#123f8c");
    assert_eq!([super::CHESS, "4k3/8/8/8/8/8/P7/4K2R w K -"].map(has_marks), [true, false]);
}

#[test]
fn a_picture_has_every_square_and_piece() {
    for (text, squares, pieces) in [
        (super::CHESS, 64, 32),
        ("4k4/9/9/9/4+P4/9/9/9/4K4 b 2Pr 1", 81, 5),
        ("W:W31-49,K50:B1-20", 100, 40),
        ("k^r4RK^ / C/c", 8, 4),
        ("a1/2//3/b/1 X/ G/g", 9, 3),
    ] {
        let (drawn_squares, drawn_pieces, _) = picture(&[text]);
        assert_eq!((drawn_squares, drawn_pieces.len()), (squares, pieces), "{text}");
    }
    let words =
        "second player, style g|-a^'|a|b|c|d|X|×2|first player, style G|second player to move";
    assert_eq!(picture(&["-a^'3 2X/ g/G"]).2, words);
    assert!(picture(&["?:W40:B1"]).2.ends_with("|the turn is not known"));
}

#[test]
fn every_mark_changes_the_picture() {
    for game in ["chess", "shogi", "english", "generic"] {
        let tokens = crate::generate::tokens();
        let kings = tokens.iter().filter(|token| token.contains(['K', 'k']));
        let lines: String = kings.map(|king| format!("{king} / G/g\n")).collect();
        let run = feen(&["show", "--svg", "--game", game], lines);
        assert_eq!(
            run.stdout.lines().collect::<std::collections::HashSet<_>>().len(),
            24,
            "{game}"
        );
        assert!(run.stderr.contains("each line is one picture"));
    }
}

#[test]
fn input_text_is_escaped_in_a_picture() {
    assert_eq!(picture(&["<&\"\u{ffff} 0"]).2, "<|&|\"|\u{fffd}|a|b|c|d|player 0 to move");
}

#[test]
fn the_readme_picture_is_current() {
    let text = "l6nl/5+P1gk/2np1S3/p1p4Pp/3P2Sp1/1PPb2P1P/P5GS1/R8/LN4bKL w RGgsn5p 1";
    assert!(crate::project_file("README.md").contains(text));
    assert!(feen(&["show", "--svg", text], "").stdout == crate::project_file("docs/shogi.svg"));
}

#[test]
fn every_game_is_listed_drawn_and_checked() {
    let listed = feen(&["games"], "").stdout;
    let names: Vec<&str> = listed.split([' ', ',', '\n']).collect();
    let vectors = crate::vectors("variants");
    let tag = |vector: &serde_json::Value| {
        format!("[FEN {}]\n[Variant {}]\n*\n", vector["fen"], vector["game"])
    };
    let file: String = vectors.iter().map(tag).collect();
    let shown = feen(&["show", "--json"], &file).json();
    assert_eq!(shown.len(), vectors.len());
    for (vector, shown) in vectors.iter().zip(shown) {
        let game = vector["game"].as_str().unwrap();
        assert!(names.contains(&game), "{game}");
        assert_eq!(shown["game"], game.parse::<feen::Game>().unwrap().to_string());
        let walls = shown["squares"].as_array().unwrap().iter().filter(|square| *square == "*");
        assert_eq!(walls.count(), vector["fen"].as_str().unwrap().matches('*').count());
    }
    assert_eq!(
        [&["show"][..], &["show", "--svg"], &["check", "--from", "fen"]]
            .map(|arguments| feen(arguments, &file).status),
        [0; 3]
    );
    let duck = |board| {
        feen(&["check", "--from", "fen", "--game", "duck"], format!("{board}/8/8/8/8/8/8/K7 w - -"))
            .status
    };
    assert_eq!(["k*6", "k*z5"].map(duck), [0, 1]);
}

#[test]
fn show_and_check_say_what_they_assumed_and_not_what_feen_lacks() {
    for arguments in
        [&["show"][..], &["check", "--from", "fen"], &["check", "--from", "fen", "--game", "chess"]]
    {
        let object = &feen(&[arguments, &["--json"]].concat(), "k7/8/8/8/8/8/8/K7").json()[0];
        assert_eq!(
            (&object["notes"], &object["game"]),
            (&serde_json::json!(["turn-assumed", "rights-assumed"]), &"chess".into())
        );
        assert!(feen(arguments, "k7/8/8/8/8/8/8/K7").stderr.contains("note[turn-assumed]"));
        assert_eq!(feen(arguments, "k7/8/8/8/8/8/8/K7 w - - 0 1").stderr, "");
    }
}

#[test]
fn an_arrow_joins_the_middles_of_its_squares() {
    let numbers = |text: &str| {
        Vec::from_iter(text.split([' ', '(', ')']).filter_map(|part| part.parse::<f64>().ok()))
    };
    for (text, tail, head) in [
        ("4k3/8/8/8/8/8/8/4K1N1 w - -", "g1", "f3"),
        ("4k4/9/9/9/9/9/9/9/4K4 b - 1", "5i", "1a"),
        ("W:W50:B1", "50", "44"),
        ("k1/2//2/1K / C/c", "a2A", "b1B"),
    ] {
        for flip in [&[][..], &["--flip"]] {
            let picture =
                |more: &[&str]| feen(&[&["show", "--svg", text], flip, more].concat(), "").stdout;
            let middle = |square: &str| {
                let drawn = picture(&["--highlight", square]);
                let drawn = roxmltree::Document::parse(&drawn).unwrap();
                let lit =
                    drawn.descendants().find(|node| node.has_attribute("fill-opacity")).unwrap();
                ["x", "y"].map(|name| numbers(lit.attribute(name).unwrap())[0] + 24.0)
            };
            let drawn = picture(&["--arrow", &format!("{tail},{head}")]);
            let drawn = roxmltree::Document::parse(&drawn).unwrap();
            let arrow =
                drawn.descendants().find(|node| node.attribute("class") == Some("arrow")).unwrap();
            let [cosine, sine, _, _, x, y] = numbers(arrow.attribute("transform").unwrap())[..]
            else {
                panic!()
            };
            let length =
                numbers(arrow.attribute("d").unwrap().split(['H', 'v']).nth(1).unwrap())[0] + 20.0;
            let [head_x, head_y] = middle(head);
            assert!(
                [x, y] == middle(tail)
                    && (x + cosine * length - head_x).hypot(y + sine * length - head_y) < 1.0,
                "{text}"
            );
        }
    }
    let status = |more: &[&str]| feen(&[&["show", "2 / C/c", "--arrow"], more].concat(), "").status;
    assert_eq!(
        [&["a,a", "--svg"][..], &["a,z", "--svg"], &["a", "--svg"], &["a,b"]].map(status),
        [0, 1, 2, 2]
    );
}
