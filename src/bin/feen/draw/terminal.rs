//! A diagram as text, with colours that the output stream removes where they are not wanted.

use anstyle::{AnsiColor, Style};
use feen::{HandItem, Side};
use unicode_width::UnicodeWidthStr;

use super::diagram::{Diagram, Figure, Layer};

/// Layers stand side by side while they fit in this many columns.
const COLUMNS: usize = 80;
/// A longer name than this pushes the rest of its rank along, and does not widen every square.
const WIDEST: usize = 16;
const GAP: usize = 3;
const FAINT: Style = Style::new().dimmed();

/// Lines of text with their widths, which colours and wide characters hide.
type Block = Vec<(String, usize)>;

pub fn draw(diagram: &Diagram) -> String {
    let layers = diagram.layers();
    let cell = Cell::for_all(diagram, &layers);
    let blocks: Vec<Block> = layers.iter().map(|layer| block(diagram, layer, cell)).collect();
    let width = blocks.iter().flatten().map(|(_, width)| width + GAP).max().unwrap_or(GAP);

    let mut text = String::new();
    for row in blocks.chunks(((COLUMNS + GAP) / width).max(1)) {
        for line in 0..row.iter().map(Vec::len).max().unwrap_or(0) {
            let mut padding = 0;
            for (part, used) in row.iter().map(|block| block.get(line).cloned().unwrap_or_default())
            {
                if used > 0 {
                    text += &" ".repeat(std::mem::take(&mut padding));
                    text += &part;
                }
                padding += width - used;
            }
            text.push('\n');
        }
        text.push('\n');
    }
    for player in &diagram.players {
        let item = |&HandItem { piece, count }| match count {
            1 => paint(&piece.into()),
            _ => format!("{count}×{}", paint(&piece.into())),
        };
        let items: Vec<String> = player.hand.iter().map(item).collect();
        let hand = if items.is_empty() { "empty".into() } else { items.join(" ") };
        text += &format!("{} player, style {}, hand: {hand}\n", player.side, player.style);
    }
    text + &diagram.turn_sentence() + "\n"
}

/// The columns that every square takes, so that letters line up whatever marks they have.
#[derive(Clone, Copy)]
struct Cell {
    prefix: usize,
    rest: usize,
}

impl Cell {
    fn for_all(diagram: &Diagram, layers: &[Layer]) -> Self {
        let cells = diagram.figures().flatten().map(|figure| Self::of(&figure.label));
        let names = layers.iter().flat_map(|layer| {
            [0, layer.width() - 1].map(|file| Self::of(&diagram.file_name(layer, file)))
        });
        cells.chain(names).fold(Self { prefix: 0, rest: 1 }, |a, b| Self {
            prefix: a.prefix.max(b.prefix),
            rest: a.rest.max(b.rest).min(WIDEST),
        })
    }

    fn of(label: &str) -> Self {
        let prefix = usize::from(label.starts_with(['+', '-']));
        Self { prefix, rest: label[prefix..].width() }
    }

    /// A line of labels, each given plain and painted, after a margin of `used` columns.
    fn line(
        self,
        margin: (String, usize),
        labels: impl Iterator<Item = (Self, String)>,
    ) -> (String, usize) {
        let (mut line, mut used) = margin;
        let mut padding = 0;
        for (own, painted) in labels {
            padding += 1 + self.prefix - own.prefix;
            line += &" ".repeat(padding);
            line += &painted;
            used += padding + own.prefix + own.rest;
            padding = self.rest.saturating_sub(own.rest);
        }
        (line, used)
    }
}

fn block(diagram: &Diagram, layer: &Layer, cell: Cell) -> Block {
    let faint = |text: &str| (Cell::of(text), format!("{FAINT}{text}{FAINT:#}"));
    let indent =
        (0..layer.ranks.len()).map(|row| diagram.rank_name(layer, row).len()).max().unwrap_or(0);
    let margin = |name: &str| (format!("{FAINT}{name:>indent$}{FAINT:#} "), indent + 1);

    let mut lines = Block::new();
    if !layer.title.is_empty() {
        lines.push((layer.title.clone(), layer.title.len()));
    }
    for (row, rank) in layer.ranks.iter().enumerate() {
        let labels = rank.iter().map(|square| match square {
            Some(figure) => (Cell::of(&figure.label), paint(figure)),
            None => faint("."),
        });
        lines.push(cell.line(margin(&diagram.rank_name(layer, row)), labels));
    }
    lines.push(
        cell.line(
            margin(""),
            (0..layer.width()).map(|file| faint(&diagram.file_name(layer, file))),
        ),
    );
    lines
}

fn paint(figure: &Figure) -> String {
    let style = match figure.piece.map(|piece| piece.side()) {
        Some(Side::First) => AnsiColor::Yellow.on_default().bold(),
        Some(Side::Second) => AnsiColor::Cyan.on_default().bold(),
        None => Style::new().bold(),
    };
    format!("{style}{}{style:#}", figure.label)
}
