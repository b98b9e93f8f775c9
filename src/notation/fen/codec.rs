//! FEN as one notation among the others.

#[cfg(feature = "accelerator")]
use super::accelerator;
use super::fields::Fields;
use super::passes::{check_has_fen, has_brackets, if_guessed, interpret};
use super::unparsed::UnparsedFields;
use super::{Fen, explain, fields, findings, rights};
use crate::error::{Error, ErrorCode, Result};
use crate::game::chess::{EnPassant, Grid, Rights};
use crate::game::{Class, Game, Symmetries};
use crate::model::{Clocks, Hand, HandItem, Position};
use crate::notation::codec::{Checkable, Codec, Counting, Text, typed_value};
use crate::notation::fen_sfen::{Dialect, Ranks};
use crate::notation::outline::{Likeness, Outline};
use crate::notation::recognise::{Ending, Recognise};
use crate::notation::rights::apply_en_passant;
use crate::note::{Note, Notes};
use crate::options::{Castling, Options};
use crate::prelude::*;
use crate::syntax::{Node, Spans};

typed_value!(Fen);

impl Fen {
    pub(crate) fn read_by_grammar(
        text: &str,
        options: &Options,
        notes: &mut Notes,
    ) -> Result<Self> {
        let fen = fields::read(text, pocket_rank(options), options.lenient)
            .and_then(|fields| interpret(fields, options, notes));
        fen.map_err(|error| explain::without_en_passant(error, text, options))
    }

    /// Refuses an option that would have to judge an en passant square which feen only copies.
    fn check_en_passant_is_known(&self, options: &Options) -> Result<()> {
        let must_judge = options.en_passant.is_some_and(|convention| convention != EnPassant::Keep);
        if must_judge && self.unparsed.en_passant.starts_with(char::is_alphabetic) {
            let message =
                format!("feen does not know when a pawn takes en passant in {}", self.game);
            return Err(Error::new(ErrorCode::NoEquivalent, message));
        }
        Ok(())
    }

    /// Removes what the checks cannot represent: walls, a named king's rights, and all but the kings
    /// of a pocket that has no limit. `fields` are those from which it has been read.
    pub(super) fn checkable_with<'a>(
        &self,
        fields: &Fields<'a>,
        options: &Options,
    ) -> Result<Checkable<'a>> {
        let mut fen = self.clone();
        fen.ranks.walls.clear();
        let rules = self.game.rules();
        if rules.class == Class::Generic && (rules.has_pockets || self.game == Game::Generic) {
            let is_a_king = |item: &HandItem| item.piece.kind() == b'K' && rules.size.is_some();
            let kings = |hand: &Hand| hand.items().iter().copied().filter(is_a_king).collect();
            fen.ranks.hands = fen.ranks.hands.each_ref().map(kings);
        }
        if fen.rights.kings != [None; 2] {
            fen.rights = Rights::default();
        }
        Ok(Checkable {
            en_passant_file: self.rights.en_passant_file,
            findings: findings::of_fields(fields, self),
            ..Checkable::of(&fen, Spans::of(fields.board, [fields.pockets; 2]), options)?
        })
    }
}

impl Text for Fen {
    fn tree(text: &str) -> Result<Node> {
        fields::root(text).map(Node::of)
    }

    fn read(text: &str, options: &Options, notes: &mut Notes) -> Result<Self> {
        #[cfg(feature = "accelerator")]
        if let Some(fen) = accelerator::value(text, options) {
            return Ok(fen);
        }
        Self::read_by_grammar(text, options, notes)
    }
}

impl Recognise for Fen {
    fn likeness(outline: &Outline<'_>, options: &Options) -> Likeness {
        let is_only = |board: &str, letters: &str| {
            board
                .chars()
                .all(|c| c.is_ascii_digit() || c == '/' || letters.contains(c.to_ascii_lowercase()))
        };
        match (&outline.fields[..], Dialect::of(outline, options)) {
            (["fen", _, ..] | ["position", "fen", ..] | ["position", "position", "fen", ..], _) => {
                Likeness::Likely
            }
            _ if outline.starts_with_a_word() => Likeness::No,
            (_, Dialect::Sfen) => Likeness::No,
            ([board], _) => Likeness::Possible
                .when(outline.size().0 > 4 && board.is_ascii() && !board.contains('.')),
            (_, Dialect::Either | Dialect::ProbablySfen) => Likeness::Possible,
            // Expanded FEEN looks the same, and gives the same position unless the game has marks.
            ([board, "w" | "b" | "r"], _) => match (outline.size(), options.game) {
                (_, Some(game)) if !matches!(game, Game::Draughts(_)) => Likeness::Likely,
                ((8, _), _) if is_only(board, "kqrbnpms") => Likeness::Likely,
                ((10, _), _) if is_only(board, "kabenhrcp") => Likeness::Likely,
                _ if board.ends_with(']') => Likeness::Likely,
                _ if board.is_ascii()
                    && board.contains(['~', '*'])
                    && options.pieces.is_empty() =>
                {
                    Likeness::Likely
                }
                _ => Likeness::Faint,
            },
            ([_, "w" | "b" | "r", next, ..], _) => Likeness::Likely.when(!next.contains('/')),
            ([board, _, next, ..], _) => Likeness::Faint
                .when(board.contains('/') && !next.contains('/') || outline.has_later_turn()),
            _ => Likeness::No,
        }
    }

    fn after_board(words: &str) -> (usize, Ending) {
        fields::after_board(words)
    }
}

impl Codec for Fen {
    const COUNTING: Option<Counting> = Some(Counting::Moves);

    fn own_position(&self, options: &Options, notes: &mut Notes) -> Result<Position> {
        let mut position = self.ranks.position(self.game, self.turn, options, notes)?;
        let rules = self.game.rules();
        if rules.has_rights() {
            rights::check_kings(self.rights, Grid::of(&position.squares), rules)?;
            let capturable = self.rights.mark_for(rules.class, &mut position.squares, self.turn);
            notes.add_if(
                self.rights.en_passant_file.is_some() && !capturable,
                Note::EnPassantDropped,
            );
        }
        notes.add_if(self.unparsed != UnparsedFields::default(), Note::FieldsDropped);
        notes.add_if(!self.operations.is_empty(), Note::OperationsDropped);
        Ok(position)
    }

    fn nearest_to(position: &Position, options: &Options, notes: &mut Notes) -> Result<Self> {
        let wall = options.wall().filter(|&wall| position.squares().contains(&Some(wall)));
        let guess = || if wall.is_some() { Game::Generic } else { Game::guess(position) };
        let game = match options.game {
            Some(Game::Draughts(_)) => Game::Generic,
            named => named.unwrap_or_else(guess),
        };
        check_has_fen(game)?;
        let rules = game.rules();
        let wall = wall.filter(|_| rules.class == Class::Generic);
        let ranks = Ranks::nearest_to(position, game, "FEN", rules.marks, wall)?;
        let rights = match rules.has_rights() {
            true => crate::notation::rights::of(position, rules, "FEN", options, notes)
                .map_err(|error| if_guessed(error, game, options))?,
            false => Rights::default(),
        };
        let mut fen = Self {
            game,
            has_brackets: has_brackets(&ranks, game, options),
            ranks,
            turn: position.turn(),
            rights,
            castling: options.castling,
            unparsed: UnparsedFields::default(),
            halfmove: None,
            move_number: None,
            operations: Vec::new(),
        };
        // Whoever reads it will tell its game from its letters, and may find one after all.
        if options.game.is_none() && fen.game == Game::Generic {
            fen = Self::read(&fen.to_string(), options, &mut Notes::default())?;
        }
        fen.ranks.note_doubts(fen.game, options, notes);
        fen.apply_options(options, notes).map(|()| fen)
    }

    /// FEN has both clocks. EPD with operations has both or neither.
    fn apply_options(&mut self, options: &Options, notes: &mut Notes) -> Result<()> {
        self.castling = options.castling;
        if self.castling == Castling::Shredder
            && self.unparsed.castling.contains(['K', 'Q', 'k', 'q'])
        {
            let message = format!(
                "feen does not know which rooks castle in {}, so it cannot write their files",
                self.game
            );
            return Err(Error::new(ErrorCode::NoEquivalent, message));
        }
        self.check_en_passant_is_known(options)?;
        let (grid, rules) = (Grid::of(&self.ranks.squares), self.game.rules());
        apply_en_passant(&mut self.rights, grid, rules, self.turn, options, notes);
        if self.move_number.is_none() && (self.halfmove.is_some() || self.operations.is_empty()) {
            let clocks = options.clocks_or_default(notes);
            (self.halfmove, self.move_number) =
                (self.halfmove.or(Some(clocks.halfmove)), Some(clocks.move_number));
        }
        Ok(())
    }

    fn take_fields(&mut self, source: &Self, change: Symmetries, notes: &mut Notes) {
        let size = (self.squares().len() / self.files(), self.files());
        self.unparsed = source.unparsed.after(change, self.game.rules().swap, size);
        self.has_brackets = source.has_brackets;
        notes.remove(Note::FieldsDropped);
        notes.add_if(
            self.unparsed.castling.len() < source.unparsed.castling.len(),
            Note::RightsDropped,
        );
    }

    fn identity_text(self) -> String {
        // A position holds the rights, and only those that can be used, unless a king is named.
        let rights = if self.rights.kings == [None; 2] { Rights::default() } else { self.rights };
        let (has_brackets, halfmove, move_number, operations) = Default::default();
        let unparsed = self.unparsed.with_remaining_checks(self.game);
        Self { unparsed, rights, has_brackets, halfmove, move_number, operations, ..self }
            .to_string()
    }

    fn clocks(&self) -> Option<Clocks> {
        self.clocks()
    }

    fn en_passant_file(&self) -> Option<usize> {
        self.rights.en_passant_file
    }

    fn game(&self) -> Option<Game> {
        Some(self.game)
    }

    fn checkable<'a>(&self, text: &'a str, options: &Options) -> Result<Checkable<'a>> {
        self.checkable_with(&fields::read(text, pocket_rank(options), options.lenient)?, options)
    }
}

/// The number of the rank that holds pockets, if one may.
pub(super) fn pocket_rank(options: &Options) -> Option<usize> {
    let rules = options.game.map(Game::rules).filter(|rules| rules.has_pockets)?;
    rules.size.map(|(ranks, _)| ranks + 1)
}
