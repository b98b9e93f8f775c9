//! Each notation through the C ABI, beside the fastest library for its game.
//!
//!     cargo bench --bench peers [-- chess.fen chess.epd crazyhouse.fen shogi.sfen draughts.txt]
//!
//! With the argument `engines`, it times only the engine calls.

#[path = "peers/engines.rs"]
mod engines;
mod support;

use feen::Notation;
use shakmaty::fen::Fen;
use shakmaty::packed::PackedSetup;
use shakmaty::variant::Crazyhouse;
use shakmaty::{CastlingMode, Chess, EnPassantMode, FromSetup, Position};
use shogi_core::PartialPosition;
use shogi_usi_parser::FromUsi;
use support::library::{self, Library};
use support::workloads::{COUNT, Workload, end_to_end};
use support::{Pass, pass, race, row};

const DETECT: i32 = 0;

fn main() {
    let (library, files) = (Library::build("avx2"), support::files());
    engines::run(&library, &files);
    if files.iter().any(|argument| argument == "engines") {
        return;
    }
    let [fen, epd, house, sfen, pdn] =
        ["chess.fen", "chess.epd", "crazyhouse.fen", "shogi.sfen", "draughts.txt"]
            .map(|name| Workload::named(name, &files).lines);
    let four_fields = |line: &&str| line.split(' ').take(4).collect::<Vec<_>>().join(" ");
    let short_epd = end_to_end(&epd.iter().map(four_fields).collect::<Vec<_>>());
    let prefixed = end_to_end(&sfen.iter().map(|line| format!("sfen {line}")).collect::<Vec<_>>());
    let chess: Vec<Chess> = fen.iter().map(read).collect();
    let shogi: Vec<PartialPosition> =
        prefixed.iter().map(|line| PartialPosition::from_usi(line).expect("it reads")).collect();
    let [our_chess, our_shogi, our_draughts] = [&fen, &sfen, &pdn]
        .map(|lines| lines.iter().map(|line| library.read(line, DETECT)).collect::<Vec<_>>());

    // A peer that refused a position would be timed on less work.
    assert!(fen.iter().all(|line| cozy_chess::Board::from_fen(line, false).is_ok()));
    let shakmaty_reads = || pass(&fen, read::<Chess>);
    let shakmaty_writes = || {
        let mut buffer = Vec::new();
        pass(&chess, move |position| {
            buffer.clear();
            Fen::from_position(position, EnPassantMode::Legal).append_ascii_to(&mut buffer);
            buffer.len()
        })
    };
    let mut text = String::new();
    let shogi_core_writes = pass(&shogi, move |position| {
        text.clear();
        position.to_sfen(&mut text).map(|()| text.len())
    });
    let shogi_readers = vec![
        pass(&sfen, |line| haitaka::Board::from_sfen(line).is_ok()),
        pass(&prefixed, |line| PartialPosition::from_usi(line).is_ok()),
    ];
    let from_fen = Notation::Fen.number();
    assert!([&fen, &epd, &house, &sfen, &pdn].iter().all(|lines| lines.len() == COUNT));

    println!(
        "\nNanoseconds a position.\n\n| Work | Fastest peer | feen | Times the speed |\n|---|--:|--:|--:|"
    );
    let legal_readers = || {
        vec![shakmaty_reads(), pass(&fen, |line| cozy_chess::Board::from_fen(line, false).is_ok())]
    };
    let direct = pass(&fen, |line| library.read_chess(line, from_fen).expect("it is legal"));
    row("`feen_read_chess`", legal_readers(), direct);
    let direct = pass(&house, |line| library.read_chess(line, from_fen).expect("it is legal"));
    row("`feen_read_chess`, crazyhouse", vec![pass(&house, read::<Crazyhouse>)], direct);
    row("Read FEN", vec![shakmaty_reads()], reading(&library, &fen, from_fen));
    row("Read FEN, notation detected", vec![shakmaty_reads()], reading(&library, &fen, DETECT));
    let checking = pass(&fen, |line| library.read(line, from_fen).check_game(c"chess"));
    row("Read FEN and `feen_check_game`", legal_readers(), checking);
    row(
        "Read EPD with operations",
        vec![pass(&short_epd, read::<Chess>)],
        reading(&library, &epd, from_fen),
    );
    row(
        "Read crazyhouse",
        vec![pass(&house, read::<Crazyhouse>)],
        reading(&library, &house, from_fen),
    );
    row("Write FEN", vec![shakmaty_writes()], writing(&our_chess, Notation::Fen));
    row("Read SFEN", shogi_readers, reading(&library, &sfen, Notation::Sfen.number()));
    row("Write SFEN", vec![shogi_core_writes], writing(&our_shogi, Notation::Sfen));
    row(
        "Read the PDN tag",
        vec![shakmaty_reads()],
        reading(&library, &pdn, Notation::Pdn.number()),
    );
    row("Write the PDN tag", vec![shakmaty_writes()], writing(&our_draughts, Notation::Pdn));

    println!(
        "\n| The chess view | The call on FEN text | The view | Times the speed |\n|---|--:|--:|--:|"
    );
    views(&library, "chess", &fen);
    views(&library, "crazyhouse", &house);
    beside_the_common_case(&library, &fen);
    other_forms(&library, &chess, &sfen);
}

fn other_forms(library: &Library, chess: &[Chess], sfens: &[&str]) {
    println!("\n| Work | Beside | feen | Times the speed |\n|---|--:|--:|--:|");
    let pack = |position: &Chess| {
        PackedSetup::pack_standard(&position.to_setup(EnPassantMode::Legal)).expect("it is legal")
    };
    let packed = Vec::from_iter(chess.iter().map(pack));
    let theirs = pass(&packed, |packed| {
        packed
            .unpack_standard()
            .map(|setup| Chess::from_setup(setup, CastlingMode::Chess960).expect("it is legal"))
    });
    let ours =
        pass(&packed, |packed| library.unpack(packed.as_bytes(), Notation::BinaryFen.number()));
    row("Unpack binary FEN, beside shakmaty", vec![theirs], ours);

    let options = feen::Options::new();
    let positions = Vec::from_iter(
        sfens.iter().map(|sfen| feen::read(sfen, None, &options).expect("it is SFEN").position),
    );
    let sfen = || vec![reading(library, sfens, Notation::Sfen.number())];
    let packed =
        Vec::from_iter(positions.iter().map(|own| {
            feen::pack(own, Notation::Psfen, &options).expect("it has both kings").value
        }));
    row(
        "Unpack PackedSfen, beside our SFEN",
        sfen(),
        pass(&packed, |packed| library.unpack(packed, Notation::Psfen.number())),
    );
    for to in [Notation::Kif, Notation::Csa] {
        let texts = Vec::from_iter(
            positions.iter().map(|own| feen::write(own, to, &options).expect("it is shogi").value),
        );
        row(
            &format!("Read {to}, beside our SFEN"),
            sfen(),
            pass(&texts, |text| library.read(text, to.number())),
        );
        row(
            &format!("Write {to}, beside reading SFEN"),
            sfen(),
            pass(&positions, |own| feen::write(own, to, &options)),
        );
    }
}

fn beside_the_common_case(library: &Library, fens: &[&str]) {
    println!("\n| Work | The common case | This | Times as long |\n|---|--:|--:|--:|");
    let row = |work: &str, mut passes: [Pass<'_>; 2]| {
        let times = race(COUNT, &mut passes);
        println!("| {work} | {:.0} | {:.0} | {:.1} |", times[0], times[1], times[1] / times[0]);
    };
    let buffer = fens.join("\n");
    let walk = Box::new(|| _ = (0..COUNT).fold(&*buffer, |rest, _| library.read_prefix(rest)));
    row("`feen_read_prefix` through one buffer", [reading(library, fens, DETECT), walk]);

    // A piece becomes another, as in a generator that knows no rules.
    let mut rng = fastrand::Rng::with_seed(32);
    let changed = |fen: &&str| {
        let at = rng
            .choice(Vec::from_iter(fen.split(' ').next()?.match_indices(char::is_alphabetic)))?
            .0;
        Some(format!(
            "{}{}{}",
            &fen[..at],
            rng.choice(["K", "P", "p", "Q", "n", "r"])?,
            &fen[at + 1..]
        ))
    };
    let is_illegal = |fen: &String| {
        feen::read(fen, None, &feen::Options::new()).is_ok()
            && library.read_chess(fen, DETECT).is_none()
    };
    let illegal = end_to_end(&Vec::from_iter(
        fens.iter().cycle().filter_map(changed).filter(is_illegal).take(COUNT),
    ));
    let passes = [fens, &illegal].map(|lines| pass(lines, |line| library.read_chess(line, DETECT)));
    row("`feen_read_chess` on an illegal FEN", passes);
}

/// The trip through text would also cost the engine its own parser or writer, which is left out here.
fn views(library: &Library, game: &str, lines: &[&str]) {
    let fen = Notation::Fen.number();
    let positions: Vec<_> = lines.iter().map(|line| library.read(line, fen)).collect();
    let views: Vec<_> = positions.iter().map(library::Position::get_chess).collect();
    let [mut read, mut built] = [0, 1].map(|line| library.read(lines[line], fen));
    let getting = pass(&positions, library::Position::get_chess);
    row(&format!("`feen_get_chess`, {game}"), vec![writing(&positions, Notation::Fen)], getting);
    let building = pass(&views, |view| library.build_chess(view));
    row(&format!("`feen_build_chess`, {game}"), vec![reading(library, lines, fen)], building);
    let reusing = pass(&views, |view| built.build_chess_into(view));
    row(
        &format!("`feen_build_chess_into`, {game}"),
        vec![pass(lines, |line| read.read_into(line, fen))],
        reusing,
    );
}

fn read<P: FromSetup + Position>(line: &&str) -> P {
    let fen = Fen::from_ascii(line.as_bytes()).expect("shakmaty reads it");
    fen.into_position(CastlingMode::Chess960).unwrap_or_else(|_| panic!("{line} is not legal"))
}

fn reading<'a>(library: &'a Library, lines: &'a [&str], from: i32) -> Pass<'a> {
    pass(lines, move |line| library.read(line, from))
}

fn writing<'a>(positions: &'a [library::Position<'_>], to: Notation) -> Pass<'a> {
    let mut buffer = [0; 256];
    pass(positions, move |position| position.write(to.number(), &mut buffer))
}
