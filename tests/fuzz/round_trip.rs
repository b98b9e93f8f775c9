//! A position that is written in any notation reads back, and the same unless a note says otherwise.

use feen::{Notation, Note};

use super::common::{assert_usable, text_and_options};

pub fn check(input: &[u8]) {
    let (text, options) = text_and_options(input);
    let Ok(reading) = feen::read(text, None, &options) else { return };
    for &to in Notation::ALL {
        let written = match feen::write(&reading.position, to, &options) {
            Ok(written) => written,
            Err(error) => {
                assert_usable(&error, b"");
                continue;
            }
        };
        // A tag may then have too few squares to tell its game.
        let options = match to == Notation::Pdn && written.notes.contains(Note::GameAssumed) {
            true => options.clone().with_game("international".parse().expect("it is a game")),
            false => options.clone(),
        };
        let back = feen::read(&written.value, Some(to), &options).expect(&written.value).position;
        let losses = [Note::MarksChanged, Note::HandsDropped, Note::StylesDropped];
        let is_lossy = losses.into_iter().any(|note| written.notes.contains(note));
        assert_eq!(back != reading.position, is_lossy, "{written:?}");
    }
}
