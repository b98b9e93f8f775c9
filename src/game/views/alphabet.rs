//! Lookup tables between a game's pieces and the numbers that its engines give them.

use crate::model::{Piece, Side};

/// The pieces of a game, as one notation spells them. They are numbered from 1.
#[derive(Clone, Copy)]
pub(crate) struct Alphabet {
    /// What the second player adds to a piece's number.
    pub second: u8,
    /// By their numbers.
    pub pieces: [Option<Piece>; Self::NUMBERS],
    /// Indexed by `key`, with 0 for a foreign piece.
    numbers: [u8; 256],
    /// The letter that has `^` in FEEN, or 0.
    pub king: u8,
}

/// A piece's ASCII letter, with the top bit set if it has `+`.
const fn key(bits: u16) -> usize {
    (bits & 0x7f | (bits & Piece::ENHANCED) >> 1) as usize
}

impl Alphabet {
    /// Every piece's number is below this.
    pub const NUMBERS: usize = 32;

    /// `letters` are the first player's, in the order of their numbers.
    pub const fn of(letters: &str, second: u8) -> Self {
        Self { second, pieces: [None; Self::NUMBERS], numbers: [0; 256], king: 0 }
            .adding(letters, 0, 1)
    }

    /// Adds each of `letters` with a `+`, numbered from `first`.
    pub const fn with_promoted(self, letters: &str, first: u8) -> Self {
        self.adding(letters, Piece::ENHANCED, first)
    }

    /// Gives the king its `^`, which may be left out when it is read.
    pub const fn with_terminal(self, king: u8) -> Self {
        let number = self.numbers[king as usize];
        Self { king, ..self }.adding_one(Piece::of(king).with_terminal(true), number)
    }

    /// Reads the letter `other` as `own`, which is still the one that is written.
    pub const fn with_synonym(mut self, other: u8, own: u8) -> Self {
        self.numbers[other as usize] = self.numbers[own as usize];
        self.numbers[Side::Second.case(other) as usize] = self.numbers[own as usize] + self.second;
        self
    }

    const fn adding(mut self, letters: &str, marks: u16, mut number: u8) -> Self {
        let mut letters = letters.as_bytes();
        while let [letter, rest @ ..] = letters {
            let piece = Piece::from_bits(*letter as u16 | marks).expect("it is a letter");
            self = self.adding_one(piece, number);
            (letters, number) = (rest, number + 1);
        }
        self
    }

    /// Adds the first player's `piece`, and the second player's too.
    const fn adding_one(mut self, piece: Piece, number: u8) -> Self {
        let (other, other_number) = (piece.with_side(Side::Second), number + self.second);
        (self.pieces[number as usize], self.numbers[key(piece.bits())]) = (Some(piece), number);
        (self.pieces[other_number as usize], self.numbers[key(other.bits())]) =
            (Some(other), other_number);
        self
    }

    /// `None` for 0, and for a number that is no piece's.
    #[inline(always)]
    pub fn piece(&self, number: u8) -> Option<Piece> {
        self.pieces.get(usize::from(number)).copied().flatten()
    }

    /// The number of an unmarked letter, or 0 if it is no piece.
    #[inline(always)]
    pub const fn of_letter(&self, letter: u8) -> u8 {
        self.numbers[key(letter as u16)]
    }

    /// 0 for an empty square, a foreign piece, or a piece with a mark that has no number.
    #[inline(always)]
    pub fn number(&self, square: Option<Piece>) -> u8 {
        let bits = Piece::raw_bits(square);
        let terminal = u16::from(bits & Piece::KIND == u16::from(self.king)) * Piece::TERMINAL;
        let has_other_marks = bits & !(Piece::LETTER | Piece::ENHANCED | terminal) != 0;
        self.numbers[key(bits)] * u8::from(!has_other_marks)
    }
}
