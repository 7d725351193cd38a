//! Imports run one way: between the layers, and between the files of each.

use super::sources::modules;
use std::collections::{BTreeMap, BTreeSet};
use syn::{Item, UseTree};

/// A layer imports only from those before it.
const LAYERS: [&str; 15] = [
    "text", "state", "model", "wording", "figures", "matrix", "pictures", "element", "still", "share", "browser",
    "store", "widgets", "views", "app",
];

type Imports = BTreeMap<String, BTreeSet<String>>;

fn paths(tree: &UseTree, before: &[String]) -> Vec<Vec<String>> {
    let longer = |name: &syn::Ident| [before, &[name.to_string()]].concat();
    match tree {
        UseTree::Path(path) => paths(&path.tree, &longer(&path.ident)),
        UseTree::Name(name) => vec![longer(&name.ident)],
        UseTree::Rename(rename) => vec![longer(&rename.ident)],
        UseTree::Glob(_) => vec![before.to_vec()],
        UseTree::Group(group) => group.items.iter().flat_map(|tree| paths(tree, before)).collect(),
    }
}

/// For each module, the modules that its `use` lines name.
fn imports(modules: &BTreeMap<String, String>) -> Imports {
    let resolve = |module: &str, path: Vec<String>| {
        let mut full: Vec<&str> = module.split('/').collect();
        for segment in &path {
            match segment.as_str() {
                "crate" | "cbc_logic" => full.clear(),
                "super" => drop(full.pop()),
                name => full.push(name),
            }
        }
        let longest =
            (1..=full.len()).rev().map(|length| full[..length].join("/")).find(|name| modules.contains_key(name));
        longest.filter(|target| target != module)
    };
    let of = |(module, source): (&String, &String)| {
        let items = syn::parse_file(source).unwrap().items.into_iter();
        let used = items.flat_map(|item| if let Item::Use(line) = item { paths(&line.tree, &[]) } else { Vec::new() });
        (module.clone(), used.filter_map(|path| resolve(module, path)).collect())
    };
    modules.iter().map(of).collect()
}

fn pointing_back(imports: &Imports) -> Vec<String> {
    let rank = |module: &str| LAYERS.iter().position(|layer| module.split('/').next() == Some(layer)).expect(module);
    let pairs = imports.iter().flat_map(|(module, targets)| targets.iter().map(move |target| (module, target)));
    pairs
        .filter(|(module, target)| rank(target) > rank(module))
        .map(|(module, target)| format!("{module} → {target}"))
        .collect()
}

/// What is left after removing, again and again, the modules that import nothing or that nothing imports.
fn on_cycles(mut imports: Imports) -> Vec<String> {
    loop {
        let before = imports.clone();
        imports.retain(|module, targets| {
            targets.iter().any(|target| before.contains_key(target))
                && before.values().any(|others| others.contains(module))
        });
        if imports.len() == before.len() {
            return imports.into_keys().collect();
        }
    }
}

#[test]
fn imports_run_one_way() {
    let imports = imports(&modules());
    assert_eq!(pointing_back(&imports), [""; 0]);
    assert_eq!(on_cycles(imports), [""; 0]);
}

#[test]
fn the_check_finds_an_import_that_points_back() {
    let mut modules = modules();
    modules.get_mut("state/loaded").unwrap().push_str("use crate::views::Grid; use super::State;");
    let imports = imports(&modules);
    assert_eq!(pointing_back(&imports), ["state/loaded → views"]);
    assert!(on_cycles(imports).contains(&"state/loaded".to_owned()));
}

#[test]
fn no_import_hides_in_a_path() {
    for (module, source) in modules() {
        let code = source.lines().filter(|line| !line.trim_start().starts_with("//") && !line.starts_with("use "));
        let hidden: Vec<_> = code
            .filter(|line| line.contains("crate::") || line.contains("super::") || line.contains("cbc_logic::"))
            .collect();
        assert_eq!(hidden, [""; 0], "in {module}");
    }
}

#[test]
fn widgets_know_no_batch_codes() {
    for (module, source) in modules().into_iter().filter(|(module, _)| module.starts_with("widgets")) {
        assert!(["batch_codes", "state::", "model::", "store::"].iter().all(|name| !source.contains(name)), "{module}");
    }
}
