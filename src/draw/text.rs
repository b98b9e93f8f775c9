//! A diagram as text.

use unicode_width::UnicodeWidthStr;

use super::layers::{Figure, Layer, Rank, Square, View};
use crate::model::{HandItem, Piece, Side};
use crate::prelude::*;

/// Layers stand side by side while they fit in this many columns.
const COLUMNS: usize = 80;
/// A longer name than this pushes the rest of its rank along, and does not widen every square.
const WIDEST: usize = 16;
const GAP: usize = 3;

/// A terminal's codes for what is faint, bold, bold yellow and bold cyan.
const FAINT: &str = "2";
const NOBODYS: &str = "1";
const SIDES: [&str; 2] = ["1;33", "1;36"];

/// Text with its width, which colours and wide characters hide.
#[derive(Clone, Default)]
struct Line {
    text: String,
    width: usize,
    /// Spaces that are written only if something follows them.
    owed: usize,
}

impl Line {
    fn add(&mut self, text: &str, width: usize) {
        if width > 0 {
            self.text.extend(core::iter::repeat_n(' ', self.owed).chain(text.chars()));
            self.width += core::mem::take(&mut self.owed) + width;
        }
    }
}

struct Pen {
    has_colours: bool,
    /// The columns that every square takes before its letter, and from there on, so that letters
    /// line up whatever marks they have.
    cell: [usize; 2],
}

pub(super) fn draw(view: &View, has_colours: bool) -> String {
    let (layers, contents) = (view.layers(), &view.contents);
    let labels = layers
        .iter()
        .flat_map(|layer| layer.squares().map(label).chain(layer.files.iter().cloned()));
    let cell = labels
        .map(|label| columns(&label))
        .fold([0, 1], |a, b| [a[0].max(b[0]), a[1].max(b[1]).min(WIDEST)]);
    let pen = Pen { has_colours, cell };
    let blocks: Vec<Vec<Line>> = layers.iter().map(|layer| pen.block(layer)).collect();
    let pitch = blocks.iter().flatten().map(|line| line.width + GAP).max().unwrap_or(GAP);

    let mut lines = Vec::new();
    for row in blocks.chunks(((COLUMNS + GAP) / pitch).max(1)) {
        for number in 0..=row.iter().map(Vec::len).max().unwrap_or(0) {
            let mut line = Line::default();
            for part in row.iter().map(|block| block.get(number).cloned().unwrap_or_default()) {
                line.add(&part.text, part.width);
                line.owed += pitch - part.width;
            }
            lines.push(line.text);
        }
    }
    for player in contents.shown_players() {
        let item = |&HandItem { piece, count }| {
            let figure = view.figure(piece);
            let painted = pen.paint(&figure.label, colour(Some(&figure)));
            if count == 1 { painted } else { format!("{count}×{painted}") }
        };
        let items: Vec<String> = player.hand.iter().map(item).collect();
        let hand = if items.is_empty() { "empty".into() } else { items.join(" ") };
        lines.push(format!("{}, hand: {hand}", contents.caption(player)));
    }
    [lines, view.remarks.clone(), vec![contents.turn_sentence()]].concat().join("\n") + "\n"
}

fn label(square: &Square) -> String {
    let label = square.figure.as_ref().map_or(".", |figure| &figure.label);
    if square.is_highlighted { format!("[{label}]") } else { label.into() }
}

fn columns(label: &str) -> [usize; 2] {
    let inside = label.strip_prefix('[').unwrap_or(label);
    let rest = inside.strip_prefix(['+', '-']).unwrap_or(inside);
    [label.len() - rest.len(), rest.width()]
}

fn colour(figure: Option<&Figure>) -> &'static str {
    figure.map_or(FAINT, |figure| {
        figure.piece.map(Piece::side).map_or(NOBODYS, |side: Side| SIDES[side as usize])
    })
}

/// A rank's name, or as in books of draughts, the numbers of its first square and its last.
fn margins(rank: &Rank) -> [String; 2] {
    let mut numbers = rank.squares.iter().filter_map(|square| Some(square.number?.to_string()));
    [numbers.next().unwrap_or_else(|| rank.name.clone()), numbers.next_back().unwrap_or_default()]
}

impl Pen {
    fn paint(&self, text: &str, colour: &str) -> String {
        if self.has_colours { format!("\x1b[{colour}m{text}\x1b[0m") } else { text.into() }
    }

    fn put(&self, line: &mut Line, label: &str, colour: &str) {
        let [before, rest] = columns(label);
        line.owed += 1 + self.cell[0] - before;
        line.add(&self.paint(label, colour), before + rest);
        line.owed += self.cell[1].saturating_sub(rest);
    }

    fn block(&self, layer: &Layer) -> Vec<Line> {
        let indent = layer.ranks.iter().map(|rank| margins(rank)[0].len()).max().unwrap_or(0);
        let rank = |rank: &Rank| {
            let [left, right] = margins(rank);
            let mut line = Line { owed: indent - left.len(), ..Line::default() };
            line.add(&self.paint(&left, FAINT), left.len());
            line.owed += 1 + rank.indent * (1 + self.cell[0] + self.cell[1]);
            rank.squares.iter().for_each(|square| {
                self.put(&mut line, &label(square), colour(square.figure.as_ref()))
            });
            line.owed += 2;
            line.add(&self.paint(&right, FAINT), right.len());
            line
        };
        let (mut title, mut files) =
            (Line::default(), Line { owed: indent + 1, ..Line::default() });
        title.add(&layer.title, layer.title.len());
        layer.files.iter().for_each(|name| self.put(&mut files, name, FAINT));
        let is_written = |line: &Line| line.width > 0;
        Some(title)
            .filter(is_written)
            .into_iter()
            .chain(layer.ranks.iter().map(rank))
            .chain(Some(files).filter(is_written))
            .collect()
    }
}
