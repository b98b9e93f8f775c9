//! Every notation's reader gives a valid position or a usable error, and so does every game check.

use feen::{Game, Notation, Note, Options, Position, Reading};

use super::common::{assert_usable, text_and_options};

pub fn check(input: &[u8]) {
    let (text, options) = text_and_options(input);
    for from in Notation::ALL.iter().copied().map(Some).chain([None]) {
        if let Err(error) = feen::parse_tree(text, from) {
            assert_usable(&error, text);
        }
        check_prefix(text, from, &options);
        if let Err(error) = feen::read_chess(text, from, &options) {
            assert_usable(&error, text);
        }
        match feen::read(text, from, &options) {
            Ok(reading) => {
                check_position(&reading.position);
                check_symmetries(&reading.position, &options);
            }
            Err(error) => assert_usable(&error, text),
        }
    }
}

/// A prefix is what `read` makes of it, and a position alone is not refused or cut short into another.
pub(super) fn check_prefix(text: &[u8], from: Option<Notation>, options: &Options) {
    // `read` takes a NUL in a record's comment, where `read_prefix` stops.
    let whole = feen::read(text, from, options).ok().filter(|_| !text.contains(&0));
    match feen::read_prefix(text, from, options) {
        Ok((prefix, used)) => {
            let is_a_record = matches!(prefix.notation, Notation::Kif | Notation::Csa);
            let from = if is_a_record { Some(prefix.notation) } else { from };
            assert_eq!(
                feen::read(text[..used].trim_ascii_start(), from, options).as_ref(),
                Ok(&prefix)
            );
            // `read` takes more: a URL after other words, and ` -35` as part of a PDN value.
            if let Ok(whole) = feen::read(text, Some(prefix.notation), options)
                && !whole.notes.contains(Note::TextDropped)
                && (whole.notation != Notation::Pdn || !may_have_a_label(&text[used..]))
            {
                assert_eq!(whole.position, prefix.position);
            }
        }
        Err(error) => {
            assert_usable(&error, text);
            let pasted = [Note::TextDropped, Note::QuotesStripped, Note::UrlDecoded];
            let is_as_written =
                |whole: &Reading| !pasted.iter().any(|&note| whole.notes.contains(note));
            assert_eq!(whole.filter(is_as_written), None, "{}: {error}", text.escape_ascii());
        }
    }
}

/// Whether it has a hyphen, or the first byte of a dash.
fn may_have_a_label(rest: &[u8]) -> bool {
    rest.iter().any(|byte| b"-\xe2".contains(byte))
}

fn check_position(position: &Position) {
    let text = position.to_string();
    assert_eq!(text.parse().as_ref(), Ok(position));
    let russian = "russian".parse().expect("it is a game");
    for game in [Game::guess(position), Game::Crazyhouse, Game::Shogi, russian] {
        for finding in feen::check_game(position, game) {
            assert_usable(&finding, text.as_bytes());
        }
    }
}

/// A change gives a valid position of the same pieces, or leaves it as it was.
fn check_symmetries(position: &Position, options: &Options) {
    for change in [Position::mirror, Position::swap_sides] {
        let mut changed = position.clone();
        match change(&mut changed, options) {
            Ok(_) => assert_eq!(changed.to_string().parse().as_ref(), Ok(&changed)),
            Err(_) => assert_eq!(&changed, position),
        }
        assert_eq!(changed.piece_count(), position.piece_count());
    }
}
