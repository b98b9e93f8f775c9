//! gzip, zstd and zip.

use std::io::Write;

use flate2::write::{DeflateEncoder, GzEncoder};
use flate2::{Compression, Crc};
use ruzstd::encoding::{CompressionLevel, compress_to_vec};

use super::{feen, file, spelled};

fn gzip(text: &str) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(text.as_bytes()).unwrap();
    encoder.finish().unwrap()
}

fn zstd(text: &str) -> Vec<u8> {
    compress_to_vec(text.as_bytes(), CompressionLevel::Fastest)
}

/// Entries, and the mark of the directory after them. One that is streamed has its sizes last.
fn zip(files: &[(&str, &str)], is_streamed: bool) -> Vec<u8> {
    let mut archive = Vec::new();
    for (name, text) in files {
        let (mut encoder, mut crc) =
            (DeflateEncoder::new(Vec::new(), Compression::fast()), Crc::new());
        encoder.write_all(text.as_bytes()).unwrap();
        crc.update(text.as_bytes());
        let data = encoder.finish().unwrap();
        let sizes =
            [crc.sum(), data.len() as u32, text.len() as u32].map(u32::to_le_bytes).concat();
        archive.extend(
            [&b"PK\x03\x04\x14\0"[..], &[8 * u8::from(is_streamed), 0, 8, 0, 0, 0, 0, 0]].concat(),
        );
        archive.extend(if is_streamed { &[0; 12] } else { &sizes[..] });
        archive.extend([&[name.len() as u8, 0, 0, 0], name.as_bytes(), &data].concat());
        if is_streamed {
            archive.extend([&b"PK\x07\x08"[..], &sizes].concat());
        }
    }
    [&archive[..], b"PK\x01\x02"].concat()
}

fn packed(text: &str) -> [(&str, Vec<u8>); 4] {
    let with_litter = [("books/", ""), ("books/a.csv", text), ("__MACOSX/._a.csv", "x")];
    [
        ("gzip", gzip(text)),
        ("zstd", zstd(text)),
        ("zip", zip(&[("a.csv", text)], false)),
        ("zip", zip(&with_litter, true)),
    ]
}

#[test]
fn an_archive_reads_as_its_contents() {
    let table = spelled("id,fen\n1,<A>\n2,<B>\n");
    for (kind, bytes) in packed(&table) {
        for arguments in [&["convert"][..], &["convert", "--keep"]] {
            assert_eq!(feen(arguments, &bytes), feen(arguments, &table), "{kind}");
        }
    }
    // As pzstd writes: a frame to skip before each frame.
    let skipped = b"\x50\x2a\x4d\x18\x04\0\0\0size".to_vec();
    for joined in [
        [gzip("8 /"), gzip(" C/c\n")].concat(),
        [gzip("8 / C/c\n"), vec![0; 100_000]].concat(),
        zip(&[("books\\", ""), ("books\\a.feen", "8 / C/c\n")], false),
        zip(&[("xl/", ""), ("xl/a.feen", "8 / C/c\n")], false),
        [skipped.clone(), zstd("8 /"), skipped, zstd(" C/c\n")].concat(),
    ] {
        assert_eq!(feen(&["fmt"], joined).stdout, "8 / C/c\n");
    }
}

#[test]
fn damage_is_an_error_after_the_records_that_were_whole() {
    let lines: String = (1..60_000).map(|n| format!("{n} / C/c\n")).collect();
    for (kind, mut bytes) in packed(&lines) {
        let run = feen(&["fmt"], &bytes[..bytes.len() * 2 / 3]);
        assert_eq!(
            (run.status, run.stderr),
            (2, format!("feen: <stdin>: this {kind} archive is truncated\n"))
        );
        assert!(lines.starts_with(&run.stdout) && run.stdout.len() > lines.len() / 3, "{kind}");

        let middle = bytes.len() / 2;
        bytes[middle] ^= 0x10;
        let run = feen(&["fmt"], &bytes);
        assert!(
            run.status == 2 && run.stderr.contains(&format!("this {kind} archive is")),
            "{kind}"
        );
    }
}

#[test]
fn what_is_not_read_says_why() {
    for (bytes, why) in [
        (zip(&[("a", "8 / C/c\n"), ("b", "9 / C/c\n")], false), "more than one file"),
        (zip(&[("xl/workbook.xml", "<")], false), "office document"),
        (zip(&[("[Content_Types].xml", "<")], false), "office document"),
        (b"\x28\xb5\x2f\xfd\0\xa0\x01\0\0".to_vec(), "window of 1024 MiB, and the limit is 128"),
        (gzip(&String::from_utf8(vec![1; 999]).unwrap().replace('\x01', "\0\0\x01")), "binary"),
    ] {
        let run = feen(&["check"], bytes);
        assert!(run.status == 2 && run.stderr.contains(why), "{run:?}");
    }
    let bytes = gzip("8 PP/ C/c\n");
    let path = file(&bytes);
    assert_eq!(feen(&["fmt", "--write", path.to_str().unwrap()], "").status, 2);
    assert_eq!(std::fs::read(&path).unwrap(), bytes);
}
