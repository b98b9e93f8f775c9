//! From a text to another.

#[cfg(feature = "accelerator")]
use super::accelerator;
use super::source::with_source;
use super::writing::write_to_string;
use crate::error::Result;
use crate::game::{Game, Symmetries};
use crate::model::Position;
use crate::notation::{Decoded, Notation};
use crate::note::Noted;
use crate::options::Options;
use crate::prelude::*;
use crate::syntax::writer::Sink;

/// Converts text from one notation, detected if it is `None`, to another.
///
/// A notation converted to itself keeps everything, and comes out in its standard spelling.
///
/// ```
/// use feen::{Notation, Note, Options};
///
/// let converted = feen::convert("♚2/3/2♔ 1", None, Notation::Feen, &Options::new())?;
/// assert_eq!(converted.value, "k2/3/2K / g/G");
/// assert!(converted.notes.iter().eq([Note::StylesAssumed]));
/// # Ok::<(), feen::Error>(())
/// ```
///
/// # Errors
///
/// As for [`read`](crate::read) and [`write()`](crate::write).
pub fn convert(
    text: impl AsRef<[u8]>,
    from: Option<Notation>,
    to: Notation,
    options: &Options,
) -> Result<Noted<String>> {
    write_to_string(|sink| Ok(Conversion::new(from, to).run(text.as_ref(), options, sink)?.notes))
}

/// `convert` for a data set: to a sink, and perhaps with a mirror or a swap on the way.
#[derive(Clone, Copy, Debug)]
pub struct Conversion {
    pub(crate) from: Option<Notation>,
    pub(crate) to: Notation,
    pub(crate) change: Symmetries,
}

impl Conversion {
    /// One that changes no position.
    pub fn new(from: Option<Notation>, to: Notation) -> Self {
        Self { from, to, change: Symmetries::default() }
    }

    /// As `Position::mirror` and `Position::swap_sides` do.
    pub fn with_symmetries(self, mirror: bool, swap_sides: bool) -> Self {
        Self { change: Symmetries { mirror, swap_sides }, ..self }
    }

    /// Gives the game that it was read as, or else written as. The sink gets nothing if it fails.
    pub fn run(
        self,
        text: &[u8],
        options: &Options,
        sink: Sink<'_>,
    ) -> Result<Noted<Option<Game>>> {
        self.run_showing(text, options, sink, |_| {})
    }

    /// `run`, in which `see` gets the position that is written if it is at hand, and has all the fields.
    #[cfg_attr(not(feature = "accelerator"), expect(unused_variables))]
    pub(crate) fn run_showing(
        self,
        text: &[u8],
        options: &Options,
        sink: Sink<'_>,
        see: impl FnOnce(&Position),
    ) -> Result<Noted<Option<Game>>> {
        #[cfg(feature = "accelerator")]
        if let Some(converted) =
            accelerator::convert((self.from, self.to, self.change), text, options, sink, see)
        {
            return Ok(converted);
        }
        let Noted { value: (result, game), notes } = self.by_definition(text, options)?;
        sink(result.as_bytes());
        Ok(Noted { value: game, notes })
    }

    pub(super) fn by_definition(
        self,
        text: &[u8],
        options: &Options,
    ) -> Result<Noted<(String, Option<Game>)>> {
        let Self { from, to, change } = self;
        options.collect_notes(|notes| {
            with_source(text, from, options, notes, |text, from, options, notes| {
                let (result, game) = if from == to {
                    to.rewrite(text, change, options, notes)?
                } else {
                    let Decoded { mut position, clocks, game, en_passant_file } =
                        from.read(text, options, notes)?;
                    let file = en_passant_file.filter(|_| to.holds_a_double_step());
                    let options = &from
                        .carrying_over(to, (clocks, game), options, notes)
                        .into_owned()
                        .carrying_double_step(file, change.mirror, &position, notes);
                    let written = change
                        .apply(&mut position, game, options, notes)
                        .and_then(|()| to.write(&position, options, notes));
                    let (result, written_as) = written.map_err(|error| error.at(0..text.len()))?;
                    (result, game.or(written_as))
                };
                Ok((result, options.game.or(game)))
            })
        })
    }
}
