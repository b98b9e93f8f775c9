//! The engine calls, checks included, beside the fastest library for each game.

use feen::Notation::{Feen, Fen, Sfen};
use shakmaty::variant::Crazyhouse;
use shakmaty::{Chess, EnPassantMode};
use shogi_core::PartialPosition;
use shogi_usi_parser::FromUsi;

use crate::read;
use crate::support::engine::{Engine, View};
use crate::support::library::Library;
use crate::support::workloads::Workload;
use crate::support::{Pass, pass, row};

pub fn run(library: &Library, files: &[String]) {
    let [fen, house, sfen, xiangqi] = ["chess.fen", "crazyhouse.fen", "shogi.sfen", "xiangqi.fen"]
        .map(|name| Workload::named(name, files));
    println!(
        "\nNanoseconds a position.\n\n| Engine call | Fastest peer | feen | Times the speed |\n|---|--:|--:|--:|"
    );
    chess(library, &fen, &house);
    shogi_and_xiangqi(library, &sfen, &xiangqi);
}

fn chess(library: &Library, fen: &Workload, house: &Workload) {
    let [chess, standard, crazyhouse] = [None, Some(c"standard"), Some(c"crazyhouse")]
        .map(|game| Engine::of(library.loaded, "chess", 144, game));
    let (feen, fen) = (fen.as_feen().lines, &fen.lines);
    let readers = || {
        let cozy_chess =
            pass(fen, |line| cozy_chess::Board::from_fen(line, false).expect("it is legal"));
        vec![pass(fen, read::<Chess>), cozy_chess]
    };
    row("`feen_parse_chess`, FEN", readers(), parsing(&chess, fen));
    row("`feen_parse_chess`, FEEN", readers(), parsing(&chess, &feen));
    row("`feen_parse_chess`, FEN with a game named", readers(), parsing(&standard, fen));
    row(
        "`feen_parse_chess`, crazyhouse",
        vec![pass(&house.lines, read::<Crazyhouse>)],
        parsing(&crazyhouse, &house.lines),
    );

    let (theirs, ours) = (Vec::from_iter(fen.iter().map(read::<Chess>)), views(&chess, fen));
    for to in [Fen, Feen] {
        let mut buffer = Vec::new();
        let shakmaty = pass(&theirs, move |position| {
            buffer.clear();
            shakmaty::fen::Fen::from_position(position, EnPassantMode::Legal)
                .append_ascii_to(&mut buffer);
            buffer.len()
        });
        row(
            &format!("`feen_serialize_chess`, {to}"),
            vec![shakmaty],
            serializing(&chess, &ours, to),
        );
    }
}

/// Xiangqi has no peer. Its reading stands beside our own of shogi, and its writing beside shogi's peer.
fn shogi_and_xiangqi(library: &Library, sfen: &Workload, fen: &Workload) {
    let [shogi, xiangqi] = [("shogi", 112), ("xiangqi", 104)]
        .map(|(view, size)| Engine::of(library.loaded, view, size, None));
    let (feen, sfen, fen) = (sfen.as_feen().lines, &sfen.lines, &fen.lines);
    let haitaka = || vec![pass(sfen, |line| haitaka::Board::from_sfen(line).expect("it is legal"))];
    row("`feen_parse_shogi`, SFEN", haitaka(), parsing(&shogi, sfen));
    row("`feen_parse_shogi`, FEEN", haitaka(), parsing(&shogi, &feen));
    let in_steps = pass(sfen, |line| library.read(line, Sfen.number()).check_game(c"shogi"));
    row("`feen_read` and `feen_check_game`, SFEN", haitaka(), in_steps);
    row(
        "`feen_parse_xiangqi`, beside `feen_parse_shogi`",
        vec![parsing(&shogi, sfen)],
        parsing(&xiangqi, fen),
    );

    let theirs = Vec::from_iter(
        sfen.iter()
            .map(|line| PartialPosition::from_usi(&format!("sfen {line}")).expect("it reads")),
    );
    let shogi_core = || {
        let mut text = String::new();
        vec![pass(&theirs, move |position| {
            text.clear();
            position.to_sfen(&mut text).map(|()| text.len())
        })]
    };
    let (shogi_views, xiangqi_views) = (views(&shogi, sfen), views(&xiangqi, fen));
    for to in [Sfen, Feen] {
        row(
            &format!("`feen_serialize_shogi`, {to}"),
            shogi_core(),
            serializing(&shogi, &shogi_views, to),
        );
    }
    row(
        "`feen_serialize_xiangqi`, beside shogi's peer",
        shogi_core(),
        serializing(&xiangqi, &xiangqi_views, Fen),
    );
}

fn views(engine: &Engine, lines: &[&str]) -> Vec<View> {
    lines.iter().map(|line| engine.parse(line)).collect()
}

fn parsing<'a>(engine: &'a Engine, lines: &'a [&str]) -> Pass<'a> {
    pass(lines, |line| engine.parse(line))
}

fn serializing<'a>(engine: &'a Engine, views: &'a [View], to: feen::Notation) -> Pass<'a> {
    let mut buffer = [0; 256];
    pass(views, move |view| engine.serialize(view, to, &mut buffer))
}
