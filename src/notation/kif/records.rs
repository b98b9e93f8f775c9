//! Where one record ends and the next starts. KIF has no line for that.
//!
//! The next one shows itself by a second board, handicap or hand above a board, or by a header after
//! moves. It takes with it the run of lines before that which could open a record.

use super::grammar::{Rule, kind};
use super::names::{NUMERALS, side};
use crate::model::Side;
use crate::notation::records::{FirstRecord, Lines, Scan};

#[derive(Default)]
struct Seen {
    ranks: usize,
    /// Whether a line has shown the board to be over.
    is_past_the_board: bool,
    upper_hand: bool,
    handicap: bool,
    /// Whether a header line has come after the moves.
    later_entry: bool,
}

pub(super) fn first(lines: Lines<'_, '_>, scan: Scan) -> FirstRecord {
    let is_in_its_moves = scan == Scan::FromItsMoves;
    let mut record = FirstRecord { is_in_its_moves, ..FirstRecord::default() };
    let (mut seen, mut opening, mut has_a_position) = (Seen::default(), None, false);
    for (range, line) in lines {
        let line = line.trim_matches(|c: char| c.is_whitespace() || c == '\u{1a}');
        let kind = if line.is_empty() { Some(Rule::comment) } else { kind(line) };
        let is_upper_hand = kind == Some(Rule::player) && side(line) == Side::Second;
        let is_next = match kind {
            None
            | Some(Rule::comment | Rule::entry | Rule::display | Rule::branch | Rule::ending) => {
                false
            }
            Some(Rule::heading | Rule::move_line) => seen.later_entry,
            _ if record.is_in_its_moves => true,
            Some(Rule::handicap) => seen.handicap,
            Some(Rule::file_numbers) => seen.ranks > 0,
            Some(Rule::frame) => seen.is_past_the_board,
            Some(Rule::rank_start) => {
                seen.is_past_the_board
                    || seen.ranks == 9 && (opening.is_some() || line.ends_with(NUMERALS[0]))
            }
            _ => is_upper_hand && seen.upper_hand && seen.ranks > 0,
        };
        if is_next {
            record.next = Some(opening.map_or(range.start, |(start, _)| start));
            record.position_end = opening.map_or(record.position_end, |(_, end)| end);
            break;
        }
        let could_open = is_upper_hand
            || matches!(kind, Some(Rule::comment | Rule::entry | Rule::handicap))
                && !line.starts_with(['*', '&']);
        let has_begun =
            seen.ranks > 0 || record.is_in_its_moves || seen.handicap && !has_a_position;
        opening = (could_open && has_begun)
            .then(|| opening.unwrap_or((range.start, record.position_end)));

        let is_of_the_position = match kind {
            Some(Rule::heading | Rule::move_line) => {
                (record.is_in_its_moves, record.position_end) =
                    (true, record.position_end.or(Some(range.end)));
                false
            }
            Some(Rule::comment | Rule::branch | Rule::ending) => false,
            Some(Rule::entry) => {
                seen.later_entry |= record.is_in_its_moves;
                !has_a_position
            }
            // A line that is not known may be a damaged one of the position.
            None => !line.is_ascii() || record.position_end.is_none(),
            Some(rule) => {
                seen.ranks += usize::from(rule == Rule::rank_start);
                seen.is_past_the_board |= seen.ranks > 0 && rule != Rule::rank_start;
                seen.upper_hand |= is_upper_hand;
                seen.handicap |= rule == Rule::handicap;
                has_a_position |= rule != Rule::handicap;
                true
            }
        };
        if is_of_the_position && !record.is_in_its_moves {
            record.position_end = Some(range.end);
        }
        if record.is_in_its_moves && scan == Scan::UpToItsMoves {
            break;
        }
    }
    record
}
