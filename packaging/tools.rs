//! Other programs, and files.

use std::error::Error;
use std::path::Path;
use std::process::{Command, Stdio};
use std::{env, fs, io};

pub fn setting(name: &str) -> Option<String> {
    env::var(name).ok().filter(|value| !value.is_empty())
}

/// A program's path, or else a program and its first arguments.
pub fn words(text: &str) -> Vec<String> {
    let words = text.split(|c| c == ' ' && !Path::new(text).exists());
    words.filter(|word| !word.is_empty()).map(String::from).collect()
}

pub fn command(text: &str) -> Command {
    let mut words = words(text).into_iter();
    let mut command = Command::new(words.next().unwrap_or_default());
    command.args(words);
    command
}

/// The program that the setting `name` gives.
pub fn tool(name: &str, default: &str) -> Command {
    command(&setting(name).unwrap_or(default.into()))
}

/// Gives what it prints. What it says besides goes to the user.
pub fn run(command: &mut Command) -> Result<String, Box<dyn Error>> {
    let name = command.get_program().display().to_string();
    let output = command
        .stdin(Stdio::null())
        .stderr(Stdio::inherit())
        .output()
        .map_err(|error| format!("{name}: {error}"))?;
    if output.status.success() {
        Ok(String::from_utf8(output.stdout)?)
    } else {
        Err(format!("{name} failed").into())
    }
}

/// Makes a new file with `make`, so that a program which has the old one open keeps it whole.
fn replace(path: &Path, make: impl FnOnce() -> io::Result<()>) -> io::Result<()> {
    let made =
        path.parent().map_or(Ok(()), make_folder).and_then(|()| remove(path)).and_then(|()| make());
    made.map_err(|error| io::Error::new(error.kind(), format!("{}: {error}", path.display())))
}

/// Everyone can enter what it makes, whatever the umask.
fn make_folder(path: &Path) -> io::Result<()> {
    if path.is_dir() || path.as_os_str().is_empty() {
        return Ok(());
    }
    path.parent().map_or(Ok(()), make_folder)?;
    fs::create_dir(path).and_then(|()| permit(path, true))
}

pub fn remove(path: &Path) -> io::Result<()> {
    fs::remove_file(path)
        .or_else(|error| if error.kind() == io::ErrorKind::NotFound { Ok(()) } else { Err(error) })
}

pub fn write(path: &Path, bytes: &[u8], is_program: bool) -> io::Result<()> {
    replace(path, || fs::write(path, bytes).and_then(|()| permit(path, is_program)))
}

#[cfg(unix)]
fn permit(path: &Path, is_program: bool) -> io::Result<()> {
    fs::set_permissions(
        path,
        std::os::unix::fs::PermissionsExt::from_mode(if is_program { 0o755 } else { 0o644 }),
    )
}

#[cfg(not(unix))]
fn permit(_: &Path, _: bool) -> io::Result<()> {
    Ok(())
}

/// `target` is in the same folder.
pub fn link(path: &Path, target: &str) -> io::Result<()> {
    #[cfg(unix)]
    return replace(path, || std::os::unix::fs::symlink(target, path));
    #[cfg(not(unix))]
    replace(path, || fs::copy(path.with_file_name(target), path).map(drop))
}
