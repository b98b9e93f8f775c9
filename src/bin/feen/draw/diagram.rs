//! What is to be drawn, whatever it is drawn on.

use std::collections::BTreeMap;

use feen::internal::is_shogi;
use feen::{Game, HandItem, Piece, Position, Segment, Side};

/// As many dimensions above the second as FEEN can have.
const MOST_NAMED: usize = 15;

pub struct Diagram {
    pub game: Game,
    pub segments: Vec<Segment>,
    pub squares: Vec<Option<Piece>>,
    /// By square, what is not written as a piece of FEEN: a wall, or a name of Expanded FEEN.
    pub names: BTreeMap<usize, String>,
    /// The first player, then the second; nobody if the notation has no hands.
    pub players: Vec<Player>,
    pub turn: Turn,
}

pub enum Turn {
    Side(Side),
    /// One of more than two players, as the notation names it.
    Player(String),
    Unknown,
}

/// A piece, as its notation writes it.
pub struct Figure {
    pub label: String,
    pub piece: Option<Piece>,
}

pub struct Player {
    pub side: Side,
    pub style: String,
    pub hand: Vec<HandItem>,
}

/// Ranks that are drawn together.
pub struct Layer {
    /// Empty if the board has only this layer.
    pub title: String,
    pub ranks: Vec<Vec<Option<Figure>>>,
}

impl Diagram {
    pub fn dimensions(&self) -> usize {
        self.segments.iter().map(|segment| segment.separator + 1).max().unwrap_or(1)
    }

    /// What stands on each square.
    pub fn figures(&self) -> impl Iterator<Item = Option<Figure>> {
        self.squares.iter().enumerate().map(|(index, &piece)| match self.names.get(&index) {
            Some(name) => Some(Figure { label: name.clone(), piece }),
            None => piece.map(Figure::from),
        })
    }

    pub fn layers(&self) -> Vec<Layer> {
        let (mut layers, mut ranks) = (Vec::new(), Vec::new());
        let mut rest = self.figures();
        // The layer's place in each dimension above the second, outermost first. Enhanced and
        // Expanded FEEN can have any number of those, and then layers are simply counted.
        let depth = self.dimensions().saturating_sub(2);
        let mut place = vec![1; if depth > MOST_NAMED { 1 } else { depth }];
        for &Segment { length, separator } in &self.segments {
            ranks.push(rest.by_ref().take(length).collect());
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
                let dimension = if depth > MOST_NAMED { 0 } else { depth + 1 - separator };
                place[dimension] += 1;
                place[dimension + 1..].fill(1);
            }
        }
        layers
    }

    /// `a` to `z`, then `aa`, from the left. Shogi numbers its files from the right.
    pub fn file_name(&self, layer: &Layer, file: usize) -> String {
        if is_shogi(self.game) { (layer.width() - file).to_string() } else { letters(file) }
    }

    /// Numbers from the bottom, or in shogi letters from the top. One dimension has no ranks.
    pub fn rank_name(&self, layer: &Layer, row: usize) -> String {
        match self.game {
            _ if self.segments.len() == 1 => String::new(),
            game if is_shogi(game) => letters(row),
            _ => (layer.ranks.len() - row).to_string(),
        }
    }

    pub fn turn_sentence(&self) -> String {
        match &self.turn {
            Turn::Side(side) => format!("{side} player to move"),
            Turn::Player(name) => format!("player {name} to move"),
            Turn::Unknown => "the turn is not known".into(),
        }
    }

    pub fn piece_count(&self) -> usize {
        let held =
            self.players.iter().flat_map(|player| &player.hand).map(|item| item.count as usize);
        self.figures().flatten().count() + held.sum::<usize>()
    }
}

fn letters(number: usize) -> String {
    let places = std::iter::successors(Some(number), |number| (number / 26).checked_sub(1));
    let letters: Vec<char> = places.map(|place| char::from(b'a' + (place % 26) as u8)).collect();
    letters.into_iter().rev().collect()
}

impl Layer {
    pub fn width(&self) -> usize {
        self.ranks.iter().map(|rank| rank.len()).max().unwrap_or(0)
    }
}

impl From<Piece> for Figure {
    fn from(piece: Piece) -> Self {
        Self { label: piece.to_string(), piece: Some(piece) }
    }
}

impl Player {
    pub fn new(side: Side, style: String, hand: &[HandItem]) -> Self {
        Self { side, style, hand: hand.into() }
    }
}

impl Diagram {
    pub fn of(position: &Position, game: Option<Game>) -> Self {
        let player =
            |side| Player::new(side, position.style(side).letter(side).into(), position.hand(side));
        Self {
            game: game.unwrap_or_else(|| Game::guess(position)),
            segments: position.shape().segments().collect(),
            squares: position.squares().into(),
            names: BTreeMap::new(),
            players: Side::BOTH.map(player).into(),
            turn: Turn::Side(position.turn()),
        }
    }
}
