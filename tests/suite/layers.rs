//! The source's dependencies point one way, as docs/architecture.md draws them.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use syn::visit::Visit;
use syn::{Item, UseTree};

/// From the top. A module may use its own folder and the layers below it.
const LIBRARY: &[&[&str]] = &[
    &["ffi", "internal", "serde"],
    &["draw", "duplicates", "locate"],
    &["convert"],
    &["engine"],
    &["pasted"],
    &["notation"],
    &["game"],
    &["feen"],
    &["syntax"],
    &["accelerator"],
    &["model"],
    &["error", "note"],
    &["numbered", "ones"],
];

const COMMAND: &[&[&str]] = &[
    &["games", "generate", "run"],
    &["commands"],
    &["args", "output"],
    &["records"],
    &["search"],
    &["bytes"],
    &["escape", "fault"],
];

#[test]
fn the_library_keeps_to_its_layers() {
    let imports = imports("src/lib.rs");
    assert_layers(&imports, LIBRARY);
    assert_no_circle(&imports);
}

#[test]
fn the_command_keeps_to_its_layers() {
    let imports = imports("src/bin/feen/main.rs");
    assert_layers(&imports, COMMAND);
    assert_no_circle(&imports);
}

#[test]
fn feen_alone_needs_no_other_notation_and_no_game() {
    let imports = imports("src/lib.rs");
    let mut reached = BTreeSet::from([vec!["ffi".to_owned(), "text".into()]]);
    while let Some((_, used)) =
        imports.iter().find(|(user, used)| reached.contains(user) && !reached.contains(used))
    {
        reached.insert(used.clone());
    }
    let folders = BTreeSet::from_iter(reached.iter().filter_map(|module| Some(&**module.first()?)));
    assert_eq!(
        Vec::from_iter(folders),
        ["accelerator", "error", "feen", "ffi", "model", "note", "ones", "syntax"]
    );
}

#[test]
fn no_notation_uses_another() {
    let notation = |module: &Name| match &module[..] {
        [layer, name, ..] if layer == "notation" && name.parse::<feen::Notation>().is_ok() => {
            Some(name.clone())
        }
        _ => None,
    };
    let imports = imports("src/lib.rs");
    let pairs: Vec<_> =
        imports.iter().filter_map(|(user, used)| notation(user).zip(notation(used))).collect();
    assert!(!pairs.is_empty());
    assert_eq!(pairs.iter().find(|(user, used)| user != used), None);
}

fn assert_layers<'a>(imports: &'a Imports, layers: &[&[&str]]) {
    // The options name a game, and a game's symmetries take options.
    let folder = |name: &'a String| if name == "options" { "game" } else { name };
    let layer = |name: &str| layers.iter().position(|layer| layer.contains(&name)).expect(name);
    for (user, used) in imports {
        if let (Some(upper), Some(lower)) = (user.first().map(folder), used.first().map(folder)) {
            assert!(upper == lower || layer(upper) < layer(lower), "{user:?} uses {used:?}");
        }
    }
}

/// Takes off the files that import nothing or that nothing imports. What stays is on a circle.
fn assert_no_circle(imports: &Imports) {
    let mut left = imports.clone();
    loop {
        let (users, used): (BTreeSet<_>, BTreeSet<_>) = left.iter().cloned().unzip();
        let before = left.len();
        left.retain(|(from, to)| used.contains(from) && users.contains(to));
        if left.len() == before {
            break;
        }
    }
    assert!(left.is_empty(), "these import each other: {left:?}");
}

/// A path, by its segments.
type Name = Vec<String>;

/// Each file's module, with each module that defines something that it names.
type Imports = BTreeSet<(Name, Name)>;

#[derive(Default)]
struct Module {
    /// What `use` brings in, by its name here.
    names: BTreeMap<String, Name>,
    /// Every path in the file. To pass a name on with `pub use` is not to depend on it.
    paths: Vec<Name>,
}

fn imports(root: &str) -> Imports {
    let mut modules = BTreeMap::new();
    load(&crate::project_path(root), Vec::new(), &mut modules);
    let named = modules.iter().flat_map(|(user, module)| {
        module.paths.iter().map(|path| (user.clone(), definer(&modules, user, path)))
    });
    let imports: Imports = named.filter(|(user, used)| user != used).collect();
    assert!(imports.len() > modules.len());
    imports
}

fn load(file: &Path, name: Name, modules: &mut BTreeMap<Name, Module>) {
    let mut module = Module::default();
    for item in syn::parse_file(&std::fs::read_to_string(file).unwrap()).unwrap().items {
        match item {
            // Tests may use anything.
            Item::Mod(child) if child.content.is_some() || child.ident == "tests" => {}
            Item::Mod(child) if child.attrs.iter().any(|a| a.path().is_ident("path")) => {}
            Item::Mod(child) => {
                let files = [".rs", "/mod.rs"].map(|end| format!("{}{end}", child.ident));
                let file = files.iter().map(|own| file.with_file_name(own)).find(|f| f.exists());
                load(&file.unwrap(), [&name[..], &[child.ident.to_string()]].concat(), modules);
            }
            item => module.visit_item(&item),
        }
    }
    modules.insert(name, module);
}

/// Follows `path` from the module `from`, through any re-exports.
fn definer(modules: &BTreeMap<Name, Module>, from: &Name, path: &[String]) -> Name {
    let Some((first, rest)) = path.split_first() else { return from.clone() };
    let child = [&from[..], &path[..1]].concat();
    match (first.as_str(), modules[from].names.get(first)) {
        ("crate", _) => definer(modules, &Vec::new(), rest),
        ("super", _) => definer(modules, &from[..from.len() - 1].to_vec(), rest),
        _ if modules.contains_key(&child) && !rest.is_empty() => definer(modules, &child, rest),
        (_, Some(origin)) if origin[0] != *first => {
            definer(modules, from, &[&origin[..], rest].concat())
        }
        _ if modules.contains_key(&child) => child,
        _ => from.clone(),
    }
}

impl Module {
    fn bring_in(&mut self, tree: &UseTree, mut path: Name, is_private: bool) {
        let (own, here) = match tree {
            UseTree::Path(step) => {
                path.push(step.ident.to_string());
                return self.bring_in(&step.tree, path, is_private);
            }
            UseTree::Group(group) => {
                let each = |tree| self.bring_in(tree, path.clone(), is_private);
                return group.items.iter().for_each(each);
            }
            UseTree::Glob(_) => return self.paths.push(path),
            UseTree::Name(name) => (&name.ident, &name.ident),
            UseTree::Rename(name) => (&name.ident, &name.rename),
        };
        path.extend((own != "self").then(|| own.to_string()));
        let here = if here == "self" { path[path.len() - 1].clone() } else { here.to_string() };
        self.names.insert(here, path.clone());
        self.paths.extend(is_private.then_some(path));
    }
}

impl Visit<'_> for Module {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        self.bring_in(&item.tree, Vec::new(), matches!(item.vis, syn::Visibility::Inherited));
    }

    fn visit_path(&mut self, path: &syn::Path) {
        // One segment alone is a variable, or a name that a `use` has been counted for.
        let segments = path.segments.iter().map(|segment| segment.ident.to_string());
        self.paths.extend((path.segments.len() > 1).then(|| segments.collect()));
        syn::visit::visit_path(self, path);
    }

    fn visit_visibility(&mut self, _: &syn::Visibility) {}
}
