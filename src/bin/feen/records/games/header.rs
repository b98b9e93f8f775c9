//! What a game's tags say about the positions in it.

use feen::{Game, Notation, Note, Options};

use super::tokens::Pair;
use crate::bytes::Text;
use crate::fault::Fault;
use crate::records::quoting::Quoting;
use crate::records::record::Hints;
use crate::search;

/// Values of the Variant tag that name no game: each site uses them for its own main game, whether
/// that is chess, shogi or draughts.
const DEFAULT_VARIANTS: [&str; 4] = ["standard", "normal", "fromposition", ""];

#[derive(Clone, Default)]
pub struct Header {
    game_type: Option<Result<Game, Fault>>,
    variant: Variant,
}

#[derive(Clone, Default)]
enum Variant {
    #[default]
    None,
    Known(Game),
    Unknown,
    Malformed,
}

pub fn is_named(pair: &Pair, bytes: &[u8], name: &str) -> bool {
    bytes[pair.name.clone()].eq_ignore_ascii_case(name.as_bytes())
}

pub fn value(pair: &Pair, bytes: &[u8]) -> String {
    Quoting::Tag.unescape(&Text::of(&bytes[pair.value.clone()])).trim().into()
}

impl Header {
    pub fn add(&mut self, pair: &Pair, bytes: &[u8]) {
        if is_named(pair, bytes, "GameType") {
            let unusable = |error: feen::Error| Fault {
                code: error.code(),
                ..Fault::of_record(0..0, format!("its game's GameType is unusable: {error}"))
            };
            self.game_type = match value(pair, bytes) {
                _ if pair.flaw.is_some() => Some(Err(malformed("GameType"))),
                value if value.is_empty() => None,
                value => Some(value.parse().map_err(unusable)),
            };
        } else if is_named(pair, bytes, "Variant") {
            let value = value(pair, bytes);
            self.variant = match value.parse() {
                _ if pair.flaw.is_some() => Variant::Malformed,
                _ if DEFAULT_VARIANTS.contains(&&*value.replace([' ', '-'], "").to_lowercase()) => {
                    Variant::None
                }
                Ok(game) => Variant::Known(game),
                Err(_) => Variant::Unknown,
            };
        }
    }

    /// How to read `text`, which stands in a tag of this game that is named after `notation`.
    pub fn hints(&self, text: &str, notation: Notation) -> Result<Hints, Fault> {
        let detected = feen::detect(text, &Options::new());
        let notation = match detected {
            _ if notation == Notation::Sfen => Some(search::detect_after(notation, text)),
            // A short FEN can pass for Expanded FEEN, but not in a FEN tag.
            Ok(Notation::Expanded) => Some(search::detect_after(notation, text)),
            _ => None,
        };
        let has_ranks = matches!(detected, Ok(Notation::Fen | Notation::Sfen));
        let mut hints = Hints { notation, ..Hints::default() };
        hints.game = match (&self.game_type, &self.variant) {
            // PDN gives chess a GameType too.
            (Some(Ok(game)), _) if !(has_ranks && matches!(game, Game::Draughts(_))) => Some(*game),
            (Some(Err(fault)), _) if detected == Ok(Notation::Pdn) => return Err(fault.clone()),
            (_, Variant::Known(game)) => Some(*game),
            (_, Variant::Malformed) => return Err(malformed("Variant")),
            (_, Variant::Unknown) => {
                hints.note(Note::VariantUnknown);
                None
            }
            (_, Variant::None) => None,
        };
        Ok(hints)
    }
}

fn malformed(name: &str) -> Fault {
    Fault::of_record(0..0, format!("its game's {name} tag is malformed: write `[{name} \"…\"]`"))
}
