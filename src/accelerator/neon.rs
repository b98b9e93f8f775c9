//! The transposition for 64-bit ARM, where every processor has NEON.

#![allow(unsafe_code)]

use core::arch::aarch64::*;

use super::planes::{Half, SWAPS};

/// From four flipped words to eight planes, each of which takes one byte from every word.
const ORDER: Half = {
    let (mut order, mut at) = ([0; 32], 0);
    while at < order.len() {
        order[at] = (at % 4 * 8 + at / 4) as u8;
        at += 1;
    }
    order
};

#[inline(always)]
pub(super) fn transpose(half: &Half) -> [u32; 8] {
    let mut planes = [0; 8];
    // SAFETY: the target has NEON. Each array is the 32 bytes that are loaded or stored.
    unsafe {
        let (bytes, order) = (vld1q_u8_x2(half.as_ptr()), vld1q_u8_x2(ORDER.as_ptr()));
        let words = uint8x16x2_t(flip(bytes.0), flip(bytes.1));
        let gather = |order| vreinterpretq_u32_u8(vqtbl2q_u8(words, order));
        vst1q_u32_x2(planes.as_mut_ptr(), uint32x4x2_t(gather(order.0), gather(order.1)));
    }
    planes
}

/// Flips two 8×8 bit matrices, as the portable transposition does one.
#[inline]
#[target_feature(enable = "neon")]
fn flip(bytes: uint8x16_t) -> uint8x16_t {
    let words = swap::<{ SWAPS[0].0 }>(vreinterpretq_u64_u8(bytes), SWAPS[0].1);
    let words = swap::<{ SWAPS[1].0 }>(words, SWAPS[1].1);
    vreinterpretq_u8_u64(swap::<{ SWAPS[2].0 }>(words, SWAPS[2].1))
}

/// Exchanges the bits of `mask` with those that are `DISTANCE` above them.
#[inline]
#[target_feature(enable = "neon")]
fn swap<const DISTANCE: i32>(words: uint64x2_t, mask: u64) -> uint64x2_t {
    let filled = vbslq_u64(vdupq_n_u64(mask), vshrq_n_u64::<DISTANCE>(words), words);
    vbslq_u64(vdupq_n_u64(mask << DISTANCE), vshlq_n_u64::<DISTANCE>(words), filled)
}
