//! `feen fmt`.

use std::fs;

use super::{feen, file, saved_forms};

const BEFORE: &str = "# café\n\n8 / C/c\nK’7\u{a0}B2P/ C/c\n  \na//b  / C/c\n \"8 1p/ GO/go\"";
const AFTER: &str = "# café\n\n8 / C/c\nK'7 2PB/ C/c\n  \na//b  / C/c\n8 p/ G/g";

#[test]
fn the_cases() {
    super::convert::assert_cases("cases-repairs");
}

#[test]
fn it_prints_the_positions_and_names_each_repair() {
    let run = feen(&["fmt"], BEFORE);
    assert_eq!((run.status, &*run.stdout), (1, "8 / C/c\nK'7 2PB/ C/c\n8 p/ G/g\n"));
    assert!(run.stderr.starts_with("<stdin>:6:1: error[incoherent]"), "{}", run.stderr);
    assert_eq!(run.stderr.matches("note[").count(), 7);
}

#[test]
fn check_lists_what_would_change() {
    let run = feen(&["fmt", "--check"], "8 / C/c\n8 BPP/ C/c\n");
    let listed = "<stdin>:2: hands-merged, hands-sorted: 8 2PB/ C/c\n";
    assert_eq!((run.status, &*run.stdout, &*run.stderr), (1, listed, ""));
    assert_eq!(feen(&["fmt", "--check"], "8 / C/c\n").status, 0);
}

#[test]
fn write_keeps_all_else_byte_for_byte() {
    for ((form, before), (_, after)) in saved_forms(BEFORE).into_iter().zip(saved_forms(AFTER)) {
        let path = file(before);
        let run = feen(&["fmt", "--write", path.to_str().unwrap()], "");
        assert_eq!((run.status, &*run.stdout), (1, ""), "{form}");
        assert_eq!(fs::read(&path).unwrap(), after, "{form}");
    }
}

#[test]
fn write_takes_a_file_of_many_batches_with_a_line_too_long_to_hold() {
    let whole = |hand: &str| {
        let lines: String = (3..30_000).map(|n| format!("{n} {hand}/ C/c\r\n# {n}\n")).collect();
        format!("{lines}{}\n{lines}", "x".repeat(1_000_000))
    };
    let path = file(whole("PP"));
    let name = path.to_str().unwrap();
    let run = feen(&["fmt", "--write", name, name], "");
    assert_eq!((run.status, run.stderr.matches("error[").count()), (1, 1));
    assert!(fs::read_to_string(&path).unwrap() == whole("2P"));
}

#[test]
fn write_takes_only_files() {
    let path = file("8 PP/ C/c");
    for other in ["-", "8 PP/ C/c", "."] {
        let run = feen(&["fmt", "--write", path.to_str().unwrap(), other], "");
        assert!(run.status == 2 && run.stderr.contains("only regular files"), "{run:?}");
    }
    assert_eq!(fs::read(&path).unwrap(), b"8 PP/ C/c");
    assert_eq!(feen(&["fmt", "--write"], "").status, 2);
    assert_eq!(feen(&["fmt", "--write", "--check", path.to_str().unwrap()], "").status, 2);
}

#[test]
fn write_and_keep_repair_a_position_in_its_container() {
    for container in
        ["[FEN \"*\"]\n", "id,position\n1,*\n", "{\"position\": \"*\"}", "* | 35 # mate\n"]
    {
        let [before, after] =
            ["8/8 PP/ C/c", "8/8 2P/ C/c"].map(|text| container.replace('*', text));
        assert_eq!(feen(&["fmt", "--keep"], &before).stdout, after);
        let path = file(before);
        assert_eq!(feen(&["fmt", "--write", path.to_str().unwrap()], "").status, 0);
        assert_eq!(fs::read_to_string(&path).unwrap(), after);
    }
}

#[cfg(unix)]
#[test]
fn write_keeps_permissions_and_links_and_touches_only_what_it_must() {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};

    let directory = tempfile::tempdir().unwrap();
    let [target, link] = ["target", "link"].map(|name| directory.path().join(name));
    fs::write(&target, "8 PP/ C/c\n").unwrap();
    fs::set_permissions(&target, fs::Permissions::from_mode(0o754)).unwrap();
    symlink(&target, &link).unwrap();
    let write = || {
        assert_eq!(feen(&["fmt", "--write", link.to_str().unwrap()], "").status, 0);
        fs::metadata(&target).unwrap()
    };
    let (original, first, second) = (fs::metadata(&target).unwrap(), write(), write());
    assert_ne!(original.ino(), first.ino(), "it is replaced, and not written in place");
    assert_eq!((first.mode() & 0o777, first.ino()), (0o754, second.ino()));
    assert!(link.is_symlink() && fs::read(&target).unwrap() == b"8 2P/ C/c\n");
    assert_eq!(fs::read_dir(&directory).unwrap().count(), 2);
}

#[cfg(unix)]
#[test]
fn a_write_that_fails_leaves_the_file_as_it_was() {
    let directory = tempfile::tempdir().unwrap();
    let (path, text) = (directory.path().join("big"), "8 PP/ C/c\n".repeat(10_000));
    fs::write(&path, &text).unwrap();
    let limited = "trap '' XFSZ; ulimit -f 8; exec \"$0\" fmt --write \"$1\"";
    let mut shell = std::process::Command::new("sh");
    let output =
        shell.args(["-c", limited, env!("CARGO_BIN_EXE_feen")]).arg(&path).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("left as it was"));
    assert!(fs::read_to_string(&path).unwrap() == text);
    assert_eq!(fs::read_dir(&directory).unwrap().count(), 1);
}

#[cfg(target_os = "linux")]
#[test]
fn write_keeps_access_lists_and_attributes() {
    // The kernel's form of: owner rw, user 1234 rw, group none, mask rw, others none.
    let entry = |(tag, rights, id): (u16, u16, u32)| {
        [&tag.to_le_bytes()[..], &rights.to_le_bytes(), &id.to_le_bytes()].concat()
    };
    let entries = [(1, 6, !0), (2, 6, 1234), (4, 0, !0), (16, 6, !0), (32, 0, !0)].map(entry);
    let list = [&2_u32.to_le_bytes()[..], &entries.concat()].concat();

    let directory = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let [guarded, plain] = ["guarded", "plain"].map(|name| directory.path().join(name));
    [&guarded, &plain].iter().for_each(|path| fs::write(path, "8 PP/ C/c\n").unwrap());
    xattr::set(&guarded, "system.posix_acl_access", &list).unwrap();
    xattr::set(&guarded, "user.origin", b"club").unwrap();
    xattr::set(&directory, "system.posix_acl_default", &list).unwrap();

    assert_eq!(
        feen(&["fmt", "--write", guarded.to_str().unwrap(), plain.to_str().unwrap()], "").status,
        0
    );
    assert_eq!(fs::read(&guarded).unwrap(), b"8 2P/ C/c\n");
    assert_eq!(xattr::get(&guarded, "system.posix_acl_access").unwrap(), Some(list));
    assert_eq!(xattr::get(&guarded, "user.origin").unwrap().unwrap(), b"club");
    assert_eq!(
        xattr::get(&plain, "system.posix_acl_access").unwrap(),
        None,
        "it must not inherit one"
    );
}

#[cfg(target_os = "linux")]
#[test]
fn a_write_that_is_killed_leaves_nothing_behind() {
    use std::io::Read;

    let directory = tempfile::tempdir().unwrap();
    let (path, text) = (directory.path().join("big"), "8 PP/ C/c\nnonsense\n".repeat(20_000));
    fs::write(&path, &text).unwrap();
    let mut child = super::command(&["fmt", "--write", path.to_str().unwrap()]).spawn().unwrap();
    // The copy has been started before the first diagnostic, and the rest of those fill the pipe.
    child.stderr.as_mut().unwrap().read_exact(&mut [0]).unwrap();
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(fs::read_to_string(&path).unwrap() == text);
    assert_eq!(fs::read_dir(&directory).unwrap().count(), 1);
}
