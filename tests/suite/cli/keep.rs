//! `--keep`: everything but the positions survives, byte for byte.

use super::{command, feen, file, saved_forms, spelled};

const CONTAINERS: [&str; 7] = [
    "# café\n\n<A> [0.5]\nnonsense\nFEN: \"<B>\",\nepd <A> bm é4; 00:00;\0\nposition fen <B> moves",
    "Café\n\nid;fen;note\n1; <A> ;\"a\n\"\"b\"\"\"\n;;\né;\"<B>\";x\n3;8/7 w - -;y\n",
    "<A>,1\n<B> bm e4;,2\n",
    "id\tfen\n1\t<A>\n",
    "{\"é\": 1.50,  \"p\": {\"fen\": \"<A>\"}}\n{\"p\": {\"fen\": \"<B>\"}, \"s\": \"\\u00e9\"}\n{\n",
    "[Event \"é\"] [FEN \"<A>\"]\n[Variant \"Standard\"]\n\n1. e4 {é} /FEN \"<B>\"/ *\n",
    "{ open\n[FEN \"8/8 w\"] }\n[FEN \"<B>\"]\n",
];

fn kept(arguments: &[&str], bytes: &[u8]) -> Vec<u8> {
    let path = file(bytes);
    command(&[&["convert", "--keep", path.to_str().unwrap()], arguments].concat())
        .output()
        .unwrap()
        .stdout
}

fn as_feen(text: &str) -> String {
    spelled(&text.replace("<A>", "<a>").replace("<B>", "<b>"))
}

#[test]
fn a_data_set_moves_to_feen_and_back_in_every_saved_form() {
    for container in CONTAINERS {
        for ((form, fen), (_, feen)) in
            saved_forms(&spelled(container)).into_iter().zip(saved_forms(&as_feen(container)))
        {
            assert_eq!(
                kept(&[], &fen).escape_ascii().to_string(),
                feen.escape_ascii().to_string(),
                "{form}"
            );
            assert_eq!(kept(&["--to", "fen"], &feen), fen, "{form}: {container}");
        }
    }
}

#[test]
fn a_result_is_spelled_as_its_container_needs() {
    let keep = |arguments: &[&str], text: &str| {
        String::from_utf8(kept(arguments, text.as_bytes())).unwrap()
    };
    let (pdn, feen) = (["--to", "pdn", "--game", "20"], "9m/10/10/10/10/10/10/10/10/M9 / D/d");
    assert_eq!(keep(&pdn, &format!("{feen},35\n")), "\"W:W46:B5\",35\n");
    assert_eq!(keep(&pdn, &format!("a\tb\n1\t{feen}\n")), "a\tb\n1\tW:W46:B5\n");
    let quote = ["--to", "expanded", "--pieces", "\"=K"];
    assert_eq!(keep(&quote, "n,p\n1,K1/2 / C/c\n"), "n,p\n1,\"\"\"1/2 0\"\n");
    assert_eq!(keep(&quote, r#"{"p":"K1\/2 \/ C\/c"}"#), r#"{"p":"\"1/2 0"}"#);
    assert_eq!(
        keep(&[], "https://example.org/?fen=k1/2+w+-+-&x=1"),
        "https://example.org/?fen=k1/2%20/%20G/g&x=1"
    );
}

/// Each file is padded so that its first block, of 64 KiB, ends at many places in turn.
#[test]
fn a_block_may_end_anywhere() {
    for (start, filler, rest) in [
        ("n,fen\r\n", "1,<A>\r\n", "\"a\r\nb\",<B>\r\n2,<A>\r\n"),
        (
            "",
            "[FEN \"<A>\"]\n*\n",
            "[FEN\n\"8/8/8/8/8/8/8/kR6 b -\n-\"] {a\nb}\n[Variant \"Antichess\"]\n{c\n[FEN \"\"]}*\n",
        ),
    ] {
        let [start, filler, rest] = [start, filler, rest].map(spelled);
        let alone = feen(&["convert", "--keep"], format!("{start}{filler}{rest}")).stdout;
        let converted = &alone[start.len() + feen(&["convert", "--keep"], &filler).stdout.len()..];
        for cut in (0..rest.len()).step_by(2) {
            let before = 64 * 1024 - cut - start.len() - filler.len();
            let text = format!("{start}{filler}{}{rest}", "\n".repeat(before));
            assert!(kept(&[], text.as_bytes()).ends_with(converted.as_bytes()), "{cut}: {rest}");
        }
    }
}

#[test]
fn what_cannot_be_decoded_or_held_survives() {
    let mut utf16: Vec<u8> =
        "\u{feff}8 / C/c\n# 𝄞".encode_utf16().flat_map(u16::to_le_bytes).collect();
    utf16.extend([0x00, 0xd8, b'\n', 0, 0x00, 0xdc, 0x41]);
    let long = format!("8 / C/c\r\n{}\r\n8 / C/c\r\n", "é".repeat(600_000));
    for bytes in [utf16, long.into_bytes(), b"[{\"a\": 1},\n2]".to_vec()] {
        assert!(kept(&[], &bytes) == bytes);
    }
}

#[test]
fn sources_do_not_run_together() {
    let path = file("8 / C/c");
    let run = feen(&["convert", "--keep", path.to_str().unwrap(), "k 0", "-"], "9 / C/c");
    assert_eq!(run.stdout, "8 / C/c\nk / G/g\n9 / C/c");
}
