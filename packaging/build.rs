//! From the source to the stage.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::platform::{MANUALS, Platform};
use crate::tools::{command, link, run, setting, tool, write};
use crate::{Project, Result};

struct Builder<'a> {
    project: &'a Project,
    host: String,
    target: String,
    /// Cargo's own folder.
    work: PathBuf,
}

pub fn all(project: &Project) -> Result {
    let about = run(tool("RUSTC", "rustc").arg("-vV"))?;
    let host = about
        .lines()
        .find_map(|line| line.strip_prefix("host: "))
        .ok_or("rustc names no host")?
        .to_owned();
    let target = setting("CARGO_BUILD_TARGET").unwrap_or(host.clone());
    let work = std::path::absolute(
        setting("CARGO_TARGET_DIR").map_or(project.stage.join("cargo"), PathBuf::from),
    )?;
    let builder = Builder { project, host, target, work };
    private_libraries(project)?;
    builder.library()?;
    if project.has_command { builder.command() } else { Ok(()) }
}

/// What a static link needs. Only the standard library needs any, so an empty crate tells.
pub fn private_libraries(project: &Project) -> Result {
    let (empty, list) =
        (project.stage.join("probe/empty.rs"), project.stage.join("probe/libraries"));
    write(&empty, b"", false)?;
    let mut rustc = tool("RUSTC", "rustc");
    rustc.args(setting("CARGO_BUILD_TARGET").map(|target| format!("--target={target}")));
    rustc.args([
        "--crate-type=staticlib",
        &format!("--print=native-static-libs={}", list.display()),
    ]);
    // It says where the list is even when all is well.
    let said = rustc
        .arg(&empty)
        .arg("-o")
        .arg(empty.with_extension("a"))
        .output()
        .map_err(|error| format!("rustc: {error}"))?;
    if !said.status.success() {
        return Err(String::from_utf8_lossy(&said.stderr).into());
    }
    // The compiler adds its own runtime and libc, and -lgcc_s would fail under -static.
    let list = fs::read_to_string(list)?;
    let needed = list
        .split_whitespace()
        .filter(|name| !["-lgcc_s", "-lc"].contains(name) && !name.starts_with('/'));
    fs::remove_dir_all(project.stage.join("probe"))?;
    Ok(write(
        &project.stage.join("private"),
        needed.collect::<Vec<_>>().join(" ").as_bytes(),
        false,
    )?)
}

/// So that what is linked with a staged file is not linked again for nothing.
fn is_stale(staged: &Path, built: &Path) -> bool {
    let modified = |path: &Path| fs::metadata(path).and_then(|file| file.modified()).ok();
    modified(staged) <= modified(built)
}

impl Builder<'_> {
    /// Cargo's setting for this target, such as its `LINKER`.
    fn variable(&self, name: &str) -> String {
        format!("CARGO_TARGET_{}_{name}", self.target.to_uppercase().replace('-', "_"))
    }

    /// The C compiler of a cross build: the one that is named, or else GCC's for the target.
    fn cross_compiler(&self) -> Option<String> {
        let (processor, system) =
            self.target.split_once('-').filter(|_| self.target != self.host)?;
        let gcc = match system {
            "unknown-linux-gnu" => Some(format!("{processor}-linux-gnu-gcc")),
            "pc-windows-gnu" => Some(format!("{processor}-w64-mingw32-gcc")),
            _ => None,
        };
        setting(&self.variable("LINKER")).or(setting("CC")).or(gcc)
    }

    /// One of the binary utilities: the one that is named, or else the compiler's.
    fn utility(&self, name: &str) -> Result<Command> {
        Ok(match (setting(&name.to_uppercase()), self.cross_compiler()) {
            (None, Some(compiler)) => Command::new(
                run(command(&compiler).arg(format!("-print-prog-name={name}")))?.trim(),
            ),
            (named, _) => command(named.as_deref().unwrap_or(name)),
        })
    }

    /// Each set of features has a folder, since the libraries' names would collide.
    fn cargo(&self, verb: &str, features: &str, target: &str) -> (Command, PathBuf) {
        let (mut cargo, folder) = (tool("CARGO", "cargo"), self.work.join("make").join(features));
        cargo.args([
            verb,
            "--locked",
            "--no-default-features",
            "--features",
            &format!("avx2,{features}"),
        ]);
        cargo
            .args(["--target", target, "--target-dir"])
            .arg(&folder)
            .current_dir(&self.project.source);
        if let Some(compiler) = self.cross_compiler() {
            // The only C that is compiled is for this machine, in a dependency of pest's macro.
            cargo.env(self.variable("LINKER"), compiler).env_remove("CC").env_remove("AR");
        }
        (cargo, folder.join(target).join("release"))
    }

    /// Builds one of Cargo's targets, and gives the folder that has it.
    fn release(&self, features: &str, what: &[&str], link_arguments: &[String]) -> Result<PathBuf> {
        let (mut cargo, folder) = self.cargo("rustc", features, &self.target);
        cargo.arg("--release").args(what).arg("--");
        cargo.args(link_arguments.iter().map(|argument| format!("-Clink-arg={argument}")));
        run(cargo.args(setting("STRIP").is_none().then_some("-Cstrip=symbols"))).map(|_| folder)
    }

    /// rustc has stripped it already, unless another program is to.
    fn stage_program(&self, built: &Path, staged: &Path) -> Result {
        write(staged, &fs::read(built)?, true)?;
        setting("STRIP")
            .map_or(Ok(()), |strip| run(command(&strip).arg("-o").arg(staged).arg(built)).map(drop))
    }

    fn library(&self) -> Result {
        let Project { stage, version, platform, .. } = self.project;
        let what = ["--lib", "--crate-type", "cdylib,staticlib"];
        let (built, shared) = (
            self.release("capi", &what, &platform.link_arguments(version))?,
            platform.shared(version),
        );
        let archive = stage.join("lib").join(platform.archive());
        if !is_stale(&archive, &built.join(platform.archive())) {
            return Ok(());
        }
        let folder = stage.join(if shared.import.is_some() { "bin" } else { "lib" });
        self.stage_program(&built.join(shared.built), &folder.join(&shared.name))?;
        shared.links.iter().try_for_each(|name| link(&folder.join(name), &shared.name))?;
        if let Some(import) = shared.import {
            write(&stage.join("lib").join(import), &fs::read(built.join(import))?, false)?;
        }
        match platform {
            Platform::Elf => self.sealed_archive(&built.join(platform.archive()), &archive),
            _ => Ok(write(&archive, &fs::read(built.join(platform.archive()))?, false)?),
        }
    }

    /// One object in which only `feen_*` is global, so that it links beside any other Rust library.
    fn sealed_archive(&self, built: &Path, archive: &Path) -> Result {
        let (header, object) = (
            fs::read_to_string(self.project.source.join("include/feen.h"))?,
            self.project.stage.join("feen.o"),
        );
        let functions = header
            .split_inclusive('(')
            .filter_map(|text| text.strip_suffix('(')?.rsplit([' ', '*', '`']).next());
        let wanted =
            functions.filter(|name| name.starts_with("feen_")).flat_map(|name| ["-u", name]);
        run(self
            .utility("ld")?
            .args(["-r", "--force-group-allocation", "--gc-sections", "-o"])
            .arg(&object)
            .args(wanted)
            .arg(built))?;
        run(self
            .utility("objcopy")?
            .args(["--strip-debug", "-R", ".llvmbc", "-R", ".llvmcmd", "-w", "-G", "feen_*"])
            .arg(&object))?;
        crate::tools::remove(archive)?;
        run(self.utility("ar")?.arg("rcs").arg(archive).arg(&object)).map(drop)
    }

    fn command(&self) -> Result {
        let Project { stage, platform, .. } = self.project;
        let built = self.release("cli", &["--bin", "feen"], &[])?.join(platform.command());
        let staged = stage.join("bin").join(platform.command());
        if !is_stale(&staged, &built) {
            return Ok(());
        }
        for (what, path) in MANUALS {
            write(
                &stage.join("share").join(path),
                run(self.runnable(&built).args(["generate", what]))?.as_bytes(),
                false,
            )?;
        }
        self.stage_program(&built, &staged)
    }

    /// The command, in a form that runs here: itself, under Cargo's runner, or built once more.
    fn runnable(&self, built: &Path) -> Command {
        if self.target == self.host {
            return Command::new(built);
        }
        let (mut runner, last) = match setting(&self.variable("RUNNER")) {
            Some(runner) => (command(&runner), built),
            None => (self.cargo("run", "cli", &self.host).0, Path::new("--")),
        };
        runner.arg(last);
        runner
    }
}
