//! Pipes that are slow, closed or full.

use std::fs::File;
use std::io::{BufRead, BufReader, Write};

use super::{command, feen, file, finish};

/// If a line had to wait for the next, this would never end.
#[test]
fn each_line_is_answered_before_the_next_is_sent() {
    let mut child = command(&["convert"]).spawn().unwrap();
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let mut answers = BufReader::new(stdout).lines();
    for (line, answer) in [("k 0\n", "k / G/g"), ("8 / C/c\r", "8 / C/c"), ("\nK 1\r\n", "K / g/G")]
    {
        stdin.write_all(line.as_bytes()).unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), answer);
    }
    drop(stdin);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_closed_pipe_ends_the_run_quietly_though_the_input_is_still_open() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut child = command(&["fmt"]).stdout(writer).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    while stdin.write_all(b"8 / C/c\n").is_ok() {}
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &*output.stderr), (Some(0), &b""[..]));
}

#[test]
fn a_full_disk_is_an_error() {
    for arguments in [&["fmt"][..], &["generate", "man"]] {
        let full = File::options().write(true).open("/dev/full").unwrap();
        let run = finish(command(arguments).stdout(full), b"8 / C/c\n");
        assert!(run.status == 2 && run.stderr.contains("No space left"), "{run:?}");
    }
}

/// The cap is on the heap, so the run fails if it holds the input.
#[test]
fn memory_does_not_grow_with_the_input() {
    let script =
        "(head -c 200000000 /dev/zero | tr '\\0' p; echo; yes \"$1\" | head -c 200000000) |
                  (ulimit -d 131072; exec taskset -c \"$2\" \"$0\" check)";
    let status = std::fs::read_to_string("/proc/self/status").unwrap();
    let cores = status.split("Cpus_allowed_list:").nth(1).unwrap().trim_start();
    let one_core: String = cores.chars().take_while(char::is_ascii_digit).collect();
    let comment = format!("#{}", "-".repeat(998));
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", script, env!("CARGO_BIN_EXE_feen"), &comment, &one_core]);
    let output = shell.output().unwrap();
    let stderr = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.code() == Some(1) && stderr.contains("text-too-long"), "{stderr}");
}

#[test]
fn a_closed_pipe_does_not_stop_the_rewriting() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let paths = [file("nonsense\n8 PP/ C/c\n"), file("8 PP/ C/c\n")];
    let mut rewrite = command(&["fmt", "--write"]);
    assert_eq!(rewrite.args(&paths).stderr(writer).status().unwrap().code(), Some(1));
    let texts = paths.map(|path| std::fs::read_to_string(path).unwrap());
    assert_eq!(texts, ["nonsense\n8 2P/ C/c\n", "8 2P/ C/c\n"]);
}

#[test]
fn a_closed_pipe_does_not_let_a_later_file_pass() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let paths = [file("[Event \"noted\"]\n1. e4 *\n"), file("8 PP/ C/c\n")];
    assert_eq!(command(&["check"]).args(&paths).stderr(writer).status().unwrap().code(), Some(1));
}

/// No thread can have a stack this large. A limit on processes would not bind root.
#[test]
fn it_works_where_no_thread_can_be_started() {
    let lines = "8 PP/ C/c\nnonsense\n".repeat(20_000);
    let mut alone = command(&["fmt"]);
    alone.env("RUST_MIN_STACK", (1_u64 << 60).to_string());
    assert!(finish(&mut alone, lines.as_bytes()) == feen(&["fmt"], &lines));
}
