//! The public calls, which offer a text or a view to the accelerator, and then to the definition.

#[cfg(feature = "accelerator")]
use super::accelerator;
#[cfg(feature = "accelerator")]
pub(crate) use super::accelerator::Accelerated as Callable;
use super::definition;
#[cfg(not(feature = "accelerator"))]
pub(crate) use super::view::View as Callable;
use super::view::{self, Parsed};
use crate::error::{Error, ErrorCode, Result};
use crate::game::chess::Chess;
use crate::game::views::{Shogi, Xiangqi};
use crate::notation::Notation;
use crate::notation::fen_sfen::strict::MAX_CLOCK;
use crate::options::Options;
use crate::prelude::*;
use crate::syntax::writer::{Chunk, ROOM, Sink};

/// Reads FEEN or FEN strictly, into checked bitboards. It does not allocate for an ordinary position
/// that has no finding.
///
/// A FEN has six fields or four, and nothing before or after them but blanks. The game is chess, unless
/// `options` names another that has its board and pieces, such as `standard` or `crazyhouse`. The other
/// options that apply are `allow`, `en_passant` and `styles`. A FEEN's styles must equal `styles`, or
/// the game's if that is not set.
///
/// ```
/// let options = feen::Options::new();
/// let parsed = feen::parse_chess("4k3/8/8/8/4P3/8/8/4K2R b K e3 0 40", &options)?;
/// assert_eq!((parsed.view.en_passant, parsed.clocks.move_number), (1 << 20, 40));
///
/// let error = feen::parse_chess("4k3/8/8/8/8/8/8/P3K3 w - - 0 1", &options).unwrap_err();
/// assert_eq!((error.code(), error.span()), (feen::ErrorCode::PawnOnBackRank, 16..17));
/// # Ok::<(), feen::Error>(())
/// ```
///
/// # Errors
///
/// What is wrong with the text, or the first finding that is not allowed. Whatever the view cannot hold
/// is refused even if it is allowed. `WrongGame` if the game does not fit the view.
#[inline]
pub fn parse_chess(text: impl AsRef<[u8]>, options: &Options) -> Result<Parsed<Chess>> {
    parse(text.as_ref(), options, false)
}

/// As [`parse_chess`], but more text may follow the last field.
///
/// After four fields, a word that starts with a digit is taken for the first of the two clocks.
///
/// ```
/// let text = "4k3/8/8/8/8/8/4P3/4K3 w - - 0 1 moves e2e4";
/// let parsed = feen::parse_chess_prefix(text, &feen::Options::new())?;
/// assert_eq!(&text[parsed.used..], " moves e2e4");
/// # Ok::<(), feen::Error>(())
/// ```
#[inline]
pub fn parse_chess_prefix(text: impl AsRef<[u8]>, options: &Options) -> Result<Parsed<Chess>> {
    parse(text.as_ref(), options, true)
}

/// Checks a view as [`parse_chess`] would, and appends it to `out` as FEN or as FEEN.
///
/// A FEN gets the clocks of `options`, or else 0 and 1. FEEN holds no clocks, and no en passant square
/// that cannot be used. For a position with no finding, nothing is allocated if `out` has room.
///
/// ```
/// use feen::{Notation, Options};
///
/// let (parsed, mut fen) = (feen::parse_chess("4k3/8/8/8/8/8/8/4K2R w H - 3 40", &Options::new())?, String::new());
/// feen::serialize_chess(&parsed.view, Notation::Fen, &Options::new().with_clocks(parsed.clocks), &mut fen)?;
/// assert_eq!(fen, "4k3/8/8/8/8/8/8/4K2R w K - 3 40");
/// # Ok::<(), feen::Error>(())
/// ```
///
/// # Errors
///
/// If the view's fields contradict each other, if it has a finding that is not allowed, or if `to` is
/// another notation. `out` is then left as it was.
pub fn serialize_chess(
    chess: &Chess,
    to: Notation,
    options: &Options,
    out: &mut String,
) -> Result<()> {
    append(chess, to, options, out)
}

/// As [`parse_chess`], for FEEN or an SFEN of four fields or three. The game may also be `tsume`.
///
/// ```
/// let parsed = feen::parse_shogi("4k4/9/9/9/9/9/9/9/4K4 b 2P 1", &feen::Options::new())?;
/// assert_eq!((parsed.view.squares[44], parsed.view.hands[0][0]), (8, 2));
/// # Ok::<(), feen::Error>(())
/// ```
#[inline]
pub fn parse_shogi(text: impl AsRef<[u8]>, options: &Options) -> Result<Parsed<Shogi>> {
    parse(text.as_ref(), options, false)
}

/// As [`parse_shogi`], but more text may follow the last field. After three fields of SFEN, it must
/// start with the word `moves`.
#[inline]
pub fn parse_shogi_prefix(text: impl AsRef<[u8]>, options: &Options) -> Result<Parsed<Shogi>> {
    parse(text.as_ref(), options, true)
}

/// As [`serialize_chess`], to SFEN or to FEEN.
pub fn serialize_shogi(
    shogi: &Shogi,
    to: Notation,
    options: &Options,
    out: &mut String,
) -> Result<()> {
    append(shogi, to, options, out)
}

/// As [`parse_chess`], but a FEN may also be the board and the turn alone. Red is `w` or `r`.
#[inline]
pub fn parse_xiangqi(text: impl AsRef<[u8]>, options: &Options) -> Result<Parsed<Xiangqi>> {
    parse(text.as_ref(), options, false)
}

/// As [`parse_xiangqi`], but more text may follow the last field. After the turn alone, it must start
/// with the word `moves`.
#[inline]
pub fn parse_xiangqi_prefix(text: impl AsRef<[u8]>, options: &Options) -> Result<Parsed<Xiangqi>> {
    parse(text.as_ref(), options, true)
}

/// As [`serialize_chess`].
pub fn serialize_xiangqi(
    xiangqi: &Xiangqi,
    to: Notation,
    options: &Options,
    out: &mut String,
) -> Result<()> {
    append(xiangqi, to, options, out)
}

fn parse<V: Callable>(text: &[u8], options: &Options, is_prefix: bool) -> Result<Parsed<V>> {
    parse_for(text, options, is_prefix, |&parsed| Ok(parsed))
}

/// Lends the result to `user`, so that C's caller gets it with one copy. If `is_prefix`, more text may
/// follow the position.
#[inline(always)]
pub(crate) fn parse_for<V: Callable, T>(
    text: &[u8],
    options: &Options,
    is_prefix: bool,
    user: impl FnOnce(&Parsed<V>) -> Result<T>,
) -> Result<T> {
    let game = view::game::<V>(options)?;
    #[cfg(feature = "accelerator")]
    if let Some(parsed) = &accelerator::parse(text, game.rules(), options, is_prefix) {
        return user(parsed);
    }
    user(&definition::parse(text, game, options, is_prefix)?)
}

/// The sink gets nothing if it fails.
pub(crate) fn serialize<V: Callable>(
    view: &V,
    to: Notation,
    options: &Options,
    sink: Sink<'_>,
) -> Result<()> {
    let game = view::game::<V>(options)?;
    check_writable(to, V::NOTATION, options)?;
    #[cfg(feature = "accelerator")]
    let is_clean = accelerator::is_clean(view, game.rules());
    #[cfg(not(feature = "accelerator"))]
    let is_clean = false;
    if !is_clean {
        definition::check(view, game, to.spelling(), options)?;
    }
    let mut room = ROOM;
    let mut out = Chunk::new(&mut room, sink);
    view.write(&mut out, to.spelling(), game.rules(), options);
    out.flush();
    Ok(())
}

/// Refuses a notation that the view is not written in, and clocks that `parse` would not read back.
fn check_writable(to: Notation, own: Notation, options: &Options) -> Result<()> {
    let clocks = options.clocks.unwrap_or_default();
    let halfmove = if to == Notation::Fen { clocks.halfmove } else { 0 };
    if to == own && halfmove.max(clocks.move_number) > MAX_CLOCK {
        Err(Error::new(ErrorCode::BadClock, format!("a move counter is at most {MAX_CLOCK}")))
    } else if to == own || to == Notation::Feen {
        Ok(())
    } else {
        Err(Error::new(
            ErrorCode::InvalidArgument,
            format!("this view is written as feen or {own}, not {to}"),
        ))
    }
}

fn append(view: &impl Callable, to: Notation, options: &Options, out: &mut String) -> Result<()> {
    serialize(view, to, options, &mut |part| {
        out.push_str(str::from_utf8(part).expect("a view's text is ASCII"))
    })
}
