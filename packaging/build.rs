//! From the source to the stage.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::platform::{MANUALS, Platform};
use crate::toolchain::Toolchain;
use crate::tools::{command, link, remove, run, setting, tool, write};
use crate::{Project, Result, seal};

struct Builder<'a> {
    project: &'a Project,
    tools: Toolchain,
    linker: Option<PathBuf>,
    /// Cargo's own folder.
    work: PathBuf,
}

pub fn all(project: &Project) -> Result {
    let tools = Toolchain::find(project)?;
    let linker = tools.linker(&project.stage)?;
    let work = std::path::absolute(
        setting("CARGO_TARGET_DIR").map_or(project.stage.join("cargo"), PathBuf::from),
    )?;
    let builder = Builder { project, tools, linker, work };
    private_libraries(project)?;
    builder.library()?;
    if project.has_command { builder.command() } else { Ok(()) }
}

/// What a static link needs. Only the standard library needs any, so an empty crate tells.
pub fn private_libraries(project: &Project) -> Result {
    if !project.has_std {
        return Ok(write(&project.stage.join("private"), b"", false)?);
    }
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
        if self.tools.is_cross() {
            // The only C that is compiled is for this machine, in a dependency of pest's macro.
            cargo.env_remove("CC").env_remove("AR");
        }
        // For this machine's own target, Cargo would link the build scripts with it too.
        if let Some(linker) = self.linker.as_ref().filter(|_| target != self.tools.host) {
            cargo.env(self.tools.variable("LINKER"), linker);
        }
        (cargo, folder.join(target))
    }

    /// Builds one of Cargo's targets, and gives the folder that has it.
    fn release(
        &self,
        features: &str,
        profile: &str,
        what: &[&str],
        link_arguments: &[String],
    ) -> Result<PathBuf> {
        let (mut cargo, folder) = self.cargo("rustc", features, &self.tools.target);
        if self.tools.target.contains("-musl") {
            // Rust's default there is to link musl statically, which rules out a shared library.
            let name = setting("RUSTFLAGS")
                .map_or(self.tools.variable("RUSTFLAGS"), |_| "RUSTFLAGS".into());
            let others = setting(&name).unwrap_or_default();
            cargo.env(name, format!("-Ctarget-feature=-crt-static {others}"));
        }
        cargo.args(["--profile", profile]).args(what).arg("--");
        cargo.args(self.linker.iter().map(|linker| format!("-Clinker={}", linker.display())));
        cargo.args(link_arguments.iter().map(|argument| format!("-Clink-arg={argument}")));
        run(cargo.args(setting("STRIP").is_none().then_some("-Cstrip=symbols")))
            .map(|_| folder.join(profile))
    }

    /// rustc has stripped it already, unless another program is to.
    fn stage_program(&self, built: &Path, staged: &Path) -> Result {
        write(staged, &fs::read(built)?, true)?;
        setting("STRIP")
            .map_or(Ok(()), |strip| run(command(&strip).arg("-o").arg(staged).arg(built)).map(drop))
    }

    fn library(&self) -> Result {
        let Project { stage, version, platform, .. } = self.project;
        let (features, profile) =
            if self.project.has_std { ("capi", "release") } else { ("ffi", "no-std") };
        let what = ["--package", "feen-c", "--lib"];
        let (built, shared) = (
            self.release(features, profile, &what, &platform.link_arguments(version))?,
            platform.shared(version),
        );
        let archive = stage.join("lib").join(platform.archive());
        // The stage may hold a newer build of the other kind.
        let kind = stage.join("profile");
        let is_this_kind = fs::read_to_string(&kind).is_ok_and(|staged| staged == profile);
        if is_this_kind && !is_stale(&archive, &built.join(platform.archive())) {
            return Ok(());
        }
        remove(&archive)?;
        write(&kind, profile.as_bytes(), false)?;
        let folder = stage.join(if shared.import.is_some() { "bin" } else { "lib" });
        self.stage_program(&built.join(shared.built), &folder.join(&shared.name))?;
        shared.links.iter().try_for_each(|name| link(&folder.join(name), &shared.name))?;
        if let Some(import) = shared.import {
            write(&stage.join("lib").join(import), &fs::read(built.join(import))?, false)?;
        }
        match platform {
            Platform::Elf => {
                seal::archive(self.project, &self.tools, &built.join(platform.archive()), &archive)
            }
            _ => Ok(write(&archive, &fs::read(built.join(platform.archive()))?, false)?),
        }
    }

    fn command(&self) -> Result {
        let Project { stage, platform, .. } = self.project;
        let built = self
            .release("cli", "release", &["--package", "feen", "--bin", "feen"], &[])?
            .join(platform.command());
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
        if !self.tools.is_cross() {
            return Command::new(built);
        }
        let (mut runner, last) = match setting(&self.tools.variable("RUNNER")) {
            Some(runner) => (command(&runner), built),
            None => (self.cargo("run", "cli", &self.tools.host).0, Path::new("--")),
        };
        runner.arg(last);
        runner
    }
}
