//! Each instruction set's accelerator takes exactly what the definition takes, to an equal value.

use super::super::definition;
use crate::generate::{Generator, tokens};
use crate::model::Position;

/// Compares every path on texts in turn. The positions are reused, as a caller's would be.
struct Paths {
    reused: Position,
    accepted: usize,
}

impl Paths {
    fn new() -> Self {
        Self { reused: definition::parse(b"k/2//3/P 2P/b C/c").unwrap(), accepted: 0 }
    }

    fn compare(&mut self, text: &[u8]) {
        self.accepted += usize::from(super::equality::compare(&mut self.reused, text));
    }

    /// Every string of up to `longest` bytes from `alphabet`, between `before` and `after`.
    fn compare_all(&mut self, before: &str, alphabet: &[u8], longest: u32, after: &str) {
        for length in 0..=longest {
            for number in 0..alphabet.len().pow(length) {
                let letter = |place| alphabet[number / alphabet.len().pow(place) % alphabet.len()];
                let middle = (0..length).map(letter);
                self.compare(
                    &before.bytes().chain(middle).chain(after.bytes()).collect::<Vec<_>>(),
                );
            }
        }
    }
}

#[test]
fn the_vectors() {
    let mut paths = Paths::new();
    let mut valid = 0;
    for line in include_str!("../../../tests/vectors/feen.jsonl").lines() {
        let vector: serde_json::Value = serde_json::from_str(line).unwrap();
        paths.compare(vector["input"].as_str().unwrap().as_bytes());
        valid += usize::from(vector["valid"] == true);
    }
    assert_eq!(paths.accepted, valid);
}

#[test]
fn every_short_placement() {
    Paths::new().compare_all("", b"K02/+^' *", 6, " / C/c");
}

#[test]
fn every_short_hands_field() {
    Paths::new().compare_all("13 ", b"Pb012/-^' ", 5, " C/c");
    Paths::new().compare_all("30 ", b"Pp2+-^'", 6, "/ C/c");
}

#[test]
fn every_short_text() {
    Paths::new().compare_all("", b"Cc1/ ", 8, "");
}

#[test]
fn every_short_nesting() {
    Paths::new().compare_all("a", b"a/", 16, " / C/c");
    Paths::new().compare_all("a/a//a/a///a/a/", b"a/", 12, " / C/c");
}

#[test]
fn every_byte_in_every_place() {
    let mut paths = Paths::new();
    let text = b"+k^'12/-P3//10/1Q'1/ppppppppppppppppp 12p2+B^'/aZ s/C";
    for at in 0..text.len() {
        for byte in 0..=u8::MAX {
            paths.compare(&[&text[..at], &[byte], &text[at + 1..]].concat());
        }
    }
}

#[test]
fn every_token_at_every_offset() {
    let others = "1 9 10 19 100 909 1000 10000 65000 65536 99999 100000 0 01 / // /// + - ^ ' ++a \
                  +-a a^^ a'' a'^ 1^ 1' /^ +1 +/ a/0 /a//a/ /a//a/a///a/a//a/ /a///a/ *";
    let mut all = tokens();
    all.extend(others.split(' ').map(String::from));
    let mut paths = Paths::new();
    for token in &all {
        // Round the ends of the first half, and of the first two blocks.
        for offset in (0..3).chain(22..35).chain(48..67).chain(118..130) {
            for after in ["", "b", "bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb"] {
                paths.compare(format!("{}{token}{after} / C/c", "a".repeat(offset)).as_bytes());
            }
        }
    }
}

#[test]
fn counts_at_the_limits() {
    let mut paths = Paths::new();
    for count in [65_535_u64, 65_536, 65_537, 99_999, 100_000, 1 << 32, (1 << 32) + 2] {
        for text in
            [format!("{count} / C/c"), format!("65536 {count}P/ C/c"), format!("a{count} / C/c")]
        {
            paths.compare(text.as_bytes());
        }
    }
    assert_eq!(paths.accepted, 5);
}

#[test]
fn it_stands_aside_only_for_seventeen_dimensions() {
    let board = |dimensions| {
        (1..dimensions).fold("1".to_owned(), |part, n| [&*part, &part].join(&"/".repeat(n)))
    };
    let mut paths = Paths::new();
    paths.compare(format!("{} / C/c", board(16)).as_bytes());
    assert_eq!(paths.accepted, 1);
    assert!(!super::accepts(format!("{} / C/c", board(17)).as_bytes()));
}

#[test]
fn random_and_mutated_texts() {
    let (mut generator, mut paths) = (Generator::new(5), Paths::new());
    for _ in 0..10_000 {
        let text = generator.feen();
        paths.compare(text.as_bytes());
        for _ in 0..4 {
            paths.compare(&generator.mutate(&text));
        }
    }
    assert!((11_000..45_000).contains(&paths.accepted), "mutants should fall on both sides");
}

#[cfg(unix)]
#[test]
fn nothing_outside_the_text_is_read() {
    let (mut generator, mut paths) = (Generator::new(6), Paths::new());
    let mut page = crate::guarded::Page::new();
    for length in 0..200 {
        let valid = format!("{} / C/c", "a".repeat(length));
        let random = generator.feen();
        for text in [&valid, &valid[..length], &random[random.len().saturating_sub(length)..]] {
            paths.compare(page.at_end(text.as_bytes()));
            paths.compare(page.at_start(text.as_bytes()));
        }
    }
}
