//! Replaces a file with a copy of itself in which some positions differ.
//!
//! The copy takes the file's name only when it is complete, on disk, and has the same access
//! control.

use std::collections::HashSet;
use std::ffi::OsString;
use std::fs::{self, File, Metadata};
use std::io::{self, BufWriter, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::access;
use super::naming::put_in_place;
use crate::bytes::{Source, is_position};
use crate::escape::escape;

/// Removes repeated files from the arguments, and fails on any that is not a regular file. A
/// missing file stays, and is reported when it is opened.
pub fn files(mut arguments: Vec<OsString>) -> Result<Vec<OsString>, String> {
    let is_other = |argument: &&OsString| {
        let is_special = fs::metadata(argument).is_ok_and(|metadata| !metadata.is_file());
        *argument == "-" || is_special || is_position(argument)
    };
    if let Some(other) = arguments.iter().find(is_other) {
        let other = escape(&other.to_string_lossy());
        return Err(format!("`--write` takes only regular files, and `{other}` is not one"));
    }
    let mut seen = HashSet::new();
    arguments.retain(|argument| fs::canonicalize(argument).map_or(true, |path| seen.insert(path)));
    Ok(arguments)
}

/// One source's rewriting. It starts at the first change, so a file that needs none is not touched.
#[derive(Default)]
pub struct Rewriter {
    /// The length of the file's start, in which nothing has changed.
    unchanged: u64,
    started: Option<(Arc<Source>, io::Result<Replacement>)>,
}

impl Rewriter {
    /// Takes the next part of the copy. A failure is kept for `finish`.
    pub fn add(&mut self, source: &Arc<Source>, part: Vec<u8>, has_changes: bool) {
        let part = source.encoding.restore(part);
        if self.started.is_none() && !has_changes {
            self.unchanged += part.len() as u64;
            return;
        }
        let start = || (source.clone(), Replacement::start(source, self.unchanged));
        let (_, replacement) = self.started.get_or_insert_with(start);
        if let Ok(Replacement { copy, .. }) = replacement
            && let Err(error) = copy.write_all(&part)
        {
            *replacement = Err(error);
        }
    }

    /// Gives up the rewrite because a part of the copy is missing. The file stays as it is.
    pub fn abandon(&mut self, source: &Arc<Source>) {
        self.started = Some((source.clone(), Err(io::Error::other("a part of it was not read"))));
    }

    pub fn finish(self) -> Result<(), String> {
        let Some((source, replacement)) = self.started else { return Ok(()) };
        let outcome = replacement.and_then(|replacement| replacement.commit(&source));
        outcome.map_err(|error| format!("{}: left as it was: {error}", source.name))
    }
}

struct Replacement {
    path: PathBuf,
    /// The copy is an unnamed temporary file, so an interrupted run leaves nothing behind.
    copy: BufWriter<File>,
}

impl Replacement {
    fn start(source: &Source, unchanged: u64) -> io::Result<Self> {
        if let Some(kind) = source.archive {
            return Err(io::Error::other(format!(
                "`--write` does not pack a {kind} archive; `--keep` prints its repaired text"
            )));
        }
        // A symbolic link stays a link, and its target is replaced.
        let path = fs::canonicalize(source.path.as_ref().ok_or(io::ErrorKind::Unsupported)?)?;
        // A rename would get round the file's own protection, so check that it can be opened for writing.
        let original = File::options().read(true).write(true).open(&path)?;
        let mut copy =
            BufWriter::new(tempfile::tempfile_in(path.parent().unwrap_or(Path::new(".")))?);
        io::copy(&mut original.take(unchanged), &mut copy)?;
        Ok(Self { path, copy })
    }

    fn commit(self, source: &Source) -> io::Result<()> {
        let stamp = |metadata: &Metadata| (metadata.len(), metadata.modified().ok());
        put_in_place(self.copy.into_inner()?, &self.path, |copy| {
            copy.sync_all()?;
            let now = fs::metadata(&self.path)?;
            if source.metadata.as_ref().map(stamp) != Some(stamp(&now)) {
                return Err(io::Error::other("something else changed it while it was being read"));
            }
            access::copy(&self.path, &now, copy)
        })
    }
}
