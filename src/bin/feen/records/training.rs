//! What a training record has after its position.

use crate::bytes::training::{POSITION, Training, untranscoded};
use crate::fault::Fault;

pub struct Labels {
    /// The move in USI notation.
    pub best_move: Option<String>,
    pub score: i32,
    /// The game's result for the side to move: 1 for a win, 0 for a draw, -1 for a loss.
    pub result: i32,
}

/// Decodes the bytes after the position from a record's line, padded with zeros.
fn tail(line: &str) -> [u8; 8] {
    let mut bytes = untranscoded(&line.as_bytes()[2 * POSITION..]);
    std::array::from_fn(|_| bytes.next().unwrap_or(0))
}

/// The move number of a PSV record. Some data sets write 0 in every record, so 0 means none.
pub fn move_number(format: Training, line: &str) -> Option<u32> {
    let [.., low, high, _, _] = tail(line);
    Some(u16::from_le_bytes([low, high]).into())
        .filter(|&number| format == Training::Psv && number > 0)
}

impl Labels {
    pub fn of(format: Training, line: &str) -> Result<Self, Fault> {
        let (tail, is_second) =
            (tail(line), untranscoded(line.as_bytes()).next().is_some_and(|first| first & 1 == 1));
        let fault = |at: usize, length: usize, message| {
            Fault::of_record(2 * (POSITION + at)..2 * (POSITION + at + length), message)
        };
        let result = match (format, tail[4], tail[6] as i8) {
            (Training::Psv, _, result @ -1..=1) => result.into(),
            (Training::Psv, ..) => return Err(fault(6, 1, "a result is 1, 0 or -1")),
            (Training::Hcpe, 0, _) => 0,
            (Training::Hcpe, winner @ (1 | 2), _) => {
                if (winner == 2) == is_second {
                    1
                } else {
                    -1
                }
            }
            (Training::Hcpe, ..) => return Err(fault(4, 1, "a result is 0, 1 or 2")),
        };
        let best_move = match u16::from_le_bytes([tail[2], tail[3]]) {
            0 => None,
            bits => Some(usi(format, bits).ok_or_else(|| fault(2, 2, "this is no move"))?),
        };
        Ok(Self { best_move, score: i16::from_le_bytes([tail[0], tail[1]]).into(), result })
    }
}

fn usi(format: Training, bits: u16) -> Option<String> {
    let square = |square: u16| {
        (square < 81)
            .then(|| format!("{}{}", square / 9 + 1, char::from(b'a' + (square % 9) as u8)))
    };
    let (to, from) = (bits & 0x7f, bits >> 7 & 0x7f);
    let (dropped, promotes) = match (format, bits >> 14) {
        // YaneuraOu encodes `resign` and `win` as moves from a square to itself.
        (Training::Psv, 0) if from == to => {
            return ["resign", "win"].get(usize::from(to).checked_sub(2)?).map(|&word| word.into());
        }
        (Training::Psv, 1) => (Some(from), false),
        (Training::Hcpe, 0) if from > 80 => (Some(from - 80), false),
        (_, 0) => (None, false),
        (Training::Psv, 2) | (Training::Hcpe, 1) => (None, true),
        _ => return None,
    };
    let origin = match dropped {
        Some(piece) => format!("{}*", "PLNSBRG".chars().nth(usize::from(piece).checked_sub(1)?)?),
        None => square(from)?,
    };
    Some(origin + &square(to)? + if promotes { "+" } else { "" })
}
