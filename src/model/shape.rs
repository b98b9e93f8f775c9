use core::num::NonZeroU32;

use super::nesting::{Lacks, Nesting};
use super::{MAX_SQUARES, too_many_squares};
use crate::error::{Error, ErrorCode, Plural, Result};
use crate::prelude::*;

/// One row of squares, and what parts it from the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Segment {
    /// The number of squares.
    pub length: usize,
    /// The number of slashes after it: 1 ends a rank, 2 a layer, and 0 the board.
    pub separator: usize,
}

/// A segment as it is stored: by its end, so that a square's segment can be searched for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Bound {
    pub end: u32,
    pub separator: u32,
}

/// Which squares a board has. Every `Shape` has a FEEN spelling.
///
/// Squares are numbered from 0 in written order. Coordinates and sizes go from the outermost
/// dimension to the innermost, such as `[layer, rank, file]`, and count in written order too.
///
/// ```
/// use feen::Shape;
///
/// let shape = Shape::new(&[2, 3, 4])?;
/// assert_eq!(shape.index(&[1, 0, 2]), Some(14));
/// assert!(Shape::new(&[2, 1, 3]).is_err(), "a layer of one rank has no `/` inside it");
/// # Ok::<(), feen::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Shape {
    form: Form,
    /// Empty for a rectangle, which therefore needs no allocation.
    bounds: Vec<Bound>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Form {
    /// An even board of one or two dimensions. It is never stored as `Other`.
    Rectangle {
        ranks: NonZeroU32,
        files: u32,
    },
    Other {
        dimensions: u32,
    },
}

impl Shape {
    /// The regular shape with these sizes. Each but the last must be at least 2.
    pub fn new(sizes: &[usize]) -> Result<Self> {
        let Some((&length, outer)) = sizes.split_last().filter(|_| !sizes.contains(&0)) else {
            return Err(no_squares());
        };
        if outer.contains(&1) {
            let message = "FEEN cannot spell this shape: only the last size may be 1, \
                           since a dimension is written as the slashes between its parts";
            return Err(Error::new(ErrorCode::Incoherent, message));
        }
        let count = outer.iter().try_fold(1_usize, |count, &size| count.checked_mul(size));
        let count = count.ok_or_else(too_many_squares)?;
        Self::from_segments((1..=count).map(|done| {
            // One slash, and one more for each dimension that is complete here.
            let strides = outer.iter().rev().scan(1, |stride, size| {
                *stride *= size;
                Some(*stride)
            });
            let complete = strides.take_while(|stride| done % stride == 0).count();
            Segment { length, separator: if done == count { 0 } else { complete + 1 } }
        }))
    }

    /// Something to parse into. It is not valid until it is filled.
    pub(crate) fn unfilled() -> Self {
        Self { form: Form::Other { dimensions: 0 }, bounds: Vec::new() }
    }

    /// As `set_rectangle` makes it.
    pub(crate) fn rectangle(ranks: usize, files: usize) -> Self {
        let mut shape = Self::unfilled();
        shape.set_rectangle(ranks, files);
        shape
    }

    /// Becomes a board of one or two dimensions, which must be within the limit and not empty.
    #[inline]
    pub(crate) fn set_rectangle(&mut self, ranks: usize, files: usize) {
        let ranks = NonZeroU32::new(ranks as u32).expect("a board has a rank");
        self.form = Form::Rectangle { ranks, files: files as u32 };
        self.bounds.clear();
    }

    /// Becomes a valid shape that is no rectangle, in the memory that it has. The caller sets the bounds.
    pub(crate) fn set_other(&mut self, dimensions: usize, segments: usize) -> &mut [Bound] {
        self.form = Form::Other { dimensions: dimensions as u32 };
        self.bounds.resize(segments, Bound::default());
        &mut self.bounds
    }

    /// Any shape, even or not. The last segment's separator is 0, and no other's.
    pub fn from_segments(segments: impl IntoIterator<Item = Segment>) -> Result<Self> {
        let mut segments = segments.into_iter().peekable();
        let mut bounds = Vec::new();
        let mut nesting = Nesting::default();
        let mut end = 0_usize;
        while let Some(Segment { length, separator }) = segments.next() {
            let number = bounds.len() + 1;
            if length == 0 {
                let message = format!("segment {number} has no squares");
                return Err(Error::new(ErrorCode::EmptySegment, message));
            }
            if (separator == 0) != segments.peek().is_none() {
                let message = "the last segment's separator must be 0, and no other's";
                return Err(Error::new(ErrorCode::InvalidArgument, message));
            }
            end = end.saturating_add(length);
            if end > MAX_SQUARES {
                return Err(too_many_squares());
            }
            bounds.push(Bound { end: end as u32, separator: separator as u32 });
            if separator == 0 {
                let dimensions = nesting.finish().map_err(|lacks| incoherent(number, lacks))?;
                let is_even = |(bound, rank): (&Bound, u32)| {
                    Some(bound.end) == bounds[0].end.checked_mul(rank)
                };
                return Ok(match dimensions <= 2 && bounds.iter().zip(1..).all(is_even) {
                    true => Self::rectangle(bounds.len(), length),
                    false => Self { form: Form::Other { dimensions: dimensions as u32 }, bounds },
                });
            }
            nesting.separator(separator).map_err(|lacks| incoherent(number, lacks))?;
        }
        Err(no_squares())
    }

    /// The number of dimensions: 1 more than the longest separator group.
    pub fn dimensions(&self) -> usize {
        match self.form {
            Form::Rectangle { ranks, .. } => ranks.get().min(2) as usize,
            Form::Other { dimensions } => dimensions as usize,
        }
    }

    /// The number of squares.
    #[inline]
    pub fn square_count(&self) -> usize {
        self.start(self.bounds().len())
    }

    /// The segments, in written order.
    pub fn segments(&self) -> impl ExactSizeIterator<Item = Segment> + Clone + '_ {
        self.bounds().enumerate().map(|(number, bound)| Segment {
            length: bound.end as usize - self.start(number),
            separator: bound.separator as usize,
        })
    }

    /// The size of each dimension, or `None` if the board is uneven.
    pub fn sizes(&self) -> Option<Vec<usize>> {
        if let Some((ranks @ 2.., files)) = self.as_rectangle() {
            return Some(vec![ranks, files]);
        }
        let last = self.coordinates(self.square_count() - 1)?;
        let sizes: Vec<usize> = last.iter().map(|coordinate| coordinate + 1).collect();
        Self::new(&sizes).is_ok_and(|regular| regular == *self).then_some(sizes)
    }

    /// The ranks and the files of an even board of one or two dimensions.
    #[inline]
    pub(crate) fn as_rectangle(&self) -> Option<(usize, usize)> {
        match self.form {
            Form::Rectangle { ranks, files } => Some((ranks.get() as usize, files as usize)),
            Form::Other { .. } => None,
        }
    }

    /// The index of the square at `coordinates`, if there is one. Beyond two dimensions this
    /// walks the segments before it.
    pub fn index(&self, coordinates: &[usize]) -> Option<usize> {
        let (&file, outer) = coordinates.split_last()?;
        if coordinates.len() != self.dimensions() {
            return None;
        }
        let mut segment = 0;
        match *outer {
            [rank] => segment = rank,
            _ => {
                for (level, &coordinate) in (1..self.dimensions()).rev().zip(outer) {
                    for _ in 0..coordinate {
                        segment = self.next_part(segment, level as u32)?;
                    }
                }
            }
        }
        let end = (segment < self.bounds().len()).then(|| self.start(segment + 1))?;
        self.start(segment).checked_add(file).filter(|&index| index < end)
    }

    /// The coordinates of the square at `index`, if there is one.
    pub fn coordinates(&self, index: usize) -> Option<Vec<usize>> {
        if index >= self.square_count() {
            return None;
        }
        let (segment, innermost) = (self.segment_of(index), self.dimensions() - 1);
        let mut coordinates = vec![0; self.dimensions()];
        for bound in self.bounds().take(segment) {
            let dimension = innermost - bound.separator as usize;
            coordinates[dimension] += 1;
            coordinates[dimension + 1..].fill(0);
        }
        coordinates[innermost] = index - self.start(segment);
        Some(coordinates)
    }

    /// How many ranks of its layer are written after that of the square at `index`.
    pub(crate) fn ranks_below(&self, index: usize) -> usize {
        (self.segment_of(index)..).take_while(|&segment| self.bound(segment).separator == 1).count()
    }

    /// One for each segment.
    #[inline(always)]
    pub(crate) fn bounds(&self) -> impl ExactSizeIterator<Item = Bound> + Clone + '_ {
        let count = self.as_rectangle().map_or(self.bounds.len(), |(ranks, _)| ranks);
        (0..count).map(|segment| self.bound(segment))
    }

    #[inline(always)]
    fn bound(&self, segment: usize) -> Bound {
        self.as_rectangle().map_or_else(
            || self.bounds[segment],
            |(ranks, files)| Bound {
                end: ((segment + 1) * files) as u32,
                separator: (segment + 1 < ranks).into(),
            },
        )
    }

    fn segment_of(&self, index: usize) -> usize {
        match self.as_rectangle() {
            Some((_, files)) => index / files,
            None => self.bounds.partition_point(|bound| bound.end as usize <= index),
        }
    }

    fn start(&self, segment: usize) -> usize {
        segment.checked_sub(1).map_or(0, |previous| self.bound(previous).end as usize)
    }

    /// The segment after the next group of `slashes`, unless the enclosing part ends first.
    fn next_part(&self, segment: usize, slashes: u32) -> Option<usize> {
        let rest = &self.bounds[segment..];
        let last = rest.iter().position(|bound| bound.separator >= slashes)?;
        (rest[last].separator == slashes).then_some(segment + last + 1)
    }
}

fn no_squares() -> Error {
    Error::new(ErrorCode::NoSquares, "a board needs at least one square")
}

fn incoherent(segment: usize, Lacks(missing): Lacks) -> Error {
    let message = format!(
        "FEEN cannot spell this shape: the part that ends with segment {segment} needs a \
         separator of {} inside it",
        Plural(missing, "slash character"),
    );
    Error::new(ErrorCode::Incoherent, message)
}
