//! Tells JSON lines from a document, and finds the key that holds the positions.

use super::key::{Follower, Key, decoded, is_a_position};
use super::line::fields;
use super::scanner::{Kind, Scanner, Token};
use crate::bytes::{Text, lines};
use crate::fault::Fault;
use crate::records::Wanted;
use crate::records::columns::{self, SAMPLE};
use crate::records::entry::{Entries, Undecided, is_skipped};
use crate::search;

/// How a JSON source is laid out. With no key, positions are looked for everywhere.
pub enum Shape {
    Lines(Option<Key>),
    Document(Option<Key>),
}

/// Whether JSON starts at `at`. PGN and the lines of a log may start with `{` or `[` too.
pub fn starts(entries: &Entries<'_>, top: usize, mut at: usize) -> Result<bool, Undecided> {
    let (mut scanner, mut kinds) = (Scanner::default(), Vec::new());
    loop {
        match kinds[..] {
            [Kind::Object, Kind::Close]
            | [Kind::Array, Kind::Close]
            | [Kind::Array, Kind::Scalar, Kind::Close] => return Ok(false),
            [Kind::Object, Kind::Key] | [Kind::Array, Kind::String] | [_, _, _] => return Ok(true),
            _ => {}
        }
        match scanner.next(&entries.block.bytes, &mut at) {
            Ok(Some(token)) => kinds.push(token.kind),
            Ok(None) => return entries.wait(top).map(|()| false),
            Err(_) => return Ok(false),
        }
    }
}

/// Whether the JSON at `at`, which follows other text, is the source's data and not a snippet
/// quoted in a page. It is data if only JSON follows, up to the end or to a full sample.
pub fn goes_on(entries: &Entries<'_>, top: usize, mut at: usize) -> Result<bool, Undecided> {
    let (mut scanner, mut positions, bytes) = (Scanner::default(), 0, &entries.block.bytes[..]);
    while positions < SAMPLE {
        match scanner.next(bytes, &mut at) {
            Ok(Some(token)) => {
                positions += usize::from(token.kind == Kind::String && is_a_position(&token, bytes))
            }
            Ok(None) => return entries.wait(top).map(|()| true),
            // Despite the error, this is data if it broke off inside a value after one position, or
            // anywhere after several. A snippet has one position at most, and then prose.
            Err(_) => return Ok(positions > 0 && scanner.depth() > 0 || positions > 1),
        }
    }
    Ok(true)
}

/// Whether this is JSON that has an empty array and no string, such as `[]` or `{"cases": []}`.
pub fn is_empty(bytes: &[u8]) -> bool {
    let (mut scanner, mut at, mut last, mut has_an_empty_array) =
        (Scanner::default(), 0, None, false);
    loop {
        match scanner.next(bytes, &mut at).map(|token| token.map(|token| token.kind)) {
            Ok(None) => return has_an_empty_array && scanner.depth() == 0,
            Ok(Some(Kind::String)) | Err(_) => return false,
            Ok(kind) => {
                has_an_empty_array |= (std::mem::replace(&mut last, kind), kind)
                    == (Some(Kind::Array), Some(Kind::Close))
            }
        }
    }
}

/// Samples the JSON that starts in the line at `first`, to find its shape and its key.
pub fn sniff(
    entries: &Entries<'_>,
    top: usize,
    first: usize,
    wanted: &Wanted,
) -> Result<Shape, Undecided> {
    let (bytes, refused) = (entries.lines(), |fault| Undecided::Refused(first, fault));
    let texts = lines::from(bytes, first).map(|line| Text::of(&bytes[line.range]));
    let lines: Vec<Text<'_>> = texts.filter(|text| !is_skipped(text)).take(SAMPLE).collect();
    let is_whole = |place: usize| lines.get(place).is_some_and(|line| fields(line, None).is_ok());
    let is_an_object = |place: usize| is_whole(place) && lines[place].trim_start().starts_with('{');

    // An object on the first line is enough to show JSON lines. A lone array is a document.
    if is_an_object(0) && wanted.finds_anywhere() {
        return Ok(Shape::Lines(None));
    } else if let Some(key) = wanted.column.as_ref().map(|path| Key::new(path, true, false))
        && is_an_object(0)
        && fields(&lines[0], Some(&key)).is_ok()
    {
        return Ok(Shape::Lines(Some(key)));
    }
    let mut sample = Sample::new(wanted, true);
    let is_sound = is_whole(0) || sample.add(&entries.block.bytes[first..]).is_ok();
    let has_lines =
        is_an_object(0) || is_whole(1) && (is_whole(0) || !is_sound && lines[1].starts_with('{'));
    let has_enough = match (is_whole(0), is_sound) {
        (false, true) => sample.positions == SAMPLE,
        _ => lines.len() == SAMPLE,
    };
    if !has_enough {
        entries.wait(top)?;
    }
    if wanted.finds_anywhere() {
        // Text that starts like JSON but is malformed is searched line by line.
        return Ok(if has_lines || !is_sound { Shape::Lines(None) } else { Shape::Document(None) });
    }
    if !has_lines {
        let mut sample = Sample::new(wanted, true);
        return match sample.add(&entries.block.bytes[first..]) {
            // Report the syntax error, which is more useful than "no key holds positions".
            Err(fault) if sample.positions == 0 => {
                Err(Undecided::Refused(first + fault.span.start, Fault { span: 0..0, ..fault }))
            }
            _ => sample.key(false).map(|key| Shape::Document(Some(key))).map_err(refused),
        };
    }
    let mut sample = Sample::new(wanted, false);
    lines.iter().for_each(|line| _ = sample.add(line.as_bytes()));
    sample.key(lines.len() > 1).map(|key| Shape::Lines(Some(key))).map_err(refused)
}

/// A step from an array or an object to a value in it.
enum Step {
    Key(String),
    Item(usize),
}

/// The paths at which strings and positions occur in the first records.
#[derive(Default)]
struct Sample<'a> {
    column: Option<&'a str>,
    packed: Option<feen::Notation>,
    is_a_document: bool,
    /// The paths of positions, with an item number for every array.
    numbered: Vec<String>,
    /// The same paths, with item numbers only for arrays that are rows.
    through_arrays: Vec<String>,
    /// The paths of all strings, to list when `--column` names a missing key.
    any: Vec<String>,
    positions: usize,
    /// Whether some record has `column`, and whether some record lacks it.
    is_found: bool,
    is_lacking: bool,
}

impl<'a> Sample<'a> {
    fn new(wanted: &'a Wanted, is_a_document: bool) -> Self {
        let packed = wanted.from.filter(|&from| search::is_packed(from));
        Self { column: wanted.column.as_deref(), packed, is_a_document, ..Self::default() }
    }

    fn add(&mut self, bytes: &[u8]) -> Result<(), Fault> {
        let (mut scanner, mut follower, mut steps, mut at) =
            (Scanner::default(), Follower::default(), Vec::new(), 0);
        let key = self.column.map(|path| Key::new(path, true, self.is_a_document));
        while !(self.is_a_document && self.positions == SAMPLE)
            && let Some(token) = scanner.next(bytes, &mut at)?
        {
            match key.as_ref().map(|key| follower.take(key, &token, bytes)) {
                Some(Ok(is_a_position)) => self.is_found |= is_a_position,
                Some(Err(_)) => self.is_lacking = true,
                None => {}
            }
            match (token.kind, steps.last_mut()) {
                (Kind::Close, _) => _ = steps.pop(),
                (Kind::Key, Some(step)) => *step = Step::Key(decoded(&token, bytes)),
                (_, Some(Step::Item(number))) => *number += 1,
                _ => {}
            }
            match token.kind {
                Kind::Object => steps.push(Step::Key(String::new())),
                Kind::Array => steps.push(Step::Item(0)),
                Kind::String => self.add_string(&steps, &token, bytes),
                _ => {}
            }
        }
        Ok(())
    }

    fn add_string(&mut self, steps: &[Step], token: &Token, bytes: &[u8]) {
        let path = |is_numbered: &dyn Fn(usize) -> bool| {
            let name = |(place, step): (usize, &Step)| match step {
                Step::Key(key) => Some(key.clone()),
                Step::Item(number) => is_numbered(place).then(|| number.to_string()),
            };
            Vec::from_iter(steps.iter().enumerate().filter_map(name)).join(".")
        };
        let add = |paths: &mut Vec<String>, path: String| {
            if paths.len() < SAMPLE && !paths.contains(&path) {
                paths.push(path);
            }
        };
        // An array that is a line, or an item of another array, is a row, whose cells have numbers.
        let is_a_row = |place: usize| match place.checked_sub(1) {
            None => !self.is_a_document,
            Some(outer) => place + 1 == steps.len() && matches!(steps[outer], Step::Item(_)),
        };
        if self.any.len() < SAMPLE {
            add(&mut self.any, path(&is_a_row));
        }
        let is_packed = || {
            self.packed.is_some() && search::is_a_position_in(self.packed, &decoded(token, bytes))
        };
        if is_a_position(token, bytes) || is_packed() {
            add(&mut self.through_arrays, path(&is_a_row));
            add(&mut self.numbered, path(&|_| true));
            self.positions += 1;
        }
    }

    /// Chooses the path. If several lines all have their position at the same array index, the path
    /// selects only that item.
    fn key(self, has_several_lines: bool) -> Result<Key, Fault> {
        let path = match self.column {
            Some(path) if self.is_lacking && !self.is_found => {
                return Err(columns::missing(path, "key", &self.any));
            }
            Some(path) => path.into(),
            None if has_several_lines && self.numbered.len() == 1 => self.numbered[0].clone(),
            None => columns::only(self.through_arrays, String::clone, "key")?,
        };
        Ok(Key::new(&path, self.column.is_some(), self.is_a_document))
    }
}
