//! Unpacks gzip, zstd and zip as they are read.

use std::io::{self, BufReader, Cursor, ErrorKind, Read};

use super::gzip::Gzip;
use super::zip::Zip;
use super::zstd::Zstd;

pub type Stream = Box<dyn Read + Send>;

const BUFFER: usize = 64 * 1024;

/// The stream's contents, and the kind of archive if it is one.
pub fn unpack(mut stream: Stream) -> io::Result<(Stream, Option<&'static str>)> {
    // A short line that is typed must not wait for more.
    let (mut start, mut length) = (vec![0; BUFFER], 0);
    while length < 4 && !start[..length].contains(&b'\n') {
        match stream.read(&mut start[length..]) {
            Ok(0) => break,
            Ok(more) => length += more,
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
    start.truncate(length);
    let mark = start[..length.min(4)].to_vec();
    let whole = Cursor::new(start).chain(stream);
    let buffered = |whole| BufReader::with_capacity(BUFFER, whole);
    let (kind, contents): (_, Stream) = match mark[..] {
        [0x1f, 0x8b, ..] => ("gzip", Box::new(Gzip::new(buffered(whole)))),
        // A zstd file may start with a frame to skip, as those of pzstd do.
        [0x28, 0xb5, 0x2f, 0xfd] | [0x50..=0x5f, 0x2a, 0x4d, 0x18] => {
            ("zstd", Box::new(Zstd::new(buffered(whole))))
        }
        [b'P', b'K', 3, 4] => {
            ("zip", Box::new(Zip::open(buffered(whole)).map_err(|error| explained("zip", error))?))
        }
        _ => return Ok((Box::new(whole), None)),
    };
    Ok((Box::new(Unpacked { kind, contents }), Some(kind)))
}

struct Unpacked {
    kind: &'static str,
    contents: Stream,
}

impl Read for Unpacked {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.contents.read(buffer).map_err(|error| explained(self.kind, error))
    }
}

fn explained(kind: &str, error: io::Error) -> io::Error {
    let message = match error.kind() {
        ErrorKind::UnexpectedEof => format!("this {kind} archive is truncated"),
        ErrorKind::InvalidData | ErrorKind::InvalidInput => {
            format!("this {kind} archive is corrupt: {error}")
        }
        _ => return error,
    };
    io::Error::other(message)
}
