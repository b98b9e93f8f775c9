//! The option that names pieces.

use crate::error::{Quote, Result};
use crate::model::Piece;
use crate::options::{Options, invalid};
use crate::prelude::*;

impl Options {
    /// Names for pieces in Expanded FEEN, each with its EPIN token: `"foobar=K^,C:P=p"`. The name
    /// `*` is also FEN's wall or duck.
    pub fn with_pieces(self, vocabulary: &str) -> Result<Self> {
        let mut pieces = vocabulary.split(',').map(vocabulary_entry).collect::<Result<Vec<_>>>()?;
        pieces.sort_unstable_by(|(a, _), (b, _)| b.len().cmp(&a.len()).then(a.cmp(b)));
        if let Some(twice) = pieces.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            return Err(invalid(format!("the piece {} is named twice", Quote(&twice[0].0))));
        }
        Ok(Self { pieces, ..self })
    }
}

fn vocabulary_entry(entry: &str) -> Result<(String, Piece)> {
    match entry.rsplit_once('=').map(|(name, token)| (name, token.parse())) {
        Some((name, Ok(piece))) if super::reader::could_be_a_piece(name) => {
            Ok((name.into(), piece))
        }
        _ => Err(invalid(format!(
            "{} does not name a piece: write a name of visible characters with no digit or `/`, then `=` and an \
             EPIN token, as in `foobar=K^`",
            Quote(entry)
        ))),
    }
}
