//! A board as it is seen, whatever it is drawn on.

use alloc::collections::BTreeSet;

use super::contents::Contents;
use crate::game::squares::{Naming, coordinate};
use crate::model::{Piece, Segment};
use crate::notation::Notation;
use crate::notation::fen_sfen::Spelled;
use crate::prelude::*;

/// As many dimensions above the second as FEEN can have.
const MOST_NAMED: usize = 15;

/// A short rank of a flipped board is moved right by at most this, which keeps a drawing's size linear.
const DEEPEST: usize = 64;

#[derive(Clone, Debug)]
pub(super) struct View {
    pub contents: Contents,
    pub remarks: Vec<String>,
    pub is_flipped: bool,
    pub highlights: BTreeSet<usize>,
    /// The indexes of each one's tail and head.
    pub arrows: Vec<[usize; 2]>,
}

/// Ranks that are drawn together, from the top.
pub(super) struct Layer {
    /// Empty if the board has only this layer.
    pub title: String,
    pub ranks: Vec<Rank>,
    /// Their names, from the left. They are empty where squares have numbers.
    pub files: Vec<String>,
}

pub(super) struct Rank {
    pub name: String,
    /// In squares.
    pub indent: usize,
    pub squares: Vec<Square>,
}

pub(super) struct Square {
    pub index: usize,
    pub figure: Option<Figure>,
    /// In draughts.
    pub number: Option<usize>,
    /// Whether it has the colour of the first player's nearest left corner.
    pub is_even: bool,
    pub is_highlighted: bool,
}

/// A piece, as its notation writes it.
pub(super) struct Figure {
    pub label: String,
    /// With only the marks that the notation has.
    pub piece: Option<Piece>,
}

impl View {
    pub fn figure(&self, piece: Piece) -> Figure {
        let (piece, label) = match self.contents.notation {
            Notation::Fen
            | Notation::Sfen
            | Notation::Kif
            | Notation::Csa
            | Notation::Psfen
            | Notation::Hcp => {
                let piece = self.contents.game.rules().to_fen(piece);
                (piece, Spelled::Piece(piece).to_string())
            }
            _ => (piece, piece.to_string()),
        };
        Figure { label, piece: Some(piece) }
    }

    pub fn layers(&self) -> Vec<Layer> {
        // The layer's place in each dimension above the second, innermost first. Enhanced and
        // Expanded FEEN can have any number of those, and then layers are simply counted.
        let depth = self.contents.dimensions().saturating_sub(2);
        let (mut place, mut start) = (vec![0; if depth > MOST_NAMED { 1 } else { depth }], 0);
        let layer = |segments: &[Segment]| {
            let name: String =
                place.iter().zip(2..).map(|(&at, axis)| coordinate(axis, at)).collect();
            if let Some(dimension) = segments[segments.len() - 1].separator.checked_sub(2) {
                let dimension = dimension.min(place.len() - 1);
                place[..dimension].fill(0);
                place[dimension] += 1;
            }
            self.layer(
                if name.is_empty() { name } else { format!("layer {name}") },
                segments,
                &mut start,
            )
        };
        self.contents
            .segments
            .split_inclusive(|segment| segment.separator != 1)
            .map(layer)
            .collect()
    }

    /// `start` moves on past its squares.
    fn layer(&self, title: String, segments: &[Segment], start: &mut usize) -> Layer {
        let (height, width) =
            (segments.len(), segments.iter().map(|rank| rank.length).max().unwrap_or(0));
        let naming = self.contents.naming();
        let names = |row: usize, file: usize| match naming {
            Naming::Cell => [coordinate(0, file), coordinate(1, height - 1 - row)],
            Naming::Shogi => [coordinate(1, width - 1 - file), coordinate(0, row)],
            Naming::Draughts(game) if game.numeric => Default::default(),
            Naming::Draughts(game) => {
                let (file, rank) = game.name(row * width + file);
                [coordinate(0, file), coordinate(1, rank)]
            }
        };
        let rank = |(row, &Segment { length, .. }): (usize, &Segment)| {
            let first = *start;
            *start += length;
            let squares =
                (0..length).map(|file| self.square(first + file, height - 1 - row + file, naming));
            // One dimension has no ranks.
            let name = if self.contents.segments.len() > 1 {
                names(row, 0)[1].clone()
            } else {
                String::new()
            };
            let indent = if self.is_flipped { DEEPEST.min(width - length) } else { 0 };
            Rank { name, indent, squares: self.as_seen(squares) }
        };
        let ranks = self.as_seen(segments.iter().enumerate().map(rank));
        Layer {
            title,
            ranks,
            files: self.as_seen((0..width).map(|file| names(0, file)[0].clone())),
        }
    }

    /// `steps` lead to it from the first player's nearest left corner.
    fn square(&self, index: usize, steps: usize, naming: Naming) -> Square {
        let piece = self.contents.squares[index];
        let named =
            self.contents.names.get(&index).map(|name| Figure { label: name.clone(), piece });
        Square {
            index,
            figure: named.or(piece.map(|piece| self.figure(piece))),
            number: match naming {
                Naming::Draughts(game) if game.numeric && game.is_played_on(index) => {
                    Some(game.number(index))
                }
                _ => None,
            },
            is_even: steps.is_multiple_of(2),
            is_highlighted: self.highlights.contains(&index),
        }
    }

    pub fn as_seen<T>(&self, items: impl Iterator<Item = T>) -> Vec<T> {
        let mut items: Vec<T> = items.collect();
        if self.is_flipped {
            items.reverse();
        }
        items
    }
}

impl Layer {
    pub fn squares(&self) -> impl Iterator<Item = &Square> {
        self.ranks.iter().flat_map(|rank| &rank.squares)
    }
}
