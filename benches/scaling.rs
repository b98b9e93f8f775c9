//! How time and memory grow with the input, and what input past a limit costs.
//!
//!     cargo bench --bench scaling

#[path = "../tests/support/counting.rs"]
mod counting;
#[path = "../tests/support/excess.rs"]
mod excess;
mod support;

use std::cell::RefCell;
use std::hint::black_box;

use feen::{Game, Notation, Options};
use support::{Pass, race};

/// Squares, or items of a list. The larger is near the limit.
const SIZES: [usize; 2] = [6_000, 60_000];

fn main() {
    println!("From {} to {} squares or items.\n", SIZES[0], SIZES[1]);
    println!("| Work | Time | Times as long | Peak memory | Times as much |");
    println!("|---|--:|--:|--:|--:|");
    feen();
    others();
    entry_points();
    past_the_limits();
}

fn board(squares: usize) -> String {
    vec!["p2+K3rb1"; squares / 10].join("/")
}

fn draughts(squares: usize) -> Game {
    format!("20,W,10,{},N2,0", squares / 10).parse().expect("it is a GameType")
}

fn feen() {
    let valid = |size| format!("{} / G/g", board(size));
    let parse = |text: &String| feen::Position::parse(text).expect("it is valid");
    row("FEEN: parse, accelerated", valid, parse);
    row("FEEN: write", |size| parse(&valid(size)), ToString::to_string);

    let diagnose = |text: &String| feen::validate(text).expect_err("it is invalid");
    let ending = |end: &'static str| move |size| board(size) + end;
    row("FEEN: grammar and all passes, 11.4", ending(" 99999P/ G/g"), diagnose);
    row("FEEN: diagnose 11.1", ending(" / G/"), diagnose);
    row("FEEN: diagnose a slash run", |size| format!("a{}b / G/g", "/".repeat(size)), diagnose);
    let loose = |size| format!("{size} {}/ G/g", "Pb".repeat(size / 2));
    row("FEEN: diagnose a long hand", loose, diagnose);
    row("FEEN: repair a long hand", loose, |text| feen::repair(text).expect("it is near-FEEN"));

    let full = |size: usize| {
        (parse(&format!("{} / D/d", vec!["MMMMMMMMMM"; size / 10].join("/"))), draughts(size))
    };
    row("Game check: a finding for every other square", full, |(position, game)| {
        feen::check_game(position, *game)
    });
}

/// Each call that takes a buffer, on one long text, and then on a buffer of many positions.
fn entry_points() {
    let options = &Options::new().with_game(Game::Generic);
    let (feen, fen) =
        (|size| format!("{} / G/g", board(size)), |size| format!("{} w - - 0 1", board(size)));
    let pasted = |size| format!("fen: \"{}\"", fen(size).replace('/', "%2F"));
    row("`validate`", feen, |text| feen::validate(text).expect("it is valid"));
    row("`Piece::parse`", board, |text| feen::Piece::parse(text).expect_err("it is many"));
    row("`detect`", fen, |text| feen::detect(text, options).expect("it is FEN"));
    row("`parse_tree`", fen, |text| feen::parse_tree(text, None).expect("it is FEN"));
    row("`read`, pasted", pasted, |text| feen::read(text, None, options));
    row(
        "`read_into`",
        |size| (fen(size), RefCell::new(feen::Position::parse(feen(size)).expect("it is valid"))),
        |(text, position)| position.borrow_mut().read_into(text, None, options).expect("it is FEN"),
    );
    row("`read_chess`", fen, |text| {
        feen::read_chess(text, None, &Options::new()).expect_err("it is not chess")
    });
    row("`check_text`", fen, |text| {
        feen::check_text(text, None, &Options::new().with_game(Game::Chess))
    });
    row("`convert`", fen, |text| feen::convert(text, None, Notation::Enhanced, options));
    row("`read_prefix`", fen, |text| feen::read_prefix(text, None, options).expect("it is FEN"));
    row(
        "`unpack`",
        |size| vec![0; size],
        |bytes| feen::unpack(bytes, Notation::BinaryFen, &Options::new()).expect("it is empty"),
    );
    for (what, start, line) in
        [("KIF", "手合割：平手\n", "1 ７六歩\n"), ("CSA", "PI\n+\n", "+7776FU\n")]
    {
        let game = |size: usize| format!("{start}{}", line.repeat(size / 10));
        row(&format!("`read`, a game in {what}"), game, |text| {
            feen::read(text, None, &Options::new()).expect("it is valid")
        });
    }
    for (what, position) in [("FENs", "4k3/8/8/8/8/8/8/4K3 w - - 0 1 "), ("PDN tags", "W:W50:B1;")]
    {
        let walk = |text: &String| {
            let rest = |rest: &str| {
                feen::read_prefix(rest, None, &Options::new()).expect("it is valid").1 + 1
            };
            (0..text.len() / position.len()).fold(0, |at, _| at + rest(&text[at..]))
        };
        row(&format!("`read_prefix` through {what}"), |size| position.repeat(size / 10), walk);
    }
}

type Input = (String, Options);

fn others() {
    let generic = |rest: &'static str| {
        move |size| (board(size) + rest, Options::new().with_game(Game::Generic))
    };
    let tag = |size: usize| {
        let rank = |row: usize| format!("{}-{}", 5 * row + 1, 5 * row + 4);
        let ranges: Vec<String> = (0..size / 10).map(rank).collect();
        (format!("W:W{}", ranges.join(",")), Options::new().with_game(draughts(size)))
    };
    let notations: [(Notation, &dyn Fn(usize) -> Input); 5] = [
        (Notation::Enhanced, &generic(" - GO/go")),
        (Notation::Expanded, &generic(" 0")),
        (Notation::Pdn, &tag),
        // Pockets keep FEN's accelerator out.
        (Notation::Fen, &generic("[P] w - - 0 1")),
        (Notation::Sfen, &generic(" b P 1")),
    ];
    for (notation, input) in notations {
        let read = |(text, options): &Input| feen::read(text, Some(notation), options);
        row(&format!("{notation}: there and back"), input, |input| {
            let position = read(input).expect("it is valid").position;
            feen::write(&position, notation, &input.1).expect("it came from there")
        });
        let damaged = |size| {
            let (text, options) = input(size);
            (text + " \"", options)
        };
        row(&format!("{notation}: diagnose"), damaged, |input| read(input).expect_err("it is not"));
    }
}

fn row<I, T>(name: &str, input: impl Fn(usize) -> I, work: impl Fn(&I) -> T) {
    let (inputs, work) = (SIZES.map(input), &work);
    let [small, large] = measure(inputs.each_ref().map(|input| move || work(input)));
    let (time, memory) = (large.milliseconds, large.megabytes);
    let (longer, more) = (time / small.milliseconds, memory / small.megabytes);
    let more = if memory == 0.0 { "none".into() } else { format!("{more:.1}") };
    println!("| {name} | {time:.2} ms | {longer:.1} | {memory:.2} MB | {more} |");
}

#[derive(Clone, Copy)]
struct Cost {
    milliseconds: f64,
    megabytes: f64,
}

fn measure<T, const N: usize>(works: [impl Fn() -> T; N]) -> [Cost; N] {
    let mut passes =
        works.each_ref().map(|work| Box::new(move || drop(black_box(work()))) as Pass<'_>);
    let times = race(1, &mut passes);
    std::array::from_fn(|n| Cost {
        milliseconds: times[n] / 1e6,
        megabytes: counting::usage(&mut passes[n]).peak as f64 / 1e6,
    })
}

fn past_the_limits() {
    println!("\n| Past a limit | Slowest refusal | Most memory |\n|---|--:|--:|");
    let all = excess::all();
    for &notation in
        Notation::ALL.iter().filter(|&&own| all.iter().any(|excess| excess.notation == own))
    {
        let costs: Vec<(Cost, &str)> = (all.iter().filter(|excess| excess.notation == notation))
            .map(|excess| {
                let read = || feen::read(&excess.text, Some(notation), &Options::new());
                assert_eq!(read().map_err(|error| error.code()).err(), Some(excess.code));
                (measure([read])[0], excess.what)
            })
            .collect();
        let worst = |key: fn(&Cost) -> f64, unit: &str| {
            let worst = costs.iter().max_by(|a, b| key(&a.0).total_cmp(&key(&b.0)));
            worst.map(|(cost, what)| format!("{:.0} {unit}, {what}", key(cost))).unwrap_or_default()
        };
        let (time, memory) = (worst(|c| c.milliseconds, "ms"), worst(|c| c.megabytes, "MB"));
        println!("| {notation} | {time} | {memory} |");
    }
}
