//! Tells a file from a position, and opens it.

use std::ffi::OsStr;
use std::fs::{File, Metadata};
use std::io::{self, ErrorKind, IsTerminal};
use std::path::{Path, PathBuf};

use feen::Options;

use super::archive::{self, Stream};
use super::blocks::Blocks;
use super::encoding::Encoding;
use crate::escape::escape;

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
    /// False for a position that is an argument itself.
    pub has_lines: bool,
    pub is_typed: bool,
}

pub fn open(argument: &OsStr) -> Result<(Source, Blocks), String> {
    let source = |name: &str| Source {
        name: escape(name),
        path: None,
        path_in_json: None,
        metadata: None,
        archive: None,
        encoding: Encoding::Bytes,
        has_lines: true,
        is_typed: false,
    };
    let name = argument.to_string_lossy();
    let (mut source, stream): (Source, Stream) = if name == "-" {
        (Source { is_typed: io::stdin().is_terminal(), ..source("<stdin>") }, Box::new(io::stdin()))
    } else if is_position(argument) {
        // The line end makes a record even of an empty argument.
        let blocks = Blocks::of(&[argument.as_encoded_bytes(), b"\n"].concat());
        return Ok((Source { has_lines: false, ..source("<argument>") }, blocks));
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
    let failure = |error| format!("{}: {error}", source.name);
    let (stream, archive) = archive::unpack(stream).map_err(failure)?;
    let blocks = Blocks::open(stream).map_err(failure)?;
    (source.archive, source.encoding) = (archive, blocks.encoding());
    Ok((source, blocks))
}

/// A file wins if it exists. Otherwise it is a position if it has fields or a notation's look,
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
    text.is_empty() || has_fields || is_seen || text.contains("://") || text.ends_with("startpos")
}
