//! Replaces a file with an unnamed temporary file, atomically.

use std::fs::File;
use std::io::{self, Seek};
use std::path::Path;

use tempfile::{Builder, TempPath};

/// Puts `file` at `path`. `prepare` runs on it first, and again on the copy that is made if the
/// file cannot be linked.
pub fn put_in_place(
    mut file: File,
    path: &Path,
    prepare: impl Fn(&File) -> io::Result<()>,
) -> io::Result<()> {
    let (directory, mut names) = (path.parent().unwrap_or(Path::new(".")), Builder::new());
    names.prefix(".feen-");
    prepare(&file)?;
    let named = link(&file, &names, directory).or_else(|_| -> io::Result<TempPath> {
        let mut copy = names.tempfile_in(directory)?;
        file.rewind()?;
        io::copy(&mut file, &mut copy)?;
        prepare(copy.as_file()).map(|()| copy.into_temp_path())
    })?;
    Ok(named.persist(path)?)
}

/// Links the file under a temporary name, to be renamed, since `linkat` cannot overwrite a name.
#[cfg(target_os = "linux")]
fn link(file: &File, names: &Builder<'_, '_>, directory: &Path) -> io::Result<TempPath> {
    use std::os::fd::AsRawFd;

    use rustix::fs::{AtFlags, CWD, linkat};

    let open = format!("/proc/self/fd/{}", file.as_raw_fd());
    let linked = names
        .make_in(directory, |name| Ok(linkat(CWD, &open, CWD, name, AtFlags::SYMLINK_FOLLOW)?));
    Ok(linked?.into_temp_path())
}

#[cfg(not(target_os = "linux"))]
fn link(_: &File, _: &Builder<'_, '_>, _: &Path) -> io::Result<TempPath> {
    Err(io::ErrorKind::Unsupported.into())
}
