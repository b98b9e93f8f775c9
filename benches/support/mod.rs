//! What the benchmarks share. Each uses only a part.

#![allow(dead_code)]

pub mod engine;
#[path = "../../tests/support/generate.rs"]
pub mod generate;
pub mod library;
pub mod workloads;

use std::hint::black_box;
use std::time::Instant;

const ROUNDS: usize = 9;

/// One pass over a workload.
pub type Pass<'a> = Box<dyn FnMut() + 'a>;

pub fn pass<'a, I, T>(items: &'a [I], mut work: impl FnMut(&'a I) -> T + 'a) -> Pass<'a> {
    Box::new(move || items.iter().for_each(|item| drop(black_box(work(black_box(item))))))
}

/// The best time of each pass, in nanoseconds an item. The passes take turns, so that a busy
/// moment on the machine does not fall on one of them alone.
pub fn race(items: usize, passes: &mut [Pass<'_>]) -> Vec<f64> {
    let start = Instant::now();
    race_by(|| start.elapsed().as_secs_f64(), items, passes)
}

/// The same by any clock that gives seconds.
pub fn race_by(clock: impl Fn() -> f64, items: usize, passes: &mut [Pass<'_>]) -> Vec<f64> {
    let mut best = vec![f64::INFINITY; passes.len()];
    for _ in 0..ROUNDS {
        for (pass, best) in passes.iter_mut().zip(&mut best) {
            let start = clock();
            pass();
            *best = best.min((clock() - start) * 1e9 / items as f64);
        }
    }
    best
}

/// The files named after `cargo bench --`.
pub fn files() -> Vec<String> {
    std::env::args().skip(1).filter(|argument| !argument.starts_with("--")).collect()
}

/// Prints a row of a table: the fastest of the peers' `passes`, ours, and the ratio.
pub fn row<'a>(work: &str, mut passes: Vec<Pass<'a>>, ours: Pass<'a>) {
    passes.push(ours);
    let mut times = race(workloads::COUNT, &mut passes);
    let ours = times.pop().expect("ours is last");
    let peer = times.into_iter().fold(f64::INFINITY, f64::min);
    println!("| {work} | {peer:.0} | {ours:.0} | {:.2} |", peer / ours);
}
