//! No input can cause a panic, so the work on one record is made to.

use std::fs;

use super::{Job, threads};
use crate::args;
use crate::commands::Command;
use crate::output::Printer;
use crate::records::Reader;

#[test]
fn a_file_is_left_as_it_was_if_the_work_on_a_block_panics() {
    let lines = "8 PP/ C/c\n".repeat(60_000);
    for has_threads in [true, false] {
        let texts = [format!("{lines}9 / C/c\n{lines}"), "8 PP/ C/c\n".into()];
        let directory = tempfile::tempdir().unwrap();
        let paths = ["broken", "whole"].map(|name| directory.path().join(name));
        paths.iter().zip(&texts).for_each(|(path, text)| fs::write(path, text).unwrap());

        let args::Command::Fmt(fmt) = clap::Parser::parse_from(["feen", "fmt", "--write", "x"])
        else {
            panic!("it is fmt")
        };
        let (settings, repair) = (fmt.settings(), fmt.work());
        let (mut stdout, mut stderr) = (Vec::new(), Vec::new());
        let mut printer = Printer::new(&[], settings.clone(), &mut stdout, &mut stderr);
        let job = Job {
            work: Box::new(|record, output| {
                assert_ne!(record.text(), "9 / C/c", "this failure is on purpose");
                repair(record, output)
            }),
            settings: &settings,
            format: printer.format(),
        };
        let mut reader = Reader::new(paths.iter().map(Into::into).collect(), &settings.wanted);
        match has_threads {
            true => threads::run(&job, reader, &mut printer),
            false => job.run(&mut reader, &mut printer),
        }

        assert_eq!(printer.finish(), 2);
        assert!(String::from_utf8(stderr).unwrap().contains("broken: left as it was"));
        assert!(fs::read_to_string(&paths[0]).unwrap() == texts[0]);
        assert_eq!(fs::read_to_string(&paths[1]).unwrap(), "8 2P/ C/c\n");
    }
}
