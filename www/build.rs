//! The splitter needs the linker's relocations; see src/extras.rs.

fn main() {
    if std::env::var_os("CARGO_CFG_WASM_SPLIT").is_some() {
        println!("cargo::rustc-link-arg-cdylib=--emit-relocs");
    }
    println!("cargo::rerun-if-changed=build.rs");
}
