//! Any bytes give a usable error, or a position that packs back to itself. So does their hexadecimal.

use feen::{Notation, Options};

pub fn check(input: &[u8]) {
    let hex = String::from_iter(input.iter().map(|byte| format!("{byte:02x}")));
    for from in [Notation::BinaryFen, Notation::Psfen, Notation::Hcp] {
        let (unpacked, read) = (
            feen::unpack(input, from, &Options::new()),
            feen::read(format!("0x{hex}"), Some(from), &Options::new()),
        );
        assert_eq!(unpacked.as_ref().ok(), read.as_ref().ok());
        match unpacked {
            Ok(reading) => {
                let options = reading.game.into_iter().fold(Options::new(), Options::with_game);
                let packed = feen::pack(&reading.position, from, &options).expect(&hex).value;
                assert_eq!(
                    feen::unpack(packed, from, &options).expect(&hex).position,
                    reading.position
                );
            }
            Err(error) => assert!(
                input.get(error.span()).is_some() && error.message().len() < 244,
                "{error:?}"
            ),
        }
    }
}
