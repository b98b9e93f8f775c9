//! The grammar of Expanded FEEN, and the pass that splits its runs of pieces.

use pest::Parser;
use pest::iterators::Pair;

use super::Expanded;
use crate::error::{Error, ErrorCode, Result};
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::prelude::*;
use crate::syntax::board::{Board, Placed, placement_tokens};
use crate::syntax::{Token, explain, grammar};

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/expanded.pest"]
#[grammar = "../grammar/expanded_extent.pest"]
pub(super) struct Grammar;

pub(super) fn root(text: &str) -> Result<Pair<'_, Rule>> {
    grammar::parse::<Grammar, _>(Rule::feen, text, explain)
}

pub(crate) fn could_be_a_piece(name: &str) -> bool {
    Grammar::parse(Rule::pieces, name).is_ok_and(|pieces| pieces.as_str() == name)
}

fn explain(text: Token<'_>, offset: usize) -> Error {
    match explain::exactly(text, "Expanded FEEN has two: piece placement and side to move") {
        Err(error) => error,
        Ok([placement, _]) if offset <= placement.end() => {
            explain::board(placement, offset, "a piece is made of visible characters")
        }
        Ok([_, player]) => {
            let message = format!("the side to move is a number or one letter, not {player}");
            player.error(ErrorCode::BadTurn, message)
        }
    }
}

pub(super) fn read(text: &str, options: &Options, notes: &mut Notes) -> Result<Expanded> {
    let [piece_placement, side_to_move] = grammar::children(root(text)?);
    let runs =
        placement_tokens(piece_placement, [Rule::pieces, Rule::blank_squares, Rule::solidus_group]);
    let named = |rest: &str| {
        let name = options.pieces.iter().find(|(name, _)| rest.starts_with(name));
        name.map(|(name, _)| name.len() + selector(&rest[name.len()..]))
    };
    let mut tokens = split(&runs, |rest| named(rest).or_else(|| one_piece(rest)));
    if options.pieces.is_empty() && !tokens.as_deref().is_ok_and(is_even) {
        let in_pairs = split(&runs, two_characters);
        if in_pairs.as_deref().is_ok_and(is_even) && tokens.is_ok() {
            notes.add(Note::TwoCharacterPieces);
            tokens = in_pairs;
        }
    }
    let board = Board::read(&tokens?, |piece| piece.text.into())?;
    Ok(Expanded { board, side_to_move: side_to_move.as_str().into() })
}

/// Splits each run by `first`, which gives the length of the piece that a text starts with.
fn split<'a>(
    runs: &[Placed<'a>],
    first: impl Fn(&str) -> Option<usize>,
) -> Result<Vec<Placed<'a>>> {
    let mut tokens = Vec::with_capacity(runs.len());
    for &placed in runs {
        let Placed::Piece(mut rest) = placed else {
            tokens.push(placed);
            continue;
        };
        while !rest.text.is_empty() {
            let Some(length) = first(rest.text) else {
                return Err(rest
                    .error(ErrorCode::BadPiece, format!("{rest} must be followed by its piece")));
            };
            tokens.push(Placed::Piece(rest.slice(rest.start..rest.start + length)));
            rest = rest.slice(rest.start + length..rest.end());
        }
    }
    Ok(tokens)
}

/// One character, after an optional `X:` and an optional `+` or `-`.
fn one_piece(text: &str) -> Option<usize> {
    let first = character(text)?;
    let style = if text[first..].starts_with(':') { first + 1 } else { 0 };
    let prefix = style + usize::from(text[style..].starts_with(['+', '-']));
    Some(prefix + character(&text[prefix..])?)
}

fn two_characters(text: &str) -> Option<usize> {
    let first = character(text)?;
    Some(first + character(&text[first..])?)
}

fn character(text: &str) -> Option<usize> {
    let length = text.chars().next()?.len_utf8();
    Some(length + selector(&text[length..]))
}

/// The length of a leading variation selector, which belongs to the glyph before it.
fn selector(text: &str) -> usize {
    text.chars().next().filter(|&c| super::vocabulary::is_selector(c)).map_or(0, char::len_utf8)
}

fn is_even(tokens: &[Placed<'_>]) -> bool {
    let length =
        |rank: &[Placed<'_>]| rank.iter().map(|placed| placed.squares() as u64).sum::<u64>();
    let mut lengths = tokens.split(|placed| matches!(placed, Placed::Slashes(_))).map(length);
    let first = lengths.next();
    lengths.all(|length| Some(length) == first)
}
