//! Stands in for the `wasm-bindgen` command where no prebuilt one can be had.
//!
//! The real command's package also compiles a test runner, a web server and a TLS client. This one calls the same
//! library, and takes only the arguments that Trunk and `www/tools/serve.js` pass.

use anyhow::{Context, Result, bail};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let mut bindgen = Bindgen::new();
    // The real command's defaults, where they differ from the library's.
    bindgen.typescript(true).omit_default_module_path(false);
    let mut out_dir = None;
    for argument in std::env::args().skip(1) {
        match argument.split_once('=').unwrap_or((&argument, "")) {
            ("--version", _) => {
                println!("wasm-bindgen {}", wasm_bindgen_shared::version());
                return Ok(());
            }
            ("--target", "web") => _ = bindgen.web(true)?,
            ("--out-dir", folder) => out_dir = Some(folder.to_owned()),
            ("--out-name", name) => _ = bindgen.out_name(name),
            (option, _) if option.starts_with('-') => bail!("{argument} needs the full wasm-bindgen-cli"),
            _ => _ = bindgen.input_path(&argument),
        }
    }
    bindgen.generate(out_dir.context("--out-dir=FOLDER is missing")?)
}
