//! A position with left and right exchanged, or with the players exchanged.

use super::{Class, Game, Swap};
use crate::error::{Error, ErrorCode, Result};
use crate::model::{Piece, Position, Segment, Shape, State};
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::prelude::*;

impl Position {
    /// Left and right change places. It returns what was lost.
    ///
    /// The game is that of `options`, or else [`Game::guess`]. Castling rights are dropped, in
    /// Chess960 too: castling always ends on the same files, so mirrored rights would give other moves.
    ///
    /// ```
    /// let mut position: feen::Position = "4k^3/8/8/8/8/8/+P7/4K^2+R / W/w".parse()?;
    /// let notes = position.mirror(&feen::Options::new())?;
    /// assert_eq!(position.to_string(), "3k^4/8/8/8/8/8/7+P/R2K^4 / W/w");
    /// assert!(notes.contains(feen::Note::RightsDropped));
    /// # Ok::<(), feen::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// `NotSymmetric` if the game's rules tell left from right, as draughts' dark squares do;
    /// `BoardSize` if the board is not the game's. The position is then left as it was.
    pub fn mirror(&mut self, options: &Options) -> Result<Notes> {
        self.change(Symmetries { mirror: true, swap_sides: false }, options)
    }

    /// The same position with the players exchanged: their pieces, hands, styles and rights, and the
    /// turn. It returns what was lost.
    ///
    /// The game is as for [`mirror`](Self::mirror). In shogi, xiangqi, makruk and draughts the board
    /// is turned half round. In chess, and with no known game, its ranks are reversed.
    ///
    /// ```
    /// let mut position: feen::Position = "4k^3/8/8/8/8/8/+P7/4K^2+R / W/w".parse()?;
    /// position.swap_sides(&feen::Options::new())?;
    /// assert_eq!(position.to_string(), "4k^2+r/+p7/8/8/8/8/8/4K^3 / w/W");
    /// # Ok::<(), feen::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// `NotSymmetric` if the players have different rules, as in horde; `BoardSize` if the board is
    /// not the game's. The position is then left as it was.
    pub fn swap_sides(&mut self, options: &Options) -> Result<Notes> {
        self.change(Symmetries { mirror: false, swap_sides: true }, options)
    }

    fn change(&mut self, symmetries: Symmetries, options: &Options) -> Result<Notes> {
        let mut changed = self.clone();
        let done =
            options.collect_notes(|notes| symmetries.apply(&mut changed, None, options, notes))?;
        *self = changed;
        Ok(done.notes)
    }
}

/// Which of the two changes to make.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Symmetries {
    /// Left and right change places.
    pub mirror: bool,
    /// The players change places.
    pub swap_sides: bool,
}

impl Symmetries {
    /// `read_as` is the game that a notation took it for. After a failure, `position` is half changed.
    pub fn apply(
        self,
        position: &mut Position,
        read_as: Option<Game>,
        options: &Options,
        notes: &mut Notes,
    ) -> Result<()> {
        if self == Self::default() {
            return Ok(());
        }
        let game = options.game.or(read_as).unwrap_or_else(|| Game::guess(position));
        let game = game_on_board(position, game)?;
        let rules = game.rules();
        if self.mirror {
            if !rules.mirrors {
                return Err(not_symmetric(format!("the rules of {game} tell left from right")));
            }
            reverse_files(position);
        }
        if self.swap_sides {
            let swap = if let Game::Draughts(_) = game { Some(Swap::Turn) } else { rules.swap };
            match swap {
                Some(Swap::Flip) => reverse_ranks(position),
                Some(Swap::Turn) => position.squares.reverse(),
                None => return Err(not_symmetric(format!("the sides of {game} are not alike"))),
            }
            exchange_players(position, options.wall().filter(|_| rules.class == Class::Generic));
        }
        if let Game::Draughts(kind) = game
            && position.pieces().any(|(index, _)| !kind.is_played_on(index))
        {
            let why = format!("pieces would land on squares that are not played on in {game}");
            return Err(not_symmetric(why));
        }
        if rules.has_rights() {
            notes.add_if(self.mirror && drop_castling(position), Note::RightsDropped);
            correct_states(position, game, notes)?;
        }
        Ok(())
    }
}

fn not_symmetric(why: String) -> Error {
    Error::new(ErrorCode::NotSymmetric, format!("this position has no such counterpart: {why}"))
}

/// The game of that name which is played on this board.
fn game_on_board(position: &Position, game: Game) -> Result<Game> {
    let size = position.shape().as_rectangle();
    let game = game.on_board(size);
    let fits = match game {
        Game::Generic => true,
        Game::Draughts(_) => size == game.size(),
        _ => size.is_some_and(|(ranks, files)| game.takes(ranks, files)),
    };
    if fits { Ok(game) } else { Err(game.wrong_board()) }
}

fn reverse_files(position: &mut Position) {
    let mut start = 0;
    for Segment { length, .. } in position.shape.segments() {
        position.squares[start..start + length].reverse();
        start += length;
    }
}

/// Within each layer. A rank takes its length with it, so an uneven board changes its shape.
fn reverse_ranks(position: &mut Position) {
    if position.shape.as_rectangle().is_some() {
        position.squares.reverse();
    } else {
        reverse_layers(position);
    }
    // That has also reversed each rank.
    reverse_files(position);
}

fn reverse_layers(position: &mut Position) {
    let (mut segments, mut start) = (Vec::from_iter(position.shape.segments()), 0);
    for layer in segments.split_inclusive_mut(|segment| segment.separator != 1) {
        let lengths = Vec::from_iter(layer.iter().map(|segment| segment.length));
        let end = start + lengths.iter().sum::<usize>();
        position.squares[start..end].reverse();
        layer.iter_mut().zip(lengths.into_iter().rev()).for_each(|(to, from)| to.length = from);
        start = end;
    }
    position.shape = Shape::from_segments(segments).expect("the slashes have not moved");
}

/// The piece that stands for a `wall` is nobody's.
fn exchange_players(position: &mut Position, wall: Option<Piece>) {
    let other = |piece: Piece| piece.with_side(!piece.side());
    // It works on bits so that the compiler vectorises it.
    for square in &mut position.squares {
        let (bits, is_owned) = (
            Piece::raw_bits(*square),
            square.is_some() & (Piece::raw_bits(*square) != Piece::raw_bits(wall)),
        );
        *square = Piece::from_raw_bits(bits ^ (u16::from(is_owned) * u16::from(b'a' - b'A')));
    }
    position.hands.reverse();
    position.hands.iter_mut().for_each(|hand| hand.change(other));
    position.styles.reverse();
    position.turn = !position.turn;
}

/// Says whether there was any right.
fn drop_castling(position: &mut Position) -> bool {
    let mut dropped = 0;
    for square in &mut position.squares {
        let bits = Piece::raw_bits(*square);
        let state = bits & (u16::from(bits & Piece::KIND == u16::from(b'R')) * Piece::STATES);
        (*square, dropped) = (Piece::from_raw_bits(bits ^ state), dropped | state);
    }
    dropped != 0
}

/// Makes each `+` and `-` true of the new board. A mark that was left out stays out.
fn correct_states(position: &mut Position, game: Game, notes: &mut Notes) -> Result<()> {
    #[cfg(feature = "accelerator")]
    if super::checks::accelerator::chess::are_marks_surely_true(position, game.rules()) {
        return Ok(());
    }
    let mut marked = position.clone();
    marked.update_marks(game)?;
    for (piece, truth) in position.squares.iter_mut().flatten().zip(marked.squares.iter().flatten())
    {
        if piece.state() == State::Normal {
            continue;
        }
        let (is_a_rook, state) = (piece.kind() == b'R', truth.state());
        // A rook that keeps its right may go between `+` and `-`, since its way is now another.
        notes.add_if(is_a_rook && state == State::Normal, Note::RightsDropped);
        notes.add_if(!is_a_rook && state != piece.state(), Note::MarksChanged);
        *piece = piece.with_state(state);
    }
    Ok(())
}
