//! Binary FEN as one notation among the others.

use core::fmt;

use super::value::{BinaryFen, CRAZYHOUSE, PIECES, POCKET, VARIANTS};
use super::{reader, writer};
use crate::error::{Error, ErrorCode, Result};
use crate::game::chess::{Grid, Rights};
use crate::game::{Game, Symmetries};
use crate::model::{Clocks, HandItem, Piece, Position, Side};
use crate::notation::codec::{Codec, Counting};
use crate::notation::packed::{Packed, Packing};
use crate::notation::rights;
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::prelude::*;
use crate::syntax::hands::check_owned_by_case;

impl fmt::Display for BinaryFen {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.pack().fmt(f)
    }
}

impl Packing for BinaryFen {
    fn unpack(bytes: &[u8], options: &Options, notes: &mut Notes) -> Result<Self> {
        reader::unpack(bytes, options, notes)
    }

    fn pack(&self) -> Packed {
        writer::pack(self)
    }
}

impl Codec for BinaryFen {
    const COUNTING: Option<Counting> = Some(Counting::Moves);

    fn own_position(&self, _: &Options, notes: &mut Notes) -> Result<Position> {
        let (mut position, rules) = (Position::unfilled(), self.game.rules());
        position.clear_to_rectangle(8, 8);
        position.squares.copy_from_slice(&self.squares);
        rules.spell_for_feen(&mut position.squares);
        let can_be_taken = self.rights.mark_for(rules.class, &mut position.squares, self.turn);
        notes
            .add_if(self.rights.en_passant_file.is_some() && !can_be_taken, Note::EnPassantDropped);
        notes.add_if(self.checks != [0; 2], Note::FieldsDropped);
        for side in Side::BOTH.into_iter().filter(|_| self.variant == CRAZYHOUSE) {
            for (count, letter) in self.pockets[side as usize].into_iter().zip(POCKET) {
                position.hands[side as usize]
                    .insert(HandItem { piece: Piece::of(side.case(letter)), count: count.into() });
            }
        }
        (position.turn, position.styles) = (self.turn, [rules.style; 2]);
        position.count_pieces().map(|()| position)
    }

    fn nearest_to(position: &Position, options: &Options, notes: &mut Notes) -> Result<Self> {
        if position.shape().as_rectangle() != Some((8, 8)) {
            return Err(refusal("has only the board of chess, which is 8 ranks of 8 squares"));
        } else if let Some((_, piece)) =
            position.pieces().find(|(_, piece)| !PIECES.contains(&piece.kind()))
        {
            return Err(refusal(&format!(
                "has only the pieces of chess, and `{piece}` is not one"
            )));
        }
        let game = options.game.unwrap_or_else(|| Game::guess(position));
        let variant =
            VARIANTS.iter().position(|&name| name == game.rules().name()).ok_or_else(|| {
                Error::new(
                    ErrorCode::WrongGame,
                    format!("binary FEN is for chess and Lichess's variants, not {game}"),
                )
            })? as u8;
        let marks = if variant == CRAZYHOUSE { Piece::DERIVED } else { 0 };
        let clocks = options.clocks_or_default(notes);
        notes.add_if(clocks.move_number == 0, Note::ClocksDropped);
        Ok(Self {
            squares: core::array::from_fn(|index| {
                position.squares[index].map(|piece| piece.keeping(marks))
            }),
            turn: position.turn,
            rights: rights::of(position, game.rules(), "binary FEN", options, notes)?,
            clocks,
            variant,
            game,
            pockets: if variant == CRAZYHOUSE { pockets(position)? } else { Default::default() },
            checks: [0; 2],
        })
    }

    fn apply_options(&mut self, options: &Options, notes: &mut Notes) -> Result<()> {
        let (grid, rules) = (Grid::of(&self.squares), self.game.rules());
        rights::apply_en_passant(&mut self.rights, grid, rules, self.turn, options, notes);
        Ok(())
    }

    fn take_fields(&mut self, source: &Self, change: Symmetries, notes: &mut Notes) {
        (self.variant, self.checks) = (source.variant, source.checks);
        self.checks.rotate_left(change.swap_sides.into());
        notes.remove(Note::FieldsDropped);
    }

    fn identity_text(self) -> String {
        Self { clocks: Clocks::default(), rights: Rights::default(), ..self }.to_string()
    }

    fn clocks(&self) -> Option<Clocks> {
        Some(self.clocks)
    }

    fn game(&self) -> Option<Game> {
        Some(self.game)
    }

    fn en_passant_file(&self) -> Option<usize> {
        self.rights.en_passant_file
    }
}

fn refusal(why: &str) -> Error {
    Error::new(ErrorCode::NoEquivalent, format!("binary FEN {why}"))
}

fn pockets(position: &Position) -> Result<[[u8; POCKET.len()]; 2]> {
    check_owned_by_case(&position.hands, "binary FEN", 0)?;
    let mut pockets = [[0; POCKET.len()]; 2];
    for side in Side::BOTH {
        for item in position.hand(side) {
            let kind = POCKET
                .iter()
                .position(|&kind| kind == item.piece.kind())
                .filter(|_| item.count < 16);
            let kind = kind.ok_or_else(|| {
                refusal(&format!("has up to 15 each of `PNBRQ` in a pocket, not `{item}`"))
            })?;
            pockets[side as usize][kind] = item.count as u8;
        }
    }
    Ok(pockets)
}
