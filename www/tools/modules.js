// The wasm files as they are published, and their bindings in www/generated/.

import { execFile, execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export const www = fileURLToPath(new URL("..", import.meta.url));
const generated = path.join(www, "generated");
const shrink = path.join(www, "tools/shrink.js");

/** The exports of the bindings that batch-codes.js never calls. */
const EXPLORER_ONLY = ["readPacked", "writePacked", "storageMap", "designjob_packed"];

/**
 * Shrinking is slow, so its last result is kept.
 * @param {string[]} file its published name, its name in generated/, and the options of shrink.js
 * @returns {Promise<Buffer>}
 */
async function optimised([name, source, ...flags]) {
  const [input, output, stamp] = [source, `${name}.small`, `${name}.stamp`].map((file) => path.join(generated, file));
  if (process.env.TRUNK_PROFILE !== "release") return fs.readFileSync(input);
  const hash = createHash("sha256").update(fs.readFileSync(input)).update(fs.readFileSync(shrink)).update(flags.join()).digest("hex");
  if (!fs.existsSync(stamp) || fs.readFileSync(stamp, "utf8") !== hash) {
    await promisify(execFile)(process.execPath, [shrink, input, output, ...flags]);
    fs.writeFileSync(stamp, hash);
  }
  return fs.readFileSync(output);
}

/** Cuts the linked explorer in two, which must happen before wasm-bindgen sees it. */
function split() {
  const linked = path.join(process.env.CARGO_TARGET_DIR ?? path.join(www, "../target"), "wasm32-unknown-unknown/wasm/cbc_explorer.wasm");
  execFileSync("wasm-split-cli", [linked, generated], { env: { ...process.env, RUST_LOG: "error" } });
  const options = ["--target", "web", "--keep-lld-exports", "--no-demangle", "--out-name", "cbc-explorer", "--out-dir", generated];
  execFileSync("wasm-bindgen", [path.join(generated, "main.wasm"), ...options]);
  // The splitter's own loader cannot read from offline.html, or from a host that sends the wrong type.
  fs.writeFileSync(path.join(generated, "__wasm_split.js"), 'export * from "../glue/extras.js";\n');
}

/** @param {string} bindgen the folder that Trunk wrote @returns {Promise<Record<string, Buffer>>} */
export async function prepareModules(bindgen) {
  fs.cpSync(bindgen, generated, { recursive: true });
  fs.rmSync(bindgen, { recursive: true });
  const files = [
    ["cbc-explorer.wasm", "cbc-explorer_bg.wasm"],
    ["cbc-tools.wasm", "batch-codes-wasm_bg.wasm", "--bare-panics"],
    ["batch-codes.wasm", "batch-codes-wasm_bg.wasm", "--bare-panics", ...EXPLORER_ONLY.map((name) => `--without=${name}`)],
  ];
  if (process.env.CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS?.includes("wasm_split")) {
    split();
    files.push(["cbc-extras.wasm", "split_extras.wasm"]);
  }
  return Object.fromEntries(await Promise.all(files.map(async (file) => [file[0], await optimised(file)])));
}
