//! Packed positions in tables, and files of training records.

use std::io::Write;

use serde_json::{Value, json};

use super::{command, feen, file};
use crate::packed::bytes;
use crate::vectors;

fn records(format: &str) -> Vec<Vec<u8>> {
    vectors("shogi-packed").iter().map(|vector| bytes(vector[format].as_str().unwrap())).collect()
}

fn kept(arguments: &[&str], input: &[u8]) -> (Option<i32>, Vec<u8>) {
    let path = file(input);
    let output = command(&[&["convert", "--keep"], arguments, &[path.to_str().unwrap()]].concat())
        .output()
        .unwrap();
    (output.status.code(), output.stdout)
}

#[test]
fn each_record_gives_its_position_and_its_labels() {
    for format in ["psv", "hcpe"] {
        let run = feen(
            &["convert", "--format", format, "--to", "sfen", "--json"],
            records(format).concat().repeat(40),
        );
        assert_eq!((run.status, run.json().len()), (0, 8000), "{}", run.stderr);
        for ((found, vector), line) in
            run.json().iter().zip(vectors("shogi-packed").iter().cycle()).zip(1..)
        {
            let sfen = vector["sfen"].as_str().unwrap();
            let sfen = if format == "psv" {
                sfen.into()
            } else {
                format!("{} 1", sfen.rsplit_once(' ').unwrap().0)
            };
            let labels = |of: &Value| json!([of["move"], of["score"], of["result"]]);
            assert_eq!(
                (&found["output"], &found["line"], labels(found)),
                (&json!(sfen), &json!(line), labels(vector))
            );
        }
        for subcommand in ["check", "show"] {
            assert_eq!(feen(&[subcommand, "--format", format], &records(format)[0]).status, 0);
        }
    }
}

#[test]
fn labels_are_refused_only_where_they_are_written() {
    let with = |at: usize, own: &[u8]| {
        let mut record = records("psv").remove(0);
        record[at..at + own.len()].copy_from_slice(own);
        assert_eq!(feen(&["convert", "--format", "psv"], &record).status, 0);
        feen(&["convert", "--format", "psv", "--json"], record).json().remove(0)
    };
    assert_eq!(with(34, &[0, 0]).get("move"), Some(&Value::Null));
    assert_eq!(with(34, &[2, 1])["move"], "resign");
    assert_eq!([&with(34, &[0x7f, 0])["valid"], &with(38, &[2])["valid"]], [false; 2]);
}

#[test]
fn a_file_is_known_by_its_name_even_compressed() {
    let (directory, all) = (tempfile::tempdir().unwrap(), records("hcpe").concat());
    let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    gzip.write_all(&all).unwrap();
    let table = b"id|fen\n1|8/8 / C/c\n".to_vec();
    for (name, bytes, count) in [
        ("a.hcpe", all.clone(), 200),
        ("a.hcpe.gz", gzip.finish().unwrap(), 200),
        ("a.psv", table, 1),
        ("a.bin", all, 0),
    ] {
        let path = directory.path().join(name);
        std::fs::write(&path, bytes).unwrap();
        let run = feen(&["convert", path.to_str().unwrap()], "");
        assert_eq!(run.stdout.lines().count(), count, "{name}");
        assert_eq!(
            ["`--format psv`", "`--format hcpe`", "binpack"]
                .map(|words| run.stderr.contains(words)),
            [count == 0; 3]
        );
    }
}

#[test]
fn a_record_may_start_as_gzip_or_a_line_does() {
    for (sfen, start) in
        [("9/9/7k1/9/9/9/7K1/9/9 w - 1", [0x1f, 0x8b]), ("9/7k1/9/9/9/9/9/9/4K4 b - 1", *b"X\n")]
    {
        let sfen = sfen.replacen('9', if start[0] == 0x1f { "8P" } else { "9" }, 1);
        let hex = feen(&["convert", "--to", "psfen", &sfen], "").stdout;
        let record = [bytes(hex.trim()), vec![0, 0, 0, 0, 1, 0, 0, 0]].concat();
        assert_eq!(record[..2], start);
        assert_eq!(
            feen(&["convert", "--format", "psv", "--to", "sfen"], &record).stdout.trim(),
            sfen
        );
    }
}

#[test]
fn a_file_that_ends_inside_a_record_gives_the_whole_ones() {
    let run = feen(&["convert", "--format", "psv"], &records("psv").concat()[..85]);
    assert_eq!((run.status, run.stdout.lines().count()), (1, 2));
    assert!(run.stderr.starts_with(
        "<stdin>:3:1: error[bad-fields]: the file ends inside this record, after 5 of its 40 bytes"
    ));
}

#[test]
fn keep_writes_the_records_that_survive_as_they_were() {
    let all = records("psv");
    let (a, b, problem) = (
        &all[0][..],
        &all[1][..],
        feen(&["convert", "--to", "psfen", "4k3P/9/9/9/9/9/9/9/4K4 b - 1"], "").stdout,
    );
    let (relabelled, impossible) =
        ([&a[..32], &b[32..]].concat(), [&bytes(problem.trim()), &a[32..]].concat());
    assert_eq!(
        kept(&["--format=psv", "--unique"], &[a, b, &relabelled, b].concat()),
        (Some(0), [a, b].concat())
    );
    assert_eq!(
        kept(&["--format=psv", "--check"], &[a, &impossible, a].concat()),
        (Some(1), [a, a].concat())
    );
    for flag in ["--mirror", "--swap-sides", "--to=hcp"] {
        assert_eq!(kept(&["--format=psv", flag], a), (Some(1), Vec::new()));
    }
}

#[test]
fn hexadecimal_is_read_wherever_a_position_is() {
    let vector = vectors("shogi-packed").remove(0);
    let [sfen, hex] = ["sfen", "psfen"].map(|key| vector[key].as_str().unwrap());
    let hash = "0123456789abcdef".repeat(4);
    for file in [
        "@\n",
        "psfen\n@\n",
        "0x@ [0.5]\n",
        "hash,board\n#,@\n",
        "@,7\n",
        "7\t\\x@\n",
        "{\"hash\": \"#\", \"board\": \"@\"}\n",
        "[{\"a\": \"@\"}]",
    ] {
        let file = file.replace("#,", "a#,").replace('#', &hash).replace('@', hex);
        let run = feen(&["convert", "--from", "psfen", "--to", "sfen"], &file);
        assert_eq!((run.status, run.stdout.trim()), (0, sfen), "{file}: {}", run.stderr);
    }
    assert_eq!(feen(&["convert", "--from", "psfen", "--to", "sfen", hex], "").stdout.trim(), sfen);
    for subcommand in ["check", "convert"] {
        assert!(feen(&[subcommand], hex).stderr.contains("binary-fen, psfen or hcp (`--from`)"));
    }
}
