//! Tells FEN from SFEN. They have the same board and the same two turns, but `b` is the second
//! player in one and the first in the other, so a wrong guess is a wrong position.

use crate::game::{Census, Game, Spelling};
use crate::model::Side;
use crate::notation::outline::Outline;
use crate::options::Options;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Dialect {
    Fen,
    Sfen,
    /// Only kings and pawns stand on the board of shogi, which a few other games have too.
    ProbablySfen,
    /// The board is empty, and not of the size of shogi's.
    ProbablyFen,
    /// Neither the game, the letters nor the fields settle it.
    Either,
}

impl Dialect {
    /// Which of the two a text is, if it is one of them.
    pub fn of(outline: &Outline<'_>, options: &Options) -> Self {
        let turn = outline.fields.iter().skip(1).position(|field| matches!(*field, "w" | "b"));
        let later = turn.map(|turn| &outline.fields[turn + 2..]);
        let later = later.and_then(|later| later.split(|field| *field == "moves").next());
        let board = || Board::of(outline, options);
        match (&outline.fields[..], later) {
            (
                ["sfen", _, ..]
                | ["position", "sfen" | "startpos", ..]
                | ["position", "position", "sfen", ..],
                _,
            ) => Self::Sfen,
            (["position" | "fen", ..], _) => Self::Fen,
            ([first, ..], _) if first.contains(['[', '~', '*']) => Self::Fen,
            ([_], _) => board().alone(),
            (_, Some([])) => board().either_if_sfen_fits(),
            (_, Some([third])) if is_number(third) => board().either_if_sfen_fits(),
            (_, Some([third])) if !third.contains('/') => board().with_third_field(third),
            (_, Some([third, last])) if !is_number(third) && is_number(last) => {
                board().with_move_number(third)
            }
            // An SFEN with one number too many, or a FEN with one `-` for both rights.
            (_, Some([third, clock, last]))
                if *third == "-" && is_number(clock) && is_number(last) =>
            {
                board().either_if_sfen_fits()
            }
            // An SFEN whose move number is damaged, or has something after it.
            (_, Some([third, later @ ..]))
                if !goes_on_as_fen(third, later) && board().game().is_shogi() =>
            {
                Self::Sfen
            }
            _ => Self::Fen,
        }
    }
}

/// Whether the fields after the turn are castling and en passant, or a dash and the counters.
fn goes_on_as_fen(third: &str, later: &[&str]) -> bool {
    let is_a_count = |field: &str| field.starts_with(|c: char| c.is_ascii_digit() || c == '+');
    let is_a_square = |field: &str| matches!(field.as_bytes(), [b'a'..=b'z', b'0'..=b'9', ..]);
    match *later {
        _ if is_number(third) || third.contains(['+', '/']) => true,
        [first, second, ..] if third == "-" && is_a_count(first) && is_a_count(second) => true,
        [fourth, ..] => fourth == "-" || is_a_square(fourth),
        [] => true,
    }
}

fn is_number(field: &str) -> bool {
    field.bytes().all(|byte| byte.is_ascii_digit())
}

struct Board<'a> {
    text: &'a str,
    census: Census,
    named: Option<Game>,
}

impl<'a> Board<'a> {
    fn of(outline: &Outline<'a>, options: &Options) -> Self {
        Self { text: outline.fields[0], census: outline.census(), named: options.game }
    }

    fn game(&self) -> Game {
        self.named.unwrap_or_else(|| self.census.game(Spelling::Fen))
    }

    /// Whether it has a piece that shogi has and chess has not.
    fn looks_like_shogi(&self) -> bool {
        self.census.has_any_of("GSL") || self.text.contains('+')
    }

    /// Whether it could be a board of one of SFEN's games.
    fn sfen_fits(&self) -> bool {
        if self.named.is_some() || self.game() != Game::Generic {
            return self.game().rules().has_sfen;
        }
        let (ranks, files) = self.census.size;
        let fits = |game: Game| {
            game.rules().has_sfen
                && game != Game::Generic
                && game.takes(ranks, files)
                && self.census.has_only_the_letters_of(game.rules(), Spelling::Fen)
        };
        // The larger shogi games have letters of their own, and each of them has generals.
        (ranks == files && ranks >= 9 && self.looks_like_shogi()) || Game::rows().any(fits)
    }

    fn either_if_sfen_fits(&self) -> Dialect {
        if self.sfen_fits() { Dialect::Either } else { Dialect::Fen }
    }

    /// Both give the first player the turn, so they differ only where they take it for other games.
    fn alone(&self) -> Dialect {
        if self.named.is_some() || self.game() == Game::Shogi {
            Dialect::Fen
        } else {
            self.either_if_sfen_fits()
        }
    }

    /// Castling rights, or hands.
    fn with_third_field(&self, field: &str) -> Dialect {
        match self.game() {
            game if !game.rules().has_sfen && self.named.is_some() => Dialect::Fen,
            Game::Chess | Game::Xiangqi => Dialect::Fen,
            _ if !self.spells_castling(field) => Dialect::Sfen,
            Game::Shogi if self.named.is_none() && !self.looks_like_shogi() => {
                self.with_the_letters_of_chess(field)
            }
            Game::Generic if self.named.is_none() && !self.text.contains(char::is_alphabetic) => {
                Dialect::ProbablyFen
            }
            // FEN would have brackets for these hands.
            game if game.rules().has_pockets => Dialect::Sfen,
            Game::Makruk if field != "-" && self.has_only_shogi_letters() => Dialect::Either,
            _ => self.either_if_sfen_fits(),
        }
    }

    /// `with_third_field`, on a board of nine by nine whose pieces are in both shogi and chess.
    fn with_the_letters_of_chess(&self, field: &str) -> Dialect {
        match field {
            "-" if self.census.has_any_of("RBN") => Dialect::Either,
            "-" => Dialect::ProbablySfen,
            _ if field.contains(['Q', 'q']) => Dialect::Fen,
            _ if self.could_castle(field) => Dialect::Either,
            _ => Dialect::Sfen,
        }
    }

    /// These are SFEN's fields, or those of a FEN that has lost some.
    fn with_move_number(&self, third: &str) -> Dialect {
        let is_plain_castling =
            third.chars().all(|c| "KQkq".contains(c)) && self.could_castle(third);
        let is_damaged_fen = match self.named {
            Some(game) if game.rules().has_pockets && game.rules().has_sfen => false,
            Some(game) if !game.rules().has_sfen && !game.rules().has_rights() && third == "-" => {
                true
            }
            _ if is_plain_castling && !self.looks_like_shogi() => true,
            _ if self.census.size != (8, 8) => false,
            Some(game) => !game.rules().has_sfen,
            None => {
                !self.has_only_shogi_letters() || (!self.sfen_fits() && self.spells_castling(third))
            }
        };
        if is_damaged_fen { Dialect::Fen } else { Dialect::Sfen }
    }

    fn has_only_shogi_letters(&self) -> bool {
        self.census.has_only_the_letters_of(Game::Shogi.rules(), Spelling::Fen)
    }

    fn spells_castling(&self, field: &str) -> bool {
        let is_right = |letter: u8| match letter.to_ascii_uppercase() {
            b'K' | b'Q' => true,
            file @ b'A'..=b'Z' => usize::from(file - b'A') < self.census.size.1,
            _ => false,
        };
        field == "-" || field.bytes().all(is_right)
    }

    /// Whether each side that `field` names has a king and a rook on its back rank.
    fn could_castle(&self, field: &str) -> bool {
        field.bytes().all(|letter| {
            let (side, mut ranks) = (Side::of(letter), self.text.split('/'));
            let back = if side == Side::First { ranks.next_back() } else { ranks.next() };
            let holds = |kind| back.is_some_and(|rank| rank.as_bytes().contains(&side.case(kind)));
            letter.is_ascii_alphabetic() && holds(b'K') && holds(b'R')
        })
    }
}
