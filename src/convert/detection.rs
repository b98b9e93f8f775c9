//! Which notation a text seems to be in.

use crate::error::{Advice, Error, ErrorCode, Result};
use crate::notation::outline::{Likeness, Outline};
use crate::notation::{Form, Notation};
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::prelude::*;
use crate::syntax::Token;
use crate::syntax::explain::blame_control;

const COUNT: usize = Notation::ALL.len();

/// For each notation, how much a text looks like it.
struct Likenesses([(Likeness, Notation); COUNT]);

impl Likenesses {
    fn at(text: &str, options: &Options) -> Self {
        let outline = Outline::of(text);
        let each = |place: usize| Notation::ALL[place];
        Self(
            core::array::from_fn(each)
                .map(|notation| (notation.likeness(&outline, options), notation)),
        )
    }

    /// The table's order breaks ties.
    fn best(&self) -> (Likeness, Notation) {
        self.0
            .into_iter()
            .reduce(|best, next| if next.0 > best.0 { next } else { best })
            .unwrap_or(self.0[0])
    }

    fn at_least(&self, least: Likeness) -> impl Iterator<Item = Notation> {
        self.0.iter().filter(move |(likeness, _)| *likeness >= least).map(|&(_, notation)| notation)
    }
}

pub(super) fn detect(text: &str, options: &Options, notes: &mut Notes) -> Result<Notation> {
    let glance = Likenesses::at(text, options);
    let (likeness, notation) = glance.best();
    let whole = Token::whole(text);
    if likeness == Likeness::No {
        return Err(blame_control(whole, unknown(whole, options)));
    }
    if likeness == Likeness::Sure {
        return Ok(notation);
    }
    if glance.at_least(likeness.max(Likeness::Possible)).count() > 1 {
        return Err(ambiguous(glance.at_least(likeness)).at(whole.span()));
    }
    notes.add_if(glance.at_least(Likeness::Possible).count() > 1, Note::NotationAssumed);
    Ok(notation)
}

/// Whether a text is a record of several lines. Nothing is pasted round one of those.
pub(super) fn is_a_record(text: &str, from: Option<Notation>, options: &Options) -> bool {
    from.unwrap_or_else(|| Likenesses::at(text, options).best().1).form() == Form::Lines
}

/// Advises naming a notation only if one would read the text. A long text is not tried in each.
#[cold]
fn unknown(text: Token<'_>, options: &Options) -> Error {
    const LONGEST_TRIED: usize = 256;
    let error =
        text.error(ErrorCode::UnknownNotation, "this is not a position in any known notation");
    if text.text.len() > LONGEST_TRIED {
        return error.adding("if it is one, name the notation", Advice::Notation(None));
    }
    let reads_it = |notation: &&Notation| {
        notation.form() != Form::Bytes
            && notation.read(text.text, options, &mut Notes::default()).is_ok()
    };
    match Notation::ALL.iter().find(reads_it).map(|notation| notation.name()) {
        Some(name) => error
            .adding(&format!("if it is {name}, name the notation"), Advice::Notation(Some(name))),
        None => error,
    }
}

fn ambiguous(rivals: impl Iterator<Item = Notation>) -> Error {
    let mut rivals: Vec<&str> = rivals.map(Notation::name).collect();
    let last = rivals.pop().unwrap_or_default();
    let message = format!("this could be {} or {last}: name the notation", rivals.join(", "));
    Error::new(ErrorCode::AmbiguousNotation, message).advising(Advice::Notation(None))
}

/// The notation of a text that stands after the name of another, which may have been converted
/// since. The name settles only what the fields leave open.
pub(crate) fn detect_after(name: Notation, text: &str, options: &Options) -> Notation {
    match Likenesses::at(text, options).best() {
        (Likeness::Likely, notation) if !matches!(notation, Notation::Fen | Notation::Sfen) => {
            notation
        }
        _ => name,
    }
}
