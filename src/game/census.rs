//! Guesses a board's game from its size and letters.

use super::moves::stray_in_xiangqi;
use super::rules::letter_bit;
use super::{Game, Rules, Spelling};
use crate::model::{Hand, Piece, Position, Side};

/// A board is taken for the first of these that it fits.
const GUESSED: [Candidate; 5] = [
    Candidate::of(Game::Chess),
    Candidate::of(Game::Crazyhouse),
    // Makruk's `~` is read only when the game is named.
    Candidate { marks: 0, ..Candidate::of(Game::Makruk) },
    Candidate::of(Game::Shogi),
    Candidate::of(Game::Xiangqi),
];

struct Candidate {
    game: Game,
    /// By `Spelling`.
    kinds: [u32; 2],
    marks: u16,
}

impl Candidate {
    const fn of(game: Game) -> Self {
        let rules = game.rules();
        Self {
            game,
            kinds: [rules.kinds(Spelling::Fen), rules.kinds(Spelling::Feen)],
            marks: rules.marks,
        }
    }
}

impl Game {
    /// The game that a position's shape and letters suggest; never its styles.
    ///
    /// A board does not tell the kinds of draughts apart, so those are `Generic`.
    pub fn guess(position: &Position) -> Self {
        Census::of_position(position).map_or(Self::Generic, |census| census.game(Spelling::Feen))
    }

    /// Whether a board or hands in this spelling have a piece that the game lacks. A `wall` is no piece.
    pub(crate) fn lacks_any(
        self,
        squares: &[Option<Piece>],
        hands: &[Hand],
        spelling: Spelling,
        wall: Option<Piece>,
    ) -> bool {
        let rules = self.rules();
        let own = if let Self::Draughts(_) = self { 0 } else { rules.kinds(spelling) };
        let men = self.draughts().map_or(0, |_| letter_bit(b'M') | letter_bit(b'K'));
        let synonym = rules.synonym.filter(|_| spelling == Spelling::Feen);
        let others = [synonym.map(|(letter, _)| letter), wall.map(Piece::kind)];
        let known = others
            .into_iter()
            .flatten()
            .fold(own | men, |known, letter| known | letter_bit(letter));
        let held = hands.iter().flat_map(Hand::items).map(|item| item.piece);
        Census::of(0, 0, squares, held).kinds & !known != 0
    }

    /// Whether this guess is likely wrong. Janggi has xiangqi's board and letters, but other squares.
    pub(crate) fn is_doubtful_for(self, squares: &[Option<Piece>]) -> bool {
        let is_stray = |(index, square): (usize, &Option<Piece>)| {
            square
                .is_some_and(|piece| stray_in_xiangqi(self.rules().to_feen(piece), index).is_some())
        };
        self == Self::Xiangqi && squares.iter().enumerate().any(is_stray)
    }
}

/// A board's size, letters and marks, from which its game is guessed.
pub(crate) struct Census {
    pub size: (usize, usize),
    kinds: u32,
    pub marks: u16,
    pub pockets: bool,
    pub walls: bool,
}

impl Census {
    /// `None` if its board is no rectangle.
    pub fn of_position(position: &Position) -> Option<Self> {
        Self::with_board(position, None)
    }

    /// The same, which is quicker if the squares are at hand as bitboards.
    pub fn with_board(position: &Position, board: Option<&super::chess::Board>) -> Option<Self> {
        let (ranks, files) = position.shape().as_rectangle()?;
        let held = |side| position.hand(side).iter().map(|item| item.piece);
        let all_held = held(Side::First).chain(held(Side::Second));
        let mut census = match board.filter(|board| board.foreign() == 0) {
            Some(board) => Self::of_chess(board, all_held),
            None => Self::of(ranks, files, position.squares(), all_held),
        };
        // A chess player's hand holds the other's captured pieces; a pocket holds one's own.
        census.pockets = Side::BOTH.into_iter().any(|side| held(side).next().is_some())
            && Side::BOTH.into_iter().all(|side| held(side).all(|piece| piece.side() == side));
        Some(census)
    }

    pub fn of(
        ranks: usize,
        files: usize,
        squares: &[Option<Piece>],
        held: impl Iterator<Item = Piece>,
    ) -> Self {
        let count =
            |(kinds, marks): (u32, u16), bits: u16| (kinds | letter_bit(bits as u8), marks | bits);
        let on_the_board =
            squares.iter().map(|&square| Piece::raw_bits(square)).fold((0, 0), count);
        let (kinds, marks) = held.map(Piece::bits).fold(on_the_board, count);
        // Bit 0 stands for the empty squares.
        Self {
            size: (ranks, files),
            kinds: kinds & !1,
            marks: marks & !Piece::LETTER,
            pockets: false,
            walls: false,
        }
    }

    /// The census of a board that has no letters but chess's.
    pub fn of_chess(board: &super::chess::Board, held: impl Iterator<Item = Piece>) -> Self {
        let mut census = Self::of(8, 8, &[], held);
        let present = |(&set, letter): (&u64, u8)| if set != 0 { letter_bit(letter) } else { 0 };
        census.kinds |= board.kinds.iter().zip(super::chess::KINDS).map(present).sum::<u32>();
        census.marks |= u16::from(board.enhanced != 0) * Piece::ENHANCED;
        census.marks |= u16::from(board.derived != 0) * Piece::DERIVED;
        census
    }

    #[inline]
    pub fn game(&self, spelling: Spelling) -> Game {
        // In FEEN, `+`, `-` and `^` are marks that any game may have.
        let marks =
            if spelling == Spelling::Feen { self.marks & Piece::DERIVED } else { self.marks };
        let fits = |candidate: &&Candidate| {
            let rules = candidate.game.rules();
            rules.size == Some(self.size)
                && marks & !candidate.marks == 0
                && (rules.has_pockets || !self.pockets)
                && self.kinds & !candidate.kinds[spelling as usize] == 0
        };
        GUESSED
            .iter()
            .find(fits)
            .filter(|_| !self.walls)
            .map_or(Game::Generic, |candidate| candidate.game)
    }

    /// The census of a board that is not yet parsed, by its characters alone.
    pub fn at_a_glance(size: (usize, usize), board: &str) -> Self {
        let letters = board.bytes().filter(u8::is_ascii_alphabetic);
        let mark = |sign, bits| if board.contains(sign) { bits } else { 0 };
        Self {
            size,
            kinds: letters.fold(0, |kinds, letter| kinds | letter_bit(letter)),
            marks: mark('+', Piece::ENHANCED) | mark('~', Piece::DERIVED),
            pockets: board.contains('['),
            walls: board.contains('*'),
        }
    }

    pub fn has_only_the_letters_of(&self, rules: &Rules, spelling: Spelling) -> bool {
        self.kinds & !rules.kinds(spelling) == 0
    }

    pub fn has_any_of(&self, letters: &str) -> bool {
        letters.bytes().any(|letter| self.kinds & letter_bit(letter) != 0)
    }
}
