//! From a text to its position.

use smallvec::SmallVec;

#[cfg(feature = "accelerator")]
use super::accelerator;
use super::results::{Details, Reading};
use super::source::with_source;
use crate::error::Result;
use crate::model::{Clocks, Position};
use crate::notation::Notation;
use crate::note::Noted;
use crate::options::Options;

/// Reads a position in the notation `from`, which is detected if it is `None`.
///
/// The text may be as it was pasted, with quotes, a prefix such as `FEN:`, or a URL round it. Only
/// `Some(Notation::Feen)` takes the position and nothing else.
///
/// ```
/// let reading = feen::read("4k3/8/8/8/8/8/8/4K2R w K - 3 40", None, &feen::Options::new())?;
/// assert_eq!(reading.position.to_string(), "4k^3/8/8/8/8/8/8/4K^2+R / W/w");
/// // The clocks are returned beside the position, and noted because it does not hold them.
/// assert_eq!(reading.clocks.map(|clocks| clocks.move_number), Some(40));
/// assert!(reading.notes.contains(feen::Note::ClocksDropped));
/// # Ok::<(), feen::Error>(())
/// ```
///
/// # Errors
///
/// If the text is not valid in its notation, if that cannot be detected, or if it has no FEEN equivalent.
/// Under [`Options::with_exact`], also if there is any note.
#[inline]
pub fn read(text: impl AsRef<[u8]>, from: Option<Notation>, options: &Options) -> Result<Reading> {
    let mut position = Position::unfilled();
    let Details { notation, game, clocks, notes, .. } =
        read_into(&mut position, text.as_ref(), from, options)?;
    Ok(Reading { position, notation, game, clocks, notes })
}

impl Position {
    /// Reads a position as [`read`] does, into this one. On failure it is left as it was.
    ///
    /// Once the position has its size, it does not allocate for FEEN. Nor does it for common FEN, EPD,
    /// SFEN and PDN, on a board of up to 1,024 squares.
    ///
    /// # Errors
    ///
    /// As for [`read`].
    pub fn read_into(
        &mut self,
        text: impl AsRef<[u8]>,
        from: Option<Notation>,
        options: &Options,
    ) -> Result<Noted<(Notation, Option<Clocks>)>> {
        let Details { notation, clocks, notes, .. } = self.replace(text.as_ref(), from, options)?;
        Ok(Noted { value: (notation, clocks), notes })
    }

    fn replace(
        &mut self,
        text: &[u8],
        from: Option<Notation>,
        options: &Options,
    ) -> Result<Details> {
        #[cfg(feature = "accelerator")]
        if let Some(details) = accelerator::read_feen_in_place(self, text, from, options) {
            return Ok(details);
        }
        // The new board takes over the memory of the old, whose squares wait here in case it fails.
        let (mut new, mut waiting) = (Self::unfilled(), SmallVec::<[_; 1024]>::new());
        if self.squares.spilled() {
            waiting.extend_from_slice(&self.squares);
            new.squares = core::mem::take(&mut self.squares);
        }
        let details = read_into(&mut new, text, from, options);
        match details {
            Ok(_) => *self = new,
            Err(_) => self.squares.extend_from_slice(&waiting),
        }
        details
    }
}

/// `read`, into a position that is not yet filled. After a failure it is not valid.
pub(crate) fn read_into(
    position: &mut Position,
    text: &[u8],
    from: Option<Notation>,
    options: &Options,
) -> Result<Details> {
    #[cfg(feature = "accelerator")]
    if let Some(details) =
        accelerator::read(position, text, from, options).map(|read| read.details(options))
        && options.accepts(details.notes).is_some()
    {
        return Ok(details);
    }
    read_by_definition(position, text, from, options)
}

#[inline(never)]
pub(super) fn read_by_definition(
    position: &mut Position,
    text: &[u8],
    from: Option<Notation>,
    options: &Options,
) -> Result<Details> {
    let read = options.collect_notes(|notes| {
        with_source(text, from, options, notes, |text, notation, options, notes| {
            let details = notation.read(text, options, notes)?.put_in(position, notation, *notes);
            Ok(Details { game: options.game.or(details.game), ..details })
        })
    });
    read.map(|read| read.value)
}
