//! The vector files, through the library.

use feen::{Game, Notation, Note, Options};

use crate::{game, position, vectors};

#[test]
fn feen() {
    for vector in vectors("feen") {
        let input = vector["input"].as_str().unwrap();
        if vector["valid"] == true {
            assert_eq!(feen::validate(input), Ok(()), "{input}");
            let position = position(input);
            assert_eq!(vector["squares"], position.squares().len(), "{input}");
            assert_eq!(vector["pieces"], position.piece_count(), "{input}");
            assert_eq!(vector["dimensions"], position.shape().dimensions(), "{input}");
            assert_eq!(position.to_string(), input);
        } else {
            let error = feen::validate(input).expect_err(input);
            assert_eq!(vector["rule"], error.code().rule(), "{input}: {error}");
            assert_eq!(feen::Position::parse(input), Err(error));
        }
    }
}

/// The placement, the turn, castling and en passant; or for SFEN the hands. Not the clocks.
fn without_clocks(text: &str, notation: Notation) -> String {
    text.split(' ')
        .take(if notation == Notation::Sfen { 3 } else { 4 })
        .collect::<Vec<_>>()
        .join(" ")
}

#[test]
fn engine_notations_both_ways() {
    for (file, notation) in
        [("chess", Notation::Fen), ("xiangqi", Notation::Fen), ("shogi", Notation::Sfen)]
    {
        for vector in vectors(file) {
            let [text, feen] = [notation.name(), "feen"].map(|key| vector[key].as_str().unwrap());
            let reading = feen::read(text, None, &Options::new()).unwrap();
            assert_eq!((reading.notation, reading.position.to_string()), (notation, feen.into()));

            let back = feen::convert(feen, None, notation, &Options::new()).unwrap();
            assert_eq!(without_clocks(&back.value, notation), without_clocks(text, notation));
            assert!(back.notes.iter().eq([Note::ClocksDefaulted]), "{text}");
            let exact = Options::new().with_clocks(reading.clocks.unwrap()).with_exact(true);
            assert_eq!(feen::write(&reading.position, notation, &exact).unwrap().value, text);
            assert_eq!(feen::convert(text, None, notation, &Options::new()).unwrap().value, text);

            assert_eq!(Game::guess(&reading.position).to_string(), file);
            assert_eq!(feen::check_game(&reading.position, file.parse().unwrap()), [], "{text}");
        }
    }
}

#[test]
fn pdn_both_ways() {
    for vector in vectors("pdn") {
        let [pdn, feen] = ["pdn", "feen"].map(|key| vector[key].as_str().unwrap());
        let options = game(&vector["game"].to_string()).with_exact(true);
        assert_eq!(feen::convert(pdn, None, Notation::Feen, &options).unwrap().value, feen);
        assert_eq!(feen::convert(feen, None, Notation::Pdn, &options).unwrap().value, pdn);
    }
}
