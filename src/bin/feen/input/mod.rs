//! Turns the command line's inputs into records.

use std::ffi::OsStr;
use std::fs::File;
use std::io::{self, BufRead, BufReader};
use std::path::Path;

/// One position to work on.
pub struct Record<'a> {
    pub source: &'a str,
    pub line: u64,
    pub text: &'a str,
}

pub fn read(
    argument: &OsStr,
    mut each: impl FnMut(&Record<'_>) -> io::Result<()>,
) -> io::Result<()> {
    let name = argument.to_string_lossy();
    let (source, reader): (&str, Box<dyn BufRead>) = match &*name {
        "-" => ("<stdin>", Box::new(io::stdin().lock())),
        text if text.contains(' ') && !Path::new(argument).exists() => {
            return each(&Record { source: "<argument>", line: 1, text });
        }
        path => (path, Box::new(BufReader::new(File::open(argument)?))),
    };
    for (line, bytes) in (1..).zip(reader.split(b'\n')) {
        let bytes = bytes?;
        let text = String::from_utf8_lossy(bytes.strip_suffix(b"\r").unwrap_or(&bytes));
        if !text.trim().is_empty() && !text.starts_with('#') {
            each(&Record { source, line, text: &text })?;
        }
    }
    Ok(())
}
