//! Between the names of pieces and EPIN tokens.

use crate::model::{Piece, State};
use crate::options::Options;
use crate::prelude::*;

/// Chess glyphs and xiangqi characters, over their letters.
const GLYPHS: &str = "♔♕♖♗♘♙♚♛♜♝♞♟俥傌相仕帥炮兵車馬象士將砲卒";
const LETTERS: &str = "KQRBNPkqrbnpRHEAGCPrheagcp";

pub(super) fn is_selector(c: char) -> bool {
    matches!(c, '\u{fe00}'..='\u{fe0f}' | '\u{e0100}'..='\u{e01ef}')
}

pub(super) fn piece(name: &str, options: &Options) -> Option<Piece> {
    let bare = |name: &str| {
        let given = options.pieces.iter().find(|(given, _)| given == name);
        given.map(|&(_, piece)| piece).or_else(|| built_in(name))
    };
    let glyph = name.trim_end_matches(is_selector);
    bare(name).or_else(|| bare(glyph)).or_else(|| match glyph.split_at_checked(1)? {
        ("+", rest) => Some(bare(rest)?.with_state(State::Enhanced)),
        ("-", rest) => Some(bare(rest)?.with_state(State::Diminished)),
        _ => None,
    })
}

fn built_in(name: &str) -> Option<Piece> {
    let glyph = name.parse::<char>().ok()?;
    let letter = GLYPHS.chars().zip(LETTERS.chars()).find(|&(known, _)| known == glyph);
    Piece::new(letter.map_or(glyph, |(_, letter)| letter)).ok()
}

/// The name that the options give, or else the piece without its markers.
pub(super) fn name(piece: Piece, options: &Options) -> Box<str> {
    let given = |wanted: Piece| options.pieces.iter().find(|&&(_, piece)| piece == wanted);
    let plain = piece.with_terminal(false).with_derived(false);
    given(piece)
        .or_else(|| given(plain))
        .map_or_else(|| plain.to_string(), |(name, _)| name.clone())
        .into()
}

/// How many colours there are among names like `yK`: a lowercase colour and an uppercase piece.
pub(super) fn players<'a>(names: impl Iterator<Item = &'a str>) -> usize {
    let colours = names.filter_map(|name| match *name.as_bytes() {
        [colour @ b'a'..=b'z', b'A'..=b'Z'] => Some(colour),
        _ => None,
    });
    colours.fold(0_u32, |seen, colour| seen | 1 << (colour - b'a')).count_ones() as usize
}
