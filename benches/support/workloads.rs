//! Positions to time. There are many, and all differ: one repeated string flatters the branch
//! predictor.

use std::collections::HashSet;

use fastrand::Rng;
use shakmaty::fen::Fen;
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

    /// FEN from random play.
    pub fn fen() -> Self {
        let mut game = Chess::new();
        Self::generated("random play", |generator| {
            let moves = game.legal_moves();
            match generator.rng.choice(moves).filter(|_| game.fullmoves().get() < 60) {
                Some(chosen) => game.play_unchecked(chosen),
                None => game = Chess::new(),
            }
            Fen::from_position(&game, EnPassantMode::Legal).to_string()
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
