//! Finds the position in a whole URL: in a parameter, or at the end of its path, query or fragment.

use super::decoder::decoded;
use crate::error::{ErrorCode, Result};
use crate::game::{Game, Spelling};
use crate::notation::Notation;
use crate::notation::outline::Outline;
use crate::prelude::*;
use crate::syntax::Token;

/// A board is looked for after at most this many segments of a path.
const MOST_SEGMENTS: usize = 64;

#[derive(Clone, Copy)]
pub(super) struct Address<'a> {
    /// Still encoded.
    pub position: Token<'a>,
    pub notation: Option<Notation>,
    /// Sites put a variant's name in the path or in the query.
    pub game: Option<Game>,
    pub moves: Option<Token<'a>>,
}

/// The length of the link that `text` starts with, if it starts with a scheme or a domain.
pub(crate) fn link_length(text: &[u8]) -> Option<usize> {
    const LONGEST_HOST: usize = 260;
    let host =
        text.iter().take(LONGEST_HOST).take_while(|&&byte| is_in_a_host(byte.into())).count();
    let (host, rest) = text.split_at(host);
    let has_a_scheme = matches!(host, b"http:" | b"https:") && rest.starts_with(b"//");
    let has_a_domain = || {
        top_domain(str::from_utf8(host).ok()?).filter(|_| matches!(rest, [b'/' | b'?' | b'#', ..]))
    };
    (has_a_scheme || has_a_domain().is_some()).then_some(())?;
    // A link may be a cell of a table, so a comma ends it, unless it is a PDN value's own.
    let mut is_in_pdn = false;
    let is_inside = |&at: &usize| {
        is_in_pdn |= matches!(text[at..], [b':', b'W' | b'B', ..]);
        let ends_it = !text[at].is_ascii_graphic() || b"\"`()<>;|".contains(&text[at]);
        !ends_it && (text[at] != b',' || is_in_pdn)
    };
    let link = &text[..(0..text.len()).take_while(is_inside).count()];
    link.iter().rposition(|byte| !b".,!?'".contains(byte)).map(|last| last + 1)
}

fn is_in_a_host(c: char) -> bool {
    c.is_ascii_alphanumeric() || ".-:".contains(c)
}

/// The last part of a host's name, such as `org`.
fn top_domain(host: &str) -> Option<&str> {
    let (_, top) = host.rsplit_once('.')?;
    (top.len() > 1 && top.bytes().all(|byte| byte.is_ascii_lowercase())).then_some(top)
}

/// `None` if the text is no URL.
pub(super) fn find(text: Token<'_>) -> Result<Option<Address<'_>>> {
    let host = text.text.find("://").map_or(text.start, |scheme| text.start + scheme + 3);
    let host = text.run_from(host, is_in_a_host);
    // A board with a full stop before or inside its first rank looks like a domain and a path.
    let is_a_board = |start: usize| {
        let board = decoded(text.slice(start..text.end()).text);
        board.contains('/') && Outline::of(&board).uneven_ranks() == 0
    };
    let has_domain = || {
        top_domain(host.text)
            .is_some_and(|top| !is_a_board(text.start) && !is_a_board(host.end() - top.len()))
    };
    let is_url = matches!(text.char_at(host.end()).text, "/" | "?" | "#")
        && (host.start > text.start || has_domain());
    if !is_url {
        return Ok(None);
    }
    let mut parts = text.slice(host.end()..text.end()).split(|c| "?&#".contains(c));
    let path = parts.next().unwrap_or(text);
    let parameters: Vec<(&str, Token<'_>)> = parts.map(parameter).collect();
    let value = |names: &[&str]| {
        let is_it = |(name, _): &&(&str, _)| names.iter().any(|own| own.eq_ignore_ascii_case(name));
        parameters
            .iter()
            .filter(is_it)
            .map(|&(_, value)| value)
            .find(|value| !value.text.is_empty())
    };
    let sfen = value(&["sfen"]);
    let mut position = sfen.or(value(&["fen", "epd", "feen", "position", "pos"]));
    for part in [path].into_iter().chain(parameters.iter().map(|&(_, value)| value)) {
        if position.is_none() {
            position = at_the_end_of(part)?;
        }
    }
    let position = position.ok_or_else(|| {
        text.error(ErrorCode::UnknownNotation, "there is no position in this URL")
    })?;
    let segments = path.split(|c| c == '/').filter(|segment| segment.start < position.start);
    // Sites call their own main game standard, whether that is chess, shogi or draughts.
    let names = value(&["variant"]).into_iter().chain(segments);
    let game =
        names.filter_map(variant).find(|game| !matches!(game.rules().name(), "chess" | "standard"));
    Ok(Some(Address {
        position,
        notation: sfen.map(|_| Notation::Sfen),
        game,
        moves: value(&["moves"]),
    }))
}

/// A part with no `=` is all value.
fn parameter(part: Token<'_>) -> (&str, Token<'_>) {
    let name = part.text.split_once('=').map_or("", |(name, _)| name);
    (name, part.slice(part.start + name.len() + usize::from(!name.is_empty())..part.end()))
}

fn variant(name: Token<'_>) -> Option<Game> {
    Game::named(&name.text.replace("%20", "").replace('+', ""))
}

/// Nothing marks where a path ends and a board starts, so the board must be some game's.
fn at_the_end_of(part: Token<'_>) -> Result<Option<Token<'_>>> {
    let part = part.slice(part.start..part.start + part.text.trim_end_matches('/').len());
    let segments: Vec<Token<'_>> = part.split(|c| c == '/').take(MOST_SEGMENTS).collect();
    let from = |place: usize| part.slice(segments[place].start..part.end());
    for place in 0..segments.len() {
        let (text, before) = (decoded(from(place).text), place.checked_sub(1));
        let outline = Outline::of(&text);
        // A name is slow to look up, and no game has fewer ranks.
        let named =
            before.filter(|_| outline.size().0 >= 4).and_then(|before| variant(segments[before]));
        let Some(game) = game_of(&outline, named) else {
            // A whole query or fragment has no path before it, unless it starts with a word.
            let is_whole = place == 0 && outline.fields.len() > 2 && outline.uneven_ranks() == 0;
            if outline.is_pdn() || is_whole && segments[0].text.contains(char::is_numeric) {
                return Ok(Some(from(place)));
            }
            continue;
        };
        let could_be_a_rank =
            |&before: &usize| could_be_its_first_rank(segments[before].text, &outline, game);
        let could_be_a_number = segments[place].text.parse::<u32>().is_ok()
            && place + 1 < segments.len()
            && Outline::of(&decoded(from(place + 1).text)).game() != Game::Generic;
        let doubtful = before.filter(could_be_a_rank).or(could_be_a_number.then_some(place));
        return match doubtful.filter(|_| named.is_none()).map(|place| segments[place]) {
            Some(segment) => Err(segment.error(
                ErrorCode::BadBoard,
                format!("{segment} could be a rank or a part of the path: give the position alone"),
            )),
            None => Ok(Some(from(place))),
        };
    }
    Ok(None)
}

/// A game that has a board of this size, and the letters of its first rank. One rank may be damaged.
fn game_of(outline: &Outline<'_>, named: Option<Game>) -> Option<Game> {
    let (ranks, files) = outline.size();
    let pocket_ranks = usize::from(named.is_some_and(|game| game.rules().has_pockets));
    let first_rank = Outline::of(outline.fields.first()?.split('/').next()?);
    let fits = |game: &Game| {
        let is_as_large = |size| size == (ranks, files) || size == (ranks - pocket_ranks, files);
        game.rules().size.is_some_and(is_as_large) && has_its_letters(&first_rank, *game)
    };
    (outline.uneven_ranks() <= 1 + pocket_ranks).then(|| Game::rows().find(fits))?
}

/// Whether the segment before a board is one more rank of it, or a damaged rank of a taller game's.
fn could_be_its_first_rank(segment: &str, board: &Outline<'_>, game: Game) -> bool {
    let (rank, (ranks, files)) = (Outline::of(segment), board.size());
    let is_taller =
        |game: Game| game.rules().size == Some((ranks + 1, files)) && has_its_letters(&rank, game);
    let is_rank_like = segment.contains(char::is_alphabetic)
        && (segment.contains(char::is_numeric) || board.game() == Game::Generic);
    rank.size().1 == files && has_its_letters(&rank, game)
        || is_rank_like && Game::rows().any(is_taller)
}

fn has_its_letters(rank: &Outline<'_>, game: Game) -> bool {
    let has_only = |spelling| rank.census().has_only_the_letters_of(game.rules(), spelling);
    has_only(Spelling::Fen) || has_only(Spelling::Feen)
}
