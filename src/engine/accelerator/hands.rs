//! Hands and pockets: letters, each after its count if it has one. The loop has no branch but its end.

use core::hint::select_unpredictable;

use super::cursor::Cursor;
use crate::game::views::Alphabet;
use crate::model::Side;

/// How many of each piece are held, by its number. A count stops at 255, which the checks refuse.
pub(super) struct Held<'a> {
    alphabet: &'a Alphabet,
    counts: [u8; Alphabet::NUMBERS],
}

impl<'a> Held<'a> {
    #[inline(always)]
    pub fn new(alphabet: &'a Alphabet) -> Self {
        Self { alphabet, counts: [0; Alphabet::NUMBERS] }
    }

    /// Each player's counts of the `N` kinds that are numbered before the king. `None` if a king is held.
    #[inline(always)]
    pub fn without_kings<const N: usize>(&self) -> Option<[[u8; N]; 2]> {
        let (first, second) =
            (&self.counts[1..], &self.counts[1 + usize::from(self.alphabet.second)..]);
        (first[N] | second[N] == 0).then_some([*first.first_chunk()?, *second.first_chunk()?])
    }

    /// Takes both players' items in any order, as FEN and SFEN have them. There may be none.
    #[inline(always)]
    pub fn scan_in_any_order(&mut self, text: &mut Cursor<'_>) -> Option<()> {
        self.scan(text, |_, _, _| true)
    }

    /// Takes FEEN's two hands, if each is canonical and holds only its player's own pieces.
    #[inline(always)]
    pub fn scan_feen(&mut self, text: &mut Cursor<'_>) -> Option<()> {
        self.scan_canonical(text, Side::First)?;
        text.expect(b'/')?;
        self.scan_canonical(text, Side::Second)
    }

    #[inline(always)]
    fn scan_canonical(&mut self, text: &mut Cursor<'_>, side: Side) -> Option<()> {
        let mut previous = 0;
        self.scan(text, |letter, count, earlier| {
            // Canonical order is by descending count, and then by letter. With the count inverted, that
            // is one ascending key.
            let key = u16::from_be_bytes([!count.max(1), letter]);
            let is_in_order = key > previous;
            previous = select_unpredictable(letter > b'9', key, previous);
            is_in_order & (count != 1) & (earlier == 0) & (Side::of(letter) == side)
        })
    }

    /// `is_right` gets each byte, the count that is written before it or 0, and how many of that piece
    /// have come earlier. Its answer for a digit is ignored.
    #[inline(always)]
    fn scan(
        &mut self,
        text: &mut Cursor<'_>,
        mut is_right: impl FnMut(u8, u8, u8) -> bool,
    ) -> Option<()> {
        let (mut count, mut is_wrong) = (0_u8, false);
        // Of the bytes that may end a hand, only `]` is not below the digits.
        while text.peek() >= b'0' && text.peek() != b']' {
            let byte = text.byte();
            let (digit, number) = (byte - b'0', self.alphabet.of_letter(byte));
            let held = &mut self.counts[usize::from(number) % Alphabet::NUMBERS];
            let is_a_piece = (number != 0) & byte.is_ascii() & is_right(byte, count, *held);
            is_wrong |= select_unpredictable(digit < 10, digit | count == 0, !is_a_piece);
            // A digit has the number 0, whose count is never read.
            *held = held.saturating_add(count.max(1));
            let longer = (u16::from(count) * 10 + u16::from(digit)).min(255) as u8;
            count = select_unpredictable(digit < 10, longer, 0);
        }
        (!is_wrong && count == 0).then_some(())
    }
}
