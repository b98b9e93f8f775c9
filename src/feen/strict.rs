//! The public calls that read FEEN: strictly, or with repairs.

use core::str::FromStr;

use super::advice::{advise, beyond_repair};
use super::{definition, entry};
use crate::error::{Error, Result};
use crate::model::Position;
use crate::note::{Noted, Notes};
use crate::prelude::*;

/// Checks that `text` is FEEN, without building a position.
///
/// When the text breaks several rules, the error is for the lowest section.
///
/// ```
/// feen::validate("8/8 2PB/ C/c")?;
/// assert_eq!(feen::validate("8/8 B2P/ C/c").unwrap_err().code(), feen::ErrorCode::HandOrder);
/// # Ok::<(), feen::Error>(())
/// ```
///
/// # Errors
///
/// The rule of the specification that the text breaks, or a limit that it passes.
pub fn validate(text: impl AsRef<[u8]>) -> Result<()> {
    entry::validate(text.as_ref()).map_err(|error| advise(error, text.as_ref()))
}

impl Position {
    /// Reads FEEN, from a string or from any bytes.
    ///
    /// ```
    /// let position = feen::Position::parse(b"k^2/3 P/ C/c")?;
    /// assert_eq!(position.piece_count(), 2);
    /// # Ok::<(), feen::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`validate`].
    pub fn parse(text: impl AsRef<[u8]>) -> Result<Self> {
        let mut position = Self::unfilled();
        position.parse_into(text).map(|()| position)
    }

    /// Reads FEEN into this position, reusing its memory. On failure it is left as it was.
    pub fn parse_into(&mut self, text: impl AsRef<[u8]>) -> Result<()> {
        entry::parse_into(self, text.as_ref()).map_err(|error| advise(error, text.as_ref()))
    }
}

impl FromStr for Position {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::parse(text)
    }
}

/// Turns near-FEEN into canonical FEEN, with a note for each kind of repair.
///
/// Only the spelling is repaired. A fault of the position itself, such as an incoherent board or
/// too many pieces, is an error. Canonical FEEN comes back unchanged, with no notes.
///
/// ```
/// use feen::Note;
///
/// let repaired = feen::repair("8/8 BPP/ CHESS/makruk")?;
/// assert_eq!(repaired.value, "8/8 2PB/ C/m");
/// assert!(repaired.notes.iter().eq([Note::HandsMerged, Note::HandsSorted, Note::StylesShortened]));
/// # Ok::<(), feen::Error>(())
/// ```
///
/// # Errors
///
/// As for [`validate`], with the fault placed in the text as it was given.
pub fn repair(text: impl AsRef<[u8]>) -> Result<Noted<String>> {
    let (text, mut notes) = (definition::text(text.as_ref())?, Notes::default());
    let value =
        super::repair::repair(text, &mut notes).map_err(|error| beyond_repair(error, text))?;
    Ok(Noted { value, notes })
}
