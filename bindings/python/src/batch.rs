//! One bulk call, a chunk at a time. Python has its turn between chunks, so Ctrl-C works.

use std::borrow::Cow;
use std::num::NonZero;
use std::sync::Mutex;
use std::thread;

use feen::internal::{Conversion, Keys, Seen};
use feen::{Notation, Note, Notes, Reading, Side};
use pyo3::prelude::*;
use pyo3::types::{IntoPyDict, PyDict, PyTuple};

use crate::arrays::{Buffers, Layout, sizes};
use crate::chunk::{Cell, Chunk, Text};
use crate::fault::{Fault, Raise};
use crate::options::{Given, Keywords};

/// Fewer texts than this are not worth a thread.
const LEAST_SHARE: usize = 512;

/// Boxed, since most rows have none.
type Outcome<T> = Result<(T, Notes), Box<Fault>>;

#[pyclass(module = "feen._feen")]
pub struct Batch {
    given: Given,
    /// Whether a bad row is passed over, and does not raise.
    masks: bool,
    /// The rows of the chunks before this one.
    done: usize,
    /// Each set of notes that has been met, with its count. There are few.
    notes: Vec<(Notes, usize)>,
    /// For `unique`.
    keys: Keys,
    seen: Seen,
}

fn read(cell: Cell<'_>, given: &Given) -> Result<Reading, Box<Fault>> {
    match given.packed().filter(|_| cell.is_binary) {
        Some(from) => feen::unpack(cell.bytes, from, &given.options)
            .map_err(|error| Fault::in_bytes(&error).into()),
        None => feen::read(cell.bytes, given.from, &given.options)
            .map_err(|error| Fault::in_text(&error, cell.bytes).into()),
    }
}

/// A row as text. That of packed bytes is their hexadecimal.
struct Spelled<'a> {
    text: Cow<'a, [u8]>,
    is_packed: bool,
}

impl<'a> Spelled<'a> {
    fn of(Cell { bytes, is_binary }: Cell<'a>, given: &Given) -> Self {
        let is_packed = is_binary && given.packed().is_some();
        let digits = bytes
            .iter()
            .flat_map(|byte| [byte >> 4, byte & 0xf])
            .map(|digit| b"0123456789abcdef"[usize::from(digit)]);
        // The prefix lets no bytes at all be spelled.
        Self {
            text: if is_packed {
                b"0x".iter().copied().chain(digits).collect()
            } else {
                bytes.into()
            },
            is_packed,
        }
    }

    fn fault(&self, error: &feen::Error) -> Fault {
        let fault = Fault::in_text(error, &self.text);
        if self.is_packed { fault.moved(|digit| (digit / 2).saturating_sub(1)) } else { fault }
    }
}

/// How many rows each thread takes.
fn share(rows: usize) -> usize {
    match rows {
        ..=LEAST_SHARE => LEAST_SHARE,
        _ => {
            rows.div_ceil(thread::available_parallelism().map_or(1, NonZero::get)).max(LEAST_SHARE)
        }
    }
}

/// Works through the rows on all cores, without the GIL. Each share has one of `workers`.
///
/// The threads end with the call, so a process that forks afterwards, as data loaders do, is safe.
fn in_parallel<T: Send, W: FnMut(Text<'_>) -> Outcome<T> + Send>(
    py: Python<'_>,
    texts: Vec<Text<'_>>,
    share: usize,
    workers: impl Iterator<Item = W>,
) -> Vec<Vec<Outcome<T>>> {
    let (shares, mut texts) = (texts.len().div_ceil(share), texts.into_iter());
    let shares = (0..shares).map(|_| Vec::from_iter(texts.by_ref().take(share)));
    let jobs: Vec<_> = shares.zip(workers).collect();
    let (count, queue) = (jobs.len(), Mutex::new(jobs.into_iter().enumerate()));
    let work_through_queue = || -> Vec<(usize, Vec<Outcome<T>>)> {
        let jobs = std::iter::from_fn(|| queue.lock().ok()?.next());
        jobs.map(|(place, (texts, worker))| (place, texts.into_iter().map(worker).collect()))
            .collect()
    };
    let mut done = py.detach(|| {
        thread::scope(|scope| {
            // The job of a thread that cannot be started is left for this one.
            let start = |_| thread::Builder::new().spawn_scoped(scope, work_through_queue).ok();
            let others: Vec<_> = (1..count).map_while(start).collect();
            let mut done = work_through_queue();
            for other in others {
                done.extend(other.join().expect("the library does not panic"));
            }
            done
        })
    });
    done.sort_unstable_by_key(|&(place, _)| place);
    done.into_iter().map(|(_, outcomes)| outcomes).collect()
}

impl Batch {
    /// Gives `each` every row's index and outcome, in order.
    fn settle<T>(
        &mut self,
        outcomes: Vec<Vec<Outcome<T>>>,
        mut each: impl FnMut(usize, Result<T, Box<Fault>>) -> PyResult<()>,
    ) -> PyResult<()> {
        for outcome in outcomes.into_iter().flatten() {
            match &outcome {
                Err(fault) if !self.masks => return Err(fault.raised(Some(self.done))),
                Err(_) => {}
                Ok((_, notes)) => match self.notes.iter_mut().find(|(met, _)| met == notes) {
                    Some((_, count)) => *count += 1,
                    None => self.notes.push((*notes, 1)),
                },
            }
            each(self.done, outcome.map(|(value, _)| value))?;
            self.done += 1;
        }
        Ok(())
    }

    fn each_row<T: Send>(
        &self,
        py: Python<'_>,
        chunk: &Chunk<'_>,
        work: impl Fn(&Spelled<'_>, &Given) -> Result<(T, Notes), feen::Error> + Sync,
    ) -> Vec<Vec<Outcome<T>>> {
        let worker = |text: Text<'_>| {
            let row = Spelled::of(text?, &self.given);
            work(&row, &self.given).map_err(|error| row.fault(&error).into())
        };
        let texts = chunk.texts();
        let share = share(texts.len());
        in_parallel(py, texts, share, std::iter::repeat(&worker))
    }
}

#[pymethods]
impl Batch {
    #[new]
    #[pyo3(signature = (masks, **options))]
    fn new(masks: bool, options: Option<&Keywords<'_>>) -> PyResult<Self> {
        let (notes, keys, seen) = Default::default();
        Ok(Self { given: Given::of(options)?, masks, done: 0, notes, keys, seen })
    }

    fn convert(
        &mut self,
        py: Python<'_>,
        chunk: Chunk<'_>,
        to: &str,
    ) -> PyResult<Vec<Option<String>>> {
        let (to, mut texts) = (to.parse().or_raise()?, Vec::new());
        let outcomes = self.each_row(py, &chunk, |row, Given { from, options, .. }| {
            feen::convert(&row.text, *from, to, options)
                .map(|converted| (converted.value, converted.notes))
        });
        self.settle(outcomes, |_, text| {
            texts.push(text.ok());
            Ok(())
        })?;
        Ok(texts)
    }

    fn check<'py>(
        &mut self,
        py: Python<'py>,
        chunk: Chunk<'_>,
    ) -> PyResult<Vec<Bound<'py, PyTuple>>> {
        let (mut verdicts, outcomes) = (Vec::new(), self.each_row(py, &chunk, check));
        self.settle(outcomes, |index, faults| {
            let faults = faults.unwrap_or_else(|fault| vec![*fault]);
            let errors: Vec<_> = faults
                .iter()
                .map(|fault| fault.exception(py, Some(index)))
                .collect::<PyResult<_>>()?;
            verdicts.push(PyTuple::new(py, errors)?);
            Ok(())
        })?;
        Ok(verdicts)
    }

    /// Whether each row is the first of its position; `None` for a bad one.
    fn unique(&mut self, py: Python<'_>, chunk: Chunk<'_>) -> PyResult<Vec<Option<bool>>> {
        let outcomes = self.each_row(py, &chunk, |row, Given { from, options, .. }| {
            self.keys.of(&row.text, Conversion::new(*from, Notation::Feen), options)
        });
        let mut keys = Vec::new();
        self.settle(outcomes, |_, key| {
            keys.push(key.ok());
            Ok(())
        })?;
        Ok(keys.into_iter().map(|key| key.map(|key| self.seen.insert(key))).collect())
    }

    /// The sizes of the first board that is regular.
    fn sizes(&self, chunk: Chunk<'_>) -> Option<Vec<usize>> {
        chunk
            .texts()
            .into_iter()
            .find_map(|text| sizes(read(text.ok()?, &self.given).ok()?.position.shape()))
    }

    /// With no `pieces`, the board gets each square's bits.
    fn fill(
        &mut self,
        py: Python<'_>,
        chunk: Chunk<'_>,
        sizes: Option<Vec<usize>>,
        pieces: Option<Vec<String>>,
        from_mover: bool,
        mut buffers: Buffers,
    ) -> PyResult<()> {
        let (layout, texts) = (Layout::new(sizes, pieces)?, chunk.texts());
        let share = share(texts.len());
        let workers = buffers.shares(texts.len(), share)?.map(|mut rows| {
            let (given, layout) = (&self.given, &layout);
            move |text: Text<'_>| {
                let (row, text) = (rows.next().expect("each text has a row"), text?);
                let Reading { mut position, game, mut notes, .. } = read(text, given)?;
                let turn = position.turn();
                if from_mover && turn == Side::Second {
                    let options =
                        game.into_iter().fold(given.options.clone(), feen::Options::with_game);
                    notes = notes | position.swap_sides(&options).of("")?;
                }
                layout.write(&position, turn, row).map(|()| ((), notes))
            }
        });
        let outcomes = in_parallel(py, texts, share, workers);
        self.settle(outcomes, |_, _| Ok(()))
    }

    /// Whether the notation to read is a packed one.
    fn takes_bytes(&self) -> bool {
        self.given.packed().is_some()
    }

    /// How many rows have had each note.
    fn notes<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let count = |note| {
            self.notes
                .iter()
                .filter(|(notes, _)| notes.contains(note))
                .map(|(_, count)| count)
                .sum::<usize>()
        };
        Note::ALL
            .iter()
            .map(|&note| (note.name(), count(note)))
            .filter(|&(_, count)| count > 0)
            .into_py_dict(py)
    }
}

/// With a game, its findings; with none, only whether the text is a position.
fn check(
    row: &Spelled<'_>,
    Given { from, has_a_game, options }: &Given,
) -> Result<(Vec<Fault>, Notes), feen::Error> {
    let text = &row.text;
    let notes = feen::read(text, *from, options).map(|reading| reading.notes);
    if !has_a_game {
        return Ok((Vec::new(), notes?));
    }
    let findings = feen::check_text(text, *from, options)?;
    Ok((findings.iter().map(|finding| row.fault(finding)).collect(), notes.unwrap_or_default()))
}
