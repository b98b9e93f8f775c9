//! Binary FEN, PackedSfen and HuffmanCodedPos.

use feen::ErrorCode::*;
use feen::Notation::{self, BinaryFen, Fen, Hcp, Psfen, Sfen};
use feen::{Note, Options};
use shakmaty::packed::PackedSetup;
use shakmaty::variant::Variant;
use shakmaty::{EnPassantMode, Position};

use crate::counting::usage;
use crate::diagrams::random_position;
use crate::{assert_faults, converted, game, play, position, vectors};

/// Two kings, on e1 and e8.
const KINGS: &str = "1000000000000010ba";

pub fn bytes(hex: &str) -> Vec<u8> {
    (0..hex.len()).step_by(2).map(|at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap()).collect()
}

/// shakmaty leaves these out, and scalachess does not.
fn without_last_zeros(mut hex: &str) -> &str {
    while let Some(shorter) = hex.strip_suffix("00") {
        hex = shorter;
    }
    hex
}

#[test]
fn the_vectors_of_binary_fen() {
    for vector in vectors("binary-fen") {
        let [name, fen, hex] = ["game", "fen", "hex"].map(|key| vector[key].as_str().unwrap());
        let written = converted(fen, Fen, BinaryFen, &game(name));
        assert_eq!(without_last_zeros(&written), hex, "{fen}");
        for text in
            [hex, &written, &format!(" 0x{}\n", hex.to_uppercase()), &format!("\\x{hex}0000")]
        {
            assert_eq!(
                converted(text, BinaryFen, Fen, &Options::new()),
                converted(fen, Fen, Fen, &game(name))
            );
        }
        let (unpacked, read) = (
            feen::unpack(bytes(hex), BinaryFen, &Options::new()),
            feen::read(fen, None, &game(name)),
        );
        let parts = |reading: feen::Reading| {
            (reading.position, reading.game, reading.clocks, reading.notes)
        };
        assert_eq!(unpacked.map(parts), read.map(parts), "{fen}");
    }
}

#[test]
fn it_agrees_with_shakmaty_on_random_play() {
    use Variant::*;
    for variant in [Chess, Crazyhouse, KingOfTheHill, Antichess, Atomic, Horde, RacingKings] {
        for played in play::positions(variant, 6, 120) {
            let setup = played.to_setup(EnPassantMode::Legal);
            let fen = shakmaty::fen::Fen::from_position(&played, EnPassantMode::Legal).to_string();
            let Ok(theirs) = PackedSetup::pack_variant(&setup, variant) else { continue };
            let ours =
                feen::convert(&fen, Some(Fen), BinaryFen, &game(variant.uci())).unwrap().value;
            assert_eq!(bytes(without_last_zeros(&ours)), theirs.as_bytes(), "{fen}");
            let unpacked = feen::unpack(theirs.as_bytes(), BinaryFen, &Options::new()).unwrap();
            assert_eq!(
                unpacked.position,
                feen::read(&fen, None, &game(variant.uci())).unwrap().position
            );
        }
    }
}

#[test]
fn fields_are_written_as_scalachess_does() {
    let board = "4k3/8/8/8/8/8/8/4K3";
    for (name, fields, hex) in [
        ("chess", " w - - 0 1", KINGS.into()),
        ("chess960", " b - - 0 1", KINGS.replace("ba", "fa")),
        ("chess", " w - - 200 1", format!("{KINGS}c801")),
        ("chess", " w - - 0 2", format!("{KINGS}0002")),
        ("atomic", " w - - 0 1", format!("{KINGS}000007")),
        ("crazyhouse", "[] w - - 0 1", format!("{KINGS}0000010000000000")),
        ("3check", " w - - 0 1", format!("{KINGS}00000500")),
        ("3check", " w - - 0 1 +0+1", format!("{KINGS}00000500 (fields-dropped)")),
        ("chess", " w - - 0 0", format!("{KINGS} (clocks-dropped)")),
    ] {
        assert_eq!(
            converted(&format!("{board}{fields}"), Fen, BinaryFen, &game(name)),
            hex,
            "{fields}"
        );
    }
    let options = Options::new();
    assert_eq!(
        converted("8/8/8/8/8/8/8/R7 b - - 0 1", Fen, BinaryFen, &options),
        "0000000000000001060001"
    );
    let checks = format!("{KINGS}00000501");
    assert!(
        feen::read(&checks, Some(BinaryFen), &options).unwrap().notes.contains(Note::FieldsDropped)
    );
    for own in [checks, format!("{KINGS}000002")] {
        assert_eq!(converted(&own, BinaryFen, BinaryFen, &options), own);
    }
}

#[test]
fn faults_of_binary_fen() {
    let with = |more: &str| format!("{KINGS}{more}");
    assert_faults(
        |text| feen::read(text, Some(BinaryFen), &Options::new()),
        &[
            (&with("«g»0"), BadBytes, "not a hexadecimal digit"),
            ("«100»", BadBytes, "odd number"),
            ("«»", BadBytes, "empty"),
            ("0x0000000000000001«1a»", BadBytes, "half byte"),
            (&with("0000«0a»"), BadBytes, "variants"),
            (&with("00000000«01»"), BadBytes, "after the last field"),
            (&with("«ff»ffffff7f"), BadClock, "limit"),
            (&with("«81»"), BadClock, "none does"),
            (&with("000005«40»"), BadBytes, "at most 3"),
            (&with("000001000000000000«01»"), BadBytes, "promoted is empty"),
            ("1000000000000110«da»0b", BadCastling, "on a2"),
            ("1000000000010010«ca»0b", BadEnPassant, "fourth rank"),
            ("1000000001000010«ca»0b", BadEnPassant, "its side is to move"),
            ("1000000003000010ca«fc»", BadEnPassant, "only one pawn"),
        ],
    );
    assert_eq!(feen::read(KINGS, Some(BinaryFen), &game("atomic")).unwrap_err().code(), WrongGame);
}

#[test]
fn the_vectors_of_shogi() {
    for vector in vectors("shogi-packed") {
        let sfen = vector["sfen"].as_str().unwrap();
        let expected = feen::read(sfen, Some(Sfen), &Options::new()).unwrap().position;
        for notation in [Psfen, Hcp] {
            let hex = vector[notation.name()].as_str().unwrap();
            assert_eq!(
                feen::write(&expected, notation, &Options::new()).unwrap().value,
                hex,
                "{sfen}"
            );
            assert_eq!(
                feen::read(hex, Some(notation), &Options::new()).unwrap().position,
                expected
            );
            let error = feen::read(hex, None, &Options::new()).unwrap_err();
            assert!(error.message().contains("binary-fen, psfen or hcp"), "{error}");
            assert!(feen::validate(hex).unwrap_err().message().contains("psfen"));
        }
    }
}

#[test]
fn faults_of_shogi() {
    let start = "58a451220ceb67227e9653221caf447824c22b119e53221ceb6f223e9651220c";
    assert_faults(
        |text| feen::read(text, Some(Psfen), &Options::new()),
        &[
            (&format!("{start}«00»"), BadBytes, "has 32 bytes, and this has 33"),
            (&format!("«a2»{}", &start[2..]), BadBytes, "king is missing"),
            (&format!("58«ac»{}", &start[4..]), BadBytes, "one square"),
            (&format!("«5824{}»", "00".repeat(30)), BadBytes, "the set's 2"),
        ],
    );
}

#[test]
fn what_a_form_cannot_hold_is_refused() {
    let shogi = |rest: &str| format!("4k^4/9/9/9/9/9/9/9/{rest} J/j");
    for (to, feen, code, words) in [
        (Psfen, shogi("9 /"), NoEquivalent, "the first player has 0 kings"),
        (Hcp, shogi("4K^4 3R/"), NoEquivalent, "room for 2 of `R`"),
        (BinaryFen, shogi("9 /"), NoEquivalent, "8 ranks"),
        (BinaryFen, "M7/8/8/8/8/8/8/8 / W/w".into(), NoEquivalent, "`M` is not one"),
        (BinaryFen, "8/8/8/8/8/8/8/8 16P/ W/w".into(), NoEquivalent, "not `16P`"),
        (BinaryFen, "8/8/8/8/8/8/8/+R7 / W/w".into(), NoEquivalent, "the mark on a1"),
        (Fen, "8 / W/w".into(), InvalidArgument, "must be packed"),
    ] {
        let error = feen::pack(&position(&feen), to, &Options::new()).unwrap_err();
        assert!(error.code() == code && error.message().contains(words), "{error}");
    }
}

/// Packed positions of each notation.
fn samples(rng: &mut fastrand::Rng) -> Vec<(Notation, Vec<u8>)> {
    let chess = vectors("binary-fen")
        .into_iter()
        .map(|vector| (BinaryFen, bytes(vector["hex"].as_str().unwrap())));
    let shogi = [Psfen, Hcp].repeat(150).into_iter().map(|to| {
        let original = random_position(rng, &["K^", "k^"]);
        let packed = feen::pack(&original, to, &Options::new()).unwrap().value;
        assert_eq!(feen::unpack(&packed, to, &Options::new()).unwrap().position, original);
        (to, packed.to_vec())
    });
    chess.chain(shogi).collect()
}

#[test]
fn no_bit_is_ignored() {
    let (mut rng, mut counts) = (fastrand::Rng::with_seed(34), [0; 2]);
    for (notation, sound) in samples(&mut rng).into_iter().step_by(4) {
        let standard = |bytes: &[u8]| {
            let hex = String::from_iter(bytes.iter().map(|byte| format!("{byte:02x}")));
            feen::convert(hex, Some(notation), notation, &Options::new()).map(|own| own.value).ok()
        };
        for bit in 0..8 * sound.len() {
            let mut damaged = sound.clone();
            damaged[bit / 8] ^= 1 << (bit % 8);
            crate::replay::checks::packed::check(&damaged);
            let read = standard(&damaged);
            counts[usize::from(read.is_some())] += 1;
            // Binary FEN says twice that Black is to move.
            let is_repeated = notation == BinaryFen
                && feen::unpack(&sound, notation, &Options::new()).unwrap().position.turn()
                    == feen::Side::Second;
            assert!(read != standard(&sound) || is_repeated, "{notation} {sound:02x?}, bit {bit}");
        }
    }
    assert!(counts.iter().all(|&count| count > 1000), "{counts:?}");
}

#[test]
fn neither_call_allocates() {
    for (notation, bytes) in samples(&mut fastrand::Rng::with_seed(34)) {
        let used = usage(|| {
            let reading = feen::unpack(&bytes, notation, &Options::new()).unwrap();
            feen::pack(
                &reading.position,
                notation,
                &Options::new().with_game(reading.game.unwrap()),
            )
            .unwrap();
        });
        assert_eq!(used.allocations, 0, "{notation} {bytes:02x?}");
    }
}
