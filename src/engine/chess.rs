//! The chess view, in the engine calls.

use super::chess_numbers::{LAYOUT, LETTERS, PIECES, SUFFIXED, numbers_of};
use super::view::View;
use super::writer::{Tokens, fen_clocks, style_turn};
use crate::error::Result;
use crate::game::chess::{Board, Chess, EnPassant, Grid, KINDS, Rights};
use crate::game::{Class, Game, Rules, Spelling};
use crate::model::{Clocks, Position, Side};
use crate::notation::{Checkable, Notation, fen};
use crate::options::Options;
use crate::syntax::writer::Chunk;

/// The letters of FEN and FEEN, indexed by `Spelling`.
static TOKENS: [Tokens; 2] = [Tokens::of(&PIECES, b'~'), Tokens::of(&PIECES, b'\'')];

/// Drops a double step that the options do not keep. The engine calls default to `Keep`, whereas
/// `read_chess` defaults to `Legal`.
#[inline(always)]
pub(super) fn apply_en_passant(
    rights: &mut Rights,
    board: &Board,
    turn: Side,
    rules: &Rules,
    options: &Options,
) {
    let convention = options.en_passant.unwrap_or(EnPassant::Keep);
    rights
        .en_passant_file
        .take_if(|file| !convention.keeps(Grid::of_bitboards(board), rules, turn, *file));
}

impl View for Chess {
    const GAME: Game = Game::Chess;
    const NOTATION: Notation = Notation::Fen;

    fn fits(rules: &Rules) -> bool {
        matches!(rules.class, Class::Chess | Class::Rights) && rules.size == Some((8, 8))
    }

    fn read(text: &str, game: Game) -> Result<(Checkable<'_>, Clocks)> {
        fen::strict::read(text, game)
    }

    fn of(checkable: &Checkable<'_>, game: Game, options: &Options) -> Result<Self> {
        let Checkable { position, en_passant_file, .. } = checkable;
        let (Self { pockets, turn, .. }, rules) = (position.get_chess()?, game.rules());
        let board = Board::of(position.squares());
        // The checks have found every mark true.
        let mut rights = Rights::from_marks(Grid::of(position.squares()), turn, rules, |_, _| {});
        rights.en_passant_file = rights.en_passant_file.or(*en_passant_file);
        apply_en_passant(&mut rights, &board, turn, rules, options);
        Ok(Self::of_board(&board, rights, pockets, turn))
    }

    fn position(&self, game: Game) -> Result<(Position, Option<usize>)> {
        let mut position = Position::unfilled();
        let rights = self.fill(&mut position, game.rules())?;
        Ok((position, rights.en_passant_file))
    }

    #[inline(always)]
    fn write(&self, out: &mut Chunk<'_>, spelling: Spelling, rules: &Rules, options: &Options) {
        let (mut board, mut rights) = (self.board(), self.rights());
        if spelling == Spelling::Feen {
            board = board.with_marks(rights, self.turn, rules);
        }
        TOKENS[spelling as usize].board::<8, _>(out, &numbers_of(&board), &LAYOUT);
        if spelling == Spelling::Feen {
            match rules.has_pockets {
                true => write_hands(out, &self.pockets),
                false => out.store(b" /  ", 2),
            }
            return style_turn(out, options.styles_in(rules), self.turn);
        }
        if rules.has_pockets {
            write_pockets(out, &self.pockets);
        }
        out.store(
            if self.turn == Side::First { b" w -" } else { b" b -" },
            3 + u8::from(rights.count() == 0),
        );
        if rights.count() > 0 {
            fen::castling_field(
                rights,
                Grid::of_bitboards(&board),
                rules,
                options.castling,
                |right| out.byte(right),
            );
        }
        apply_en_passant(&mut rights, &board, self.turn, rules, options);
        match fen::en_passant_field(rights, self.turn) {
            Some([file, rank]) => out.store(&[b' ', file, rank, 0], 3),
            None => out.store(b" -  ", 2),
        }
        fen_clocks(out, options);
    }
}

#[inline(always)]
fn write_hands(out: &mut Chunk<'_>, pockets: &[[u8; 6]; 2]) {
    let held = |side: Side, kind: u8| {
        let number = LETTERS.of_letter(side.case(kind)) | if kind == b'K' { SUFFIXED } else { 0 };
        (number, pockets[side as usize][usize::from(LETTERS.of_letter(kind)) - 1])
    };
    let hands = Side::BOTH.map(|side| b"BKNPQR".map(|kind| held(side, kind)));
    TOKENS[Spelling::Feen as usize].feen_hands(out, hands);
}

/// Each pocket goes from its kings down to its pawns.
#[inline(always)]
fn write_pockets(out: &mut Chunk<'_>, pockets: &[[u8; 6]; 2]) {
    out.byte(b'[');
    for (side, pocket) in Side::BOTH.into_iter().zip(pockets) {
        for (kind, &count) in KINDS.into_iter().zip(pocket).rev() {
            (0..count).for_each(|_| out.byte(side.case(kind)));
        }
    }
    out.byte(b']');
}
