//! A position of 9×9 shogi, as its diagrams and its packed forms all hold it.

use crate::error::{Error, ErrorCode, Result};
use crate::game::Game;
use crate::game::checks::shogi::SET;
use crate::model::{HandItem, Piece, Position, Side, State};
use crate::options::Options;
use crate::prelude::*;
use crate::syntax::hands::check_owned_by_case;

pub(crate) const SQUARES: usize = 81;

#[derive(Clone)]
pub(crate) struct Setup {
    /// In written order. The only mark is `+`.
    pub squares: [Option<Piece>; SQUARES],
    /// Each player's count of each kind of `SET`.
    pub held: [[u32; SET.len()]; 2],
    pub turn: Side,
}

/// The place of a piece's kind in `SET`. A king has none.
pub(crate) fn kind(piece: Piece) -> Option<usize> {
    SET.iter().position(|&(letter, _)| letter == piece.kind())
}

/// A piece by its token in SFEN, such as `+P`.
pub(crate) fn piece(token: &str, side: Side) -> Piece {
    crate::syntax::Token::whole(token).piece().with_side(side)
}

/// What `names`, which are rows of a token in SFEN and its name, call a piece of either side.
pub(crate) fn name(names: &[(&str, &'static str)], own: Piece) -> &'static str {
    let row = names.iter().find(|(token, _)| piece(token, own.side()) == own);
    row.expect("a setup has only the pieces of shogi").1
}

/// The reverse of `name`.
pub(crate) fn named(names: &[(&str, &str)], name: &str, side: Side) -> Piece {
    let row = names.iter().find(|(_, own)| *own == name);
    piece(row.expect("the grammar has matched a name").0, side)
}

pub(crate) fn check_game(notation: &str, options: &Options) -> Result<()> {
    match options.game {
        Some(game) if !game.rules().has_shogi_set() => {
            Err(Error::new(ErrorCode::WrongGame, format!("{notation} is for shogi, not {game}")))
        }
        _ => Ok(()),
    }
}

impl Setup {
    pub const EMPTY: Self =
        Self { squares: [None; SQUARES], held: [[0; SET.len()]; 2], turn: Side::First };

    /// The even game's opening position, with these top ranks in SFEN in the place of its own.
    pub fn opening(top: &str) -> Self {
        let (mut setup, start) = (Self::EMPTY, Game::Shogi.rules().start);
        for board in [start.split([' ', '[']).next().unwrap_or(start), top] {
            let squares = board.bytes().filter(|&byte| byte != b'/').flat_map(|byte| match byte {
                b'1'..=b'9' => core::iter::repeat_n(None, usize::from(byte - b'0')),
                letter => core::iter::repeat_n(Some(Piece::of(letter)), 1),
            });
            setup.squares.iter_mut().zip(squares).for_each(|(to, from)| *to = from);
        }
        setup
    }

    /// It leaves out the marks that shogi's notations lack, and refuses all else that they do.
    pub fn of(position: &Position, notation: &str, options: &Options) -> Result<Self> {
        check_game(notation, options)?;
        let refusal =
            |why: String| Error::new(ErrorCode::NoEquivalent, format!("{notation} {why}"));
        if position.shape().as_rectangle() != Some((9, 9)) {
            return Err(refusal(
                "has only the board of shogi, which is 9 ranks of 9 squares".into(),
            ));
        }
        let mut setup = Self { turn: position.turn(), ..Self::EMPTY };
        for (index, piece) in position.pieces() {
            let can_promote = !matches!(piece.kind(), b'K' | b'G');
            let is_known = piece.kind() == b'K' || kind(piece).is_some();
            if !is_known || piece.state() == State::Enhanced && !can_promote {
                return Err(refusal(format!(
                    "has only the pieces of shogi, and `{piece}` is not one"
                )));
            }
            setup.squares[index] = Some(piece.keeping(Piece::ENHANCED));
        }
        check_owned_by_case(&position.hands, notation, 0)?;
        for side in Side::BOTH {
            for &HandItem { piece, count } in position.hand(side) {
                let kind =
                    kind(piece).ok_or_else(|| refusal(format!("has no `{piece}` in hand")))?;
                setup.held[side as usize][kind] = count;
            }
        }
        Ok(setup)
    }

    pub fn position(&self) -> Result<Position> {
        let (mut position, rules) = (Position::unfilled(), Game::Shogi.rules());
        position.clear_to_rectangle(9, 9);
        position.squares.copy_from_slice(&self.squares);
        rules.spell_for_feen(&mut position.squares);
        for side in Side::BOTH {
            let hand = &mut position.hands[side as usize];
            for (&count, (letter, _)) in self.held[side as usize].iter().zip(SET) {
                hand.insert(HandItem { piece: Piece::of(side.case(letter)), count });
            }
        }
        (position.styles, position.turn) = ([rules.style; 2], self.turn);
        position.count_pieces().map(|()| position)
    }

    /// How many of each kind of `SET` are on the board and in hand.
    pub fn counts(&self) -> [u32; SET.len()] {
        let mut counts =
            core::array::from_fn(|kind| self.held[0][kind].saturating_add(self.held[1][kind]));
        for kind in self.squares.iter().flatten().filter_map(|&piece| kind(piece)) {
            counts[kind] = counts[kind].saturating_add(1);
        }
        counts
    }

    /// Gives a player the pieces of the set that are nowhere else.
    pub fn hold_the_rest(&mut self, side: Side) {
        for (kind, count) in self.counts().into_iter().enumerate() {
            self.held[side as usize][kind] += (SET[kind].1 as u32).saturating_sub(count);
        }
    }
}
