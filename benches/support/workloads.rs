//! Positions to time. There are many, and all differ: one repeated string flatters the branch
//! predictor.

use std::collections::HashSet;

use fastrand::Rng;
use shakmaty::fen::Fen;
use shakmaty::variant::Crazyhouse;
use shakmaty::{Chess, EnPassantMode, Position};

use super::generate::{Generator, segment};

pub const COUNT: usize = 20_000;

pub struct Workload {
    pub name: String,
    pub lines: Vec<&'static str>,
}

impl Workload {
    fn distinct(name: &str, lines: impl Iterator<Item = String>, most: usize) -> Self {
        let mut seen = HashSet::new();
        let lines: Vec<String> =
            lines.filter(|line| seen.insert(line.clone())).take(most).collect();
        assert!(lines.len() >= COUNT, "{name} has fewer than {COUNT} distinct positions");
        Self { name: name.into(), lines: end_to_end(&lines) }
    }

    pub fn generated(name: &str, mut next: impl FnMut(&mut Generator) -> String) -> Self {
        let mut generator = Generator::new(1);
        Self::distinct(name, std::iter::repeat_with(|| next(&mut generator)), COUNT)
    }

    /// The files' lines, and as many of `filler`'s as it takes to have enough.
    pub fn from_files(name: &str, paths: &[&String], filler: Self) -> Self {
        let texts: Vec<String> =
            paths.iter().map(|path| std::fs::read_to_string(path).expect(path)).collect();
        let lines: Vec<&str> = texts.iter().flat_map(|text| text.lines()).collect();
        let own = lines.iter().collect::<HashSet<_>>().len();
        let name =
            if own < COUNT { format!("{name} and {} generated", COUNT - own) } else { name.into() };
        Self::distinct(
            &name,
            lines.into_iter().chain(filler.lines).map(String::from),
            own.max(COUNT),
        )
    }

    /// Each `.feen` file among `files`; with none, generated chess and shogi.
    pub fn usual(files: &[String]) -> Vec<Self> {
        let read = |file: &String| {
            Self::from_files(file.rsplit('/').next().unwrap_or(file), &[file], Self::chess())
        };
        let given: Vec<Self> =
            files.iter().filter(|file| file.ends_with(".feen")).map(read).collect();
        if given.is_empty() { vec![Self::chess(), Self::shogi()] } else { given }
    }

    /// The file among `files` that has this name, or else positions like those that it should hold.
    pub fn named(name: &str, files: &[String]) -> Self {
        let generated = || match name {
            "chess.fen" => Self::played(name, Chess::new(), |fen, _| fen),
            "chess.epd" => Self::played(name, Chess::new(), |fen, rng| {
                let fields: Vec<&str> = fen.split(' ').take(4).collect();
                format!("{} ce {}; c9 \"1-0\";", fields.join(" "), rng.i32(-300..300))
            }),
            "crazyhouse.fen" => Self::played(name, Crazyhouse::new(), |fen, _| fen),
            "shogi.sfen" => Self::sfen(name),
            "xiangqi.fen" => Self::generated(name, |generator| xiangqi(&mut generator.rng)),
            _ => Self::generated(name, |generator| draughts(&mut generator.rng)),
        };
        match files.iter().find(|file| file.ends_with(name)) {
            Some(file) => {
                let text = std::fs::read_to_string(file).expect(file).leak();
                Self { name: name.into(), lines: text.lines().collect() }
            }
            None => generated(),
        }
    }

    /// The same positions in FEEN.
    pub fn as_feen(&self) -> Self {
        let feen = |line| {
            feen::read(line, None, &feen::Options::new()).expect("it is valid").position.to_string()
        };
        let lines: Vec<String> = self.lines.iter().map(feen).collect();
        Self { name: format!("{} as FEEN", self.name), lines: end_to_end(&lines) }
    }

    fn played<P: Position + Clone>(
        name: &str,
        start: P,
        spell: impl Fn(String, &mut Rng) -> String,
    ) -> Self {
        let mut game = start.clone();
        Self::generated(name, |generator| {
            match generator.rng.choice(game.legal_moves()).filter(|_| game.fullmoves().get() < 60) {
                Some(chosen) => game.play_unchecked(chosen),
                None => game = start.clone(),
            }
            spell(Fen::from_position(&game, EnPassantMode::Legal).to_string(), &mut generator.rng)
        })
    }

    fn sfen(name: &str) -> Self {
        let mut game = haitaka::Board::startpos();
        Self::generated(name, |generator| {
            let mut moves = Vec::new();
            game.generate_moves(|more| {
                moves.extend(more);
                false
            });
            match generator.rng.choice(moves).filter(|_| game.move_number() < 150) {
                Some(chosen) => game.play_unchecked(chosen),
                None => game = haitaka::Board::startpos(),
            }
            game.to_string()
        })
    }

    pub fn chess() -> Self {
        let set = "K^ k^ Q q -R -r R r B B b b N N n n +P +P +P +P P P P P +p +p +p +p p p p p";
        Self::generated("chess-like", |generator| {
            format!("{} / W/w", scatter(&mut generator.rng, [8, 8], set, 20))
        })
    }

    pub fn shogi() -> Self {
        let set = "K^ k^ R +r B b G G g g S S s +s N +N n n L L l l P P P P P P +P p p p p p p +p";
        Self::generated("shogi-like", |generator| {
            let rng = &mut generator.rng;
            let mut hand = || {
                let pawns = ["", "P", "2P", "3P", "5P"][rng.usize(..5)];
                let others: String = "BGLNS".chars().filter(|_| rng.u8(..5) == 0).collect();
                if pawns == "P" {
                    others.replace('S', "") + pawns
                } else {
                    format!("{pawns}{others}")
                }
            };
            let hands = format!("{}/{}", hand(), hand().to_lowercase());
            format!("{} {hands} j/J", scatter(rng, [9, 9], set, 28))
        })
    }

    pub fn go() -> Self {
        let set = ["S s"; 80].join(" ");
        Self::generated("Go, 19×19", |generator| {
            format!("{} / G/g", scatter(&mut generator.rng, [19, 19], &set, 10))
        })
    }
}

/// The lines in one block of memory, as a file has them. Strings that are scattered over the heap
/// would time the cache more than the parser.
pub fn end_to_end(lines: &[String]) -> Vec<&'static str> {
    lines.join("\n").leak().split('\n').collect()
}

/// A placement of at least `fewest` of the pieces in `set`.
fn scatter(rng: &mut Rng, [ranks, files]: [usize; 2], set: &str, fewest: usize) -> String {
    let mut squares: Vec<&str> = set.split(' ').collect();
    rng.shuffle(&mut squares);
    squares.truncate(rng.usize(fewest..=squares.len()));
    squares.resize(ranks * files, "");
    rng.shuffle(&mut squares);
    squares.chunks(files).map(segment).collect::<Vec<_>>().join("/")
}

/// The start, after up to 60 random moves or captures that leave a position with no finding.
fn xiangqi(rng: &mut Rng) -> String {
    let start = "rnbakabnr/9/1c5c1/p1p1p1p1p/9/9/P1P1P1P1P/1C5C1/9/RNBAKABNR w";
    let mut view = feen::parse_xiangqi(start, &feen::Options::new()).expect("it is the start").view;
    let mut fen = String::from(start);
    for _ in 0..rng.usize(20..60) {
        let (mut next, mut text) = (view, String::new());
        let from = rng.choice(Vec::from_iter((0..90).filter(|&square| view.squares[square] != 0)));
        next.squares[rng.usize(..90)] =
            std::mem::take(&mut next.squares[from.expect("there are pieces")]);
        next.turn = !next.turn;
        let clocks = feen::Clocks { halfmove: rng.u32(..20), move_number: rng.u32(1..80) };
        let options = feen::Options::new().with_clocks(clocks);
        if feen::serialize_xiangqi(&next, feen::Notation::Fen, &options, &mut text).is_ok() {
            (view, fen) = (next, text);
        }
    }
    fen
}

fn draughts(rng: &mut Rng) -> String {
    let share = rng.u8(3..9);
    let mut side = |squares: std::ops::Range<u8>| -> String {
        let men: Vec<String> =
            squares.filter(|_| rng.u8(..10) < share).map(|square| square.to_string()).collect();
        men.join(",")
    };
    format!(
        "W:W{}50:B{}",
        side(26..50)
            .split_inclusive(',')
            .filter(|square| square.ends_with(','))
            .collect::<String>(),
        side(6..26)
    )
}
