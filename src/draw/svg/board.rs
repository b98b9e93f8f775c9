//! One layer: its squares, its lines, its pieces and its names.

use super::figures;
use super::look::Look;
use super::markup::{CHINESE, COLUMN, LINE, SQUARE, text};
use crate::draw::layers::{Layer, Rank, Square};
use crate::model::Side;
use crate::prelude::*;

const FAINT: &str = r##"font-size="12" fill="#666" text-anchor="middle""##;
const INK: &str = "#4a3520";

pub(super) struct Board<'a> {
    pub layer: &'a Layer,
    pub look: Look,
    /// The side that looks on.
    pub near: Side,
}

impl Board<'_> {
    /// As in print, shogi has its files above the board, and its ranks on the right.
    fn is_shogi(&self) -> bool {
        matches!(self.look, Look::Shogi { .. })
    }

    /// Draws it with its left edge at `left`, under `y`, and gives its height too. `corners` gets each
    /// square's top left corner, by its index.
    pub fn draw(&self, [left, y]: [usize; 2], corners: &mut [[usize; 2]]) -> (String, usize) {
        let Layer { title, ranks, files } = self.layer;
        let (title_height, names_height) =
            (LINE * usize::from(!title.is_empty()), LINE * usize::from(!files[0].is_empty()));
        let top = y + 4 + title_height + names_height * usize::from(self.is_shogi());
        let (right, bottom) = (left + files.len() * SQUARE, top + ranks.len() * SQUARE);
        let squares = || {
            ranks.iter().zip((top..).step_by(SQUARE)).flat_map(|(rank, y)| {
                let xs = (left + rank.indent * SQUARE..).step_by(SQUARE);
                rank.squares.iter().zip(xs).map(move |(square, x)| (square, [x, y]))
            })
        };

        squares().for_each(|(square, at)| corners[square.index] = at);
        let mut body = text([left, y + 18], r##"fill="#666""##, title);
        body.extend(squares().map(|(square, at)| self.square(square, at)));
        body += &format!(
            r#"<g transform="translate({left} {top})" fill="none" stroke="{INK}">{}</g>"#,
            self.lines()
        );
        body.extend(squares().filter_map(|(square, at)| {
            Some(figures::draw(self.look, self.near, square.figure.as_ref()?, at))
        }));
        for (Rank { name, .. }, y) in ranks.iter().zip((top + SQUARE / 2 + 4..).step_by(SQUARE)) {
            let away = 8 + name.len() * COLUMN / 2;
            body +=
                &text([if self.is_shogi() { right + away } else { left - away }, y], FAINT, name);
        }
        for (name, x) in files.iter().zip((left + SQUARE / 2..).step_by(SQUARE)) {
            body += &text([x, if self.is_shogi() { top - 8 } else { bottom + 17 }], FAINT, name);
        }
        (body, 4 + title_height + names_height + ranks.len() * SQUARE + 4)
    }

    fn square(&self, square: &Square, [x, y]: [usize; 2]) -> String {
        let rectangle = |paint| {
            format!(r#"<rect x="{x}" y="{y}" width="{SQUARE}" height="{SQUARE}" {paint}/>"#)
        };
        let mut body = rectangle(self.look.paint(square));
        if square.is_highlighted {
            body += &rectangle(r##"fill="#1e9e5a" fill-opacity=".5""##);
        }
        let number = square.number.map(|number| number.to_string()).unwrap_or_default();
        body + &text([x + 1, y + 9], r##"font-size="9" fill="#2b1d10""##, &number)
    }

    /// From the board's top left corner.
    fn lines(&self) -> String {
        let ranks = &self.layer.ranks;
        // The edge steps in and out where ranks are uneven.
        let down = ranks
            .iter()
            .map(|rank| format!("H{}v{SQUARE}", (rank.indent + rank.squares.len()) * SQUARE));
        let up = ranks.iter().rev().map(|rank| format!("H{}v-{SQUARE}", rank.indent * SQUARE));
        let edge: String = down.chain(up).collect();
        let edge =
            format!(r#"<path d="M{} 0{edge}z" stroke-width="2"/>"#, ranks[0].indent * SQUARE);
        match (self.look, ranks.len(), self.layer.files.len()) {
            (Look::Xiangqi, ..) => edge + &xiangqi(),
            (Look::Shogi { .. }, 9, 9) => {
                let star = |[x, y]: [usize; 2]| {
                    format!(
                        r#"<circle cx="{}" cy="{}" r="3" fill="{INK}"/>"#,
                        x * SQUARE,
                        y * SQUARE
                    )
                };
                edge + &[[3, 3], [3, 6], [6, 3], [6, 6]].map(star).concat()
            }
            _ => edge,
        }
    }
}

/// Lines through the middles of the squares, with the river, the palaces and the starting points.
fn xiangqi() -> String {
    let middle = |place: usize| place * SQUARE + SQUARE / 2;
    let line = |[a, b, c, d]: [usize; 4]| {
        format!("M{} {}L{} {}", middle(a), middle(b), middle(c), middle(d))
    };
    let ranks = (0..10).map(|rank| [0, rank, 8, rank]);
    let files = (0..9).flat_map(|file| [[file, 0, file, 4], [file, 5, file, 9]]);
    let banks_and_palaces =
        [[0, 4, 0, 5], [8, 4, 8, 5], [3, 0, 5, 2], [5, 0, 3, 2], [3, 7, 5, 9], [5, 7, 3, 9]];
    let mut path: String = ranks.chain(files).chain(banks_and_palaces).map(line).collect();

    for (file, rank) in [(1, 2), (7, 2), (0, 3), (2, 3), (4, 3), (6, 3), (8, 3)] {
        let corners = [(-1, -1), (-1, 1), (1, -1), (1, 1)]
            .into_iter()
            .filter(|&(right, _)| (0..9).contains(&(file + right)));
        for ((right, down), rank) in corners.flat_map(|corner| [(corner, rank), (corner, 9 - rank)])
        {
            let (x, y) =
                (middle(file as usize) as i32 + 10 * right, middle(rank) as i32 + 4 * down);
            path += &format!("M{x} {y}h{}v{}", -6 * right, 6 * down);
        }
    }
    let bank = |file, name| {
        let style = format!(
            r#"{CHINESE} font-size="24" letter-spacing="12" text-anchor="middle" fill="{INK}" stroke="none""#
        );
        text([middle(file) + 6, 5 * SQUARE + 9], &style, name)
    };
    format!(r#"<path d="{path}"/>{}{}"#, bank(2, "楚河"), bank(6, "漢界"))
}
