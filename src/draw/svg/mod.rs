//! A diagram as one line of SVG.

mod arrows;
mod board;
mod figures;
mod look;
mod markup;

use board::Board;
use look::Look;
use markup::{COLUMN, LINE, SQUARE, escape, text};
use unicode_width::UnicodeWidthStr;

use super::contents::Player;
use super::layers::{Layer, View};
use crate::model::{HandItem, Side};
use crate::prelude::*;

const MARGIN: usize = 12;
/// Layers stand side by side while they fit in this width.
const WIDTH: usize = 1200;
/// A piece in hand takes a square, and room for its count.
const HELD: usize = SQUARE + 3 * COLUMN;

pub(super) fn draw(view: &View) -> String {
    let (layers, contents) = (view.layers(), &view.contents);
    let indent = LINE.max(COLUMN * (2 + contents.segments.len().ilog10() as usize));
    let widest = |layer: &Layer| (layer.files.len() * SQUARE).max(layer.title.len() * COLUMN);
    let pitch = indent + layers.iter().map(widest).max().unwrap_or(0) + MARGIN;
    // As many layers as fit, shared evenly among the rows.
    let columns = layers.len().div_ceil(layers.len().div_ceil((WIDTH / pitch).max(1)));
    let closing = [&[contents.turn_sentence()], &view.remarks[..]].concat().join("; ");
    let captions = contents.shown_players().iter().map(|player| contents.caption(player).width());
    let words = captions.fold(closing.width(), usize::max) * COLUMN;

    let mut page = Page {
        view,
        look: Look::of(contents, &layers),
        near: if view.is_flipped { Side::Second } else { Side::First },
        body: String::new(),
        left: MARGIN + indent,
        width: MARGIN + (columns * pitch).max(indent + words + MARGIN) + MARGIN,
        y: MARGIN,
        corners: vec![[0; 2]; contents.squares.len()],
    };
    // Each player's hand is on that player's side of the board.
    let players = view.as_seen(contents.shown_players().iter());
    if let [_, far] = players[..] {
        page.sentence("", &contents.caption(far));
        page.hand(far);
    }
    layers.chunks(columns).for_each(|row| page.row(row, pitch));
    page.body
        .extend(view.arrows.iter().map(|ends| arrows::draw(ends.map(|end| page.corners[end]))));
    if let [near, _] = players[..] {
        page.hand(near);
        page.sentence("", &contents.caption(near));
    }
    page.sentence(r#"font-weight="bold""#, &closing);
    page.finish()
}

/// A picture that is drawn from the top down.
struct Page<'a> {
    view: &'a View,
    look: Look,
    near: Side,
    body: String,
    /// Where the boards start.
    left: usize,
    width: usize,
    y: usize,
    /// The top left corner of each square that has been drawn.
    corners: Vec<[usize; 2]>,
}

impl Page<'_> {
    fn sentence(&mut self, attributes: &str, words: &str) {
        self.body += &text([self.left, self.y + 16], attributes, words);
        self.y += LINE;
    }

    fn hand(&mut self, player: &Player) {
        let longest = player.hand.iter().map(|item| item.count.ilog10() as usize).max();
        let pitch = HELD + longest.unwrap_or(0) * COLUMN;
        for row in player.hand.chunks(((self.width - self.left) / pitch).max(1)) {
            for (&HandItem { piece, count }, x) in row.iter().zip((self.left..).step_by(pitch)) {
                self.body +=
                    &figures::draw(self.look, self.near, &self.view.figure(piece), [x, self.y]);
                if count > 1 {
                    self.body +=
                        &text([x + SQUARE - 2, self.y + SQUARE - 8], "", &format!("×{count}"));
                }
            }
            self.y += SQUARE + 4;
        }
    }

    fn row(&mut self, layers: &[Layer], pitch: usize) {
        let top = self.y;
        for (layer, left) in layers.iter().zip((self.left..).step_by(pitch)) {
            let (drawn, height) = Board { layer, look: self.look, near: self.near }
                .draw([left, top], &mut self.corners);
            self.body += &drawn;
            self.y = self.y.max(top + height);
        }
    }

    /// Its role is not `img`, which would hide the pieces' titles from a screen reader.
    fn finish(self) -> String {
        let (width, height, body) = (self.width, self.y + MARGIN, self.body);
        let title =
            escape(&format!("A board-game position; {}", self.view.contents.turn_sentence()));
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" role=\"group\" font-family=\"sans-serif\" \
             font-size=\"14\" fill=\"#222\"><title>{title}</title>\
             <rect width=\"{width}\" height=\"{height}\" rx=\"6\" fill=\"#fff\"/>{body}</svg>"
        )
    }
}
