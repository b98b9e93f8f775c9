//! An arrow from the middle of one square to that of another.

use super::markup::SQUARE;
use crate::prelude::*;

const PAINT: &str = r##"class="arrow" fill="#1565c0" stroke="#1565c0" opacity=".72""##;

/// Each end is a square's top left corner. An arrow that goes nowhere is a ring.
pub(super) fn draw(ends: [[usize; 2]; 2]) -> String {
    let [[x, y], [head_x, head_y]] = ends.map(|corner| corner.map(|at| (at + SQUARE / 2) as i64));
    let (across, down) = (head_x - x, head_y - y);
    let length = (across * across + down * down).isqrt();
    if length == 0 {
        return format!(
            r#"<circle {PAINT} fill-opacity="0" stroke-width="4" cx="{x}" cy="{y}" r="21"/>"#
        );
    }
    // It is drawn pointing right, and then turned. It starts off the middle, to leave its piece in view.
    let [cosine, sine] = [across, down].map(|side| side * 10_000 / length);
    let (turn, neck) = (format!("{cosine}e-4 {sine}e-4 {}e-4 {cosine}e-4", -sine), length - 20);
    format!(
        r#"<path {PAINT} transform="matrix({turn} {x} {y})" d="M13-4H{neck}v-8l20 12-20 12v-8H13z"/>"#
    )
}
