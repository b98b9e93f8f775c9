//! The one file in a zip archive, read from the front.
//!
//! Zip crates start from the directory at the end, which a pipe does not have yet, or cannot read
//! an entry whose sizes come after it, as those that are written to a pipe do.

use std::io::{self, BufRead, ErrorKind, Read, Take};

use flate2::Crc;
use flate2::bufread::DeflateDecoder;

const ENTRY: [u8; 4] = *b"PK\x03\x04";
const DESCRIPTOR: [u8; 4] = *b"PK\x07\x08";
const DIRECTORY: [u8; 4] = *b"PK\x01\x02";

const STORED: u16 = 0;
const DEFLATED: u16 = 8;
const ENCRYPTED: u16 = 1;
const HAS_DESCRIPTOR: u16 = 8;

pub struct Zip<R> {
    /// `None` once the file has been read.
    entry: Option<Entry<R>>,
}

impl<R: BufRead> Zip<R> {
    pub fn open(mut source: R) -> io::Result<Self> {
        let mark = bytes(&mut source)?;
        let entry = next_file(source, mark)?
            .ok_or_else(|| io::Error::other("this zip archive holds no file"))?;
        Ok(Self { entry: Some(entry) })
    }
}

impl<R: BufRead> Read for Zip<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let Some(mut entry) = self.entry.take() else { return Ok(0) };
        let length = entry.read(buffer)?;
        if length > 0 {
            self.entry = Some(entry);
            return Ok(length);
        }
        let (source, mark) = entry.close()?;
        match next_file(source, mark)? {
            Some(_) => Err(io::Error::other(
                "this zip archive holds more than one file, and only the first was read; unpack it first",
            )),
            None => Ok(0),
        }
    }
}

/// Passes over folders, and over what macOS adds. `mark` is the four bytes before `source`.
fn next_file<R: BufRead>(mut source: R, mut mark: [u8; 4]) -> io::Result<Option<Entry<R>>> {
    while mark == ENTRY {
        let (name, mut entry) = Entry::open(source)?;
        if is_part_of_an_office_document(&name) {
            return Err(io::Error::other("this is an office document; save it as CSV or as text"));
        }
        if !name.ends_with('/') && !name.starts_with("__MACOSX/") && !name.ends_with(".DS_Store") {
            return Ok(Some(entry));
        }
        io::copy(&mut entry, &mut io::sink())?;
        (source, mark) = entry.close()?;
    }
    if mark == DIRECTORY {
        Ok(None)
    } else {
        Err(corrupt("its directory is not where it should be"))
    }
}

fn is_part_of_an_office_document(name: &str) -> bool {
    let is_in_its_folder = ["_rels/", "docProps/", "xl/"].iter().any(|own| name.starts_with(own));
    matches!(name, "[Content_Types].xml" | "mimetype")
        || is_in_its_folder && [".xml", ".rels", ".bin"].iter().any(|own| name.ends_with(own))
}

struct Entry<R> {
    data: Data<R>,
    /// `None` if it follows the data.
    stated_crc: Option<u32>,
    has_long_sizes: bool,
    crc: Crc,
}

enum Data<R> {
    Stored(Take<R>),
    Deflated(DeflateDecoder<R>),
}

impl<R: BufRead> Entry<R> {
    fn open(mut source: R) -> io::Result<(String, Self)> {
        let header: [u8; 26] = bytes(&mut source)?;
        let short = |at: usize| u16::from_le_bytes([header[at], header[at + 1]]);
        let long = |at: usize| u32::from(short(at)) | u32::from(short(at + 2)) << 16;
        let (flags, method, crc, size) = (short(2), short(4), long(10), long(14));
        let (mut name, mut extra) = (vec![0; short(22).into()], vec![0; short(24).into()]);
        source.read_exact(&mut name)?;
        source.read_exact(&mut extra)?;

        // Some programs for Windows write its separator.
        let (name, long_size) =
            (String::from_utf8_lossy(&name).replace('\\', "/"), zip64_size(&extra));
        let size = long_size.filter(|_| size == u32::MAX).unwrap_or(size.into());
        let unsupported =
            |what| io::Error::other(format!("this zip archive {what}; unpack it first"));
        let data = match method {
            _ if flags & ENCRYPTED != 0 => return Err(unsupported("is encrypted")),
            STORED if flags & HAS_DESCRIPTOR != 0 && size == 0 && !name.ends_with('/') => {
                return Err(unsupported("does not say where its file ends"));
            }
            STORED => Data::Stored(source.take(size)),
            DEFLATED => Data::Deflated(DeflateDecoder::new(source)),
            _ => return Err(unsupported("is packed by a method other than deflate")),
        };
        let stated_crc = (flags & HAS_DESCRIPTOR == 0).then_some(crc);
        Ok((name, Self { data, stated_crc, has_long_sizes: long_size.is_some(), crc: Crc::new() }))
    }

    /// Checks the data that has been read, and gives the four bytes after the entry.
    fn close(self) -> io::Result<(R, [u8; 4])> {
        let mut source = match self.data {
            Data::Stored(rest) => rest.into_inner(),
            Data::Deflated(decoder) => decoder.into_inner(),
        };
        let mut mark = bytes(&mut source)?;
        let stated_crc = match self.stated_crc {
            Some(crc) => crc,
            None => {
                let crc = if mark == DESCRIPTOR { bytes(&mut source)? } else { mark };
                // Two sizes, and then the next mark. Sizes may be long with no warning in the header.
                mark = bytes::<12>(&mut source)?[8..].try_into().unwrap_or_default();
                if self.has_long_sizes || ![ENTRY, DIRECTORY].contains(&mark) {
                    mark = bytes::<8>(&mut source)?[4..].try_into().unwrap_or_default();
                }
                u32::from_le_bytes(crc)
            }
        };
        if stated_crc == self.crc.sum() {
            Ok((source, mark))
        } else {
            Err(corrupt("its checksum is wrong"))
        }
    }
}

impl<R: BufRead> Read for Entry<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = match &mut self.data {
            Data::Stored(data) => data.read(buffer),
            Data::Deflated(data) => data.read(buffer),
        }?;
        self.crc.update(&buffer[..length]);
        Ok(length)
    }
}

/// The size in the extra field of Zip64, whose tag is 1.
fn zip64_size(mut extra: &[u8]) -> Option<u64> {
    loop {
        let ([tag @ .., low, high], rest) = extra.split_first_chunk::<4>()?;
        if *tag == [1, 0] {
            return rest.first_chunk().copied().map(u64::from_le_bytes);
        }
        extra = rest.get(u16::from_le_bytes([*low, *high]).into()..)?;
    }
}

fn bytes<const N: usize>(source: &mut impl Read) -> io::Result<[u8; N]> {
    let mut bytes = [0; N];
    source.read_exact(&mut bytes).map(|()| bytes)
}

fn corrupt(why: &str) -> io::Error {
    io::Error::new(ErrorKind::InvalidData, why)
}
