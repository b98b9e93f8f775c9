//! How the library and the command are built and installed, for the Makefile and CMake alike.
//!
//!     package describe|build|install|uninstall SOURCE STAGE library|all [NAME=VALUE…] [-- FLAG…]
//!
//! `build` fills the folder STAGE, from which `install` copies without Cargo. `describe` writes only
//! the files for CMake and pkg-config there. `library` leaves out the command. The settings, which
//! docs/platforms.md lists, come from the arguments or the environment. Each FLAG is for the
//! compiler `CC`. It is compiled by `rustc` alone.

mod build;
mod install;
mod platform;
mod seal;
mod toolchain;
mod tools;

use std::error::Error;
use std::path::PathBuf;
use std::process::ExitCode;
use std::{env, fs};

use platform::Platform;
use toolchain::Toolchain;

type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

struct Project {
    source: PathBuf,
    stage: PathBuf,
    has_command: bool,
    /// Whether the library has Rust's runtime.
    has_std: bool,
    version: String,
    platform: Platform,
    compiler_flags: Vec<String>,
}

fn main() -> ExitCode {
    run()
        .inspect_err(|error| eprintln!("error: {error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn run() -> Result {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    let [verb, source, stage, parts, rest @ ..] = &arguments[..] else {
        return Err("it takes at least four arguments".into());
    };
    let mut rest = rest.iter().map(|argument| argument.to_string_lossy());
    for setting in rest.by_ref().take_while(|argument| argument != "--") {
        let (name, value) = setting.split_once('=').ok_or("a setting is NAME=VALUE")?;
        // SAFETY: This program has one thread.
        unsafe { env::set_var(name, value) };
    }
    let source = std::path::absolute(source)?;
    let manifest = fs::read_to_string(source.join("Cargo.toml"))?;
    let version = manifest
        .lines()
        .find_map(|line| line.strip_prefix("version = "))
        .ok_or("Cargo.toml has no version")?;
    let project = Project {
        source,
        stage: std::path::absolute(stage)?,
        has_command: parts == "all",
        has_std: match tools::setting("STD").as_deref() {
            None | Some("yes") => true,
            Some("no") => false,
            Some(other) => return Err(format!("STD is yes or no, not {other}").into()),
        },
        version: version.trim_matches('"').into(),
        platform: Platform::of(tools::setting("CARGO_BUILD_TARGET").as_deref()),
        compiler_flags: rest.map(String::from).collect(),
    };
    match verb.to_str() {
        Some("describe") => {
            // So that CMake refuses the wrong toolchain when it configures.
            Toolchain::find(&project)?;
            build::private_libraries(&project)?;
            install::describe_stage(&project)
        }
        Some("build") => build::all(&project),
        Some("install") => install::all(&project),
        Some("uninstall") => install::remove(&project),
        _ => Err(format!("{} is not a verb", verb.display()).into()),
    }
}
