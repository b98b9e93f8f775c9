//! The grammar of the PDN FEN tag, and the passes on its squares.

use alloc::collections::BTreeMap;

use pest::iterators::Pair;

use super::{Pdn, PdnColor, PdnPiece, PdnSquare, explain, mapping};
use crate::error::{Advice, ErrorCode, Result};
use crate::game::GameType;
use crate::model::MAX_SQUARES;
use crate::note::{Note, Notes};
use crate::prelude::*;
use crate::syntax::{Spans, Token, grammar};

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/pdn.pest"]
struct Grammar;

pub(super) fn root(text: &str) -> Result<Pair<'_, Rule>> {
    grammar::parse::<Grammar, _>(Rule::text, text, explain::explain)
}

/// A colour, and the squares listed after it.
struct Listed<'a> {
    color: PdnColor,
    ranges: Vec<Range<'a>>,
}

/// One square is a range whose ends are the same.
struct Range<'a> {
    king: bool,
    first: Token<'a>,
    last: Token<'a>,
}

pub(super) fn read(text: &str, game: Option<GameType>, notes: &mut Notes) -> Result<Pdn> {
    let [fen] = grammar::children(root(text)?);
    let mut parts = fen.into_inner();
    let (turn, squares) = parts.next().zip(parts.next()).expect("a colour and squares come first");
    let sides = sides(squares);
    let mut pdn = Pdn {
        turn: color(&turn),
        pieces: Vec::new(),
        halfmove: None,
        move_number: None,
        king_moves: None,
        game,
    };

    if let [extra, a, b] = &sides[..]
        && extra.ranges.is_empty()
        && a.color != b.color
        && [a.color, b.color].contains(&extra.color)
    {
        notes.add(Note::SpuriousField);
        pdn.turn = extra.color;
    }
    check_ranges(Token::whole(text), &sides)?;
    pdn.pieces = pieces(Token::whole(text), &sides, game)?;
    for counter in parts.map(|pair| Token::from(&pair)) {
        let clock = || counter.slice(counter.start + 1..counter.end()).clock();
        let is_repeated = match counter.text.as_bytes()[0] {
            b'H' => pdn.halfmove.replace(clock()?).is_some(),
            b'F' => pdn.move_number.replace(clock()?).is_some(),
            _ => pdn.king_moves.replace(counter.text.into()).is_some(),
        };
        if is_repeated {
            return Err(counter.error(ErrorCode::BadClock, format!("{counter} repeats a counter")));
        }
    }
    Ok(pdn)
}

/// A square of a range stands for the whole range.
pub(super) fn spans(text: &str, game: GameType) -> Result<Spans<'_>> {
    let [fen] = grammar::children(root(text)?);
    let (board, [_, listed]) = (Token::from(&fen), grammar::children(fen));
    let mut squares = vec![None; game.ranks * game.files];
    for Range { first, last, .. } in sides(listed).into_iter().flat_map(|side| side.ranges) {
        for step in 0..=last.count() - first.count() {
            squares[mapping::index(game, square(first, step))?] =
                Some(board.slice(first.start..last.end()));
        }
    }
    Ok(Spans { board, squares, hands: [None; 2] })
}

fn color(pair: &Pair<'_, Rule>) -> PdnColor {
    match pair.as_str() {
        "W" => PdnColor::White,
        "B" => PdnColor::Black,
        _ => PdnColor::Unknown,
    }
}

fn sides(squares: Pair<'_, Rule>) -> Vec<Listed<'_>> {
    let mut sides: Vec<Listed<'_>> = Vec::new();
    let (mut king, mut range_is_open) = (false, false);
    for pair in squares.into_inner().flatten() {
        match (pair.as_rule(), sides.last_mut()) {
            (Rule::color, _) => sides.push(Listed { color: color(&pair), ranges: Vec::new() }),
            (Rule::numeric_square_range, _) => range_is_open = false,
            (Rule::king, _) => king = true,
            (rule @ (Rule::numsquare | Rule::alphasquare), Some(side)) => {
                let square = Token::from(&pair);
                match side.ranges.last_mut() {
                    Some(range) if range_is_open => range.last = square,
                    _ => side.ranges.push(Range { king, first: square, last: square }),
                }
                (king, range_is_open) = (false, rule == Rule::numsquare);
            }
            _ => {}
        }
    }
    sides
}

/// Ranges rise, and are within the limit: known before any is expanded.
fn check_ranges(text: Token<'_>, sides: &[Listed<'_>]) -> Result<()> {
    let mut total = 0;
    for Range { first, last, .. } in sides.iter().flat_map(|side| &side.ranges) {
        let whole = text.slice(first.start..last.end());
        let (from, to) = match square(*first, 0) {
            PdnSquare::Numeric(from) => (from as usize, last.count() as usize),
            PdnSquare::AlphaNumeric(..) => (0, 0),
        };
        if from > to && from <= MAX_SQUARES {
            let message = format!("the range {whole} falls: write `{to}-{from}`");
            return Err(whole.error(ErrorCode::FallingRange, message));
        }
        if from.max(to) > MAX_SQUARES || total + (to - from) >= MAX_SQUARES {
            let message = format!("the squares go past the limit of {MAX_SQUARES}");
            return Err(whole.error(ErrorCode::TooManySquares, message));
        }
        total += to - from + 1;
    }
    Ok(())
}

/// Expands the ranges. Each square holds one piece, and is on the board if the game is known.
fn pieces(text: Token<'_>, sides: &[Listed<'_>], game: Option<GameType>) -> Result<Vec<PdnPiece>> {
    let mut held = BTreeMap::new();
    for Listed { color, ranges } in sides {
        for &Range { king, first, last } in ranges {
            let whole = text.slice(first.start..last.end());
            for square in (0..=last.count() - first.count()).map(|step| square(first, step)) {
                let piece = PdnPiece { color: *color, king, square };
                if let Some(game) = game {
                    mapping::index(game, square).map_err(|error| error.at(whole.span()))?;
                } else if matches!(square, PdnSquare::AlphaNumeric(file, rank) if file > 'h' || rank > 8)
                {
                    let message =
                        format!("{whole} is beyond `h8`: name a game with a larger board");
                    return Err(whole
                        .error(ErrorCode::OffBoard, message)
                        .advising(Advice::Game(None)));
                }
                if held.insert(square, piece).is_some_and(|other| other != piece) {
                    let message = format!("square {square} is held by two different pieces");
                    return Err(whole.error(ErrorCode::SquareConflict, message));
                }
            }
        }
    }
    let mut pieces: Vec<PdnPiece> = held.into_values().collect();
    pieces.sort_unstable();
    Ok(pieces)
}

/// The square that is `step` places into a range.
fn square(first: Token<'_>, step: u32) -> PdnSquare {
    match first.text.chars().next() {
        Some(file @ 'a'..='z') => {
            PdnSquare::AlphaNumeric(file, first.slice(first.start + 1..first.end()).count() as u8)
        }
        _ => PdnSquare::Numeric(first.count() + step),
    }
}
