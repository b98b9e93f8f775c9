//! The games that FEN and SFEN write, each as a row of data.

use super::Game;
use crate::model::{Piece, Style};

pub(crate) struct Rules {
    pub game: Game,
    pub name: &'static str,
    /// Ranks and files, if the game fixes them.
    pub size: Option<(usize, usize)>,
    /// The kinds of piece, as FEEN spells them, in the order that hands are written.
    pub letters: &'static str,
    /// FEN's letter and FEEN's, where they differ.
    pub renamed: &'static [(u8, u8)],
    /// The terminal piece.
    pub king: Option<u8>,
    /// The marks that FEN writes: `Piece::ENHANCED` as `+`, and `Piece::DERIVED` as `~`.
    pub marks: u16,
    pub has_pockets: bool,
    pub style: Style,
}

const CHESS: Rules = Rules {
    game: Game::Chess,
    name: "chess",
    size: Some((8, 8)),
    letters: "KQRBNP",
    renamed: &[],
    king: Some(b'K'),
    marks: 0,
    has_pockets: false,
    style: Style::of(b'W'),
};

const GENERIC: Rules = Rules {
    game: Game::Generic,
    name: "generic",
    size: None,
    letters: "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
    renamed: &[],
    king: None,
    marks: Piece::ENHANCED | Piece::DERIVED,
    has_pockets: true,
    style: Style::of(b'G'),
};

impl Rules {
    /// A board is taken for the first of these that it fits.
    pub const ALL: &[Self] = &[
        CHESS,
        Rules {
            game: Game::Crazyhouse,
            name: "crazyhouse",
            marks: Piece::DERIVED,
            has_pockets: true,
            ..CHESS
        },
        Rules {
            game: Game::Makruk,
            name: "makruk",
            letters: "KMSNRP",
            style: Style::of(b'M'),
            ..CHESS
        },
        Rules {
            game: Game::Shogi,
            name: "shogi",
            size: Some((9, 9)),
            letters: "KRBGSNLP",
            marks: Piece::ENHANCED,
            has_pockets: true,
            style: Style::of(b'J'),
            ..CHESS
        },
        Rules {
            game: Game::Xiangqi,
            name: "xiangqi",
            size: Some((10, 9)),
            letters: "GAEHRCP",
            renamed: &[(b'N', b'H'), (b'B', b'E'), (b'K', b'G')],
            king: Some(b'G'),
            style: Style::of(b'C'),
            ..CHESS
        },
        GENERIC,
    ];

    /// To FEN, a draughts board is a generic one.
    pub fn of(game: Game) -> &'static Self {
        Self::ALL.iter().find(|rules| rules.game == game).unwrap_or(&GENERIC)
    }

    /// Whether castling and en passant apply.
    pub fn is_chess(&self) -> bool {
        matches!(self.game, Game::Chess | Game::Crazyhouse)
    }

    /// Shogi is played on smaller square boards too.
    pub fn takes(&self, ranks: usize, files: usize) -> bool {
        self.size.is_none_or(|size| size == (ranks, files))
            || (self.game == Game::Shogi && ranks == files)
    }

    /// A piece of FEN's as FEEN has it, apart from the marks of chess.
    pub fn to_feen(&self, piece: Piece) -> Piece {
        let renamed = self.renamed.iter().find(|(fen, _)| *fen == piece.kind());
        let piece = renamed.map_or(piece, |&(_, feen)| piece.with_kind(feen));
        piece.with_terminal(Some(piece.kind()) == self.king)
    }

    /// `to_feen` for a whole board.
    pub fn spell_for_feen(&self, squares: &mut [Option<Piece>]) {
        if !self.renamed.is_empty() {
            squares.iter_mut().flatten().for_each(|piece| *piece = self.to_feen(*piece));
        } else if let Some(king) = self.king {
            // No branch on a square, so that the compiler can take many at once.
            for square in squares {
                let bits = Piece::raw_bits(*square);
                let is_king = bits & 0xdf == u16::from(king);
                *square = Piece::from_raw_bits(bits | (u16::from(is_king) * Piece::TERMINAL));
            }
        }
    }

    /// A piece of FEEN's with the letter and the marks that FEN has for it.
    pub fn to_fen(&self, piece: Piece) -> Piece {
        let renamed = self.renamed.iter().find(|(_, feen)| *feen == piece.kind());
        renamed.map_or(piece, |&(fen, _)| piece.with_kind(fen)).keeping(self.marks)
    }

    /// Whether this kind of piece is another's in the other spelling, so that it cannot carry over.
    pub fn is_taken(&self, kind: u8, spelling: Spelling) -> bool {
        match spelling {
            Spelling::Fen => {
                Some(kind) == self.king && self.renamed.iter().any(|&(_, feen)| feen == kind)
            }
            Spelling::Feen => self.renamed.iter().any(|&(fen, _)| fen == kind),
        }
    }

    pub(super) fn kinds(&self, spelling: Spelling) -> u32 {
        let fen = self.renamed.iter().map(|&(fen, _)| fen);
        let all = self.letters.bytes().chain(fen).filter(|&kind| !self.is_taken(kind, spelling));
        all.fold(0, |kinds, kind| kinds | bit(kind))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Spelling {
    Fen,
    Feen,
}

/// A letter's place in the alphabet, in either case, as a bit.
pub(super) fn bit(letter: u8) -> u32 {
    1 << (letter % 32)
}
