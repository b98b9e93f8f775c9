//! Where one record ends and the next starts: after a `/`, or at a second position in files that were joined.

use crate::notation::records::{FirstRecord, Lines, Scan};
use crate::syntax::Token;

pub(super) fn first(lines: Lines<'_, '_>, scan: Scan) -> FirstRecord {
    let is_in_its_moves = scan == Scan::FromItsMoves;
    let mut record = FirstRecord { is_in_its_moves, ..FirstRecord::default() };
    // Where the run of lines starts that could open the next record.
    let (mut opening, mut is_over) = (None, false);
    for (range, line) in lines {
        let start = line.trim_matches(|c: char| c.is_whitespace() || c == '\u{1a}');
        if is_over || record.is_in_its_moves && start.starts_with('P') {
            record.next = Some(opening.unwrap_or(range.start));
            break;
        }
        match start.as_bytes() {
            [] | [b'\'', ..] => {}
            b"/" => (opening, is_over) = (None, true),
            [b'V' | b'N' | b'$', ..] if record.is_in_its_moves => {
                opening = opening.or(Some(range.start))
            }
            _ if record.is_in_its_moves => opening = None,
            [b'V' | b'N' | b'$', ..] => record.position_end = Some(range.end),
            _ => {
                let mut statements =
                    Token::whole(&line).run_from(0, |c| c != '\'').split(|c| c == ',');
                let turn = statements.find(|own| matches!(own.text.trim(), "+" | "-"));
                record.is_in_its_moves = turn.is_some();
                record.position_end = Some(turn.map_or(range.end, |turn| range.start + turn.end()));
            }
        }
        if record.is_in_its_moves && scan == Scan::UpToItsMoves {
            break;
        }
    }
    record
}
