//! The target, and the C compiler and binary utilities that serve it.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::tools::{command, run, setting, tool, words, write};
use crate::{Project, Result};

pub struct Toolchain {
    pub host: String,
    pub target: String,
    /// The C compiler and its first arguments. Empty when Rust's own choice of linker is right.
    compiler: Vec<String>,
}

impl Toolchain {
    pub fn find(project: &Project) -> Result<Self> {
        let about = run(tool("RUSTC", "rustc").arg("-vV"))?;
        let host = about.lines().find_map(|line| line.strip_prefix("host: "));
        let host = host.ok_or("rustc names no host")?.to_owned();
        let target = setting("CARGO_BUILD_TARGET").unwrap_or(host.clone());
        let mut tools = Self { host, target, compiler: Vec::new() };

        let named = match (setting(&tools.variable("LINKER")), setting("CC")) {
            (Some(linker), _) => vec![linker],
            (None, Some(cc)) => [words(&cc), project.compiler_flags.clone()].concat(),
            (None, None) => Vec::new(),
        };
        tools.check_c_library(&named)?;
        if tools.target != tools.host || named.iter().any(|word| word.starts_with("--sysroot")) {
            tools.compiler = if named.is_empty() { Vec::from_iter(tools.gcc()) } else { named };
        }
        Ok(tools)
    }

    /// Whether what is built may be unable to run on this machine.
    pub fn is_cross(&self) -> bool {
        self.target != self.host || !self.compiler.is_empty()
    }

    /// Cargo's setting for this target, such as its `LINKER`.
    pub fn variable(&self, name: &str) -> String {
        format!("CARGO_TARGET_{}_{name}", self.target.to_uppercase().replace('-', "_"))
    }

    fn gcc(&self) -> Option<String> {
        match self.target.split_once('-')? {
            (processor, "unknown-linux-gnu") => Some(format!("{processor}-linux-gnu-gcc")),
            (processor, "pc-windows-gnu") => Some(format!("{processor}-w64-mingw32-gcc")),
            _ => None,
        }
    }

    /// A compiler's name need not tell its C library, and musl defines no macro. glibc does.
    fn check_c_library(&self, compiler: &[String]) -> Result {
        let ([program, flags @ ..], true) = (compiler, self.target.contains("-linux-gnu")) else {
            return Ok(());
        };
        let list_macros = ["-E", "-dM", "-include", "errno.h", "-xc", "-"];
        match Command::new(program).args(flags).args(list_macros).output() {
            Ok(macros)
                if macros.status.success()
                    && !String::from_utf8_lossy(&macros.stdout).contains("__GLIBC__") =>
            {
                Err(format!(
                    "{program} does not compile for glibc, which the Rust target {} needs.\n\
                     Name the right target in FEEN_TARGET (CMake) or CARGO_BUILD_TARGET (make). \
                     For musl it is {}.",
                    self.target,
                    self.target.replace("-gnu", "-musl")
                )
                .into())
            }
            _ => Ok(()),
        }
    }

    /// Cargo takes a linker with no arguments, so a compiler that has some gets a script in `folder`.
    pub fn linker(&self, folder: &Path) -> Result<Option<PathBuf>> {
        if self.compiler.len() < 2 {
            return Ok(self.compiler.first().map(PathBuf::from));
        }
        let words = self.compiler.iter();
        let (name, script) = if cfg!(windows) {
            let line = String::from_iter(words.map(|word| format!("\"{word}\" ")));
            ("cc.cmd", format!("@{line}%*\r\n"))
        } else {
            let quoted = words.map(|word| format!("'{}' ", word.replace('\'', r"'\''")));
            ("cc", format!("#!/bin/sh\nexec {}\"$@\"\n", String::from_iter(quoted)))
        };
        write(&folder.join(name), script.as_bytes(), true)?;
        Ok(Some(folder.join(name)))
    }

    /// The one that a setting such as `AR` names, or else the compiler's.
    pub fn utility(&self, name: &str) -> Command {
        setting(&name.to_uppercase())
            .map_or_else(|| self.compilers_utility(name), |named| command(&named))
    }

    /// The one on the PATH, if the compiler does not name one.
    pub fn compilers_utility(&self, name: &str) -> Command {
        let path = self.compiler.split_first().and_then(|(program, flags)| {
            let question = format!("-print-prog-name={name}");
            let answer = Command::new(program).args(flags).arg(question).output().ok()?;
            String::from_utf8(answer.stdout).ok().filter(|_| answer.status.success())
        });
        Command::new(path.as_deref().map_or(name, str::trim))
    }
}
