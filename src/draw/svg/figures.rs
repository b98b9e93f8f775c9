//! Pieces as shapes, each in a box of 100 by 100. No font is trusted to have chess's.

use unicode_width::UnicodeWidthStr;

use super::look::Look;
use super::markup::{CHINESE, JAPANESE, SQUARE, escape};
use crate::draw::layers::Figure;
use crate::model::{Piece, Side, State, Style};
use crate::prelude::*;

const LIGHT: &str = "#fdfbf5";
const DARK: &str = "#26221f";
const RED: &str = "#b3261e";

/// The foot that the chess pieces share.
const FOOT: &str = "M23 88h54v-7q0-5-5-5H28q-5 0-5 5z";
const WEDGE: &str = "M50 5l31 12l10 78H9l10-78z";
const CROWN: &str = "M33 63l-4-24l12 10l9-16l9 16l12-10l-4 24z";

/// A chess piece's outline, and the lines inside it.
fn silhouette(letter: char) -> Option<(&'static str, &'static str)> {
    Some(match letter.to_ascii_uppercase() {
        'K' => (
            "M31 76l2-12Q17 53 19 42q3-11 16-9q7 1 11 7V25h-7v-8h7v-7h8v7h7v8h-7v15q4-6 11-7q13-2 \
             16 9q2 11-14 22l2 12z",
            "M36 64h28M50 46v18",
        ),
        'Q' => (
            "M31 76l2-12L19 36a5 5 0 1 1 3-1l14 15l-1-23a5 5 0 1 1 3-1l8 22l2.5-27a5 5 0 1 1 3 \
             0l2.5 27l8-22a5 5 0 1 1 3 1l-1 23l14-15a5 5 0 1 1 3 1L67 64l2 12z",
            "M36 64h28",
        ),
        'R' => {
            ("M27 16h11v8h7v-8h10v8h7v-8h11v16l-8 7v27l6 10H29l6-10V39l-8-7z", "M38 39h24M38 66h24")
        }
        'B' => (
            "M47 20Q32 32 32 44q0 9 8 14h-4v7h6q-2 7-10 11h36q-8-4-10-11h6v-7h-4q8-5 8-14q0-12-15-24\
             a5.5 5.5 0 1 0-6 0z",
            "M50 34v15M43 41h14",
        ),
        'N' => (
            "M30 76q0-13 17-25q2-3 1-7q-6 5-13 6l-6 7q-4 2-6-1q-7-2-6-8l13-20q2-4 6-6l1-11l9 8q28 \
             1 28 36q0 12-3 21z",
            "M36 33l2-2M55 28q12 7 12 28",
        ),
        'P' => (
            "M43 43h-5q-4 4 0 8h5q0 15-12 25h38q-12-10-12-25h5q4-4 0-8h-5a12.5 12.5 0 1 0-14 0z",
            "",
        ),
        _ => return None,
    })
}

/// A figure on the square whose top left corner is at `x`, `y`. `near` is the side that looks on.
pub(super) fn draw(look: Look, near: Side, figure: &Figure, [x, y]: [usize; 2]) -> String {
    let shape = match (look, figure.piece) {
        (Look::Chess, Some(piece)) => chess(piece),
        (Look::Draughts { white_starts, .. }, Some(piece)) => draughts(piece, white_starts),
        (Look::Shogi { has_characters }, Some(piece)) => Some(shogi(piece, has_characters, near)),
        (Look::Xiangqi, Some(piece)) => xiangqi(piece),
        (Look::Sanki(styles), Some(piece)) => sanki(piece, styles[piece.side() as usize], near),
        _ => None,
    };
    let shape = shape.unwrap_or_else(|| lettered_disc(figure));
    format!(
        "<g role=\"img\" transform=\"translate({x} {y}) scale({})\" stroke-width=\"3\" stroke-linejoin=\"round\" \
         stroke-linecap=\"round\"><title>{}</title>{shape}</g>",
        SQUARE as f32 / 100.0,
        escape(&figure.label)
    )
}

/// A piece's own colour, and one that shows against it.
fn colours(is_light: bool) -> (&'static str, &'static str) {
    if is_light { (LIGHT, DARK) } else { (DARK, LIGHT) }
}

fn disc(radius: u8, fill: &str, stroke: &str) -> String {
    format!(r#"<circle cx="50" cy="50" r="{radius}" fill="{fill}" stroke="{stroke}"/>"#)
}

fn chess(piece: Piece) -> Option<String> {
    let (outline, lines) = silhouette(piece.letter())?;
    let (fill, contrast) = colours(piece.side() == Side::First);
    Some(format!(
        r#"<path d="{outline}{FOOT}" fill="{fill}" stroke="{DARK}"/><path d="M33 76h34{lines}" fill="none" stroke="{contrast}"/>{}"#,
        marks(piece)
    ))
}

fn draughts(piece: Piece, white_starts: bool) -> Option<String> {
    let (fill, contrast) = colours((piece.side() == Side::First) == white_starts);
    let top = match piece.letter().to_ascii_uppercase() {
        'M' => disc(26, "none", "#8d857c"),
        'K' => format!(r#"<path d="{CROWN}" fill="{contrast}" stroke="{contrast}"/>"#),
        _ => return None,
    };
    Some(disc(39, fill, DARK) + &top + &marks(piece))
}

/// It points away from its owner.
fn shogi(piece: Piece, has_characters: bool, near: Side) -> String {
    let is_promoted = piece.state() == State::Enhanced;
    let ink = if is_promoted { RED } else { DARK };
    let characters = match (piece.kind(), piece.side()) {
        (b'K', Side::First) => "玉",
        (b'K', Side::Second) => "王",
        (b'R', _) => "飛龍",
        (b'B', _) => "角馬",
        (b'G', _) => "金",
        (b'S', _) => "銀全",
        (b'N', _) => "桂圭",
        (b'L', _) => "香杏",
        (b'P', _) => "歩と",
        _ => "",
    };
    let face = match characters.chars().nth(is_promoted.into()).filter(|_| has_characters) {
        Some(own) => character(own, 79, JAPANESE, ink),
        None => label(&piece.with_side(Side::First).keeping(Piece::ENHANCED).to_string(), 56, ink),
    };
    let (turn, marks) =
        (if piece.side() == near { 0 } else { 180 }, marks(piece.keeping(!Piece::ENHANCED)));
    format!(
        r##"<g transform="rotate({turn} 50 50)"><path d="{WEDGE}" fill="#fdf0d0" stroke="#5b4326"/>{face}</g>{marks}"##
    )
}

/// Silhouettes for chess, wedges for ōgi and discs for xiongqi, each in its side's colour.
fn sanki(piece: Piece, style: Style, near: Side) -> Option<String> {
    let (fill, ink) = colours(piece.side() == Side::First);
    let letter = label(&char::from(piece.kind()).to_string(), 54, ink);
    let shape = match style.letter(Side::First) {
        // It is small, so that the marks stand clear of a dark one.
        'J' => {
            let turn = if piece.side() == near { 0 } else { 180 };
            format!(
                r#"<path transform="rotate({turn} 50 50) translate(12 12) scale(.76)" d="{WEDGE}" fill="{fill}" stroke="{DARK}"/>"#
            )
        }
        'C' => disc(42, fill, DARK) + &disc(34, "none", RED),
        _ => return chess(piece),
    };
    Some(shape + &letter + &marks(piece))
}

/// By FEEN's letters or FEN's.
fn xiangqi(piece: Piece) -> Option<String> {
    let characters = match piece.kind() {
        b'G' | b'K' => ['帥', '將'],
        b'A' => ['仕', '士'],
        b'E' | b'B' => ['相', '象'],
        b'H' | b'N' => ['傌', '馬'],
        b'R' => ['俥', '車'],
        b'C' => ['炮', '砲'],
        b'P' | b'S' => ['兵', '卒'],
        _ => return None,
    };
    let (own, ink) = (characters[piece.side() as usize], [RED, DARK][piece.side() as usize]);
    Some(disc(46, "#fdf0d0", ink) + &character(own, 71, CHINESE, ink) + &marks(piece))
}

fn character(character: char, baseline: usize, fonts: &str, ink: &str) -> String {
    format!(
        r#"<text x="50" y="{baseline}" font-size="58" font-weight="bold" text-anchor="middle" {fonts} fill="{ink}">{character}</text>"#
    )
}

fn lettered_disc(figure: &Figure) -> String {
    let (fill, ink) = colours(figure.piece.is_none_or(|piece| piece.side() == Side::First));
    disc(41, fill, DARK) + &label(&figure.label, 50, ink)
}

/// Text that shrinks to fit a piece.
fn label(text: &str, middle: usize, ink: &str) -> String {
    let size = (140 / (text.width() + 2)).clamp(6, 42);
    format!(
        r#"<text x="50" y="{}" font-size="{size}" font-weight="bold" text-anchor="middle" fill="{ink}">{}</text>"#,
        middle + size * 7 / 20,
        escape(text)
    )
}

/// What a silhouette cannot show: the state at its top left, and the markers at its top right.
fn marks(piece: Piece) -> String {
    let strokes = [
        (piece.state() != State::Normal, "M7 15h16"),
        (piece.state() == State::Enhanced, "M15 7v16"),
        (piece.is_terminal(), "M72 19l7-12l7 12"),
        (piece.is_derived(), "M94 6l-2 11"),
    ];
    match strokes.iter().filter(|(has, _)| *has).map(|(_, path)| *path).collect::<String>() {
        path if path.is_empty() => path,
        path => format!(r##"<path d="{path}" fill="none" stroke="#123f8c" stroke-width="4.5"/>"##),
    }
}
