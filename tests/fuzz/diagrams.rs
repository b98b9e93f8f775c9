//! KIF and CSA give a usable error, or a position that is written and read back as itself. A diagram has
//! `|`, so the whole input is its text.

use feen::{Game, Notation, Options};

use super::common::assert_usable;

pub fn check(text: &[u8]) {
    let options = Options::new();
    for notation in [Notation::Kif, Notation::Csa] {
        for from in [None, Some(notation)] {
            super::read::check_prefix(text, from, &options);
        }
        match feen::read(text, Some(notation), &options) {
            Ok(reading) => {
                let written = feen::convert(text, Some(notation), notation, &options)
                    .expect("it has been read")
                    .value;
                assert_eq!(
                    feen::read(&written, None, &options).expect(&written).position,
                    reading.position
                );
                let findings =
                    feen::check_text(text, Some(notation), &Options::new().with_game(Game::Shogi));
                findings
                    .expect("it has been read")
                    .iter()
                    .for_each(|finding| assert_usable(finding, text));
            }
            Err(error) => assert_usable(&error, text),
        }
    }
}
