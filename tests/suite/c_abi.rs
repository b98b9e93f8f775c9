//! Compiles the C programs, warnings as errors, and runs them against the real `libfeen.so`.
//!
//! `FEEN_C_RUNNER` is a command to run them under, such as valgrind.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use crate::{code_blocks, project_file, project_path};

/// Cargo builds `libfeen.so` beside the test program.
fn library_directory() -> PathBuf {
    env::current_exe().unwrap().parent().unwrap().into()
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
