//! KIF's words for pieces, players, numbers and handicaps.

use crate::model::Side;
use crate::prelude::*;

/// A piece's first row is the one that is written.
pub(super) const PIECES: [(&str, &str); 19] = [
    ("K", "玉"),
    ("K", "王"),
    ("R", "飛"),
    ("B", "角"),
    ("G", "金"),
    ("S", "銀"),
    ("N", "桂"),
    ("L", "香"),
    ("P", "歩"),
    ("+R", "龍"),
    ("+R", "竜"),
    ("+B", "馬"),
    ("+S", "全"),
    ("+S", "成銀"),
    ("+N", "圭"),
    ("+N", "成桂"),
    ("+L", "杏"),
    ("+L", "成香"),
    ("+P", "と"),
];

/// Each with its top two ranks, in SFEN. The second player moves first in all of them.
pub(super) const HANDICAPS: [(&str, &str); 15] = [
    ("香落ち", "lnsgkgsn1/1r5b1"),
    ("右香落ち", "1nsgkgsnl/1r5b1"),
    ("角落ち", "lnsgkgsnl/1r7"),
    ("飛車落ち", "lnsgkgsnl/7b1"),
    ("飛香落ち", "lnsgkgsn1/7b1"),
    ("二枚落ち", "lnsgkgsnl/9"),
    ("三枚落ち", "lnsgkgsn1/9"),
    ("四枚落ち", "1nsgkgsn1/9"),
    ("五枚落ち", "2sgkgsn1/9"),
    ("左五枚落ち", "1nsgkgs2/9"),
    ("六枚落ち", "2sgkgs2/9"),
    ("左七枚落ち", "2sgkg3/9"),
    ("右七枚落ち", "3gkgs2/9"),
    ("八枚落ち", "3gkg3/9"),
    ("十枚落ち", "4k4/9"),
];

pub(super) const EVEN_GAME: &str = "平手";

/// From 1 to 9.
pub(super) const NUMERALS: [char; 9] = ['一', '二', '三', '四', '五', '六', '七', '八', '九'];

const TEN: char = '十';

/// The side of a line or a key that starts with a player's name.
pub(super) fn side(text: &str) -> Side {
    if text.trim_start().starts_with(['後', '上']) { Side::Second } else { Side::First }
}

/// The value of digits of either width, or of numerals up to 99. `None` if it is too large.
pub(super) fn number(text: &str) -> Option<u32> {
    let digit = |c: char| {
        NUMERALS.iter().position(|&own| own == c).map_or(c as u32 & 0xf, |place| place as u32 + 1)
    };
    let digits = |text: &str| {
        text.chars().try_fold(0_u32, |sum, c| sum.checked_mul(10)?.checked_add(digit(c)))
    };
    match text.split_once(TEN) {
        Some((tens, units)) => Some(10 * digits(tens)?.max(1) + digits(units)?),
        None => digits(text),
    }
}

/// The count after a piece in hand, which has none for 1. It is below 100.
pub(super) fn count(count: u32) -> String {
    let (tens, units) = (count as usize / 10, count as usize % 10);
    let parts = [
        (tens > 1).then(|| NUMERALS[tens - 1]),
        (tens > 0).then_some(TEN),
        (units > 0 && count > 1).then(|| NUMERALS[units - 1]),
    ];
    parts.into_iter().flatten().collect()
}
