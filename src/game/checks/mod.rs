//! §11.5: what a position must satisfy in a particular game.

#[cfg(feature = "accelerator")]
pub(crate) mod accelerator;
mod allowed;
mod checkers;
mod chess;
mod draughts;
mod hands;
mod inspection;
mod material;
mod sanki;
pub(crate) mod shogi;
mod xiangqi;

pub(crate) use allowed::Allowed;
use hands::Holds;
use inspection::{Finding, Inspection};

use super::chess::Board;
use super::rules::Check;
use super::{Class, Game, Spelling};
use crate::error::Error;
use crate::feen;
use crate::model::{Position, Side};
use crate::prelude::*;
use crate::syntax::Spans;

/// Everything that makes `position` impossible in `game` (§11.5); empty if there is nothing.
///
/// Each finding's span is in the position's own FEEN. No conversion needs these checks to pass.
///
/// ```
/// use feen::{ErrorCode, Game};
///
/// let position = "P7/8/8/8/8/8/8/K^7 / W/w".parse()?;
/// let codes: Vec<_> = feen::check_game(&position, Game::Chess).iter().map(|f| f.code()).collect();
/// assert_eq!(codes, [ErrorCode::KingCount, ErrorCode::PawnOnBackRank]);
/// # Ok::<(), feen::Error>(())
/// ```
pub fn check_game(position: &Position, game: Game) -> Vec<Error> {
    match Subject::of(position).findings(game) {
        findings if findings.is_empty() => Vec::new(),
        findings => placed(findings, &feen::tree::spans(&position.to_string())),
    }
}

pub(crate) fn placed(findings: Vec<Finding>, spans: &Spans<'_>) -> Vec<Error> {
    findings.into_iter().map(|finding| finding.placed(spans)).collect()
}

/// A position to check, with what its text adds to it.
#[derive(Clone, Copy)]
pub(crate) struct Subject<'a> {
    pub position: &'a Position,
    /// The file of a double step that the position has no mark for.
    pub en_passant_file: Option<usize>,
    pub spelling: Spelling,
}

impl<'a> Subject<'a> {
    pub fn of(position: &'a Position) -> Self {
        Self { position, en_passant_file: None, spelling: Spelling::Feen }
    }

    pub fn findings(self, game: Game) -> Vec<Finding> {
        self.findings_until(game, &|_| false)
    }

    /// The first finding that is not allowed, without the work of the rest.
    pub fn first_finding(self, game: Game, allowed: Allowed) -> Option<Finding> {
        let is_refused = |finding: &Finding| !allowed.contains(finding.code);
        self.findings_until(game, &is_refused).into_iter().find(is_refused)
    }

    /// The checks may stop once a finding passes `is_last`.
    #[cfg_attr(not(feature = "accelerator"), expect(unused_variables))]
    fn findings_until(self, game: Game, is_last: &dyn Fn(&Finding) -> bool) -> Vec<Finding> {
        #[cfg(feature = "accelerator")]
        if let Self { position, en_passant_file, spelling } = self
            && let Some(checks) = accelerator::in_doubt(position, game, en_passant_file)
        {
            let board = (!checks.is_empty()).then(|| Board::of(position.squares()));
            let mut inspection =
                Inspection { position, game, spelling, board, findings: Vec::new() };
            for &check in checks {
                if !inspection.findings.iter().any(is_last) {
                    run(check, &mut inspection, true, en_passant_file);
                }
            }
            return inspection.findings;
        }
        by_definition(self, game)
    }
}

pub(crate) fn by_definition(subject: Subject<'_>, game: Game) -> Vec<Finding> {
    let Subject { position, en_passant_file, spelling } = subject;
    let game = game.on_board(position.shape().as_rectangle());
    let mut inspection = Inspection { position, game, spelling, board: None, findings: Vec::new() };
    if let Game::Draughts(draughts) = game {
        draughts::check(&mut inspection, draughts);
        hands::check(&mut inspection, [Holds::Captives; 2]);
        return inspection.findings;
    }
    let rules = game.rules();
    let has_its_size = inspection.size(rules.size);
    inspection.board =
        (has_its_size && rules.class == Class::Chess).then(|| Board::of(position.squares()));
    if rules.class != Class::Sanki {
        inspection.letters(rules.letters, |piece| rules.without_synonym(piece));
    }
    rules
        .checks
        .iter()
        .for_each(|&check| run(check, &mut inspection, has_its_size, en_passant_file));
    if game != Game::Generic && rules.class != Class::Sanki {
        hands::check(&mut inspection, [Holds::of(rules); 2]);
    }
    inspection.findings
}

fn run(
    check: Check,
    inspection: &mut Inspection<'_>,
    has_its_size: bool,
    en_passant_file: Option<usize>,
) {
    let king = inspection.game.rules().king.unwrap_or(b'K');
    match check {
        Check::Kings | Check::KingsToDrop => inspection.kings([king; 2], [1, 1]),
        Check::TsumeKings => shogi::tsume_kings(inspection),
        Check::Horde => {
            inspection.kings([king; 2], [0, 1]);
            if has_its_size {
                chess::pawn_ranks(inspection, Some(Side::First));
            }
        }
        Check::Shogi => shogi::check(inspection, has_its_size),
        Check::ShogiMarks => shogi::marks(inspection),
        Check::Sanki(style) => sanki::check(inspection, style, has_its_size),
        Check::Xiangqi => xiangqi::check(inspection, has_its_size),
        // On a board of another size, a square's place means nothing.
        _ if !has_its_size => {}
        Check::PawnRanks => chess::pawn_ranks(inspection, None),
        Check::WaitingSide => chess::waiting_side(inspection),
        Check::ChessMarks => chess::marks(inspection),
        Check::WaitingSideIn(moves) => inspection.waiting_side(king, moves),
        Check::Checkers => checkers::of_one_move(inspection, en_passant_file),
        Check::NoCheckAtAll => checkers::none(inspection),
        Check::Armies(armies) => {
            for side in Side::BOTH {
                material::check(inspection, Some(side), armies[side as usize]);
            }
        }
        Check::SharedArmy(army) => material::check(inspection, None, army),
    }
}
