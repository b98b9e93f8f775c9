//! `--encoding`.

use encoding_rs::SHIFT_JIS;

use super::{command, feen, file, spelled};

/// The second byte of `表` is a backslash, and that of `ポ` a bar.
const FILES: [&str; 3] = [
    "{\"題\": \"表\", \"fen\": \"<A>\"}\n",
    "[\n{\"題\": \"表\", \"fen\": \"<A>\"}]",
    "題|fen\nあ|<A>\nポ|<A>\n",
];

fn encoded(text: &str) -> Vec<u8> {
    SHIFT_JIS.encode(&spelled(text)).0.into()
}

fn kept(bytes: &[u8], label: &str) -> Vec<u8> {
    let path = file(bytes);
    command(&["convert", "--keep", "--encoding", label, path.to_str().unwrap()])
        .output()
        .unwrap()
        .stdout
}

#[test]
fn a_refusal_names_the_option_and_it_gives_the_clean_result() {
    for text in FILES {
        let run = feen(&["convert"], encoded(text));
        assert!(
            run.status == 1 && run.stderr.contains("`--encoding shift_jis`"),
            "{text}: {run:?}"
        );
        let run = feen(&["convert", "--encoding", "shift_jis"], encoded(text));
        let clean = spelled("<a>\n").repeat(text.matches("<A>").count());
        assert_eq!((run.status, run.stdout), (0, clean));
        assert_eq!(kept(&encoded(text), "sjis"), encoded(&text.replace("<A>", "<a>")));
    }
    assert_eq!(
        feen(&["convert", "--encoding", "sjis", "--column", "局面"], encoded("局面,b\n<A>,<B>"))
            .stdout,
        spelled("<a>\n")
    );
}

#[test]
fn keep_gives_every_byte_back() {
    let mut rng = fastrand::Rng::with_seed(31);
    for label in ["shift_jis", "euc-jp", "gb18030", "big5", "euc-kr", "windows-1251"] {
        let noise = Vec::from_iter(std::iter::repeat_with(|| rng.u8(b'0'..)).take(9000));
        let with = |position| [spelled(position).as_bytes(), &noise].concat();
        assert!(kept(&with("<A>\n# "), label) == with("<a>\n# "), "{label}");
    }
}

#[test]
fn what_cannot_be_read_or_written_is_refused() {
    for label in ["klingon", "iso-2022-jp"] {
        assert_eq!(feen(&["check", "--encoding", label], "").status, 2);
    }
    let run = feen(
        &["convert", "--keep", "--encoding", "sjis", "--to", "expanded", "--pieces", "♚=k"],
        "k/1 / C/c",
    );
    assert!(
        run.status == 1 && run.stdout == "k/1 / C/c" && run.stderr.contains("encoding lacks"),
        "{run:?}"
    );
}
