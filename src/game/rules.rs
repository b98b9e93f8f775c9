//! What a row of the table of games says, and how it spells pieces.

use super::moves::Moves;
use crate::model::{Piece, Style};

pub(crate) struct Rules {
    /// Its own name first, with `, ` before each other.
    pub names: &'static str,
    /// Ranks and files, if the game fixes them.
    pub size: Option<(usize, usize)>,
    /// The kinds of piece, as FEEN spells them, in the order that pockets are written.
    pub letters: &'static str,
    /// The starting position in FEN; empty if it is not known.
    pub start: &'static str,
    pub class: Class,
    pub castles: Castles,
    /// Whether its rules are the same when left and right change places, castling apart.
    pub mirrors: bool,
    /// How the board goes over to the other player; `None` if the players' rules or armies differ.
    pub swap: Option<Swap>,
    /// Extra legality checks, after those of size and letters.
    pub checks: &'static [Check],
    /// FEN's letter and FEEN's, where they differ.
    pub renamed: &'static [(u8, u8)],
    /// Another letter that FEEN may have for a piece, and the piece's own.
    pub synonym: Option<(u8, u8)>,
    /// Other programs' letters, each with the piece that it is read as. One in uppercase stands for
    /// both sides' pieces. One in lowercase stands for just that piece, and for its side's turn.
    pub aliases: &'static [(u8, &'static str)],
    /// The terminal piece.
    pub king: Option<u8>,
    /// The marks that FEN writes: `Piece::ENHANCED` as `+`, and `Piece::DERIVED` as `~`.
    pub marks: u16,
    pub has_pockets: bool,
    pub has_sfen: bool,
    pub style: Style,
}

/// Which marks FEEN gets.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Class {
    /// Rights, and the marks that depend on what chess pieces attack.
    Chess,
    /// Castling, en passant and a pawn's double step, whatever is attacked.
    Rights,
    /// Chess's marks, on the pieces of the army that each side's style names. It has no FEN.
    Sanki,
    /// The king's `^`.
    King,
    /// None. FEN's other fields mean nothing to feen, and are kept from FEN to FEN.
    Generic,
}

/// How a game's board goes over to the other player.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Swap {
    /// The ranks are reversed, as in chess.
    Flip,
    /// The board is turned half round, as in shogi.
    Turn,
}

/// Which castling rights there can be.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Castles {
    Never,
    /// The king is on the e-file, and the rook in its corner.
    FromHome,
    /// Both are anywhere on the back rank, as in Chess960.
    Anywhere,
}

impl Castles {
    /// A game that starts with no rights has none later. `start` is its FEN, or empty.
    pub const fn at(start: &str) -> Self {
        let (mut rest, mut spaces) = (start.as_bytes(), 0);
        while let ([first, later @ ..], ..2) = (rest, spaces) {
            (rest, spaces) = (later, spaces + (*first == b' ') as u8);
        }
        if matches!(rest, [b'-', ..]) { Self::Never } else { Self::Anywhere }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Check {
    /// Each player has one.
    Kings,
    /// As `Kings`, but a king may still be in its player's hand.
    KingsToDrop,
    /// As `Kings`, but one of the players may have none, like the attacker in a mating problem.
    TsumeKings,
    /// No pawn stands on a back rank.
    PawnRanks,
    /// As `Kings` and `PawnRanks`, but White has no king, and may have pawns on the first rank.
    Horde,
    /// The player who has just moved is not in check.
    WaitingSide,
    /// As `WaitingSide`, in a game whose pieces are not those of chess.
    WaitingSideIn(Moves),
    ChessMarks,
    /// One move can have given the checks that there are.
    Checkers,
    /// No king is in check, as in racing kings.
    NoCheckAtAll,
    /// Each player has no more than promotions can make of its own army.
    Armies([&'static Army; 2]),
    /// As `Armies`, for both players together, since pieces change sides.
    SharedArmy(&'static Army),
    Shogi,
    ShogiMarks,
    Xiangqi,
    /// Both sides have this army, or else each has that of its style.
    Sanki(Option<Style>),
}

/// How many of each of `Army::KINDS` a player starts with.
#[derive(PartialEq, Eq)]
pub(crate) struct Army(pub [u32; 8]);

impl Army {
    /// The letters of chess, and Capablanca's two.
    pub const KINDS: [u8; 8] = *b"PNBRQKAC";

    /// For kings that no pawn can become, which have a check of their own.
    pub const ANY: u32 = u32::MAX;
}

impl Rules {
    pub(super) const fn with_pockets(self) -> Self {
        Self { has_pockets: true, ..self }
    }

    pub(super) const fn with_sfen(self) -> Self {
        Self { has_sfen: true, ..self }
    }

    pub(super) const fn with_checks(self, checks: &'static [Check]) -> Self {
        Self { checks, ..self }
    }

    pub(super) const fn with_castles(self, castles: Castles) -> Self {
        Self { castles, ..self }
    }

    pub(super) const fn with_turned_board(self) -> Self {
        Self { swap: Some(Swap::Turn), ..self }
    }

    pub(super) const fn with_unequal_sides(self) -> Self {
        Self { swap: None, ..self }
    }

    pub(super) const fn without_mirror(self) -> Self {
        Self { mirrors: false, ..self }
    }

    pub(super) const fn with_aliases(self, aliases: &'static [(u8, &'static str)]) -> Self {
        Self { aliases, ..self }
    }

    /// The piece that another program's letter stands for, with that letter's own marks.
    pub fn alias(&self, piece: Piece) -> Option<Piece> {
        let is_it = |(letter, _): &&(u8, &str)| {
            *letter == piece.kind() || char::from(*letter) == piece.letter()
        };
        let (letter, token) = self.aliases.iter().find(is_it)?;
        let own = Piece::of(*token.as_bytes().last()?);
        let own = if letter.is_ascii_uppercase() { own.with_side(piece.side()) } else { own };
        let marks =
            piece.bits() & !Piece::LETTER | (u16::from(token.starts_with('+')) * Piece::ENHANCED);
        Piece::from_bits(own.bits() | marks)
    }

    /// Whether the accelerators can read and write its FEN and SFEN.
    pub fn is_accelerated(&self) -> bool {
        self.aliases.is_empty() && self.class != Class::Sanki
    }

    pub fn names(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.names.split(", ")
    }

    pub fn name(&self) -> &'static str {
        self.names().next().unwrap_or_default()
    }

    /// Whether castling and en passant are understood.
    pub fn has_rights(&self) -> bool {
        matches!(self.class, Class::Chess | Class::Rights | Class::Sanki)
    }

    pub fn moves_as_shogi(&self) -> bool {
        self.checks.contains(&Check::WaitingSideIn(Moves::Shogi))
    }

    /// Whether it has the board and the pieces of shogi.
    pub fn has_shogi_set(&self) -> bool {
        self.checks.contains(&Check::Shogi)
    }

    /// The letter of a king that must stand on the board. A game with no marks may have one too.
    pub fn royal_letter(&self) -> Option<u8> {
        self.king.or(self.checks.contains(&Check::Kings).then_some(b'K'))
    }

    /// How many checks win, in a game that counts them.
    pub fn checks_to_win(&self) -> Option<u32> {
        self.start.split(' ').nth(4)?.split_once('+')?.0.parse().ok()
    }

    /// Whether hands go to FEN and back.
    pub fn keeps_pockets(&self) -> bool {
        self.has_pockets || self.class == Class::Generic
    }

    /// A piece of FEEN's, under its own letter if it has the synonym.
    pub fn without_synonym(&self, piece: Piece) -> Piece {
        let synonym = self.synonym.filter(|&(other, _)| other == piece.kind());
        synonym.map_or(piece, |(_, own)| piece.with_kind(own))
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
            // Branchless, so that the compiler vectorises it.
            for square in squares {
                let bits = Piece::raw_bits(*square);
                let is_king = bits & Piece::KIND == u16::from(king);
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
                    || self.synonym.is_some_and(|(letter, _)| letter == kind)
            }
            Spelling::Feen => self.renamed.iter().any(|&(fen, _)| fen == kind),
        }
    }

    /// The letters that a board may have in this spelling, as a bit each.
    pub const fn kinds(&self, spelling: Spelling) -> u32 {
        let (mut kinds, mut letters, mut renamed) = (0, self.letters.as_bytes(), self.renamed);
        while let [letter, rest @ ..] = letters {
            (kinds, letters) = (kinds | letter_bit(*letter), rest);
        }
        while let ([(fen, feen), rest @ ..], Spelling::Fen) = (renamed, spelling) {
            // FEN may have FEEN's letter for a piece too, unless it is the king's.
            let is_king = matches!(self.king, Some(king) if king == *feen);
            (kinds, renamed) =
                (kinds & !(letter_bit(*feen) * is_king as u32) | letter_bit(*fen), rest);
        }
        kinds
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Spelling {
    Fen,
    Feen,
}

impl Spelling {
    pub fn other(self) -> Self {
        if self == Self::Fen { Self::Feen } else { Self::Fen }
    }
}

/// A letter's place in the alphabet, in either case, as a bit.
pub(crate) const fn letter_bit(letter: u8) -> u32 {
    1 << (letter % 32)
}
