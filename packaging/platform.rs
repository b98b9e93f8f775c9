//! What a platform calls the files, and how its linker is told.

/// Every release runs the programs of those before it, so this never changes.
const MAJOR: &str = "1";

#[derive(Clone, Copy, PartialEq)]
pub enum Platform {
    Elf,
    Apple,
    MinGw,
    Msvc,
}

/// The shared library's files.
pub struct Shared {
    /// As Cargo names it.
    pub built: &'static str,
    pub name: String,
    /// Each leads to the name before it. The first is the one that programs ask for.
    pub links: Vec<String>,
    /// Only on Windows, where the library itself goes beside the programs.
    pub import: Option<&'static str>,
}

impl Platform {
    /// With no target, the one that this runs on.
    pub fn of(target: Option<&str>) -> Self {
        let is = |word, by_default| target.map_or(by_default, |target| target.contains(word));
        match () {
            () if is("apple", cfg!(target_vendor = "apple")) => Self::Apple,
            () if is("msvc", cfg!(target_env = "msvc")) => Self::Msvc,
            () if is("windows", cfg!(windows)) => Self::MinGw,
            () => Self::Elf,
        }
    }

    pub fn shared(self, version: &str) -> Shared {
        let linked = |built: &'static str, name: fn(&str) -> String| Shared {
            built,
            name: name(version),
            links: vec![name(MAJOR), built.into()],
            import: None,
        };
        let dll = |import| Shared {
            built: "feen.dll",
            name: "feen.dll".into(),
            links: Vec::new(),
            import: Some(import),
        };
        match self {
            Self::Elf => linked("libfeen.so", |version| format!("libfeen.so.{version}")),
            Self::Apple => linked("libfeen.dylib", |version| format!("libfeen.{version}.dylib")),
            Self::MinGw => dll("libfeen.dll.a"),
            Self::Msvc => dll("feen.dll.lib"),
        }
    }

    /// The name that a program records, to find the library by.
    pub fn soname(self, version: &str) -> String {
        let name = self.shared(version).links.into_iter().next().unwrap_or_default();
        if self == Self::Apple { format!("@rpath/{name}") } else { name }
    }

    /// These are given here, since from build.rs they would leak into dependants' own libraries.
    pub fn link_arguments(self, version: &str) -> Vec<String> {
        match self {
            Self::Elf => vec![format!("-Wl,-soname,{}", self.soname(version))],
            Self::Apple => vec![
                format!("-Wl,-install_name,{}", self.soname(version)),
                format!("-Wl,-compatibility_version,{MAJOR}.0.0"),
                format!("-Wl,-current_version,{version}"),
                "-Wl,-headerpad_max_install_names".into(),
            ],
            Self::MinGw | Self::Msvc => Vec::new(),
        }
    }

    pub fn archive(self) -> &'static str {
        if self == Self::Msvc { "feen.lib" } else { "libfeen.a" }
    }

    pub fn command(self) -> &'static str {
        if matches!(self, Self::MinGw | Self::Msvc) { "feen.exe" } else { "feen" }
    }
}

/// What the command generates, and where each goes among the data.
pub const MANUALS: [(&str, &str); 4] = [
    ("man", "man/man1/feen.1"),
    ("bash", "bash-completion/completions/feen"),
    ("zsh", "zsh/site-functions/_feen"),
    ("fish", "fish/vendor_completions.d/feen.fish"),
];
