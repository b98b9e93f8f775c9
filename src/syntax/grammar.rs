//! Running a pest grammar, so that none of pest's types or messages goes further.

use core::ops::Range;

use pest::error::{ErrorVariant, InputLocation};
use pest::iterators::Pair;
use pest::{Parser, RuleType};

use super::Token;
use super::explain::blame_control;
use crate::error::{Error, ErrorCode, Result};
use crate::model::check_text_length;
use crate::prelude::*;

/// Parses `text` from `rule`. If the grammar refuses it, `explain` gets the text and the start of
/// the furthest token that was tried, and says what is wrong there.
pub(crate) fn parse<'a, P: Parser<R>, R: RuleType>(
    rule: R,
    text: &'a str,
    explain: impl FnOnce(Token<'a>, usize) -> Error,
) -> Result<Pair<'a, R>> {
    check_text_length(text.len())?;
    match P::parse(rule, text) {
        Ok(mut pairs) => Ok(pairs.next().expect("an entry rule is not silent")),
        Err(error) => {
            let (InputLocation::Pos(offset) | InputLocation::Span((offset, _))) = error.location;
            Err(match error.variant {
                ErrorVariant::ParsingError { .. } => {
                    blame_control(Token::whole(text), explain(Token::whole(text), offset))
                }
                ErrorVariant::CustomError { .. } => {
                    let message = "parsing stopped at a stack or call limit that another part of \
                                   this program has put on pest; the text itself may be valid";
                    Error::new(ErrorCode::ParserLimit, message).at(offset..offset)
                }
            })
        }
    }
}

/// How many bytes at the start of `text` match `rule`, and the productions among them.
pub(crate) fn matched<P: Parser<R>, R: RuleType>(rule: R, text: &str) -> (usize, Vec<R>) {
    let pairs = P::parse(rule, text).into_iter().flatten();
    let (ends, rules): (Vec<_>, _) =
        pairs.map(|pair| (pair.as_span().end(), pair.as_rule())).unzip();
    (ends.last().copied().unwrap_or(0), rules)
}

/// The first `N` productions inside `pair`.
pub(crate) fn children<R: RuleType, const N: usize>(pair: Pair<'_, R>) -> [Pair<'_, R>; N] {
    let mut inner = pair.into_inner();
    core::array::from_fn(|_| inner.next().expect("the production has this many parts"))
}

/// The parts of a production that is an optional count and a piece.
pub(crate) fn counted<R: RuleType>(pair: Pair<'_, R>) -> (Option<Token<'_>>, Token<'_>) {
    let mut parts = pair.into_inner().rev().map(|part| Token::from(&part));
    let piece = parts.next().expect("an item ends with its piece");
    (parts.next(), piece)
}

/// One production in a parse tree.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Node {
    /// The production's name in the notation's `.pest` file. It may change between releases.
    pub production: String,
    /// The bytes that it matched.
    pub span: Range<usize>,
    /// The productions inside it.
    pub children: Vec<Node>,
}

impl Node {
    pub(crate) fn of<R: RuleType>(pair: Pair<'_, R>) -> Self {
        let (production, span) = (format!("{:?}", pair.as_rule()), Token::from(&pair).span());
        // No grammar is recursive, so a tree is only a few levels deep.
        let children = pair.into_inner().map(Self::of).filter(|child| child.production != "EOI");
        Self { production, span, children: children.collect() }
    }
}
