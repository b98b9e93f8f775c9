//! The table of games, for people.

use std::process::ExitCode;

use crate::output::print_text;

pub fn run() -> ExitCode {
    let line = |[name, size, marks, letters, others]: [&str; 5]| {
        format!("{name:<18} {size:<6} {marks:<7} {letters:<12} {others}").trim_end().to_owned()
            + "\n"
    };
    let rows = feen::internal::games().map(|(names, size, marks, letters)| {
        let (size, letters) = size
            .map_or(("any".into(), "any"), |(ranks, files)| (format!("{ranks}x{files}"), letters));
        line([names[0], &size, marks, letters, &names[1..].join(", ")])
    });
    let text = line(["NAME", "SIZE", "MARKS", "LETTERS", "OTHER NAMES"]) + &String::from_iter(rows);
    print_text(text.as_bytes())
}
