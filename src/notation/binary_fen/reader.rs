//! From the bytes to the value.

use super::value::*;
use crate::error::{Error, ErrorCode, Result};
use crate::game::Game;
use crate::game::chess::{BackRank, Grid, Rights};
use crate::model::{Clocks, Piece, Side};
use crate::notation::packed::fault;
use crate::notation::rights::reject_or_drop_right;
use crate::note::Notes;
use crate::ones::ones;
use crate::options::Options;

/// Every byte past the end is 0.
struct Cursor<'a> {
    bytes: &'a [u8],
    at: usize,
}

impl Cursor<'_> {
    fn array<const N: usize>(&mut self) -> [u8; N] {
        let (mut array, rest) = ([0; N], self.bytes.get(self.at..).unwrap_or_default());
        array[..rest.len().min(N)].copy_from_slice(&rest[..rest.len().min(N)]);
        self.at += N;
        array
    }

    fn byte(&mut self) -> u8 {
        self.at += 1;
        self.bytes.get(self.at - 1).copied().unwrap_or(0)
    }

    /// White's in the low half of a byte, and Black's in the high.
    fn halves(&mut self) -> [u8; 2] {
        let byte = self.byte();
        [byte & 0xf, byte >> 4]
    }

    /// An unsigned LEB128 number.
    fn number(&mut self, most: u64) -> Result<u64> {
        let (start, mut number) = (self.at, 0);
        for shift in (0..35).step_by(7) {
            let byte = self.byte();
            number |= u64::from(byte & 0x7f) << shift;
            match byte {
                0 if shift > 0 => {
                    return Err(self.fault(
                        ErrorCode::BadClock,
                        self.at - 2,
                        "this byte says that more of its number follows, and none does",
                    ));
                }
                ..0x80 if number <= most => return Ok(number),
                ..0x80 => break,
                _ => {}
            }
        }
        Err(self.fault(ErrorCode::BadClock, start, "this is past the limit for a move counter"))
    }

    #[cold]
    fn fault(&self, code: ErrorCode, at: usize, message: &str) -> Error {
        fault(code, at.min(self.bytes.len())..(at + 1).min(self.bytes.len()), message)
    }
}

/// Where the pieces' codes start.
const CODES: usize = 8;

pub(super) fn unpack(bytes: &[u8], options: &Options, notes: &mut Notes) -> Result<BinaryFen> {
    let mut cursor = Cursor { bytes, at: 0 };
    let (occupied, codes) = (u64::from_be_bytes(cursor.array()), cursor.array::<32>());
    let code = |place: usize| codes[place / 2] >> (place % 2 * 4) & 0xf;
    // `claims` has the places of the codes that say more than their piece, and `claimants` their squares.
    let (mut squares, mut count, mut claims, mut claimants) = ([None; 64], 0, 0_u64, 0_u64);
    for square in ones(occupied) {
        let (own, says_more) = (code(count), u64::from(code(count) >= DOUBLE_STEP));
        squares[flipped(square)] = Piece::from_raw_bits(PIECES[usize::from(own)].into());
        (claims, claimants, count) =
            (claims | says_more << count, claimants | says_more << square, count + 1);
    }
    cursor.at = CODES + count.div_ceil(2);
    if count % 2 == 1 && code(count) != 0 {
        return Err(cursor.fault(
            ErrorCode::BadBytes,
            cursor.at - 1,
            "the half byte after the last piece is not 0",
        ));
    }

    let halfmove = cursor.number(u32::MAX.into())? as u32;
    let ply = cursor.number(2 * u64::from(u32::MAX) - 1)?;
    let is_black = ply % 2 == 1 || ones(claims).any(|place| code(place) == BLACK_KING_TO_MOVE);
    let (variant, game) = variant(&mut cursor, options)?;
    let mut value = BinaryFen {
        squares,
        turn: Side::BOTH[usize::from(is_black)],
        rights: Rights::default(),
        clocks: Clocks { halfmove, move_number: (ply / 2 + 1) as u32 },
        variant,
        game,
        pockets: Default::default(),
        checks: [0; 2],
    };
    for (place, square) in ones(claims).zip(ones(claimants)) {
        if let Err((kind, why)) = add_right(&mut value, code(place), flipped(square)) {
            let right = if kind == ErrorCode::BadCastling {
                "may castle"
            } else {
                "has just made a double step"
            };
            let name = Grid::of(&value.squares).name(flipped(square));
            let message = format!("it cannot be that the piece on {name} {right}: {why}");
            reject_or_drop_right(cursor.fault(kind, CODES + place / 2, &message), options, notes)?;
        }
    }
    variant_fields(&mut cursor, &mut value)?;
    match bytes.iter().skip(cursor.at).position(|&byte| byte != 0) {
        Some(stray) => Err(cursor.fault(
            ErrorCode::BadBytes,
            cursor.at + stray,
            "this byte comes after the last field, and is not 0",
        )),
        None => Ok(value),
    }
}

fn variant(cursor: &mut Cursor<'_>, options: &Options) -> Result<(u8, Game)> {
    let (at, variant) = (cursor.at, cursor.byte());
    let game = match VARIANTS.get(usize::from(variant)) {
        Some(&"chess") => Game::Chess,
        Some(name) => name.parse()?,
        None => {
            return Err(cursor.fault(
                ErrorCode::BadBytes,
                at,
                &format!("{variant} is not one of Lichess's variants"),
            ));
        }
    };
    match options.game.filter(|&named| named != game) {
        Some(named) => Err(cursor.fault(
            ErrorCode::WrongGame,
            at,
            &format!("these bytes say that they are of {game}, not {named}"),
        )),
        None => Ok((variant, game)),
    }
}

fn add_right(
    value: &mut BinaryFen,
    code: u8,
    index: usize,
) -> Result<(), (ErrorCode, &'static str)> {
    if code == DOUBLE_STEP {
        // It is the pawn of the side on whose half it stands.
        let side = if index >= 32 { Side::First } else { Side::Second };
        value.squares[index] = Some(Piece::of(side.case(b'P')));
        let grid = Grid::of(&value.squares);
        let added = match grid.rank(side, index) {
            4 if side != value.turn => value.rights.add_double_step(grid, value.turn, index % 8),
            4 => Err("its side is to move"),
            _ => Err("it is not on its side's fourth rank"),
        };
        added.map_err(|why| (ErrorCode::BadEnPassant, why))
    } else if code != BLACK_KING_TO_MOVE {
        let (grid, side) =
            (Grid::of(&value.squares), Side::BOTH[usize::from(code - CASTLING_ROOK)]);
        let added = match grid.rank(side, index) {
            1 => BackRank::of(grid, side, value.game.rules())
                .and_then(|back| value.rights.add_castling(back, index % 8)),
            _ => Err("it is not on its back rank"),
        };
        added.map_err(|why| (ErrorCode::BadCastling, why))
    } else {
        Ok(())
    }
}

fn variant_fields(cursor: &mut Cursor<'_>, value: &mut BinaryFen) -> Result<()> {
    if value.variant == THREE_CHECK {
        value.checks = cursor.halves();
        if value.checks.iter().any(|&count| count > 3) {
            return Err(cursor.fault(
                ErrorCode::BadBytes,
                cursor.at - 1,
                "a count of checks is at most 3",
            ));
        }
    } else if value.variant == CRAZYHOUSE {
        for kind in 0..POCKET.len() {
            [value.pockets[0][kind], value.pockets[1][kind]] = cursor.halves();
        }
        for index in ones(u64::from_be_bytes(cursor.array())).map(flipped) {
            let message = "a square that is marked as promoted is empty";
            let piece = value.squares[index].ok_or_else(|| {
                cursor.fault(ErrorCode::BadBytes, cursor.at - 8 + index / 8, message)
            })?;
            value.squares[index] = Some(piece.with_derived(true));
        }
    }
    Ok(())
}
