//! From the stage to the system.

use std::fs;
use std::path::{Component, Path, PathBuf};

use crate::platform::{MANUALS, Platform};
use crate::tools::{self, link, run, setting, tool, write};
use crate::{Project, Result};

/// Where the files are when they are used.
struct Folders {
    prefix: PathBuf,
    bin: PathBuf,
    include: PathBuf,
    lib: PathBuf,
    data: PathBuf,
}

impl Folders {
    /// Each is absolute, or relative to `PREFIX`.
    fn wanted() -> Result<Self> {
        let prefix = std::path::absolute(setting("PREFIX").unwrap_or("/".into()))?;
        let folder = |name, default: &str| prefix.join(setting(name).unwrap_or(default.into()));
        let [bin, include] = [folder("BINDIR", "bin"), folder("INCLUDEDIR", "include")];
        Ok(Self {
            bin,
            include,
            lib: folder("LIBDIR", "lib"),
            data: folder("DATADIR", "share"),
            prefix,
        })
    }
}

enum Content {
    Copy(PathBuf),
    Program(PathBuf),
    Link(String),
    /// The name of a file in this folder, without its `.in`.
    Template(&'static str),
}

fn files(project: &Project, to: &Folders) -> Vec<(PathBuf, Content)> {
    let Project { source, stage, platform, version, .. } = project;
    let shared = platform.shared(version);
    let (own, staged) = if shared.import.is_some() { (&to.bin, "bin") } else { (&to.lib, "lib") };
    let mut files =
        vec![(own.join(&shared.name), Content::Program(stage.join(staged).join(&shared.name)))];
    let targets = [&shared.name].into_iter().chain(&shared.links);
    files.extend(
        shared
            .links
            .iter()
            .zip(targets)
            .map(|(name, target)| (to.lib.join(name), Content::Link(target.clone()))),
    );
    let archives = shared.import.into_iter().chain([platform.archive()]);
    files.extend(
        archives.map(|name| (to.lib.join(name), Content::Copy(stage.join("lib").join(name)))),
    );
    files.extend(
        ["feen.h", "feen.hpp"]
            .map(|name| (to.include.join(name), Content::Copy(source.join("include").join(name)))),
    );
    let templates = [
        ("pkgconfig", "feen.pc"),
        ("cmake/feen", "feenConfig.cmake"),
        ("cmake/feen", "feenConfigVersion.cmake"),
    ];
    files.extend(
        templates.map(|(folder, name)| (to.lib.join(folder).join(name), Content::Template(name))),
    );
    if project.has_command {
        files.push((
            to.bin.join(platform.command()),
            Content::Program(stage.join("bin").join(platform.command())),
        ));
        files.extend(
            MANUALS.map(|(_, path)| {
                (to.data.join(path), Content::Copy(stage.join("share").join(path)))
            }),
        );
    }
    files
}

fn filled(template: &str, project: &Project, to: &Folders) -> Result<String> {
    let Project { source, stage, platform, version, .. } = project;
    let (shared, text) =
        (platform.shared(version), |path: &Path| path.display().to_string().replace('\\', "/"));
    let values = [
        ("@VERSION@", version.clone()),
        ("@PREFIX@", text(&to.prefix)),
        ("@LIBDIR@", text(&to.lib)),
        ("@INCLUDEDIR@", text(&to.include)),
        (
            "@SHARED@",
            text(&if shared.import.is_some() { &to.bin } else { &to.lib }.join(&shared.name)),
        ),
        ("@IMPORT@", shared.import.unwrap_or_default().into()),
        ("@SONAME@", platform.soname(version)),
        ("@ARCHIVE@", platform.archive().into()),
        ("@PRIVATE@", fs::read_to_string(stage.join("private"))?),
    ];
    let template = fs::read_to_string(source.join(format!("packaging/{template}.in")))?;
    Ok(values.iter().fold(template, |text, (name, value)| text.replace(name, value)))
}

fn under_destdir(path: &Path) -> PathBuf {
    let inside =
        path.components().filter(|part| !matches!(part, Component::Prefix(_) | Component::RootDir));
    setting("DESTDIR")
        .map_or(path.into(), |root| Path::new(&root).join(inside.collect::<PathBuf>()))
}

/// Prints each file that it installs.
pub fn all(project: &Project) -> Result {
    let to = Folders::wanted()?;
    let read = |path: &Path| fs::read(path).map_err(|error| format!("{}: {error}", path.display()));
    for (path, content) in files(project, &to) {
        let place = under_destdir(&path);
        match content {
            Content::Copy(from) => write(&place, &read(&from)?, false)?,
            Content::Program(from) => write(&place, &read(&from)?, true)?,
            Content::Link(target) => link(&place, &target)?,
            Content::Template(name) => {
                write(&place, filled(name, project, &to)?.as_bytes(), false)?
            }
        }
        println!("{}", path.display());
    }
    // Neither pkg-config's users nor Swift's package manager give a program a run path.
    if project.platform == Platform::Apple {
        let shared = project.platform.shared(&project.version);
        let (name, library) =
            (to.lib.join(&shared.links[0]), under_destdir(&to.lib.join(shared.name)));
        run(tool("INSTALL_NAME_TOOL", "install_name_tool").arg("-id").arg(name).arg(library))?;
    }
    Ok(())
}

pub fn remove(project: &Project) -> Result {
    Ok(files(project, &Folders::wanted()?)
        .iter()
        .try_for_each(|(path, _)| tools::remove(&under_destdir(path)))?)
}

/// Lets the stage be used as an installed tree is, with the headers where they are.
pub fn describe_stage(project: &Project) -> Result {
    let [bin, lib, data] = ["bin", "lib", "share"].map(|name| project.stage.join(name));
    let stage = Folders {
        prefix: project.stage.clone(),
        bin,
        include: project.source.join("include"),
        lib,
        data,
    };
    for (path, content) in files(project, &stage) {
        if let Content::Template(name) = content {
            write(&path, filled(name, project, &stage)?.as_bytes(), false)?;
        }
    }
    Ok(())
}
