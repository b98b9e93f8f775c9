//! With the feature `generate-header`, writes `feen.h` to `OUT_DIR`. A test compares it with the
//! committed `include/feen.h`.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    // The tests compile C with the `cc` crate, which must be told the target.
    let target = std::env::var("TARGET").expect("Cargo sets TARGET");
    println!("cargo::rustc-env=FEEN_TARGET={target}");
    #[cfg(feature = "generate-header")]
    header::write();
}

#[cfg(feature = "generate-header")]
mod header {
    use std::fs;
    use std::path::PathBuf;

    /// The modules of `src/ffi/`, in the header's order. Each one's `//!` comment is its title.
    const SECTIONS: &[&str] = &[
        "types",
        "text",
        "building",
        "reading",
        "shapes",
        "editing",
        "chess",
        "options",
        "engines",
        "pieces",
        "notations",
        "packing",
        "repairing",
        "notes",
        "games",
        "statuses",
    ];

    /// Turns a table of the library's `numbered!` macro into C constants.
    macro_rules! numbered {
        (
            $(#[doc = $doc:literal])*
            pub enum $name:ident: $number:ident as $prefix:literal {
                $($(#[doc = $about:literal])+ $variant:ident = $value:literal, $text:literal;)+
            }
        ) => {
            [$(constant($prefix, $text, stringify!($value), concat!($($about),+))),+].concat()
        };
    }

    /// The same for its `notations!` macro.
    macro_rules! notations {
        (text { $($text:tt)+ } packed { $($packed:tt)+ }) => { notations! { $($text)+ $($packed)+ } };
        ($($(#[doc = $about:literal])+ $variant:ident = $value:literal, $text:literal => $record:ty;)+) => {
            [$(constant("FEEN_NOTATION", $text, stringify!($value), concat!($($about),+))),+].concat()
        };
    }

    /// The constants that close a section.
    fn table(section: &str) -> String {
        match section {
            "statuses" => include!("src/error/codes.rs"),
            "notations" => include!("src/notation/table.rs"),
            "notes" => include!("src/note/kinds.rs"),
            _ => String::new(),
        }
    }

    fn constant(prefix: &str, name: &str, value: &str, about: &str) -> String {
        let name = name.to_uppercase().replace('-', "_");
        // Bits are 64 wide, so that `~` keeps the high ones.
        let suffix = if value.starts_with("0x") { "ull" } else { "" };
        format!("//{about}\n#define {prefix}_{name} {value}{suffix}\n")
    }

    pub fn write() {
        println!("cargo::rerun-if-changed=src/ffi");
        let manual = module_comment(&source("mod"));
        let sections: String = SECTIONS.iter().map(|name| section(name)).collect();
        let part = |name| {
            let number = std::env::var(format!("CARGO_PKG_VERSION_{name}")).expect("Cargo sets it");
            format!("#define FEEN_VERSION_{name} {number}\n")
        };
        let version =
            "// This header's version. `feen_version` gives that of the library that is running.\n"
                .to_owned()
                + &["MAJOR", "MINOR", "PATCH"].map(part).concat();
        let header = format!(
            "{manual}//\n// Generated from src/ffi/ by cbindgen; see docs/c-api.md.\n\n\
             #ifndef FEEN_H\n#define FEEN_H\n\n\
             #include <stdbool.h>\n#include <stddef.h>\n#include <stdint.h>\n\n\
             #ifdef __cplusplus\nextern \"C\" {{\n#endif\n\n\
             {version}\n{sections}\
             #ifdef __cplusplus\n}}\n#endif\n\n#endif\n"
        );
        fs::write(in_out_dir("feen.h"), header).expect("OUT_DIR is writable");
    }

    fn section(name: &str) -> String {
        let source = source(name);
        let mut config = cbindgen::Config {
            language: cbindgen::Language::C,
            no_includes: true,
            usize_is_size_t: true,
            documentation_style: cbindgen::DocumentationStyle::C99,
            line_length: 100,
            ..Default::default()
        };
        // cbindgen leaves out a type that no function of the same file uses.
        config.export.include = (source.lines())
            .filter_map(|line| line.strip_prefix("pub type ").or(line.strip_prefix("pub struct ")))
            .filter_map(|rest| rest.split([' ', '(']).next().map(String::from))
            .collect();
        // One file at a time, and not the crate: that would run `cargo metadata`. So cbindgen does
        // not see what `Out` stands for, and gets a copy that spells it as a pointer.
        let copy = in_out_dir("section.rs");
        fs::write(&copy, source.replace("Out<'_, ", "Option<&mut ")).expect("OUT_DIR is writable");
        let builder = cbindgen::Builder::new().with_config(config).with_src(copy);
        let mut declarations = Vec::new();
        builder.generate().expect("the C ABI parses").write(&mut declarations);
        let declarations = String::from_utf8(declarations).expect("cbindgen writes UTF-8");
        let declarations =
            declarations.replace("const struct ", "const ").replace("  struct ", "  ");

        let rule = format!("// {}\n", "-".repeat(97));
        let body = format!("{}\n\n{}", declarations.trim(), table(name));
        format!("{rule}{}{rule}\n{}\n\n", module_comment(&source), body.trim_end())
    }

    fn in_out_dir(name: &str) -> PathBuf {
        PathBuf::from(std::env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR")).join(name)
    }

    fn source(module: &str) -> String {
        fs::read_to_string(format!("src/ffi/{module}.rs")).expect("the module exists")
    }

    fn module_comment(source: &str) -> String {
        let lines = source.lines().map_while(|line| line.strip_prefix("//!"));
        lines.map(|line| format!("//{line}\n")).collect()
    }
}
