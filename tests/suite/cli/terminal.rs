//! What a person at a terminal sees.

#![allow(unsafe_code)]

use std::fs::File;
use std::io::{Read, Write};
use std::os::fd::FromRawFd;
use std::process::{Child, Command};
use std::ptr::{null, null_mut};

use super::{CHESS, command, file};

/// Starts `command` with its output on a new terminal, and gives the screen's end of that.
fn start(mut command: Command) -> (Child, File) {
    let (mut screen, mut device) = (0, 0);
    // SAFETY: `openpty` gives two new descriptors, and each gets one owner.
    let (screen, device) = unsafe {
        assert_eq!(libc::openpty(&mut screen, &mut device, null_mut(), null(), null()), 0);
        (File::from_raw_fd(screen), File::from_raw_fd(device))
    };
    // Copies are closed on exec, so that no other test's child keeps the terminal open.
    let [stdout, stderr] = [(); 2].map(|()| device.try_clone().unwrap());
    drop(device);
    (command.env("TERM", "xterm").stdout(stdout).stderr(stderr).spawn().unwrap(), screen)
}

fn seen(command: Command) -> String {
    let (mut child, mut screen) = start(command);
    let mut bytes = Vec::new();
    // Linux ends a closed terminal with an error.
    screen.read_to_end(&mut bytes).ok();
    child.wait().unwrap();
    String::from_utf8(bytes).unwrap()
}

#[test]
fn colour_is_for_terminals_that_want_it() {
    assert!(seen(command(&["show", CHESS])).contains("\x1b["));
    for arguments in [["show", CHESS], ["check", "8 PP/ C/c"]] {
        let mut plain = command(&arguments);
        plain.env("NO_COLOR", "1");
        assert!(!seen(plain).contains('\x1b'));
    }
}

#[test]
fn diagnostics_are_capped_and_there_is_a_summary() {
    let path = file("8 / C/c\n8 PP/ C/c\n".repeat(1500));
    let screen = seen(command(&["check", path.to_str().unwrap()]));
    assert_eq!(screen.matches("error[").count(), 20);
    assert!(screen.contains("and 1,480 more"), "{screen}");
    assert!(screen.ends_with("3,000 positions: 1,500 good, 1,500 refused\r\n"), "{screen}");
    assert_eq!(
        super::feen(&["check"], std::fs::read(path).unwrap()).stderr.matches("error[").count(),
        1500
    );
}

/// Lines are fed until the progress shows, however long that takes.
#[test]
fn a_long_run_shows_its_progress() {
    let (mut child, mut screen) = start(command(&["check"]));
    let mut stdin = child.stdin.take().unwrap();
    let feeder = std::thread::spawn(move || {
        while stdin.write_all(b"8 / C/c\n").is_ok() {
            std::thread::sleep(std::time::Duration::from_millis(5));
        }
    });
    let mut text = String::new();
    while !text.contains(" positions") {
        let mut bytes = [0; 256];
        let length = screen.read(&mut bytes).unwrap();
        text += &String::from_utf8_lossy(&bytes[..length]);
    }
    assert_eq!(child.try_wait().unwrap(), None, "it is still running: {text}");
    child.kill().unwrap();
    child.wait().unwrap();
    feeder.join().unwrap();
}
