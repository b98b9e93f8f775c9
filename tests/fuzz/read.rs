//! Every notation's reader gives a valid position or a usable error, and so does every game check.

use feen::{Game, Notation, Position};

use super::common::{assert_usable, text_and_options};

pub fn check(input: &[u8]) {
    let (text, options) = text_and_options(input);
    for from in Notation::ALL.iter().copied().map(Some).chain([None]) {
        if let Err(error) = feen::parse_tree(text, from) {
            assert_usable(&error, text);
        }
        match feen::read(text, from, &options) {
            Ok(reading) => check_position(&reading.position),
            Err(error) => assert_usable(&error, text),
        }
    }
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
