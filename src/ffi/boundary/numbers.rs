//! C's sides, pieces and styles, which may hold any number.

use core::ffi::c_char;

use crate::error::{Error, ErrorCode, Result};
use crate::ffi::types::*;
use crate::{Piece, Side, Style};

pub fn unknown(number: impl core::fmt::Display, what: &str) -> Error {
    Error::new(ErrorCode::UnknownConstant, format!("{number} is not a {what}"))
}

pub fn to_side(side: feen_side) -> Result<Side> {
    match side {
        FEEN_FIRST => Ok(Side::First),
        FEEN_SECOND => Ok(Side::Second),
        _ => Err(unknown(side, "side: use FEEN_FIRST or FEEN_SECOND")),
    }
}

pub fn from_side(side: Option<Side>) -> feen_side {
    match side {
        None => FEEN_NO_SIDE,
        Some(Side::First) => FEEN_FIRST,
        Some(Side::Second) => FEEN_SECOND,
    }
}

pub fn to_piece(bits: feen_piece) -> Result<Piece> {
    Piece::from_bits(bits).ok_or_else(|| {
        let message = format!("{bits:#06x} is not a piece: an ASCII letter, with any marks added");
        Error::new(ErrorCode::PieceToken, message)
    })
}

pub fn to_square(bits: feen_piece) -> Result<Option<Piece>> {
    (bits != FEEN_EMPTY).then(|| to_piece(bits)).transpose()
}

pub fn to_style(letter: c_char) -> Result<Style> {
    Style::new(char::from(letter.to_ne_bytes()[0]))
}
