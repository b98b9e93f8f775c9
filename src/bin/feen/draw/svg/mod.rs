//! A diagram as one line of SVG. It refers to nothing outside itself but a sans-serif font.

mod figures;
mod look;
mod markup;

use std::fmt::Write;

use feen::{HandItem, Side};
use look::Look;
use markup::{SQUARE, escape};
use unicode_width::UnicodeWidthStr;

use super::diagram::{Diagram, Layer, Player, Turn};

const MARGIN: usize = 12;
/// The height of a line of text, and the room for coordinates.
const LINE: usize = 24;
/// A generous width for one column of text.
const COLUMN: usize = 8;
/// Layers stand side by side while they fit in this width.
const WIDTH: usize = 1200;
/// A piece in hand takes a square, and room for its count.
const HELD: usize = SQUARE + 3 * COLUMN;

pub fn draw(diagram: &Diagram) -> String {
    let layers = diagram.layers();
    let indent = LINE.max(COLUMN * (2 + diagram.segments.len().ilog10() as usize));
    let widest = |layer: &Layer| (layer.width() * SQUARE).max(layer.title.len() * COLUMN);
    let pitch = indent + layers.iter().map(widest).max().unwrap_or(0) + MARGIN;
    let columns = columns(&layers, pitch);
    let captions = diagram.players.iter().map(caption).chain([diagram.turn_sentence()]);
    let text = captions.map(|caption| caption.width() * COLUMN + LINE).max().unwrap_or(0);

    let mut page = Page {
        diagram,
        look: Look::of(diagram),
        body: String::new(),
        left: MARGIN + indent,
        width: MARGIN + (columns * pitch).max(indent + text + MARGIN) + MARGIN,
        y: MARGIN,
    };
    // Each player's hand is on that player's side of the board.
    diagram.players.iter().skip(1).for_each(|second| page.player(second));
    for row in layers.chunks(columns) {
        let heights = (row.iter().zip((page.left..).step_by(pitch)))
            .map(|(layer, x)| page.layer(layer, x))
            .max();
        page.y += heights.unwrap_or(0);
    }
    diagram.players.iter().take(1).for_each(|first| page.player(first));
    if diagram.players.is_empty() || !matches!(diagram.turn, Turn::Side(_)) {
        page.sentence(&diagram.turn_sentence(), "");
    }
    page.finish()
}

/// As many layers as fit, shared evenly among the rows.
fn columns(layers: &[Layer], pitch: usize) -> usize {
    let rows = layers.len().div_ceil((WIDTH / pitch).max(1));
    layers.len().div_ceil(rows)
}

fn caption(player: &Player) -> String {
    format!("{} player, style {}", player.side, player.style)
}

/// A picture that is drawn from the top down.
struct Page<'a> {
    diagram: &'a Diagram,
    look: Look,
    body: String,
    /// Where the boards start.
    left: usize,
    width: usize,
    y: usize,
}

impl Page<'_> {
    fn put(&mut self, element: std::fmt::Arguments<'_>) {
        self.body.write_fmt(element).expect("a string takes any text");
    }

    fn text(&mut self, [x, y]: [usize; 2], attributes: &str, text: &str) {
        self.put(format_args!(r#"<text x="{x}" y="{y}" {attributes}>{}</text>"#, escape(text)));
    }

    /// `emphasis` follows in bold.
    fn sentence(&mut self, plain: &str, emphasis: &str) {
        let (x, y, plain) = (self.left, self.y + 16, escape(plain));
        self.put(format_args!(
            r#"<text x="{x}" y="{y}">{plain}<tspan font-weight="bold">{emphasis}</tspan></text>"#
        ));
        self.y += LINE;
    }

    fn player(&mut self, player: &Player) {
        let is_active = matches!(self.diagram.turn, Turn::Side(side) if side == player.side);
        let caption = caption(player) + if is_active { ", " } else { "" };
        let title =
            |page: &mut Self| page.sentence(&caption, if is_active { "to move" } else { "" });
        if player.side == Side::Second {
            title(self);
        }
        let longest = player.hand.iter().map(|item| item.count.ilog10() as usize).max();
        let pitch = HELD + longest.unwrap_or(0) * COLUMN;
        for row in player.hand.chunks(((self.width - self.left) / pitch).max(1)) {
            for (HandItem { piece, count }, x) in row.iter().zip((self.left..).step_by(pitch)) {
                self.body += &figures::draw(self.look, &(*piece).into(), [x, self.y]);
                if *count > 1 {
                    self.text([x + SQUARE - 2, self.y + SQUARE - 8], "", &format!("×{count}"));
                }
            }
            self.y += SQUARE + 4;
        }
        if player.side == Side::First {
            title(self);
        }
    }

    /// Draws a layer at the current height, and gives its own.
    fn layer(&mut self, layer: &Layer, left: usize) -> usize {
        const FAINT: &str = r##"font-size="12" fill="#777" text-anchor="middle""##;
        let mut y = self.y + 4;
        if !layer.title.is_empty() {
            self.text([left, y + 14], r##"fill="#777""##, &layer.title);
            y += LINE;
        }
        let (top, mut pieces) = (y, String::new());
        for (row, rank) in layer.ranks.iter().enumerate() {
            let name = self.diagram.rank_name(layer, row);
            self.text([left - 8 - name.len() * COLUMN / 2, y + SQUARE / 2 + 4], FAINT, &name);
            for (file, square) in rank.iter().enumerate() {
                let x = left + file * SQUARE;
                let paint = self.look.square(file + layer.ranks.len() - 1 - row);
                self.put(format_args!(
                    r#"<rect x="{x}" y="{y}" width="{SQUARE}" height="{SQUARE}" {paint}/>"#
                ));
                pieces.extend(square.iter().map(|figure| figures::draw(self.look, figure, [x, y])));
            }
            y += SQUARE;
        }
        self.outline(layer, [left, top]);
        self.body += &pieces;
        for file in 0..layer.width() {
            let name = self.diagram.file_name(layer, file);
            self.text([left + file * SQUARE + SQUARE / 2, y + 17], FAINT, &name);
        }
        y + LINE - self.y
    }

    /// The edge of a layer, which steps in and out where ranks are uneven.
    fn outline(&mut self, layer: &Layer, [left, top]: [usize; 2]) {
        let step = |rank: &Vec<_>| format!("H{}v{SQUARE}", left + rank.len() * SQUARE);
        let steps: String = layer.ranks.iter().map(step).collect();
        self.put(format_args!(
            r##"<path d="M{left} {top}{steps}H{left}z" fill="none" stroke="#4a3520" stroke-width="2"/>"##
        ));
    }

    fn finish(self) -> String {
        let (width, height, body) = (self.width, self.y + MARGIN, self.body);
        let title = escape(&format!("A board-game position; {}", self.diagram.turn_sentence()));
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" role=\"img\" font-family=\"sans-serif\" \
             font-size=\"14\" fill=\"#222\"><title>{title}</title>\
             <rect width=\"{width}\" height=\"{height}\" rx=\"6\" fill=\"#fff\"/>{body}</svg>"
        )
    }
}
