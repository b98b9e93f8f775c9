//! Chess FEN to a position, through the C ABI, beside shakmaty.
//!
//!     cargo bench --bench fen [-- FILE.epd…]

mod support;

use feen::Notation;
use shakmaty::fen::Fen;
use shakmaty::{CastlingMode, Chess};
use support::library::Library;
use support::workloads::Workload;
use support::{pass, race};

fn main() {
    let [avx2, portable, grammar] = ["avx2", "accelerator", "capi"].map(Library::build);
    let files = support::files();
    let books: Vec<&String> = files.iter().filter(|file| file.ends_with(".epd")).collect();
    let mut workloads = vec![Workload::fen()];
    if !books.is_empty() {
        workloads.push(Workload::from_files("the files", &books, Workload::fen()));
    }

    println!("\nNanoseconds a position, and times as long as shakmaty.\n");
    println!("| FEN | shakmaty | AVX2 | AVX2, detecting | Portable | Grammar alone |");
    println!("|---|--:|--:|--:|--:|--:|");
    for Workload { name, lines } in &workloads {
        let rival = |line: &&str| {
            let fen = Fen::from_ascii(line.as_bytes()).expect("shakmaty reads it");
            fen.into_position::<Chess>(CastlingMode::Chess960).is_ok()
        };
        let mut passes = vec![pass(lines, rival)];
        let fen = Notation::Fen.number();
        for (library, from) in [(&avx2, fen), (&avx2, 0), (&portable, fen), (&grammar, fen)] {
            passes.push(pass(lines, move |line| library.read(line, from)));
        }
        let times = race(lines.len(), &mut passes);
        let cells: Vec<String> =
            times[1..].iter().map(|time| format!("{time:.0} ({:.2})", time / times[0])).collect();
        println!("| {name} | {:.0} | {} |", times[0], cells.join(" | "));
    }
}
