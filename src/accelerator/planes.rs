//! Bit planes: 64 bytes of text, transposed into eight 64-bit masks.
//!
//! Plane `k` holds bit `k` of every byte. Asking which bytes are `/`, or which are digits, is then a
//! few ANDs of planes, with no loop and no branch. The answer is a mask with one bit for each byte.
//! Masks are drawn here with bit 0 on the left, under the byte that it stands for:
//!
//! ```text
//! text                  4 k ^ 3 / 8
//! plane 6               0 1 1 0 0 0     0x40: set in letters, and in `^`
//! plane 4               1 0 1 1 0 1     0x10
//! letters()             0 1 0 0 0 0
//! digits()              1 0 0 1 0 1
//! equal(b'/')           0 0 0 0 1 0
//! followed_by(digits)   0 0 1 0 1 0
//! ```

/// How far apart blocks of 64 bytes start. A rule looks up to two bytes ahead, so blocks overlap by
/// that much, and none needs anything from the one before.
pub(crate) const STRIDE: usize = 62;

/// The parts of an ASCII letter: that it is one, that it is lowercase, and its place from 1 to 26.
pub(crate) const LETTER_BIT: u8 = 0x40;
pub(crate) const CASE_BIT: u8 = 0x20;
pub(crate) const ALPHABET_BITS: u8 = 0x1f;

const HIGH_NIBBLE: u8 = 0xf0;

/// The bytes whose next byte is in `class`.
#[inline(always)]
pub(crate) fn followed_by(class: u64) -> u64 {
    class >> 1
}

/// What an instruction set transposes at once.
pub(crate) type Half = [u8; 32];

/// The one step that differs between instruction sets: from bytes to their eight bit planes.
pub(crate) trait Transpose: Fn(&Half) -> [u32; 8] + Copy {}

impl<T: Fn(&Half) -> [u32; 8] + Copy> Transpose for T {}

/// Bit `i` of plane `k` is bit `k` of byte `i`. Every mask here has a bit for each byte.
pub(crate) struct Planes(pub [u64; 8]);

impl Planes {
    /// Up to 64 bytes of `text` from `start`. Past the end of the text they are zero.
    #[inline(always)]
    pub fn load(text: &[u8], start: usize, transpose: impl Transpose) -> Self {
        let mut planes = [0; 8];
        let Some(last) = text.len().checked_sub(32) else {
            let mut padded = [0; 32];
            padded[..text.len() - start].copy_from_slice(&text[start..]);
            planes.iter_mut().zip(transpose(&padded)).for_each(|(plane, own)| *plane = own.into());
            return Self(planes);
        };
        // Near the end the halves slide back and overlap, so that nothing past it is read.
        let (low, high) = (start.min(last), (start + 32).min(last));
        let low_planes = transpose(text[low..].first_chunk().expect("32 bytes remain"));
        let high_planes = transpose(text[high..].first_chunk().expect("32 bytes remain"));
        for k in 0..8 {
            planes[k] = (u64::from(low_planes[k]) | u64::from(high_planes[k]) << (high - low))
                >> (start - low);
        }
        Self(planes)
    }

    /// The bytes that equal `value` in the bits of `mask`. With constants, this folds to a few ANDs.
    #[inline(always)]
    pub fn matching(&self, mask: u8, value: u8) -> u64 {
        let plane = |k: usize| match (mask >> k & 1, value >> k & 1) {
            (0, _) => !0,
            (_, 0) => !self.0[k],
            _ => self.0[k],
        };
        (plane(7) & plane(6) & plane(5) & plane(4)) & (plane(3) & plane(2) & plane(1) & plane(0))
    }

    #[inline(always)]
    pub fn equal(&self, byte: u8) -> u64 {
        self.matching(u8::MAX, byte)
    }

    /// 0x30 to 0x3f, with a low nibble below 10.
    #[inline(always)]
    pub fn digits(&self) -> u64 {
        let [_, b1, b2, b3, ..] = self.0;
        self.matching(HIGH_NIBBLE, b'0') & !(b3 & (b2 | b1))
    }

    /// 0x40 to 0x7f, with 1 to 26 in the low five bits.
    #[inline(always)]
    pub fn letters(&self) -> u64 {
        let [b0, b1, b2, b3, b4, ..] = self.0;
        let above_26 = b4 & b3 & (b2 | b1 & b0);
        self.matching(!(CASE_BIT | ALPHABET_BITS), LETTER_BIT)
            & !self.matching(ALPHABET_BITS, 0)
            & !above_26
    }

    /// The sum of the values of the digits in `digits`.
    #[inline(always)]
    pub fn sum(&self, digits: u64) -> usize {
        (0..4).map(|k| ((self.0[k] & digits).count_ones() as usize) << k).sum()
    }
}

/// The bit planes of a board of 65 to 96 squares, which have a byte each.
#[inline(always)]
pub(crate) fn wide_planes<const N: usize>(bytes: &[u8; N], transpose: impl Transpose) -> [u128; 8] {
    const { assert!(N > 64 && N <= 96) };
    let Planes(low) = Planes::load(bytes, 0, transpose);
    let last = transpose(bytes.last_chunk().expect("there are more than 32"));
    let mut planes = [0; 8];
    for k in 0..8 {
        planes[k] = u128::from(low[k]) | u128::from(last[k] >> (96 - N)) << 64;
    }
    planes
}

/// The three steps that transpose an 8×8 matrix of bits in a word. Each exchanges the bits of a mask
/// with those at a distance above them: single bits, then 2×2 blocks, then 4×4 blocks.
pub(super) const SWAPS: [(i32, u64); 3] =
    [(7, 0x00aa_00aa_00aa_00aa), (14, 0x0000_cccc_0000_cccc), (28, 0x0000_0000_f0f0_f0f0)];

/// The transposition for any processor.
#[inline(always)]
pub(super) fn transpose(bytes: &Half) -> [u32; 8] {
    let (words, _) = bytes.as_chunks::<8>();
    // After the swaps, byte `k` of a word is plane `k` of its eight bytes.
    let flipped: [[u8; 8]; 4] = core::array::from_fn(|word| {
        let mut matrix = u64::from_le_bytes(words[word]);
        for (distance, mask) in SWAPS {
            let differ = (matrix ^ matrix >> distance) & mask;
            matrix ^= differ ^ differ << distance;
        }
        matrix.to_le_bytes()
    });
    core::array::from_fn(|k| u32::from_le_bytes(flipped.map(|planes| planes[k])))
}
