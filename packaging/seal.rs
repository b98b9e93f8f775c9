//! Linux's static library: one object in which only `feen_*` is global, so that it links beside any
//! other Rust library.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::toolchain::Toolchain;
use crate::tools::{remove, run};
use crate::{Project, Result};

pub fn archive(project: &Project, tools: &Toolchain, built: &Path, archive: &Path) -> Result {
    let header = fs::read_to_string(project.source.join("include/feen.h"))?;
    let object = project.stage.join("feen.o");
    let wanted = header
        .split_inclusive('(')
        .filter_map(|text| text.strip_suffix('(')?.rsplit([' ', '*', '`']).next())
        .filter(|name| name.starts_with("feen_"))
        .flat_map(|name| ["-u", name]);

    // `LD` is chosen for linking programs, and gold, for one, cannot collect unused sections here.
    let linkers = [tools.utility("ld"), tools.compilers_utility("ld.bfd"), Command::new("ld.lld")];
    first_that_works("LD", linkers, |ld| {
        ld.args(["-r", "--gc-sections", "-o"]).arg(&object).args(wanted.clone());
        // lld learns the processor only from an object that it is told to load.
        ld.arg("--whole-archive").arg(built)
    })?;

    let copiers = [tools.utility("objcopy"), tools.compilers_utility("llvm-objcopy")];
    first_that_works("OBJCOPY", copiers, |objcopy| {
        objcopy.args(["--wildcard", "-G", "feen_*", "-R", ".llvmbc", "-R", ".llvmcmd"]);
        // A section left in a group could be dropped for another library's, though it is private.
        objcopy.args(["-R", ".group"]);
        // GNU ld turns the weak references of dropped code into strong ones, which break links.
        // Rust's own names stay, for profilers.
        objcopy.args(["--strip-unneeded", "-K", "_R*", "-K", "_ZN*"]).arg(&object)
    })?;
    remove(archive)?;
    run(tools.utility("ar").arg("rcs").arg(archive).arg(&object)).map(drop)
}

/// Shows the programs' complaints only if all of them fail.
fn first_that_works(
    setting: &str,
    programs: impl IntoIterator<Item = Command>,
    add_arguments: impl Fn(&mut Command) -> &mut Command,
) -> Result {
    let mut complaints = String::new();
    for mut program in programs {
        let complaint = match add_arguments(&mut program).output() {
            Ok(output) if output.status.success() => return Ok(()),
            Ok(output) => String::from_utf8_lossy(&output.stderr).into_owned(),
            Err(error) => error.to_string(),
        };
        complaints += &format!("\n{}: {}", program.get_program().display(), complaint.trim());
    }
    Err(format!("set {setting} to GNU's or LLVM's for the target. These failed:{complaints}")
        .into())
}
