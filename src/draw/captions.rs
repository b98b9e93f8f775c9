//! The captions beside a board: the players, their hands and the turn.

use super::contents::{Contents, Player, Turn};
use crate::game::Game;
use crate::model::Side;
use crate::notation::{Fen, Notation};
use crate::prelude::*;

/// What the game calls a player.
fn name(game: Game, side: Side) -> &'static str {
    let names = match (game, game.rules().size) {
        (Game::Draughts(game), _) if !game.white_starts() => ["Black", "White"],
        (Game::Xiangqi, _) => ["Red", "Black"],
        _ if game.is_shogi() => ["sente", "gote"],
        // The other games on xiangqi's board have colours of their own.
        (Game::Generic, _) | (_, Some((10, 9))) => ["first player", "second player"],
        _ => ["White", "Black"],
    };
    names[side as usize]
}

impl Contents {
    fn has_styles(&self) -> bool {
        matches!(self.notation, Notation::Feen | Notation::Enhanced)
    }

    /// The players, if the notation has a style or a hand for them.
    pub(super) fn shown_players(&self) -> &[Player] {
        let is_holding = self.players.iter().any(|player| !player.hand.is_empty());
        if self.has_styles() || self.game.rules().has_pockets || is_holding {
            &self.players
        } else {
            &[]
        }
    }

    pub(super) fn caption(&self, Player { side, style, .. }: &Player) -> String {
        let name = name(self.game, *side);
        match self.army(*side) {
            Some(army) => format!("{name}, {}, style {style}", army.name),
            None if self.has_styles() => format!("{name}, style {style}"),
            None => name.into(),
        }
    }

    pub(super) fn turn_sentence(&self) -> String {
        match &self.turn {
            Turn::Side(side) => format!("{} to move", name(self.game, *side)),
            Turn::Player(name) => format!("player {name} to move"),
            Turn::Unknown => "the turn is not known".into(),
        }
    }
}

/// What FEN says in the place of marks.
pub(super) fn of_fields(fen: &Fen) -> Vec<String> {
    // In another game, the same fields may hold gating files and counts.
    let [first, second] = if fen.game().rules().has_rights() {
        ["castling", "en passant"]
    } else {
        ["third field", "fourth field"]
    };
    let fields = [(first, fen.castling()), (second, fen.en_passant())].into_iter();
    fields
        .filter(|(_, value)| value != "-")
        .map(|(name, value)| format!("{name}: {value}"))
        .collect()
}
