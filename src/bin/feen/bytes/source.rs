//! Tells a file from a position, and opens it.

use std::ffi::OsStr;
use std::fs::{File, Metadata};
use std::io::{self, Cursor, ErrorKind, IsTerminal, Read};
use std::path::{Path, PathBuf};

use feen::Options;

use super::archive::{self, Stream};
use super::blocks::Blocks;
use super::encoding::Encoding;
use super::training::{self, POSITION, Training};
use crate::escape::escape;

#[derive(Default)]
pub struct Source {
    /// Safe to print.
    pub name: String,
    pub path: Option<PathBuf>,
    /// With its quotes. Every record repeats it.
    pub path_in_json: Option<String>,
    /// The file as it was when it was opened.
    pub metadata: Option<Metadata>,
    pub archive: Option<&'static str>,
    pub encoding: Encoding,
    /// Whether the argument is the position itself.
    pub is_an_argument: bool,
    pub is_typed: bool,
}

/// A source, or why it cannot be read.
pub type Opened = Result<(Source, Blocks), String>;

pub fn open(argument: &OsStr, named: Option<Encoding>) -> Opened {
    let source = |name: &str| Source { name: escape(name), ..Source::default() };
    let name = argument.to_string_lossy();
    let (source, stream): (Source, Stream) = if name == "-" {
        (Source { is_typed: io::stdin().is_terminal(), ..source("<stdin>") }, Box::new(io::stdin()))
    } else if is_position(argument) {
        // The line end parts it from the next source in a copy.
        let blocks = Blocks::of(&[argument.as_encoded_bytes(), b"\n"].concat());
        return Ok((Source { is_an_argument: true, ..source("<argument>") }, blocks));
    } else if Path::new(argument).is_dir() {
        return Err(format!(
            "{0}: a folder; name the files in it, as in `{0}/*`",
            escape(name.trim_end_matches('/'))
        ));
    } else if named.is_none() && training::ending(&name) == "hcpe3" {
        let what =
            "dlshogi's hcpe3, which holds games as moves; dlshogi's own tools turn it into hcpe";
        return Err(format!("{}: {what}", escape(&name)));
    } else {
        let file = File::open(argument).map_err(|error| match error.kind() {
            ErrorKind::NotFound => format!("{}: no such file", escape(&name)),
            _ => format!("{}: {error}", escape(&name)),
        })?;
        (
            Source {
                path: Some(argument.into()),
                path_in_json: serde_json::to_string(&name).ok(),
                metadata: file.metadata().ok(),
                ..source(&name)
            },
            Box::new(file),
        )
    };
    source.read_from(stream, named)
}

impl Source {
    pub fn training(&self) -> Option<Training> {
        if let Encoding::Records(format) = self.encoding { Some(format) } else { None }
    }

    pub fn read_from(self, stream: Stream, named: Option<Encoding>) -> Opened {
        let failure = |error| format!("{}: {error}", self.name);
        let (stream, archive, named) = match (named, Training::of_name(&self.name)) {
            (Some(Encoding::Records(format)), _) | (None, Some(format)) => {
                unpack_records(stream, format, named)
            }
            _ => archive::unpack(stream).map(|(stream, archive)| (stream, archive, named)),
        }
        .map_err(failure)?;
        let blocks = Blocks::open(stream, named).map_err(failure)?;
        Ok((Self { archive, encoding: blocks.encoding(), ..self }, blocks))
    }
}

/// A record may start as an archive does, and a text may have the name of such a file: a `.psv` may be a
/// table with bars. So the first record decides, unless the format is `named`.
fn unpack_records(
    stream: Stream,
    format: Training,
    named: Option<Encoding>,
) -> io::Result<(Stream, Option<&'static str>, Option<Encoding>)> {
    let peek = |mut stream: Stream| -> io::Result<(Stream, bool)> {
        let mut start = Vec::new();
        stream.by_ref().take(POSITION as u64).read_to_end(&mut start)?;
        let is_sound = format.starts(&start);
        Ok((Box::new(Cursor::new(start).chain(stream)), is_sound))
    };
    let (stream, archive) = match peek(stream)? {
        (stream, true) => (stream, None),
        (stream, false) => archive::unpack(stream)?,
    };
    let (stream, is_sound) = peek(stream)?;
    Ok((stream, archive, named.or(is_sound.then_some(Encoding::Records(format)))))
}

/// An argument is a file if one of that name exists. Otherwise it is a position if it has fields or a notation's look,
/// and does not end as a file's name does.
pub fn is_position(argument: &OsStr) -> bool {
    let (path, text) = (Path::new(argument), argument.to_string_lossy());
    let is_extension = |ending: &str| {
        ending.starts_with(|c: char| c.is_ascii_alphabetic())
            && ending.chars().all(char::is_alphanumeric)
    };
    if path.symlink_metadata().is_ok()
        || path.extension().and_then(OsStr::to_str).is_some_and(is_extension)
    {
        return false;
    }
    let has_fields = text.contains(char::is_whitespace) && text.contains(['/', ':']);
    let is_seen = feen::detect(&*text, &Options::new()).is_ok() && !path.is_absolute();
    let is_packed = feen::internal::search::is_hexadecimal(&text);
    text.is_empty()
        || has_fields
        || is_seen
        || is_packed
        || text.contains("://")
        || text.ends_with("startpos")
}
