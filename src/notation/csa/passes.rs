//! Sets a position up, statement by statement.

use pest::iterators::Pair;

use super::grammar::{Rule, root};
use super::value::{Csa, PIECES};
use crate::error::{ErrorCode, Plural, Result};
use crate::model::Side;
use crate::notation::records::{another_record, lines};
use crate::notation::shogi::{self, SQUARES, Setup};
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::prelude::*;
use crate::syntax::{Spans, Token};

type Statement<'a> = Pair<'a, Rule>;

struct Reader<'a> {
    setup: Setup,
    spans: Spans<'a>,
    /// The position's latest statement.
    last: Option<Token<'a>>,
    /// Which ranks have been given, as a bit each.
    ranks: u16,
    has_the_opening: bool,
    has_given_the_rest: bool,
}

const ALL_RANKS: u16 = (1 << 9) - 1;

pub(super) fn read<'a>(
    text: &'a str,
    options: &Options,
    notes: &mut Notes,
) -> Result<(Csa, Spans<'a>)> {
    shogi::check_game("CSA", options)?;
    let mut statements = root(text)?.into_inner();
    let spans = Spans {
        squares: vec![None; SQUARES],
        ..Spans::of_squares(lines(text).next().unwrap_or_default())
    };
    let (last, ranks, has_the_opening, has_given_the_rest) = Default::default();
    let mut reader =
        Reader { setup: Setup::EMPTY, spans, last, ranks, has_the_opening, has_given_the_rest };
    let mut turn = None;
    for statement in statements.by_ref() {
        match statement.as_rule() {
            Rule::comment | Rule::information => {}
            Rule::separator if reader.last.is_none() => {}
            Rule::opening | Rule::rank | Rule::pieces => reader.take(statement)?,
            rule => {
                turn = (rule == Rule::turn).then(|| side(statement.as_str()));
                break;
            }
        }
    }
    reader.finish(turn)?;

    let mut is_over = false;
    for statement in statements {
        match statement.as_rule() {
            Rule::comment | Rule::EOI => {}
            Rule::separator => is_over = true,
            Rule::move_made if !is_over => notes.add(Note::MovesDropped),
            Rule::time | Rule::special | Rule::information if !is_over => {}
            _ => return Err(another_record(Token::from(&statement))),
        }
    }
    Ok((Csa(reader.setup), reader.spans))
}

fn side(sign: &str) -> Side {
    if sign.starts_with('+') { Side::First } else { Side::Second }
}

/// The index of the square that an item such as `77FU` starts with.
fn index(item: Token<'_>) -> usize {
    let [file, rank] = [0, 1].map(|at| usize::from(item.text.as_bytes()[at] - b'1'));
    9 * rank + 8 - file
}

impl<'a> Reader<'a> {
    fn take(&mut self, statement: Statement<'a>) -> Result<()> {
        let (rule, whole) = (statement.as_rule(), Token::from(&statement));
        let is_first = self.last.replace(whole).is_none();
        if is_first {
            self.spans.board = whole;
        }
        let mut parts = statement.into_inner().map(|part| (part.as_rule(), Token::from(&part)));
        match rule {
            Rule::opening if !is_first => Err(whole.error(
                ErrorCode::BadBoard,
                "`PI` is a whole board, so no other part of one may come before it",
            )),
            Rule::opening => {
                (self.setup, self.has_the_opening) = (Setup::opening(""), true);
                parts.try_for_each(|(_, item)| self.remove(item))
            }
            Rule::rank => self.rank(whole, &Vec::from_iter(parts.skip(1))),
            _ => parts
                .skip(1)
                .try_for_each(|(rule, item)| self.give(side(&whole.text[1..]), rule, item)),
        }
    }

    fn remove(&mut self, item: Token<'_>) -> Result<()> {
        let (square, name) = item.text.split_at(2);
        match self.setup.squares[index(item)].take().map(|piece| shogi::name(&PIECES, piece)) {
            Some(own) if own == name => Ok(()),
            own => {
                let message = format!(
                    "there is no {name} to take from square {square}, which has {}",
                    own.unwrap_or("nothing")
                );
                Err(item.error(ErrorCode::BadPiece, message))
            }
        }
    }

    fn rank(&mut self, whole: Token<'a>, cells: &[(Rule, Token<'a>)]) -> Result<()> {
        let rank = usize::from(whole.text.as_bytes()[1] - b'1');
        if self.has_the_opening || self.ranks & 1 << rank != 0 {
            return Err(whole
                .error(ErrorCode::BadBoard, format!("rank {} has been given already", rank + 1)));
        } else if cells.len() != 9 {
            let message = format!("this rank has {}, and needs 9", Plural(cells.len(), "cell"));
            return Err(whole.error(ErrorCode::RankLength, message));
        }
        self.ranks |= 1 << rank;
        let mut pieces = (9 * rank..).zip(cells).filter(|(_, (rule, _))| *rule == Rule::piece);
        pieces.try_for_each(|(index, &(_, cell))| self.put(index, side(cell.text), cell))
    }

    fn give(&mut self, side: Side, rule: Rule, item: Token<'a>) -> Result<()> {
        if rule == Rule::placed {
            return self.put(index(item), side, item);
        }
        self.check_the_rest_is_last(item)?;
        if rule == Rule::the_rest {
            self.setup.hold_the_rest(side);
            self.has_given_the_rest = true;
        } else {
            let kind = shogi::kind(shogi::named(&PIECES, &item.text[2..], side));
            self.setup.held[side as usize][kind.expect("the grammar has no king in hand")] += 1;
        }
        Ok(())
    }

    /// `item` ends with the piece's name.
    fn put(&mut self, index: usize, side: Side, item: Token<'a>) -> Result<()> {
        let piece = shogi::named(&PIECES, &item.text[item.text.len() - 2..], side);
        shogi::kind(piece).map_or(Ok(()), |_| self.check_the_rest_is_last(item))?;
        self.spans.squares[index] = Some(item);
        match self.setup.squares[index].replace(piece) {
            Some(_) => {
                Err(item.error(ErrorCode::SquareConflict, "this square has a piece already"))
            }
            None => Ok(()),
        }
    }

    fn check_the_rest_is_last(&self, item: Token<'_>) -> Result<()> {
        let message =
            "`00AL` has given out all that was left of the set, so it must come after this";
        if self.has_given_the_rest { Err(item.error(ErrorCode::BadHand, message)) } else { Ok(()) }
    }

    fn finish(&mut self, turn: Option<Side>) -> Result<()> {
        let message = "this record has no position: no `PI`, no ranks, and no `P+` or `P-`";
        let last = self.last.ok_or_else(|| self.spans.board.error(ErrorCode::BadBoard, message))?;
        if !matches!(self.ranks, 0 | ALL_RANKS) {
            let message = format!("this board has no line `P{}`", self.ranks.trailing_ones() + 1);
            return Err(self.spans.board.error(ErrorCode::BadBoard, message));
        }
        let message = "the turn must follow the position: write a line of `+` or `-`";
        self.setup.turn = turn.ok_or_else(|| last.error(ErrorCode::BadTurn, message))?;
        Ok(())
    }
}
