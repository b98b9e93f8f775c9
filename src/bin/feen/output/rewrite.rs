//! Replaces a file with a copy of itself in which some lines differ.
//!
//! All but those lines is copied as bytes, so comments, line ends and the encoding stay. The copy
//! takes the file's name only when it is complete and on disk.

use std::collections::HashSet;
use std::ffi::OsString;
use std::fs::{self, File, Metadata};
use std::io::{self, BufReader, BufWriter, Read, Write};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use tempfile::NamedTempFile;

use crate::bytes::{Source, is_position};
use crate::escape::escape;

/// New text for some of a file's bytes.
pub struct Edit {
    pub bytes: Range<u64>,
    pub text: String,
}

/// The arguments with each file once, if all are files. One that is missing is reported in its turn.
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

/// One source's rewriting. It starts at the first edit, so a file that needs none is not touched.
#[derive(Default)]
pub struct Rewriter(Option<(Arc<Source>, io::Result<Replacement>)>);

impl Rewriter {
    /// Edits come in the file's order. A failure is kept for `finish`.
    pub fn apply(&mut self, source: &Arc<Source>, edits: &[Edit]) {
        for edit in edits {
            let (_, replacement) =
                self.0.get_or_insert_with(|| (source.clone(), Replacement::start(source)));
            if let Ok(copy) = replacement
                && let Err(error) = copy.edit(&edit.bytes, &source.encoding.encode(&edit.text))
            {
                *replacement = Err(error);
            }
        }
    }

    pub fn finish(self) -> Result<(), String> {
        let Some((source, replacement)) = self.0 else { return Ok(()) };
        let outcome = replacement.and_then(|replacement| replacement.commit(&source));
        outcome.map_err(|error| format!("{}: left as it was: {error}", source.name))
    }
}

struct Replacement {
    path: PathBuf,
    original: BufReader<File>,
    /// How much of the original has been copied or passed over.
    done: u64,
    copy: BufWriter<NamedTempFile>,
}

impl Replacement {
    fn start(source: &Source) -> io::Result<Self> {
        // A symbolic link stays a link, and its target is replaced.
        let path = fs::canonicalize(source.path.as_ref().ok_or(io::ErrorKind::Unsupported)?)?;
        // A rename would get round the file's own protection, so ask for leave to write it.
        let original = BufReader::new(File::options().read(true).write(true).open(&path)?);
        let directory = path.parent().unwrap_or(Path::new("."));
        let copy = tempfile::Builder::new().prefix(".feen-").tempfile_in(directory)?;
        Ok(Self { path, original, done: 0, copy: BufWriter::new(copy) })
    }

    fn edit(&mut self, bytes: &Range<u64>, text: &[u8]) -> io::Result<()> {
        io::copy(&mut self.original.by_ref().take(bytes.start - self.done), &mut self.copy)?;
        self.original.seek_relative((bytes.end - bytes.start) as i64)?;
        self.done = bytes.end;
        self.copy.write_all(text)
    }

    fn commit(mut self, source: &Source) -> io::Result<()> {
        io::copy(&mut self.original, &mut self.copy)?;
        let copy = self.copy.into_inner()?;
        copy.as_file().sync_all()?;
        let now = fs::metadata(&self.path)?;
        let stamp = |metadata: &Metadata| (metadata.len(), metadata.modified().ok());
        if source.metadata.as_ref().map(stamp) != Some(stamp(&now)) {
            return Err(io::Error::other("something else changed it while it was being read"));
        }
        #[cfg(unix)]
        {
            use std::os::unix::fs::{MetadataExt, fchown};
            // Anyone may keep a group of their own; only root can keep another's file theirs.
            fchown(copy.as_file(), None, Some(now.gid())).ok();
            fchown(copy.as_file(), Some(now.uid()), None).ok();
        }
        copy.as_file().set_permissions(now.permissions())?;
        copy.persist(&self.path)?;
        Ok(())
    }
}
