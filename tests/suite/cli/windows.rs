//! What only Windows asks of the command.

use super::{command, finish};

#[test]
fn a_pattern_names_its_files() {
    let directory = tempfile::tempdir().unwrap();
    for (name, text) in [("a.feen", "8 B2P/ C/c\r\n"), ("b.feen", "9 / C/c\r\n"), ("c.txt", "no")] {
        std::fs::write(directory.path().join(name), text).unwrap();
    }
    let run = |arguments| finish(command(arguments).current_dir(&directory), b"");
    assert_eq!(run(&["fmt", "--write", "*.feen"]).status, 0);
    assert_eq!(run(&["convert", "*.feen"]).stdout, "8 2PB/ C/c\n9 / C/c\n");
    assert_eq!(run(&["check", "--from", "pdn", "?:W31:B1"]).status, 0);
    assert_eq!(std::fs::read_dir(&directory).unwrap().count(), 3);
}
