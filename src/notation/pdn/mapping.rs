//! Between a tag's squares and the whole board, as the first player sees it.

use super::{Pdn, PdnColor, PdnPiece, PdnSquare};
use crate::error::{Advice, Error, ErrorCode, Result};
use crate::game::draughts::KNOWN;
use crate::game::{Game, GameType};
use crate::model::{Piece, Position, Shape, Side, Style};
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::prelude::*;

const MAN: u8 = b'M';
const KING: u8 = b'K';

pub(super) fn named_game(options: &Options) -> Result<Option<GameType>> {
    let kind = |game: Game| {
        let refusal =
            || Error::new(ErrorCode::WrongGame, format!("PDN is for draughts, not {game}"));
        game.draughts().ok_or_else(refusal)
    };
    options.game.map(kind).transpose()
}

/// The game that is named, or international draughts if the highest square is 33 to 50.
pub(super) fn game(pdn: &Pdn, options: &Options, notes: &mut Notes) -> Result<GameType> {
    let highest = pdn.pieces.iter().map(|piece| piece.square).max();
    let international = matches!(highest, Some(PdnSquare::Numeric(33..=50)));
    let has_its_squares = |game: GameType| {
        pdn.pieces.iter().all(|piece| {
            game.numeric == matches!(piece.square, PdnSquare::Numeric(_))
                && index(game, piece.square).is_ok()
        })
    };
    named_or_assumed(named_game(options)?.or(pdn.game), international, has_its_squares, notes)
}

/// The refusal suggests the commonest game that `would_do`.
fn named_or_assumed(
    named: Option<GameType>,
    could_be_international: bool,
    would_do: impl Fn(GameType) -> bool,
    notes: &mut Notes,
) -> Result<GameType> {
    notes.add_if(named.is_none(), Note::GameAssumed);
    named.or(could_be_international.then_some(GameType::INTERNATIONAL)).ok_or_else(|| {
        let others = KNOWN.iter().filter(|(_, game)| *game != GameType::INTERNATIONAL);
        let example = others.filter(|(_, game)| would_do(*game)).map(|&(name, _)| name).next();
        let such_as = example.map_or(String::new(), |name| format!(", such as {name}"));
        let message =
            format!("draughts games number their squares differently: name the game{such_as}");
        Error::new(ErrorCode::GameNeeded, message).advising(Advice::Game(example))
    })
}

pub(super) fn color(game: GameType, side: Side) -> PdnColor {
    if (side == Side::First) == game.white_starts { PdnColor::White } else { PdnColor::Black }
}

fn side(game: GameType, wanted: PdnColor) -> Option<Side> {
    Side::BOTH.into_iter().find(|&side| color(game, side) == wanted)
}

/// The index of a square on the game's board.
pub(super) fn index(game: GameType, square: PdnSquare) -> Result<usize> {
    let index = match square {
        PdnSquare::Numeric(number) => game.numbered(number as usize),
        PdnSquare::AlphaNumeric(..) if game.numeric => {
            let message = format!("{game} numbers its squares, so `{square}` is not one of them");
            return Err(Error::new(ErrorCode::OffBoard, message));
        }
        PdnSquare::AlphaNumeric(file, rank) => {
            game.named(file as usize - 'a' as usize, usize::from(rank) - 1)
        }
    };
    let why = match index {
        Some(index) if game.is_played_on(index) => return Ok(index),
        Some(_) => "not played on in",
        None => "off the board of",
    };
    Err(Error::new(ErrorCode::OffBoard, format!("square {square} is {why} {game}")))
}

pub(super) fn position(pdn: &Pdn, options: &Options, notes: &mut Notes) -> Result<Position> {
    let game = game(pdn, options, notes)?;
    let turn = side(game, pdn.turn).or(options.turn).ok_or_else(|| {
        Error::new(ErrorCode::TurnNeeded, "the turn is `?`: give the turn").advising(Advice::Turn)
    })?;
    notes.add_if(pdn.king_moves.is_some(), Note::FieldsDropped);
    let mut squares = vec![None; game.files * game.ranks];
    for &PdnPiece { color, king, square } in &pdn.pieces {
        let side = side(game, color).ok_or_else(|| {
            let message =
                format!("the piece on {square} has the colour `?`, and FEEN needs its side");
            Error::new(ErrorCode::NoEquivalent, message)
        })?;
        squares[index(game, square)?] = Some(Piece::of(side.case(if king { KING } else { MAN })));
        notes.add_if(
            !game.numeric && matches!(square, PdnSquare::Numeric(_)),
            Note::NumberingAssumed,
        );
    }
    let shape = Shape::new(&[game.ranks, game.files])?;
    Position::from_parts(shape, squares, Default::default(), [Style::of(b'D'); 2], turn)
}

pub(super) fn nearest_to(position: &Position, options: &Options, notes: &mut Notes) -> Result<Pdn> {
    let fits = |game: GameType| position.shape().as_rectangle() == Some((game.ranks, game.files));
    let game = named_or_assumed(
        named_game(options)?,
        fits(GameType::INTERNATIONAL),
        |game| fits(game) && position.pieces().all(|(index, _)| game.is_played_on(index)),
        notes,
    )?;
    let refuse = |message: String| Err(Error::new(ErrorCode::NoEquivalent, message));
    if !fits(game) {
        return refuse(format!("{game} has {} ranks of {} squares", game.ranks, game.files));
    }
    let mut pieces = Vec::new();
    for (index, piece) in position.pieces() {
        if ![MAN, KING].contains(&piece.kind()) {
            return refuse(format!(
                "`{piece}` is not a draughts piece: a man is `M`, and a king `K`"
            ));
        }
        if !game.is_played_on(index) {
            return refuse(format!("`{piece}` stands on a square that is not played on in {game}"));
        }
        let (file, rank) = game.name(index);
        let square = match game.numeric {
            true => PdnSquare::Numeric(game.number(index) as u32),
            false => PdnSquare::AlphaNumeric(char::from(b'a' + file as u8), rank as u8 + 1),
        };
        pieces.push(PdnPiece {
            color: color(game, piece.side()),
            king: piece.kind() == KING,
            square,
        });
    }
    pieces.sort_unstable();
    let turn = color(game, position.turn());
    Ok(Pdn { turn, pieces, halfmove: None, move_number: None, king_moves: None, game: Some(game) })
}
