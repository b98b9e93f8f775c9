//! Files of shogi's training records. Each record becomes a line of hexadecimal, so that the later stages
//! count, share out and show them as they do any lines.

use feen::{Notation, Options};

/// The bytes of the position that a record starts with.
pub const POSITION: usize = 32;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Training {
    Psv,
    Hcpe,
}

/// The ending of a file's name in lowercase, before that of any archive.
pub fn ending(name: &str) -> String {
    let mut endings = name.rsplit('.').map(str::to_ascii_lowercase);
    endings.find(|ending| !["gz", "zst", "zip"].contains(&&**ending)).unwrap_or_default()
}

impl Training {
    /// The format that a file's name ends in, before any ending of an archive.
    pub fn of_name(name: &str) -> Option<Self> {
        match &*ending(name) {
            "psv" => Some(Self::Psv),
            "hcpe" => Some(Self::Hcpe),
            _ => None,
        }
    }

    pub fn size(self) -> usize {
        if self == Self::Psv { 40 } else { 38 }
    }

    pub fn notation(self) -> Notation {
        if self == Self::Psv { Notation::Psfen } else { Notation::Hcp }
    }

    /// Whether these bytes start with a sound position. Other bytes almost never do.
    pub fn starts(self, bytes: &[u8]) -> bool {
        bytes
            .get(..POSITION)
            .is_some_and(|own| feen::unpack(own, self.notation(), &Options::new()).is_ok())
    }

    /// Moves the whole records of `raw` to `text`; at the end of the stream, everything.
    pub fn transcode(self, raw: &mut Vec<u8>, is_the_end: bool, text: &mut Vec<u8>) {
        let length = if is_the_end { raw.len() } else { raw.len() - raw.len() % self.size() };
        // Worked out and not looked up, so that the compiler vectorises it.
        let digit = |half: u8| half + if half < 10 { b'0' } else { b'a' - 10 };
        for record in raw[..length].chunks(self.size()) {
            let start = text.len();
            text.resize(start + 2 * record.len() + 1, b'\n');
            for (digits, byte) in text[start..].as_chunks_mut().0.iter_mut().zip(record) {
                *digits = [digit(byte >> 4), digit(byte & 0xf)];
            }
        }
        raw.drain(..length);
    }
}

/// The bytes that `transcode` has made these digits of.
pub fn untranscoded(digits: &[u8]) -> impl Iterator<Item = u8> {
    let value = |digit: u8| if digit <= b'9' { digit - b'0' } else { digit - (b'a' - 10) };
    digits.as_chunks().0.iter().map(move |&[high, low]| value(high) << 4 | value(low))
}
