//! Which notation a text seems to be in.

use super::Notation;
use crate::error::{Advice, Error, ErrorCode, Result};
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::syntax::{Likeness, Outline};

/// The two notations that a text is most like, the likelier first. The table's order breaks ties.
fn best_two(text: &str, options: &Options) -> [(Likeness, Notation); 2] {
    let outline = Outline::of(text);
    let mut best = [(Likeness::No, Notation::Feen); 2];
    for &notation in Notation::ALL {
        let next = (notation.codec().likeness(&outline, options), notation);
        if next.0 > best[0].0 {
            best = [next, best[0]];
        } else if next.0 > best[1].0 {
            best[1] = next;
        }
    }
    best
}

pub(super) fn detect(text: &str, options: &Options, notes: &mut Notes) -> Result<Notation> {
    let [(likeness, notation), (rival_likeness, rival)] = best_two(text, options);
    let rivalled = rival_likeness >= Likeness::Possible;
    let (code, message) = if likeness == Likeness::No {
        (
            ErrorCode::UnknownNotation,
            "this is not a position in any known notation; if it is one, name the notation".into(),
        )
    } else if rivalled && rival_likeness == likeness {
        (
            ErrorCode::AmbiguousNotation,
            format!("this could be {notation} or {rival}: name the notation"),
        )
    } else {
        notes.add_if(rivalled, Note::NotationAssumed);
        return Ok(notation);
    };
    Err(Error::new(code, message).at(0..text.len()).advising(Advice::Notation))
}

/// The notation other than FEEN that a text may well be in.
pub(super) fn other_than_feen(text: &str) -> Option<Notation> {
    let [(likeness, notation), _] = best_two(text, &Options::new());
    (likeness >= Likeness::Possible && notation != Notation::Feen).then_some(notation)
}
