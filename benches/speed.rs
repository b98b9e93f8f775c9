//! The C ABI beside the reference crate, in one process.
//!
//!     cargo bench --bench speed [-- FILE.feen…]

mod support;

use sashite_feen::Feen;
use support::library::Library;
use support::workloads::{Workload, end_to_end};
use support::{Pass, pass, race};

fn main() {
    let libraries = ["avx2", "accelerator"].map(Library::build);
    let mut workloads = Workload::usual(&support::files());
    let usual = workloads.len();
    workloads.extend([
        Workload::named("shogi.sfen", &support::files()).as_feen(),
        Workload::go(),
        Workload::generated("3D, 5×5×5", |make| make.position(&[5, 5, 5], false, 0.3, 0)),
        Workload::generated("large hands", |make| make.position(&[15, 15], false, 0.1, 20)),
        Workload::generated("uneven", |make| make.position(&[8, 8], true, 0.3, 2)),
        Workload::generated("4D", |make| make.position(&[3, 3, 3, 3], false, 0.3, 2)),
    ]);

    println!("Nanoseconds a position, and times the speed of sashite-feen.\n");
    println!("| Positions | Call | sashite-feen | AVX2 | Portable |");
    println!("|---|---|--:|--:|--:|");
    workloads.iter().for_each(|workload| compare(workload, &libraries));

    println!(
        "\n| Invalid positions | sashite-feen on the valid ones | Diagnosis | Times as long |"
    );
    println!("|---|--:|--:|--:|");
    workloads[..usual].iter().for_each(|workload| diagnose(workload, &libraries[0]));
}

fn compare(Workload { name, lines }: &Workload, libraries: &[Library]) {
    // The reference refuses uneven boards, and more than three dimensions.
    let boards: Option<Vec<_>> =
        lines.iter().map(|line| Some(Feen::parse(line).ok()?.to_qi())).collect();
    let positions: Vec<Vec<_>> = libraries
        .iter()
        .map(|library| lines.iter().map(|line| library.parse(line)).collect())
        .collect();
    let row = |call: &str, reference: Pass<'_>, ours: Vec<Pass<'_>>| {
        let mut passes: Vec<_> =
            boards.as_ref().map(|_| reference).into_iter().chain(ours).collect();
        let mut times = race(lines.len(), &mut passes).into_iter();
        let reference = boards.as_ref().and_then(|_| times.next());
        let mut cells = vec![reference.map_or("refuses".into(), |time| format!("{time:.0}"))];
        cells.extend(times.map(|time| match reference {
            Some(reference) => format!("{time:.0} ({:.1}×)", reference / time),
            None => format!("{time:.0}"),
        }));
        println!("| {name} | {call} | {} |", cells.join(" | "));
    };
    let to_qi = || pass(lines, |line| Feen::parse(line).map(|view| view.to_qi()));

    let ours = libraries.iter().map(|library| pass(lines, |line| assert!(library.validate(line))));
    row("validate", pass(lines, |line| Feen::parse(line)), ours.collect());

    let ours = libraries.iter().map(|library| {
        let mut position = library.parse(lines[0]);
        pass(lines, move |line| position.parse_into(line))
    });
    row("parse_into", to_qi(), ours.collect());

    let ours = libraries.iter().map(|library| pass(lines, |line| library.parse(line)));
    row("parse, free", to_qi(), ours.collect());

    let ours = positions.iter().map(|positions| {
        let mut buffer = [0; 4096];
        pass(positions, move |position| position.serialize(&mut buffer))
    });
    row(
        "serialize",
        pass(boards.as_deref().unwrap_or_default(), sashite_feen::encode),
        ours.collect(),
    );
}

/// Each fault is at the end of the text, where it costs most to find.
fn diagnose(Workload { name, lines }: &Workload, library: &Library) {
    for (fault, ending) in [
        ("11.1", "/ C/"),
        ("11.1, repairable", "/ C/c "),
        ("11.2", "B2P/ C/c"),
        ("11.4", "999P/ C/c"),
    ] {
        let placements = lines.iter().filter_map(|line| line.split(' ').next());
        let invalid: Vec<String> =
            placements.map(|placement| format!("{placement} {ending}")).collect();
        let invalid = end_to_end(&invalid);
        let reference = pass(lines, |line| Feen::parse(line));
        let ours = pass(&invalid, |line| assert!(!library.validate(line)));
        let times = race(lines.len(), &mut [reference, ours]);
        println!(
            "| {name}, {fault} | {:.0} | {:.0} | {:.1} |",
            times[0],
            times[1],
            times[1] / times[0]
        );
    }
}
