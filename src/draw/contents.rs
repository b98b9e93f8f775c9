//! What any valid text holds, even one that has no FEEN equivalent.

use alloc::collections::BTreeMap;

use crate::convert::source::{Identified, identify, may_be_valid};
use crate::convert::{self, Reading};
use crate::error::{ErrorCode, Result};
use crate::game::chess::sanki::Army;
use crate::game::squares::Naming;
use crate::game::{Class, Game};
use crate::model::{HandItem, Piece, Position, Segment, Side};
use crate::notation::{Enhanced, Expanded, Fen, Notation};
use crate::note::Noted;
use crate::options::Options;
use crate::prelude::*;

#[derive(Clone, Debug)]
pub struct Contents {
    pub notation: Notation,
    pub game: Game,
    /// If there is an equivalent.
    pub position: Option<Position>,
    pub segments: Vec<Segment>,
    pub squares: Vec<Option<Piece>>,
    /// By square, what is not written as a piece of FEEN: a wall, or a name of Expanded FEEN.
    pub names: BTreeMap<usize, String>,
    /// The first player, then the second; nobody if the notation has no hands.
    pub players: Vec<Player>,
    pub turn: Turn,
}

#[derive(Clone, Debug)]
pub struct Player {
    pub side: Side,
    pub style: String,
    pub hand: Vec<HandItem>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Turn {
    Side(Side),
    /// One of more than two players, as the notation names it.
    Player(String),
    Unknown,
}

impl Player {
    fn both<'a>(
        style: impl Fn(Side) -> String,
        hand: impl Fn(Side) -> &'a [HandItem],
    ) -> Vec<Self> {
        Side::BOTH.map(|side| Self { side, style: style(side), hand: hand(side).into() }).into()
    }
}

impl Contents {
    pub(super) fn of(position: &Position, notation: Notation, game: Option<Game>) -> Self {
        Self {
            notation,
            game: game.unwrap_or_else(|| Game::guess(position)),
            position: Some(position.clone()),
            segments: position.shape().segments().collect(),
            squares: position.squares().into(),
            names: BTreeMap::new(),
            players: Player::both(
                |side| position.style(side).letter(side).into(),
                |side| position.hand(side),
            ),
            turn: Turn::Side(position.turn()),
        }
    }

    pub fn read(text: &str, from: Option<Notation>, options: &Options) -> Result<Noted<Self>> {
        let read = match convert::read(text, from, options) {
            Err(error) if !may_be_valid(&error) => return Err(error),
            read => read,
        };
        // The other two notations have names of their own to show.
        if let Ok(Reading { position, notation, game, notes, .. }) = &read
            && !matches!(notation, Notation::Expanded | Notation::Enhanced)
        {
            return Ok(Noted { value: Self::of(position, *notation, *game), notes: *notes });
        }
        let position = read.as_ref().ok().map(|read| read.position.clone());
        let Noted { value: Identified { text: plain, notation, game, options: own }, notes } =
            identify(text, from, options)?;
        let notes = read.as_ref().map_or(notes, |read| read.notes);
        let mut contents = match (notation, read) {
            (Notation::Expanded, _) => expanded(&Expanded::parse(&plain, &own)?.value, position),
            (Notation::Enhanced, _) => enhanced(&plain.parse()?, position),
            (Notation::Fen, _) => fen(&Fen::parse(&plain, &own)?.value),
            (_, Err(error)) if error.code() != ErrorCode::TurnNeeded => return Err(error),
            _ => {
                let position =
                    convert::read(text, from, &options.clone().with_turn(Side::First))?.position;
                Self { position: None, turn: Turn::Unknown, ..Self::of(&position, notation, game) }
            }
        };
        contents.game = game.unwrap_or(contents.game);
        Ok(Noted { value: contents, notes })
    }

    pub fn dimensions(&self) -> usize {
        self.segments.iter().map(|segment| segment.separator + 1).max().unwrap_or(1)
    }

    /// On the board and in hand.
    pub fn piece_count(&self) -> usize {
        let is_taken =
            |index: &usize| self.squares[*index].is_some() || self.names.contains_key(index);
        let held =
            self.players.iter().flat_map(|player| &player.hand).map(|item| item.count as usize);
        (0..self.squares.len()).filter(is_taken).count() + held.sum::<usize>()
    }

    /// The ranks and the files of an even board of one or two dimensions.
    pub(super) fn size(&self) -> Option<(usize, usize)> {
        let files = self.segments[0].length;
        let is_even =
            self.segments.iter().all(|segment| segment.length == files && segment.separator < 2);
        is_even.then_some((self.segments.len(), files))
    }

    /// In Sanki, the army that a player's style names.
    pub(super) fn army(&self, side: Side) -> Option<&'static Army> {
        let position =
            self.position.as_ref().filter(|_| self.game.rules().class == Class::Sanki)?;
        Army::of(position.style(side))
    }

    /// How the game names its squares, or the general way if the board is not the game's.
    pub(super) fn naming(&self) -> Naming {
        Some(Naming::of(self.game.on_board(self.size())))
            .filter(|naming| naming.fits(self.size()))
            .unwrap_or(Naming::Cell)
    }
}

/// It has walls, or more pieces than squares.
fn fen(fen: &Fen) -> Contents {
    let ranks = fen.squares().len() / fen.files();
    let segment = |rank| Segment { length: fen.files(), separator: usize::from(rank < ranks) };
    Contents {
        notation: Notation::Fen,
        game: fen.game(),
        position: None,
        segments: (1..=ranks).map(segment).collect(),
        squares: fen.squares().into(),
        names: fen.walls().iter().map(|&wall| (wall, "*".into())).collect(),
        players: Player::both(|side| char::from(side.case(b'G')).into(), |side| fen.hand(side)),
        turn: Turn::Side(fen.turn()),
    }
}

fn expanded(expanded: &Expanded, position: Option<Position>) -> Contents {
    let name = |(index, name): (usize, Option<&str>)| Some((index, name?.into()));
    let unknown = || expanded.squares().map(|_| None).collect();
    let player = || Turn::Player(expanded.side_to_move().into());
    Contents {
        notation: Notation::Expanded,
        game: position.as_ref().map_or(Game::Generic, Game::guess),
        segments: expanded.segments().into(),
        squares: position.as_ref().map_or_else(unknown, |position| position.squares().into()),
        names: expanded.squares().enumerate().filter_map(name).collect(),
        players: Vec::new(),
        turn: position.as_ref().map_or_else(player, |position| Turn::Side(position.turn())),
        position,
    }
}

fn enhanced(enhanced: &Enhanced, position: Option<Position>) -> Contents {
    Contents {
        notation: Notation::Enhanced,
        game: position.as_ref().map_or(Game::Generic, Game::guess),
        position,
        segments: enhanced.segments().into(),
        squares: enhanced.squares().into(),
        names: BTreeMap::new(),
        players: Player::both(|side| enhanced.game_name(side).into(), |side| enhanced.hand(side)),
        turn: Turn::Side(enhanced.turn()),
    }
}
