//! Each of the two as one notation among the others.

use core::fmt;

use super::codes::{HCP, PSFEN, Table};
use super::stream;
use crate::error::Result;
use crate::game::Game;
use crate::model::Position;
use crate::notation::codec::Codec;
use crate::notation::packed::{Packed, Packing};
use crate::notation::shogi::{self, Setup};
use crate::note::Notes;
use crate::options::Options;

pub(crate) type Psfen = PackedShogi<false>;
pub(crate) type Hcp = PackedShogi<true>;

pub(crate) struct PackedShogi<const IS_HCP: bool>(Setup);

impl<const IS_HCP: bool> PackedShogi<IS_HCP> {
    const TABLE: &Table = if IS_HCP { &HCP } else { &PSFEN };
}

impl<const IS_HCP: bool> fmt::Display for PackedShogi<IS_HCP> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.pack().fmt(f)
    }
}

impl<const IS_HCP: bool> Packing for PackedShogi<IS_HCP> {
    fn unpack(bytes: &[u8], options: &Options, _: &mut Notes) -> Result<Self> {
        shogi::check_game(Self::TABLE.name, options)?;
        stream::unpack(bytes, Self::TABLE).map(Self)
    }

    fn pack(&self) -> Packed {
        stream::pack(&self.0, Self::TABLE)
    }
}

impl<const IS_HCP: bool> Codec for PackedShogi<IS_HCP> {
    fn own_position(&self, _: &Options, _: &mut Notes) -> Result<Position> {
        self.0.position()
    }

    fn nearest_to(position: &Position, options: &Options, _: &mut Notes) -> Result<Self> {
        let setup = Setup::of(position, Self::TABLE.name, options)?;
        stream::check(&setup, Self::TABLE).map(|()| Self(setup))
    }

    fn game(&self) -> Option<Game> {
        Some(Game::Shogi)
    }
}
