use std::{collections::BTreeMap, fs, path::Path};

/// Every file under a folder of www, by its path from there without the extension.
pub fn files(folder: &str) -> BTreeMap<String, String> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(folder);
    let (mut found, mut waiting) = (BTreeMap::new(), vec![root.clone()]);
    while let Some(path) = waiting.pop() {
        if path.is_dir() {
            waiting.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|extension| extension == "rs" || extension == "js") {
            let name = path.strip_prefix(&root).unwrap().with_extension("");
            found.insert(name.to_string_lossy().replace('\\', "/"), fs::read_to_string(path).unwrap());
        }
    }
    found
}

/// The modules of this crate and of the Yew crate, such as `state/view`, without their tests.
pub fn modules() -> BTreeMap<String, String> {
    let own = files("logic/src")
        .into_iter()
        .chain(files("src"))
        .filter(|(name, _)| !name.starts_with("tests/") && name != "lib");
    let source = |text: String| text.split("#[cfg(test)]").next().unwrap().to_owned();
    own.map(|(name, text)| (name.trim_end_matches("/mod").to_owned(), source(text))).collect()
}
