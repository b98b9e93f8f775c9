//! What is to be drawn, whatever it is drawn on.

use feen::{Piece, Position, Segment, Side};

pub struct Diagram {
    pub segments: Vec<Segment>,
    pub squares: Vec<Option<Figure>>,
    /// The first player, then the second; nobody if the notation has no hands.
    pub players: Vec<Player>,
    /// Who is to move, as a sentence.
    pub turn: String,
}

/// A piece, as its notation writes it.
pub struct Figure {
    pub label: String,
    pub piece: Option<Piece>,
}

pub struct Player {
    pub side: Side,
    pub style: String,
    pub hand: Vec<(Figure, u32)>,
}

/// Ranks that are drawn together.
pub struct Layer<'a> {
    /// Empty if the board has only this layer.
    pub title: String,
    pub ranks: Vec<&'a [Option<Figure>]>,
}

impl Diagram {
    pub fn dimensions(&self) -> usize {
        self.segments.iter().map(|segment| segment.separator + 1).max().unwrap_or(1)
    }

    pub fn layers(&self) -> Vec<Layer<'_>> {
        let (mut layers, mut ranks) = (Vec::new(), Vec::new());
        let mut rest = &self.squares[..];
        // The layer's place in each dimension above the second, outermost first.
        let mut place = vec![1; self.dimensions().saturating_sub(2)];
        for &Segment { length, separator } in &self.segments {
            ranks.push(rest.split_off(..length).expect("the segments cover the squares"));
            if separator == 1 {
                continue;
            }
            let numbers: Vec<String> = place.iter().map(usize::to_string).collect();
            let title = if place.is_empty() {
                String::new()
            } else {
                format!("layer {}", numbers.join("."))
            };
            layers.push(Layer { title, ranks: std::mem::take(&mut ranks) });
            if separator > 1 {
                let dimension = place.len() + 1 - separator;
                place[dimension] += 1;
                place[dimension + 1..].fill(1);
            }
        }
        layers
    }

    /// `a` to `z`, then `aa`, from the left.
    pub fn file_name(&self, file: usize) -> String {
        let numbers = std::iter::successors(Some(file), |number| (number / 26).checked_sub(1));
        let letters: Vec<char> =
            numbers.map(|number| char::from(b'a' + (number % 26) as u8)).collect();
        letters.into_iter().rev().collect()
    }

    /// Ranks are numbered from the bottom. A board of one dimension has none.
    pub fn rank_name(&self, layer: &Layer<'_>, row: usize) -> String {
        if self.segments.len() == 1 { String::new() } else { (layer.ranks.len() - row).to_string() }
    }
}

impl Layer<'_> {
    pub fn width(&self) -> usize {
        self.ranks.iter().map(|rank| rank.len()).max().unwrap_or(0)
    }
}

impl From<Piece> for Figure {
    fn from(piece: Piece) -> Self {
        Self { label: piece.to_string(), piece: Some(piece) }
    }
}

impl From<&Position> for Diagram {
    fn from(position: &Position) -> Self {
        let player = |side| Player {
            side,
            style: position.style(side).letter(side).into(),
            hand: position.hand(side).iter().map(|item| (item.piece.into(), item.count)).collect(),
        };
        Self {
            segments: position.shape().segments().collect(),
            squares: position.squares().iter().map(|square| square.map(Figure::from)).collect(),
            players: Side::BOTH.map(player).into(),
            turn: format!("{} player to move", position.turn()),
        }
    }
}
