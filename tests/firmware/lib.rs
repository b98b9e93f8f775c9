//! A `no_std` user of feen. `.ci/run firmware` builds it for a target that has no `std` at all.

#![no_std]

extern crate alloc;

use alloc::string::String;

use feen::{Diagram, Error, Game, Notation, Options};

/// What an electronic board might do with a position that it is sent: check it, answer, and draw it.
pub fn receive(text: &[u8], reply_in: Notation) -> Result<(String, String), Error> {
    let reading = feen::read(text, None, &Options::new())?;
    let game = reading.game.unwrap_or_else(|| Game::guess(&reading.position));
    feen::check_game(&reading.position, game).into_iter().next().map_or(Ok(()), Err)?;
    let reply = feen::write(&reading.position, reply_in, &Options::new())?.value;
    Ok((reply, Diagram::new(&reading.position, Some(game)).svg()))
}
