//! JSON, written straight into the output. A tree of values would cost more than the parsing does.

use std::sync::LazyLock;

use feen::{Note, Notes, Piece};

pub trait Json {
    fn write(self, out: &mut Vec<u8>);
}

/// The fields of an object that is being written.
pub struct Fields<'a>(&'a mut Vec<u8>);

impl Fields<'_> {
    /// `key` must need no escaping.
    #[inline]
    pub fn add(&mut self, key: &str, value: impl Json) -> &mut Self {
        let Self(out) = self;
        out.push(b'"');
        out.extend_from_slice(key.as_bytes());
        out.extend_from_slice(b"\":");
        value.write(out);
        out.push(b',');
        self
    }
}

pub struct Object<F>(F);

pub fn object<F: FnOnce(&mut Fields<'_>)>(fill: F) -> Object<F> {
    Object(fill)
}

impl<F: FnOnce(&mut Fields<'_>)> Json for Object<F> {
    #[inline]
    fn write(self, out: &mut Vec<u8>) {
        enclose(out, *b"{}", |out| (self.0)(&mut Fields(out)));
    }
}

pub struct Array<I>(pub I);

impl<I: IntoIterator<Item: Json>> Json for Array<I> {
    #[inline]
    fn write(self, out: &mut Vec<u8>) {
        enclose(out, *b"[]", |out| {
            for item in self.0 {
                item.write(out);
                out.push(b',');
            }
        });
    }
}

/// Writes `members` between brackets. `members` must put a comma after each item; the last comma is
/// removed here.
#[inline]
fn enclose(out: &mut Vec<u8>, [open, close]: [u8; 2], members: impl FnOnce(&mut Vec<u8>)) {
    out.push(open);
    members(out);
    out.pop_if(|last| *last == b',');
    out.push(close);
}

/// JSON that has been written already.
pub struct Verbatim<'a>(pub &'a str);

impl Json for Verbatim<'_> {
    #[inline]
    fn write(self, out: &mut Vec<u8>) {
        out.extend_from_slice(self.0.as_bytes());
    }
}

impl<T: Json> Json for Option<T> {
    #[inline]
    fn write(self, out: &mut Vec<u8>) {
        match self {
            Some(value) => value.write(out),
            None => Verbatim("null").write(out),
        }
    }
}

impl Json for Notes {
    fn write(self, out: &mut Vec<u8>) {
        Array(self.iter().map(Note::name)).write(out);
    }
}

/// Each square as its piece's token, or `null`.
impl Json for &[Option<Piece>] {
    /// Uses a lookup table, since a branch on whether a square is empty would often be
    /// mispredicted.
    fn write(self, out: &mut Vec<u8>) {
        const WIDTH: usize = 8;
        static TEXTS: LazyLock<Vec<([u8; WIDTH], usize)>> = LazyLock::new(|| {
            let padded = |bits| {
                let text =
                    Piece::from_bits(bits).map_or("null,".into(), |piece| format!("\"{piece}\","));
                (
                    std::array::from_fn(|at| text.as_bytes().get(at).copied().unwrap_or(0)),
                    text.len(),
                )
            };
            (0..0x1000).map(padded).collect()
        });
        enclose(out, *b"[]", |out| {
            let mut end = out.len();
            out.resize(end + WIDTH * self.len(), 0);
            let (room, texts) = (&mut out[..], &TEXTS[..]);
            for square in self {
                let (padded, length) = &texts[usize::from(square.map_or(0, Piece::bits))];
                room[end..][..WIDTH].copy_from_slice(padded);
                end += length;
            }
            out.truncate(end);
        });
    }
}

macro_rules! through_serde {
    ($($scalar:ty),+) => {$(
        impl Json for $scalar {
            #[inline]
            fn write(self, out: &mut Vec<u8>) {
                serde_json::to_writer(out, &self).expect("a vector takes any bytes");
            }
        }
    )+};
}

through_serde!(bool, i32, u32, u64, usize, &str, String);
