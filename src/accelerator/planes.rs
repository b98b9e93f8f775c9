//! Sixty-four bytes as eight bit planes, so that one operation looks at all of them.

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
        self.matching(0xff, byte)
    }

    /// 0x30 to 0x3f, with a low nibble below 10.
    #[inline(always)]
    pub fn digits(&self) -> u64 {
        let [_, b1, b2, b3, ..] = self.0;
        self.matching(0xf0, 0x30) & !(b3 & (b2 | b1))
    }

    /// 0x40 to 0x7f, with 1 to 26 in the low five bits.
    #[inline(always)]
    pub fn letters(&self) -> u64 {
        let [b0, b1, b2, b3, b4, ..] = self.0;
        let above_26 = b4 & b3 & (b2 | b1 & b0);
        self.matching(0xc0, 0x40) & !self.matching(0x1f, 0) & !above_26
    }

    /// The sum of the values of the digits in `digits`.
    #[inline(always)]
    pub fn sum(&self, digits: u64) -> usize {
        (0..4).map(|k| ((self.0[k] & digits).count_ones() as usize) << k).sum()
    }
}

/// The transposition for any processor.
#[inline(always)]
pub(super) fn transpose(bytes: &Half) -> [u32; 8] {
    let (words, _) = bytes.as_chunks::<8>();
    // Each word becomes an 8×8 bit matrix, flipped: its byte `k` is plane `k` of its 8 bytes.
    let flipped: [[u8; 8]; 4] = std::array::from_fn(|word| {
        let mut matrix = u64::from_le_bytes(words[word]);
        for (distance, mask) in
            [(7, 0x00aa_00aa_00aa_00aa), (14, 0x0000_cccc_0000_cccc), (28, 0xf0f0_f0f0)]
        {
            let differ = (matrix ^ matrix >> distance) & mask;
            matrix ^= differ ^ differ << distance;
        }
        matrix.to_le_bytes()
    });
    std::array::from_fn(|k| u32::from_le_bytes(flipped.map(|planes| planes[k])))
}
