//! The command's readers account for every byte, and `--keep` replaces only a position's own.
//!
//! The first byte of an input chooses the options.

#![no_main]
#![allow(dead_code, unused_imports, reason = "the rest of the command is not here")]

#[path = "../../src/bin/feen/bytes/mod.rs"]
mod bytes;
#[path = "../../src/bin/feen/escape.rs"]
mod escape;
#[path = "../../src/bin/feen/fault.rs"]
mod fault;
#[path = "../../src/bin/feen/records/mod.rs"]
mod records;

use std::ops::ControlFlow;

use records::{Batch, Event, Found, Reader, Record, Surroundings, Wanted};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((&choice, input)) = input.split_first() else { return };
    let wanted = Wanted {
        column: [None, None, Some("2"), Some("fen")][usize::from(choice % 4)].map(String::from),
        finds: choice & 4 != 0,
        game_is_named: choice & 8 != 0,
        keeps: choice & 16 == 0,
        surroundings: if choice & 64 == 0 { Surroundings::Any } else { Surroundings::Nothing },
    };
    let file = tempfile::NamedTempFile::new().expect("there is a temporary directory");
    std::fs::write(&file, input).expect("there is room");

    let (mut copy, mut is_plain) = (Vec::new(), true);
    for event in Reader::new(vec![file.path().into()], &wanted) {
        match event {
            Event::Batch(batch) => {
                check(&batch, &wanted);
                is_plain &= batch.source.archive.is_none();
                copy.extend(batch.source.encoding.restore(batch.bytes));
            }
            Event::End(Ok(_)) => assert!(!is_plain || copy == input),
            Event::End(Err(_)) => {}
        }
    }
});

fn check(batch: &Batch, wanted: &Wanted) {
    let mut copied = 0;
    let _ = batch.for_each(wanted, |found| {
        match found {
            Found::Position(record) => {
                let (replaced, _) = record.replacement("8".into());
                assert!(copied <= replaced.start, "replacements overlap");
                copied = replaced.end;
                let raw = &batch.bytes[replaced];
                let is_escaped = raw.iter().any(|byte| b"\"\\\r\n".contains(byte));
                assert!(is_escaped || !raw.is_ascii() || raw == record.text().as_bytes());
                if let Err(error) =
                    feen::read(record.text(), record.notation(None), &feen::Options::new())
                {
                    place(record, error.span());
                }
            }
            Found::Fault(record, fault) => place(record, fault.span),
            Found::Nothing => {}
        }
        ControlFlow::Continue(())
    });
}

fn place(record: &Record<'_>, span: std::ops::Range<usize>) {
    assert!(record.context.text.get(record.origin(span.start)..record.origin(span.end)).is_some());
    assert!(record.place(span.start).line >= record.context.place.line);
}
