//! How a file's bytes stand for text.

use std::borrow::Cow;

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Encoding {
    /// UTF-8, or Latin-1 on any line that is not UTF-8.
    Bytes,
    Utf16Le,
    Utf16Be,
}

const NOT_TEXT: [(&[u8], &str); 10] = [
    (b"\x1f\x8b", "compressed with gzip; unpack it first, as in `zcat FILE | feen …`"),
    (b"\x28\xb5\x2f\xfd", "compressed with zstd; unpack it first, as in `zstdcat FILE | feen …`"),
    (b"\xfd7zXZ\0", "compressed with xz; unpack it first, as in `xzcat FILE | feen …`"),
    (b"1AY&SY", "compressed with bzip2; unpack it first, as in `bzcat FILE | feen …`"),
    (b"\x04\x22\x4d\x18", "compressed with lz4; unpack it first, as in `lz4cat FILE | feen …`"),
    (
        b"PK\x03\x04",
        "a compressed zip archive or an office document; unpack it, or save it as text",
    ),
    (b"7z\xbc\xaf", "a compressed 7z archive; unpack it first"),
    (b"%PDF-", "a binary file (PDF), not text"),
    (b"\xff\xfe\0\0", "UTF-32; save it as UTF-8"),
    (b"\0\0\xfe\xff", "UTF-32; save it as UTF-8"),
];

impl Encoding {
    /// The encoding of a file that starts with `bytes`, and the length of its byte-order mark;
    /// or what the file is, if it is not text.
    pub fn sniff(bytes: &[u8]) -> Result<(Self, usize), &'static str> {
        let sample = &bytes[..bytes.len().min(4096)];
        // bzip2's first four bytes could start a position, so its mark is the next six.
        let start = sample.get(4..).filter(|_| sample.starts_with(b"BZh")).unwrap_or(sample);
        if let Some((_, what)) = NOT_TEXT.iter().find(|(mark, _)| start.starts_with(mark)) {
            return Err(what);
        }
        // Positions are mostly ASCII, which in UTF-16 has a zero in every other byte.
        let [even, odd] = [0, 1]
            .map(|half| sample.iter().skip(half).step_by(2).filter(|&&byte| byte == 0).count());
        let stands_out = |zeros: usize, others: usize| {
            zeros >= 3 && zeros > sample.len() / 32 && zeros > 4 * others
        };
        let (encoding, mark) = match encoding_rs::Encoding::for_bom(sample) {
            Some((marked, length)) if marked == UTF_16LE => (Self::Utf16Le, length),
            Some((marked, length)) if marked == UTF_16BE => (Self::Utf16Be, length),
            Some((_, length)) => (Self::Bytes, length),
            None if stands_out(odd, even) => (Self::Utf16Le, 0),
            None if stands_out(even, odd) => (Self::Utf16Be, 0),
            None => (Self::Bytes, 0),
        };

        // A few stray controls in text are a bad line's business.
        let text = encoding.decode(sample);
        let controls = text.chars().filter(|c| c.is_ascii_control() && !c.is_whitespace()).count();
        let could_be_text = even + odd < 3 && str::from_utf8(sample).is_ok();
        if controls >= 4 && controls > text.chars().count() / 20 && !could_be_text {
            return Err("a binary file, not text");
        }
        Ok((encoding, mark))
    }

    /// The number of bytes in an ASCII character.
    pub fn unit(self) -> usize {
        if self == Self::Bytes { 1 } else { 2 }
    }

    pub fn as_utf8(self, bytes: &[u8]) -> Option<&str> {
        if self == Self::Bytes { str::from_utf8(bytes).ok() } else { None }
    }

    pub fn decode(self, bytes: &[u8]) -> Cow<'_, str> {
        let legacy = match self {
            // What Windows calls Latin-1: it has the curly quotes too.
            Self::Bytes => WINDOWS_1252,
            Self::Utf16Le => UTF_16LE,
            Self::Utf16Be => UTF_16BE,
        };
        self.as_utf8(bytes)
            .map_or_else(|| legacy.decode_without_bom_handling(bytes).0, Cow::Borrowed)
    }

    pub fn encode(self, text: &str) -> Vec<u8> {
        match self {
            // What is written is ASCII, which Latin-1 and UTF-8 share.
            Self::Bytes => text.into(),
            Self::Utf16Le => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            Self::Utf16Be => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        }
    }

    /// The start of the CR or LF whose own byte is at `at`, unless that is half of another character.
    pub fn line_end(self, bytes: &[u8], at: usize) -> Option<usize> {
        match self {
            Self::Bytes => Some(at),
            Self::Utf16Le => (at.is_multiple_of(2) && bytes.get(at + 1) == Some(&0)).then_some(at),
            Self::Utf16Be => (at % 2 == 1 && bytes[at - 1] == 0).then(|| at - 1),
        }
    }
}
