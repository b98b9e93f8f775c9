use smallvec::SmallVec;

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
    /// Never empty. The ranks of a Go board need no allocation.
    pub(crate) bounds: SmallVec<[Bound; 20]>,
    pub(crate) dimensions: usize,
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
        Self { bounds: SmallVec::new(), dimensions: 0 }
    }

    /// A board of one or two dimensions, which must be within the limit and not empty.
    pub(crate) fn rectangle(ranks: usize, files: usize) -> Self {
        let bound =
            |rank: usize| Bound { end: (rank * files) as u32, separator: (rank < ranks).into() };
        Self { bounds: (1..ranks + 1).map(bound).collect(), dimensions: ranks.min(2) }
    }

    /// Any shape, even or not. The last segment's separator is 0, and no other's.
    pub fn from_segments(segments: impl IntoIterator<Item = Segment>) -> Result<Self> {
        let mut segments = segments.into_iter().peekable();
        let mut bounds = SmallVec::new();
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
                return Ok(Self { bounds, dimensions });
            }
            nesting.separator(separator).map_err(|lacks| incoherent(number, lacks))?;
        }
        Err(no_squares())
    }

    /// The number of dimensions: 1 more than the longest separator group.
    pub fn dimensions(&self) -> usize {
        self.dimensions
    }

    /// The number of squares.
    #[inline]
    pub fn square_count(&self) -> usize {
        self.start(self.bounds.len())
    }

    /// The segments, in written order.
    pub fn segments(&self) -> impl ExactSizeIterator<Item = Segment> + Clone + '_ {
        self.bounds.iter().enumerate().map(|(number, bound)| Segment {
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
        let bounds = &self.bounds[..];
        let files = bounds[0].end;
        let is_even =
            bounds.iter().zip(&bounds[1..]).all(|(above, rank)| rank.end - above.end == files);
        (self.dimensions <= 2 && is_even).then_some((bounds.len(), files as usize))
    }

    /// The index of the square at `coordinates`, if there is one. Beyond two dimensions this
    /// walks the segments before it.
    pub fn index(&self, coordinates: &[usize]) -> Option<usize> {
        let (&file, outer) = coordinates.split_last()?;
        if coordinates.len() != self.dimensions {
            return None;
        }
        let mut segment = 0;
        match *outer {
            [rank] => segment = rank,
            _ => {
                for (level, &coordinate) in (1..self.dimensions).rev().zip(outer) {
                    for _ in 0..coordinate {
                        segment = self.next_part(segment, level as u32)?;
                    }
                }
            }
        }
        let end = self.bounds.get(segment)?.end as usize;
        self.start(segment).checked_add(file).filter(|&index| index < end)
    }

    /// The coordinates of the square at `index`, if there is one.
    pub fn coordinates(&self, index: usize) -> Option<Vec<usize>> {
        if index >= self.square_count() {
            return None;
        }
        let segment = self.bounds.partition_point(|bound| bound.end as usize <= index);
        let innermost = self.dimensions - 1;
        let mut coordinates = vec![0; self.dimensions];
        for bound in &self.bounds[..segment] {
            let dimension = innermost - bound.separator as usize;
            coordinates[dimension] += 1;
            coordinates[dimension + 1..].fill(0);
        }
        coordinates[innermost] = index - self.start(segment);
        Some(coordinates)
    }

    /// How many ranks of its layer are written after that of the square at `index`.
    pub(crate) fn ranks_below(&self, index: usize) -> usize {
        let segment = self.bounds.partition_point(|bound| bound.end as usize <= index);
        self.bounds[segment..].iter().take_while(|bound| bound.separator == 1).count()
    }

    fn start(&self, segment: usize) -> usize {
        segment.checked_sub(1).map_or(0, |previous| self.bounds[previous].end as usize)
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
