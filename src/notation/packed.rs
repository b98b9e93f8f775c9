//! What the packed notations share: their bytes, and the hexadecimal that is their text.

use core::fmt;
use core::ops::{Deref, Range};

use smallvec::SmallVec;

use super::codec::{Form, Text};
use super::recognise::Recognise;
use crate::error::{Error, ErrorCode, Result};
use crate::model::check_text_length;
use crate::note::Notes;
use crate::options::Options;
use crate::prelude::*;
use crate::syntax::explain::hexadecimal_digits;
use crate::syntax::{Node, Token};

/// The most bytes that are written, which binary FEN can reach.
pub(crate) const LONGEST: usize = 64;

/// The bytes of a packed position, which need no allocation. `Display` gives them in hexadecimal.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Packed(pub(super) SmallVec<[u8; LONGEST]>);

impl Deref for Packed {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.0
    }
}

impl AsRef<[u8]> for Packed {
    fn as_ref(&self) -> &[u8] {
        self
    }
}

impl fmt::Display for Packed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = self.iter().flat_map(|byte| [byte >> 4, byte & 0xf]);
        f.pad(&String::from_iter(
            digits.map(|digit| char::from(b"0123456789abcdef"[usize::from(digit)])),
        ))
    }
}

/// A fault in these bytes.
pub(super) fn fault(code: ErrorCode, bytes: Range<usize>, message: impl Into<String>) -> Error {
    Error::new(code, message).at(bytes)
}

/// How a packed notation's bytes are read and written. Its text follows from them.
pub(crate) trait Packing: fmt::Display + Sized {
    fn unpack(bytes: &[u8], options: &Options, notes: &mut Notes) -> Result<Self>;

    fn pack(&self) -> Packed;
}

impl<P: Packing> Text for P {
    const FORM: Form = Form::Bytes;

    fn tree(text: &str) -> Result<Node> {
        Ok(Node { production: "bytes".into(), span: digits(text)?.span(), children: Vec::new() })
    }

    /// An error's span is moved from the bytes to their digits.
    fn read(text: &str, options: &Options, notes: &mut Notes) -> Result<Self> {
        let digits = digits(text)?;
        // A letter's low bits count from 1 for `a`, and it has the bit 0x40.
        let value = |digit: u8| (digit & 0xf) + 9 * (digit >> 6);
        let pairs = digits.text.as_bytes().as_chunks().0.iter();
        let bytes = SmallVec::<[u8; LONGEST]>::from_iter(
            pairs.map(|&[high, low]| value(high) << 4 | value(low)),
        );
        Self::unpack(&bytes, options, notes).map_err(|error| {
            let Range { start, end } = error.span();
            error.at(digits.start + 2 * start..digits.start + 2 * end)
        })
    }
}

/// A packed notation is never detected.
impl<P: Packing> Recognise for P {}

fn digits(text: &str) -> Result<Token<'_>> {
    check_text_length(text.len())?;
    let digits = hexadecimal_digits(text);
    let next = Token::whole(text).char_at(digits.end());
    if !text[digits.end()..].trim_ascii().is_empty() {
        Err(next.error(ErrorCode::BadBytes, format!("{next} is not a hexadecimal digit")))
    } else if text.trim_ascii().is_empty() {
        Err(digits.error(ErrorCode::BadBytes, "the text is empty"))
    } else if digits.text.len() % 2 == 1 {
        Err(digits
            .error(ErrorCode::BadBytes, "there is an odd number of digits, and a byte has two"))
    } else {
        Ok(digits)
    }
}
