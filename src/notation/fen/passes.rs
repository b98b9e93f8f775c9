//! Gives a record's fields their meaning in its game.

use super::fields::Fields;
use super::unparsed::UnparsedFields;
use super::{Fen, explain, rights};
use crate::error::{Advice, Error, ErrorCode, Result};
use crate::game::chess::{Grid, Rights};
use crate::game::{Castles, Class, Game, Spelling};
use crate::model::Piece;
use crate::notation::fen_sfen::explain::check_no_word;
use crate::notation::fen_sfen::{self, Ranks};
use crate::note::{Note, Notes};
use crate::options::{Castling, Options};
use crate::prelude::*;
use crate::syntax::Token;

pub(super) fn interpret(fields: Fields<'_>, options: &Options, notes: &mut Notes) -> Result<Fen> {
    let Fields { board, mut ranks, pockets, castling, en_passant, .. } = fields;
    check_no_word(board, en_passant.is_some() || fields.clocks[0].is_some())?;
    if let Some(named) = options.game {
        check_has_fen(named)?;
        ranks.resolve_aliases(named.rules());
    }
    let game = game(&ranks, board, pockets, options)?;
    let rules = game.rules();
    if !rules.renamed.is_empty() {
        ranks.squares.iter_mut().flatten().for_each(|piece| *piece = rules.to_fen(*piece));
    }
    ranks.note_doubts(game, options, notes);
    check_one_dash(&fields.clocks, castling, en_passant, game)?;

    let turn = match fields.piece_turn {
        Some(letter) => rules.alias(letter.piece()).map(Piece::side).ok_or_else(|| {
            let error = letter
                .error(ErrorCode::BadTurn, format!("the side to move is `w` or `b`, not {letter}"));
            error.adding("if this is ataxx, name the game", Advice::Game(Some("ataxx")))
        })?,
        None => fen_sfen::turn(fields.turn, "b", options, notes),
    };
    // Red moves first in xiangqi. In chess, `r` is as likely a damaged `b`.
    notes.add_if(
        rules.has_rights() && fields.turn.is_some_and(|turn| turn.text == "r"),
        Note::TurnAssumed,
    );
    let (mut rights, mut unparsed) = (Rights::default(), UnparsedFields::default());
    let given = |field: Option<Token<'_>>| {
        field.filter(|field| field.text != "-").map_or("", |field| field.text).to_owned()
    };
    if rules.has_rights() {
        notes.add_if(en_passant.is_none(), Note::RightsAssumed);
        let grid = Grid::of(&ranks.squares);
        rights = rights::read(grid, turn, rules, [castling, en_passant], options, notes)
            .map_err(|error| if_guessed(error, game, options))?;
    } else {
        (unparsed.castling, unparsed.en_passant) = (given(castling), given(en_passant));
        if options.lenient && rules.castles == Castles::Never && !unparsed.castling.is_empty() {
            unparsed.castling.clear();
            notes.add(Note::RightsDropped);
        }
    }
    unparsed.checks = given(fields.checks);
    let clock = |place: usize| fields.clocks[place].map(Token::clock).transpose();
    let (move_number, operations) = (clock(1)?, fields.operations);
    // A move number alone still has the clock before it when it is written.
    let halfmove = clock(0)?.or(move_number.map(|_| 0));
    let has_brackets = has_brackets(&ranks, game, options);
    let game = if matches!(game, Game::Draughts(_)) { Game::Generic } else { game };
    let castling = Castling::default();
    Ok(Fen {
        game,
        ranks,
        turn,
        has_brackets,
        rights,
        castling,
        unparsed,
        halfmove,
        move_number,
        operations,
    })
}

pub(super) fn check_has_fen(game: Game) -> Result<()> {
    match game.rules().class {
        Class::Sanki => Err(Error::new(
            ErrorCode::WrongGame,
            format!("{game} has no FEN: it is written in FEEN"),
        )),
        _ => Ok(()),
    }
}

/// One `-` may stand for both castling and en passant, but only in a game that has neither. In
/// chess, a field has been lost.
fn check_one_dash(
    clocks: &[Option<Token<'_>>; 2],
    castling: Option<Token<'_>>,
    en_passant: Option<Token<'_>>,
    game: Game,
) -> Result<()> {
    match (castling, en_passant, clocks[0].or(clocks[1])) {
        (Some(castling), None, Some(clock))
            if castling.text != "-" || game.rules().has_rights() =>
        {
            Err(explain::not_en_passant(clock))
        }
        _ => Ok(()),
    }
}

/// The game that is named, if the board suits it; or else the one that the board suggests.
fn game(
    ranks: &Ranks,
    board: Token<'_>,
    pockets: Option<Token<'_>>,
    options: &Options,
) -> Result<Game> {
    let Some(game) = options.game else {
        if pockets.is_none() && last_rank_may_be_pockets(ranks) {
            let rank = board.run_to(board.end(), |c| c != '/');
            let message = format!(
                "{rank} is a ninth rank or pockets: name the game, as generic or crazyhouse"
            );
            return Err(rank
                .error(ErrorCode::GameNeeded, message)
                .advising(Advice::Game(Some("crazyhouse"))));
        }
        let mut census = ranks.census();
        census.pockets = pockets.is_some();
        return Ok(census.game(Spelling::Fen));
    };
    ranks.check(game, board)?;
    match pockets {
        Some(pockets) if !game.rules().keeps_pockets() && ranks.hands != <[_; 2]>::default() => {
            let error = pockets.error(ErrorCode::BadHand, format!("{game} has no pockets"));
            let mut census = ranks.census();
            census.pockets = true;
            let other = census.game(Spelling::Fen).rules().name();
            Err(error
                .adding(&format!("name another game, such as {other}"), Advice::Game(Some(other))))
        }
        _ => Ok(game),
    }
}

/// Lichess writes crazyhouse's pockets as a ninth rank, which may happen to hold eight pieces.
fn last_rank_may_be_pockets(ranks: &Ranks) -> bool {
    (ranks.count(), ranks.files) == (9, 8)
        && ranks.squares[64..].iter().all(|square| square.is_some_and(|piece| piece.kind() != b'K'))
        && ranks.census().has_only_the_letters_of(Game::Crazyhouse.rules(), Spelling::Fen)
}

/// Whether empty pockets are written: they may be all that tells a last rank from pockets.
pub(super) fn has_brackets(ranks: &Ranks, game: Game, options: &Options) -> bool {
    game.rules().has_pockets || (options.game.is_none() && last_rank_may_be_pockets(ranks))
}

/// Adds that the fault holds only in the game that was guessed.
pub(super) fn if_guessed(error: Error, game: Game, options: &Options) -> Error {
    match options.game {
        None => error.adding(&format!("if this is not {game}, name the game"), Advice::Game(None)),
        Some(_) => error,
    }
}
