//! Gathers a record's lines, and makes its position of them.

use pest::iterators::Pair;

use super::Kif;
use super::grammar::{Rule, root};
use super::names::{self, EVEN_GAME, HANDICAPS, NUMERALS, PIECES};
use crate::error::{ErrorCode, Plural, Result};
use crate::model::Side;
use crate::notation::records::{another_record, lines};
use crate::notation::shogi::{self, SQUARES, Setup};
use crate::note::{Note, Notes};
use crate::options::Options;
use crate::prelude::*;
use crate::syntax::{Spans, Token};

type Line<'a> = Pair<'a, Rule>;

/// The keys that show a header with no board and no handicap to be an even game's.
const KEYS_OF_A_GAME: [&str; 4] = ["先手", "後手", "開始日時", "棋戦"];

#[derive(Default)]
struct Header<'a> {
    ranks: Vec<Line<'a>>,
    /// A frame, or the numbers of the files.
    surround: Option<Token<'a>>,
    hands: [Option<Line<'a>>; 2],
    handicap: Option<Line<'a>>,
    turn: Option<Line<'a>>,
    move_count: Option<Line<'a>>,
    first_move: Option<Token<'a>>,
    is_of_a_game: bool,
}

pub(super) fn read<'a>(
    text: &'a str,
    options: &Options,
    notes: &mut Notes,
) -> Result<(Kif, Spans<'a>)> {
    shogi::check_game("KIF", options)?;
    let header = Header::of(root(text)?)?;
    let first = header.ranks.first().or(header.handicap.as_ref()).map(Token::from);
    let mut spans = Spans::of_squares(first.or(lines(text).next()).unwrap_or_default());
    let mut setup = match header.ranks.is_empty() {
        true => header.opening(spans.board)?,
        false => board(&header.ranks, &mut spans)?,
    };
    hands(&header.hands, &mut setup)?;

    let is_second = |moved: Token<'_>| moved.text.starts_with(['△', '▽', '☖']);
    let is_in_doubt = header.handicap().is_some() || header.first_move.is_some_and(is_second);
    if let Some(line) = &header.turn {
        setup.turn = names::side(line.as_str());
    } else if is_in_doubt && setup.turn == Side::First {
        notes.add_if(options.turn.is_none(), Note::TurnAssumed);
        setup.turn = options.turn.unwrap_or(Side::First);
    }
    notes.add_if(header.first_move.is_some(), Note::MovesDropped);
    let move_number = header.move_count.as_ref().map(first_part).map(|count| {
        let number = names::number(count.text).and_then(|played| played.checked_add(1));
        number.ok_or_else(|| count.error(ErrorCode::BadClock, format!("{count} is too many moves")))
    });
    Ok((Kif { setup, move_number: move_number.transpose()? }, spans))
}

fn first_part<'a>(line: &Line<'a>) -> Token<'a> {
    Token::from(&line.clone().into_inner().next().expect("the production has a part"))
}

impl<'a> Header<'a> {
    fn of(root: Line<'a>) -> Result<Self> {
        let (mut header, mut is_over, mut later_entry) = (Self::default(), false, None);
        for line in root.into_inner() {
            let token = Token::from(&line);
            let slot = match line.as_rule() {
                Rule::hand => &mut header.hands[names::side(token.text) as usize],
                Rule::handicap => &mut header.handicap,
                Rule::turn => &mut header.turn,
                Rule::move_count => &mut header.move_count,
                Rule::rank | Rule::frame | Rule::file_numbers if is_over => {
                    return Err(another_record(token));
                }
                rule => {
                    match rule {
                        Rule::rank => header.ranks.push(line),
                        Rule::frame => header.surround = Some(token),
                        Rule::file_numbers => header.surround = Some(check_files(token)?),
                        Rule::entry => {
                            header.is_of_a_game |= KEYS_OF_A_GAME.contains(&key(&line)?.text);
                            later_entry = later_entry.or(is_over.then_some(token));
                        }
                        Rule::heading | Rule::move_line => {
                            later_entry.map_or(Ok(()), |entry| Err(another_record(entry)))?;
                            (is_over, header.is_of_a_game) = (true, true);
                            header.first_move =
                                header.first_move.or((rule == Rule::move_line).then_some(token));
                        }
                        _ => {}
                    }
                    continue;
                }
            };
            if slot.replace(line).is_some() || is_over {
                return Err(another_record(token));
            }
        }
        Ok(header)
    }

    /// The top two ranks of the handicap that it names.
    fn handicap(&self) -> Option<&'static str> {
        let name = first_part(self.handicap.as_ref()?).text;
        HANDICAPS.iter().find(|(own, _)| *own == name).map(|&(_, top)| top)
    }

    /// The position of a header that has no board. `first` is its first line.
    fn opening(&self, first: Token<'_>) -> Result<Setup> {
        // An empty hand may be written beside a handicap.
        let is_of_a_board =
            |hand: &&Line<'_>| self.handicap.is_none() || (*hand).clone().into_inner().len() > 1;
        if let Some(line) =
            self.surround.or(self.hands.iter().flatten().find(is_of_a_board).map(Token::from))
        {
            return Err(
                line.error(ErrorCode::BadBoard, "this line belongs to a board, and there is none")
            );
        }
        match (self.handicap(), self.handicap.as_ref().map(first_part)) {
            (Some(top), _) => Ok(Setup { turn: Side::Second, ..Setup::opening(top) }),
            (None, Some(name)) if name.text != EVEN_GAME => {
                let message =
                    format!("{name} is not one of KIF's sixteen handicaps, and there is no board");
                Err(name.error(ErrorCode::BadBoard, message))
            }
            (None, None) if !self.is_of_a_game => Err(first
                .error(ErrorCode::BadBoard, "this record has no board, no handicap and no game")),
            (None, _) => Ok(Setup::opening("")),
        }
    }
}

/// Any key is allowed, so a mistyped one would lose a hand or a handicap in silence.
fn key<'a>(entry: &Line<'a>) -> Result<Token<'a>> {
    let key = first_part(entry);
    let value = entry.as_str()[key.text.len()..]
        .trim_matches(|c: char| c.is_whitespace() || "：:".contains(c));
    let is_held = |c: char| "飛角金銀桂香歩".contains(c);
    let has_items = value.starts_with(is_held)
        && value.chars().all(|c| {
            is_held(c) || c.is_whitespace() || c.is_numeric() || c == '十' || NUMERALS.contains(&c)
        });
    if key.text.contains("持駒")
        || key.text.contains("持ち駒")
        || has_items && key.text.contains(['持', '駒'])
    {
        return Err(key.error(
            ErrorCode::BadHand,
            format!("a hand starts with `先手の持駒：` or `後手の持駒：`, not {key}"),
        ));
    }
    if key.text.starts_with("手合") || key.text.ends_with("合割") {
        return Err(key
            .error(ErrorCode::BadFields, format!("a handicap starts with `手合割：`, not {key}")));
    }
    Ok(key)
}

/// Numbers that rise would mean that the board is turned.
fn check_files(line: Token<'_>) -> Result<Token<'_>> {
    let are_right = line.text.split_whitespace().map(names::number).eq((1..=9).rev().map(Some));
    if are_right {
        Ok(line)
    } else {
        Err(line.error(ErrorCode::BadBoard, "the files are numbered from 9 down to 1"))
    }
}

fn board<'a>(ranks: &[Line<'a>], spans: &mut Spans<'a>) -> Result<Setup> {
    let mut setup = Setup::EMPTY;
    for (rank, own) in ranks.iter().zip(NUMERALS) {
        let (cells, numeral): (Vec<_>, Vec<_>) =
            rank.clone().into_inner().partition(|part| part.as_rule() != Rule::numeral);
        if let Some(numeral) =
            numeral.first().map(Token::from).filter(|numeral| !numeral.text.starts_with(own))
        {
            let message = format!(
                "rank `{own}` should stand here, not {numeral}: one is missing or out of order"
            );
            return Err(numeral.error(ErrorCode::BadBoard, message));
        }
        if cells.len() != 9 {
            let message = format!("this rank has {}, and needs 9", Plural(cells.len(), "cell"));
            return Err(Token::from(rank).error(ErrorCode::RankLength, message));
        }
        for cell in cells {
            let token = (cell.as_rule() == Rule::piece).then(|| Token::from(&cell));
            setup.squares[spans.squares.len()] = token.map(|cell| {
                let (owner, name) = cell.text.split_at(cell.char_at(cell.start).text.len());
                shogi::named(
                    &PIECES,
                    name,
                    if matches!(owner, "v" | "V") { Side::Second } else { Side::First },
                )
            });
            spans.squares.push(token);
        }
    }
    if ranks.len() * 9 != SQUARES {
        let message = format!("the board has {}, and needs 9", Plural(ranks.len(), "rank"));
        return Err(Token::from(&ranks[9.min(ranks.len() - 1)]).error(ErrorCode::BadBoard, message));
    }
    Ok(setup)
}

fn hands(lines: &[Option<Line<'_>>; 2], setup: &mut Setup) -> Result<()> {
    let mut holder_of_the_rest = None;
    for (line, side) in lines.iter().zip(Side::BOTH) {
        for item in line.iter().flat_map(|line| line.clone().into_inner().skip(1)) {
            let whole = Token::from(&item);
            let refuse = |why: &str| Err(whole.error(ErrorCode::BadHand, format!("{whole} {why}")));
            if item.as_rule() == Rule::the_rest {
                holder_of_the_rest
                    .replace(side)
                    .map_or(Ok(()), |_| refuse("can be in only one hand"))?;
                continue;
            }
            let (name, count) = whole.text.split_at(first_part(&item).text.len());
            let kind = shogi::kind(shogi::named(&PIECES, name, side))
                .expect("the grammar has no king in hand");
            let held = &mut setup.held[side as usize][kind];
            match if count.is_empty() { Some(1) } else { names::number(count) } {
                _ if *held > 0 => return refuse("repeats a piece of this hand"),
                Some(count @ 1..=81) => *held = count,
                _ => return refuse("has a count that is not from 1 to 81"),
            }
        }
    }
    holder_of_the_rest.into_iter().for_each(|side| setup.hold_the_rest(side));
    Ok(())
}
