//! Between a position and the bytes of a packed notation.

use super::results::Reading;
use crate::error::Result;
use crate::model::Position;
use crate::notation::{Decoded, Notation, Packed};
use crate::note::Noted;
use crate::options::Options;

/// Reads the bytes of `BinaryFen`, `Psfen` or `Hcp`. It does not allocate, unless it fails.
///
/// ```
/// use feen::{Notation, Options};
///
/// let bytes = [0x10, 0, 0, 0, 0, 0, 0, 0x10, 0xba];
/// let reading = feen::unpack(bytes, Notation::BinaryFen, &Options::new())?;
/// assert_eq!(reading.position.to_string(), "4k^3/8/8/8/8/8/8/4K^3 / W/w");
/// assert_eq!(*feen::pack(&reading.position, Notation::BinaryFen, &Options::new())?.value, bytes);
/// # Ok::<(), feen::Error>(())
/// ```
///
/// # Errors
///
/// As for [`read`](crate::read), with the span in the bytes. `InvalidArgument` if the notation is not packed.
#[inline]
pub fn unpack(bytes: impl AsRef<[u8]>, from: Notation, options: &Options) -> Result<Reading> {
    let Noted { value: Decoded { position, clocks, game, .. }, notes } =
        options.collect_notes(|notes| from.unpack(bytes.as_ref(), options, notes))?;
    Ok(Reading { position, notation: from, game, clocks, notes })
}

/// Writes a position as the bytes of `BinaryFen`, `Psfen` or `Hcp`. It does not allocate, unless it fails.
///
/// Binary FEN takes its clocks and its variant from `options`.
///
/// # Errors
///
/// As for [`write()`](crate::write). `InvalidArgument` if the notation is not packed.
pub fn pack(position: &Position, to: Notation, options: &Options) -> Result<Noted<Packed>> {
    options.collect_notes(|notes| to.pack(position, options, notes))
}
