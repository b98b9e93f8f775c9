//! Compiles the C programs, warnings as errors, and runs them against the real `libfeen.so`.
//!
//! `FEEN_C_RUNNER` is a command to run them under, such as valgrind.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;
use std::{env, fs};

use crate::{code_blocks, project_file, project_path};

/// Builds `libfeen.so` with this test's fast paths, which `cargo test` does not.
fn library_directory() -> &'static Path {
    static BUILT: LazyLock<PathBuf> = LazyLock::new(|| {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args([
            "build",
            "--package=feen-c",
            "--profile=test",
            "--no-default-features",
            "--features=capi",
        ]);
        cargo.args(cfg!(feature = "accelerator").then_some("--features=accelerator"));
        cargo.args(cfg!(feature = "avx2").then_some("--features=avx2"));
        let built = succeed(cargo.arg("--message-format=json"));
        let library = built.split('"').rfind(|text| text.ends_with("/libfeen.so")).unwrap();
        Path::new(library).parent().unwrap().into()
    });
    &BUILT
}

#[track_caller]
fn succeed(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{command:?}\n{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// Gives what the program prints.
fn compile_and_run(source: &Path, arguments: &[&Path]) -> String {
    let directory = tempfile::tempdir().unwrap();
    let program = directory.path().join("program");
    let compiler = cc::Build::new()
        .target(env!("FEEN_TARGET"))
        .host(env!("FEEN_TARGET"))
        .opt_level(1)
        .debug(true)
        .cargo_metadata(false)
        .std("c11")
        .warnings(true)
        .warnings_into_errors(true)
        .include(project_path("include"))
        .get_compiler();
    let mut compile = compiler.to_command();
    compile.args(["-pedantic", "-pthread"]).arg(source).arg("-o").arg(&program);
    succeed(compile.arg("-L").arg(library_directory()).arg("-l:libfeen.so"));

    let runner = env::var("FEEN_C_RUNNER").unwrap_or_default();
    let mut run = Command::new("env");
    run.args(runner.split_whitespace()).arg(program).args(arguments);
    succeed(run.env("LD_LIBRARY_PATH", library_directory()))
}

#[test]
fn c_tests() {
    let paths = fs::read_dir(project_path("c-tests")).unwrap().map(|entry| entry.unwrap().path());
    let sources: Vec<_> = paths.filter(|path| path.extension().unwrap() == "c").collect();
    assert!(!sources.is_empty());
    for source in sources {
        assert_eq!(compile_and_run(&source, &[]), "ok\n", "{source:?}");
    }
}

#[test]
fn the_boundary_test_calls_every_function() {
    let (header, test) = (project_file("include/feen.h"), project_file("c-tests/boundary.c"));
    let declarations = header.lines().filter(|line| !line.starts_with([' ', '/', '#']));
    let names: Vec<_> =
        declarations.filter_map(|line| line.split_once('(')?.0.rsplit([' ', '*']).next()).collect();
    assert!(names.len() > 30);
    for name in names {
        assert!(test.contains(&format!("{name}(")), "{name}");
    }
}

#[test]
fn the_round_trip_example_takes_the_valid_vectors() {
    let valid = crate::vectors("feen").into_iter().filter(|vector| vector["valid"] == true);
    let lines: Vec<_> = valid.map(|vector| vector["input"].as_str().unwrap().to_owned()).collect();
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, lines.join("\n")).unwrap();
    let printed = compile_and_run(&project_path("examples/roundtrip.c"), &[file.path()]);
    assert!(printed.ends_with(&format!(": {} positions written back, 0 failed\n", lines.len())));
}

#[test]
fn the_usi_example_plays_its_commands_or_says_why_not() {
    let dropped = "4k^4/9/9/9/4P4/9/9/9/4K^4 P/ j/J";
    let rows = [
        (
            "startpos moves 7g7f 3c3d 8h2b+ 3a2b B*4e",
            "lnsgk^g1nl/1r5s1/pppppp1pp/6p2/5B3/2P6/PP1PPPPPP/7R1/LNSGK^GSNL /b j/J",
        ),
        ("sfen 4k4/9/9/9/9/9/9/9/4K4 b 2P 1 moves P*5e", dropped),
        ("sfen 4k^4/9/9/9/9/9/9/9/4K^4 2P/ J/j moves P*5e", dropped),
        (dropped, "info string `position` is followed by"),
        ("sfen 4k4/9/9/9/9/9/9/9/4K4 b - 1 moves P*5e", "info string a move cannot be played"),
        ("sfen 4k4/9/9/9/9/9/9/9/4K4 b - 1 go", "info string only `moves` can follow"),
        ("sfen 4k4/9/9/9/9/9/9/9/4K5 b - 1", "info string the rank `4K5` has 10"),
        ("sfen 9/9/9/9/9/9/9/9/9 b - 1", "info string the second player needs one `k`"),
        ("sfen 4k4/9/9/9/9/9/9/9/3KK4 b - 1", "info string the first player needs one `K`"),
        ("\t sfen\t4k4/9/9/9/9/9/9/9/9  b G 1\tmoves  G*5b", "4k^4/4G4/9/9/9/9/9/9/9 / j/J"),
        ("sfen 4k4/9/9/9/9/9/P8/P8/9 b - 1", "info string the first player has two unpromoted"),
        ("sfen k8/9/9/4G4/9/9/9/9/4K4 b - 1 moves 5d5c+", "info string a move cannot be played"),
        ("sfen k8/9/9/4K4/9/9/9/9/9 b - 1 moves 5d5c+", "info string a move cannot be played"),
        ("sfen 4k^4/9/9/9/9/9/9/9/4K^4 2p/ J/j", "info string the first player's `p` in hand"),
    ];
    assert_answers("examples/usi_position.c", &rows);
}

#[test]
fn the_uci_example_loads_its_commands_or_says_why_not() {
    let rows = [
        (
            "startpos moves e2e4",
            "rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq - 0 1, then: e2e4",
        ),
        ("fen 4k3/8/8/8/4P3/8/8/4K3 b - e3 0 9", "4k3/8/8/8/4P3/8/8/4K3 b - e3 0 9, then:"),
        (
            "fen B6b/8/8/8/2K5/5k2/8/b6B b - - moves f3g3",
            "B6b/8/8/8/2K5/5k2/8/b6B b - - 0 1, then: f3g3",
        ),
        ("fen 4k^3/8/8/8/8/8/8/4K^2+R / W/w", "4k3/8/8/8/8/8/8/4K2R w K - 0 1"),
        ("fen r3k2r/8/8/8/8/8/8/R3K2R b KQ[kq - 7 9", "info string castling rights are letters"),
        ("fen 4k3/8/8/8/8/8/8/4K3 w - - go", "info string only `moves` can follow"),
    ];
    assert_answers("examples/uci_position.c", &rows);
}

/// Each row is what follows the word `position` in a command, and how the example's answer starts.
fn assert_answers(example: &str, rows: &[(&str, &str)]) {
    let file = tempfile::NamedTempFile::new().unwrap();
    let commands = rows.iter().map(|(command, _)| format!("position {command}\n"));
    fs::write(&file, String::from_iter(commands)).unwrap();
    let printed = compile_and_run(&project_path(example), &[file.path()]);
    assert_eq!(printed.lines().count(), rows.len());
    for (line, (_, expected)) in printed.lines().zip(rows) {
        assert!(line.starts_with(expected), "{line}");
    }
}

/// Each C block ends with a comment that gives what it prints.
#[test]
fn documented_programs_print_what_they_say() {
    for page in ["README.md", "docs/c-api.md"] {
        let blocks = code_blocks(page, "c");
        assert!(!blocks.is_empty(), "{page}");
        for block in blocks {
            let file = tempfile::Builder::new().suffix(".c").tempfile().unwrap();
            fs::write(&file, &block).unwrap();
            let (_, expected) = block.split_once("// prints: ").expect(page);
            assert_eq!(compile_and_run(file.path(), &[]).lines().next(), expected.lines().next());
        }
    }
}
