//! Finds the position in a whole URL: in its query, or at the end of its path.

use crate::convert::Notation;
use crate::error::{ErrorCode, Result};
use crate::game::{Census, Game, Spelling};
use crate::syntax::ranks::explain::move_list;
use crate::syntax::{Outline, Token};

#[derive(Clone, Copy)]
pub(super) struct Address<'a> {
    /// Still encoded.
    pub position: Token<'a>,
    pub notation: Option<Notation>,
    /// Sites put a variant's name in the path or in the query.
    pub game: Option<Game>,
}

/// `None` if the text is no URL.
pub(super) fn find(text: Token<'_>) -> Result<Option<Address<'_>>> {
    let host = text.text.find("://").map_or(text.start, |scheme| text.start + scheme + 3);
    let host = text.run_from(host, |c| c.is_ascii_alphanumeric() || ".-:".contains(c));
    let has_domain = host
        .text
        .rsplit_once('.')
        .is_some_and(|(_, top)| top.len() > 1 && top.bytes().all(|byte| byte.is_ascii_lowercase()));
    let is_url = (host.start > text.start || has_domain)
        && matches!(text.char_at(host.end()).text, "/" | "?" | "#");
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
    if let Some(moves) = value(&["moves"]) {
        return Err(move_list(moves));
    }

    let segments = || path.split(|c| c == '/').filter(|segment| !segment.text.is_empty());
    let sfen = value(&["sfen"]);
    let in_query = sfen.or(value(&["fen", "epd", "feen", "position", "pos"]));
    let in_path = || {
        let first =
            segments().find(|segment| variant(segment.text).is_none() && is_rank(segment.text))?;
        let position = path.slice(first.start..path.start + path.text.trim_end_matches('/').len());
        Some(position).filter(|position| has_a_known_size(position.text))
    };
    let Some(position) = in_query.or_else(in_path) else {
        return Err(text.error(ErrorCode::UnknownNotation, "there is no position in this URL"));
    };
    let names = value(&["variant"])
        .into_iter()
        .chain(segments().filter(|segment| segment.start < position.start));
    let game = names.filter_map(|name| variant(name.text)).find(|&game| game != Game::Chess);
    Ok(Some(Address { position, notation: sfen.map(|_| Notation::Sfen), game }))
}

fn parameter(part: Token<'_>) -> (&str, Token<'_>) {
    let name = part.run_from(part.start, |c| c != '=');
    (name.text, part.slice((name.end() + 1).min(part.end())..part.end()))
}

fn variant(name: &str) -> Option<Game> {
    Game::named(&name.replace("%20", "").replace('+', ""))
}

/// A word such as `analysis` can be as long as a rank, but no game has all of its letters.
fn is_rank(segment: &str) -> bool {
    let rank = segment.split('%').next().unwrap_or(segment);
    let census = Census::at_a_glance((1, 1), rank);
    let has_its_letters = |game: Game| {
        game != Game::Generic && census.has_only_the_letters_of(game.rules(), Spelling::Fen)
    };
    segment.contains(':')
        || (!rank.contains('-')
            && rank != "fen"
            && rank != "en"
            && Game::all().any(has_its_letters))
}

/// Nothing marks the start of a board in a path, so it must be as tall as some game's.
fn has_a_known_size(position: &str) -> bool {
    let plain =
        position.replace("%2F", "/").replace("%2f", "/").replace("%2B", "").replace("%2b", "");
    let (ranks, files) = Outline::of(&plain.replace("%20", " ").replace('_', " ")).size();
    let fits = |game: Game| {
        let rules = game.rules();
        rules.size == Some((ranks, files))
            || (rules.has_pockets && rules.size == Some((ranks - 1, files)))
    };
    // A PDN tag is one segment.
    position.contains(':') || Game::all().any(fits)
}
