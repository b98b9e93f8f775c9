//! A conversion gives valid text in its standard spelling, or a usable error.

use feen::Notation;

use super::common::{assert_usable, text_and_options};

pub fn check(input: &[u8]) {
    let (text, options) = text_and_options(input);
    for &to in Notation::ALL {
        for from in [None, Some(to)] {
            match feen::convert(text, from, to, &options) {
                Ok(once) => {
                    let twice = feen::convert(&once.value, Some(to), to, &options);
                    assert_eq!(twice.map(|twice| twice.value), Ok(once.value));
                }
                Err(error) => assert_usable(&error, text),
            }
        }
    }
}
