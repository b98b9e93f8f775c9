//! How a file's bytes stand for text.

use std::borrow::Cow;
use std::ops::Deref;

use encoding_rs::{GBK, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::legacy;
use super::training::{Training, untranscoded};

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Encoding {
    /// UTF-8, or Latin-1 on any line that is not UTF-8.
    #[default]
    Bytes,
    Utf16Le,
    Utf16Be,
    /// One that `--encoding` names, in which ASCII stands for itself between characters.
    Legacy(&'static encoding_rs::Encoding),
    /// No text at all.
    Records(Training),
}

/// This many bytes tell what a file is, unless its first line does.
const SAMPLE: usize = 4096;

/// Where a tar archive has its mark, which is after the first file's name.
const TAR_MARK: usize = 257;

const BINARY: &str = "a binary file, not text; if it holds shogi's training records, say which with `--format psv` or \
                      `--format hcpe`; a Stockfish binpack holds games as moves, and Stockfish's own tools turn it into text";

const NOT_TEXT: [(&[u8], &str); 11] = [
    (
        b"BINP",
        "a Stockfish binpack, which holds games as moves; Stockfish's own tools turn it into text",
    ),
    (b"PAR1", "a Parquet file; save its column of positions as text or CSV first"),
    (b"\xfd7zXZ\0", "compressed with xz; unpack it first, as in `xzcat FILE | feen …`"),
    (b"1AY&SY", "compressed with bzip2; unpack it first, as in `bzcat FILE | feen …`"),
    (b"\x04\x22\x4d\x18", "compressed with lz4; unpack it first, as in `lz4cat FILE | feen …`"),
    (b"Rar!\x1a\x07", "a compressed RAR archive; unpack it first"),
    (b"7z\xbc\xaf", "a compressed 7z archive; unpack it first"),
    (b"SQLite format 3\0", "an SQLite database; export its positions as text or CSV first"),
    (b"%PDF-", "a binary file (PDF), not text"),
    (b"\xff\xfe\0\0", "UTF-32; save it as UTF-8"),
    (b"\0\0\xfe\xff", "UTF-32; save it as UTF-8"),
];

impl Encoding {
    /// The encoding that has this WHATWG label.
    pub fn labelled(label: &str) -> Result<Self, &'static str> {
        match encoding_rs::Encoding::for_label(label.as_bytes()) {
            Some(encoding) if encoding == UTF_8 => Ok(Self::Bytes),
            Some(encoding) if encoding == UTF_16LE => Ok(Self::Utf16Le),
            Some(encoding) if encoding == UTF_16BE => Ok(Self::Utf16Be),
            Some(encoding) if encoding.is_ascii_compatible() => Ok(Self::Legacy(encoding)),
            Some(_) => Err("feen does not read this encoding: save the file as UTF-8"),
            None => Err("give a WHATWG label, such as shift_jis, gbk or windows-1251"),
        }
    }

    /// Whether `restore` can write this text.
    pub fn can_spell(self, text: &str) -> bool {
        !matches!(self, Self::Legacy(encoding) if !text.is_ascii() && encoding.encode(text).2)
    }

    /// The encoding of a file that starts with `bytes`; or what the file is, if it is not text.
    /// `None` until there are enough bytes that more could not change the answer.
    /// A byte-order mark overrides the one that is `named`.
    pub fn sniff(
        bytes: &[u8],
        is_whole: bool,
        named: Option<Self>,
    ) -> Option<Result<Self, &'static str>> {
        if let Some(records @ Self::Records(_)) = named {
            return Some(Ok(records));
        }
        let sample = &bytes[..bytes.len().min(SAMPLE)];
        let blanks =
            sample.iter().take_while(|&&byte| byte.is_ascii_whitespace() || byte == 0).count();
        let line =
            memchr::memchr2(b'\n', b'\r', &sample[blanks..]).map(|end| &sample[..=blanks + end]);
        let is_plain = |line: &&[u8]| {
            let mut text = Vec::new();
            Self::of(line, named).transcode(&mut line.to_vec(), false, &mut text);
            let is_unprintable = |c: char| c.is_control() && !c.is_ascii_whitespace();
            // A training record often starts with a letter and a line end.
            text.len() > 2
                && str::from_utf8(&text)
                    .is_ok_and(|text| !text.contains(is_unprintable) && !text.starts_with("%PDF-"))
        };
        match line.filter(is_plain) {
            Some(line) => Some(Ok(Self::of(line, named))),
            None if is_whole || sample.len() == SAMPLE => {
                Some(Self::of(sample, named).if_text(sample))
            }
            None => None,
        }
    }

    fn of(sample: &[u8], named: Option<Self>) -> Self {
        // Positions are mostly ASCII, which in UTF-16 has a zero in every other byte.
        let [even, odd] = [0, 1]
            .map(|half| sample.iter().skip(half).step_by(2).filter(|&&byte| byte == 0).count());
        let stands_out = |zeros: usize, others: usize| {
            zeros >= 3 && zeros > sample.len() / 32 && zeros > 4 * others
        };
        match encoding_rs::Encoding::for_bom(sample) {
            Some((marked, _)) if marked == UTF_16LE => Self::Utf16Le,
            Some((marked, _)) if marked == UTF_16BE => Self::Utf16Be,
            Some(_) => Self::Bytes,
            None if named.is_none() && stands_out(odd, even) => Self::Utf16Le,
            None if named.is_none() && stands_out(even, odd) => Self::Utf16Be,
            None => named.unwrap_or_default(),
        }
    }

    fn if_text(self, sample: &[u8]) -> Result<Self, &'static str> {
        // bzip2's first four bytes could start a position, so its mark is the next six.
        let start = sample.get(4..).filter(|_| sample.starts_with(b"BZh")).unwrap_or(sample);
        let is_printable = sample.iter().all(|&byte| byte >= b' ' || byte.is_ascii_whitespace());
        // So could binpack's and Parquet's, which only binary data follows.
        let is_marked = |mark: &[u8]| {
            start.starts_with(mark) && !(matches!(mark, b"BINP" | b"PAR1") && is_printable)
        };
        if let Some((_, what)) = NOT_TEXT.iter().find(|(mark, _)| is_marked(mark)) {
            return Err(what);
        } else if matches!(sample.get(TAR_MARK..TAR_MARK + 6), Some(b"ustar\0" | b"ustar "))
            && !is_printable
        {
            return Err("a tar archive; unpack it first, as in `tar -xOf FILE | feen …`");
        }
        // A few stray control characters only make their own line bad, and some programs end each line with a NUL.
        let mut text = Vec::new();
        self.transcode(&mut sample.to_vec(), true, &mut text);
        let is_control = |byte: &&u8| byte.is_ascii_control() && !byte.is_ascii_whitespace();
        let terminators = text.windows(2).filter(|pair| matches!(pair, [0, b'\r' | b'\n'])).count();
        let controls = text.iter().filter(is_control).count() - terminators;
        let could_be_text =
            sample.iter().filter(|&&byte| byte == 0).count() < 3 && str::from_utf8(sample).is_ok();
        if controls >= 4 && controls > text.len() / 20 && !could_be_text {
            return Err(BINARY);
        }
        Ok(self)
    }

    /// Moves the whole characters of `raw` to `text`; at the end of the stream, everything.
    ///
    /// Half a surrogate pair is written as if it were a character, and a last odd byte as
    /// hexadecimal after 0xFF. Neither is UTF-8, and `restore` undoes both.
    pub fn transcode(self, raw: &mut Vec<u8>, is_the_end: bool, text: &mut Vec<u8>) {
        let unit = match self {
            Self::Bytes => return text.append(raw),
            Self::Records(format) => return format.transcode(raw, is_the_end, text),
            Self::Legacy(encoding) => return legacy::transcode(encoding, raw, is_the_end, text),
            Self::Utf16Le => u16::from_le_bytes,
            Self::Utf16Be => u16::from_be_bytes,
        };
        let (mut pairs, odd) = raw.as_chunks::<2>();
        if !is_the_end && pairs.last().is_some_and(|&last| (0xd800..0xdc00).contains(&unit(last))) {
            pairs = &pairs[..pairs.len() - 1];
        }
        for decoded in char::decode_utf16(pairs.iter().copied().map(unit)) {
            match decoded.map_err(|error| error.unpaired_surrogate()) {
                Ok(c) => text.extend(c.encode_utf8(&mut [0; 4]).bytes()),
                Err(half) => {
                    text.extend([0xed, 0x80 | (half >> 6) as u8 & 0x3f, 0x80 | half as u8 & 0x3f])
                }
            }
        }
        if let (true, [byte]) = (is_the_end, odd) {
            text.extend([0xff].into_iter().chain(format!("{byte:02x}").bytes()));
        }
        raw.drain(..if is_the_end { raw.len() } else { pairs.len() * 2 });
    }

    /// The bytes that `text` has in the file.
    pub fn restore(self, text: Vec<u8>) -> Vec<u8> {
        let bytes = match self {
            Self::Bytes => return text,
            Self::Records(_) => {
                return text.split(|&byte| byte == b'\n').flat_map(untranscoded).collect();
            }
            Self::Legacy(encoding) => return legacy::restore(encoding, &text),
            Self::Utf16Le => u16::to_le_bytes,
            Self::Utf16Be => u16::to_be_bytes,
        };
        let (mut raw, mut rest) = (Vec::with_capacity(2 * text.len()), &text[..]);
        while let Some(chunk) = rest.utf8_chunks().next() {
            raw.extend(chunk.valid().encode_utf16().flat_map(bytes));
            let Some((odd, after)) = rest[chunk.valid().len()..].split_first_chunk::<3>() else {
                break;
            };
            match *odd {
                [0xff, digits @ ..] => {
                    raw.extend(u8::from_str_radix(&String::from_utf8_lossy(&digits), 16))
                }
                [_, high, low] => {
                    raw.extend(bytes(0xd000 | u16::from(high & 0x3f) << 6 | u16::from(low & 0x3f)))
                }
            }
            rest = after;
        }
        raw
    }
}

/// Whether bytes that are not UTF-8 could be Shift_JIS or the like. A character's second byte may then have been
/// taken for a `\` or a `|`.
pub fn may_be_double_byte(bytes: &[u8]) -> bool {
    let reads_them = |encoding: &&'static encoding_rs::Encoding| {
        encoding.decode_without_bom_handling_and_without_replacement(bytes).is_some()
    };
    str::from_utf8(bytes).is_err() && [SHIFT_JIS, GBK].iter().any(reads_them)
}

/// Some of a block's bytes as text: UTF-8, or else Latin-1.
pub struct Text<'a>(Cow<'a, str>);

impl<'a> Text<'a> {
    pub fn of(bytes: &'a [u8]) -> Self {
        // What Windows calls Latin-1: it has the curly quotes too.
        let latin = |_| WINDOWS_1252.decode_without_bom_handling(bytes).0;
        Self(str::from_utf8(bytes).map_or_else(latin, Cow::Borrowed))
    }

    /// As [`may_be_double_byte`], of the bytes that it was made from.
    pub fn may_be_double_byte(&self) -> bool {
        matches!(&self.0, Cow::Owned(text) if may_be_double_byte(&WINDOWS_1252.encode(text).0))
    }

    /// Where an offset in the text is in its bytes.
    pub fn origin(&self, offset: usize) -> usize {
        match &self.0 {
            Cow::Borrowed(_) => offset,
            Cow::Owned(text) => text[..offset].chars().count(),
        }
    }

    /// Where an offset in its bytes is in the text.
    pub fn offset(&self, origin: usize) -> usize {
        match &self.0 {
            Cow::Borrowed(_) => origin,
            Cow::Owned(text) => text.chars().take(origin).map(char::len_utf8).sum(),
        }
    }
}

impl<'a> From<&'a str> for Text<'a> {
    fn from(text: &'a str) -> Self {
        Self(text.into())
    }
}

impl Deref for Text<'_> {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}
