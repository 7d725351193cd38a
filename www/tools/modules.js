// The wasm files as they are published, and their bindings in www/generated/.

import { execFile, execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export const www = fileURLToPath(new URL("..", import.meta.url));
const generated = path.join(www, "generated");

/** wasm-opt is slow, so its last result is kept. @param {string} name @returns {Promise<Buffer>} */
async function optimised(name) {
  const input = path.join(generated, name);
  if (process.env.TRUNK_PROFILE !== "release") return fs.readFileSync(input);
  const features = ["bulk-memory", "nontrapping-float-to-int", "sign-ext", "reference-types", "multivalue"];
  const flags = ["-Oz", "--strip-producers", ...features.map((feature) => `--enable-${feature}`)];
  const [output, stamp] = [`${input}.small`, `${input}.stamp`];
  const hash = createHash("sha256").update(fs.readFileSync(input)).update(flags.join()).digest("hex");
  if (!fs.existsSync(stamp) || fs.readFileSync(stamp, "utf8") !== hash) {
    await promisify(execFile)(process.execPath, [path.join(www, "node_modules/binaryen/bin/wasm-opt"), input, "-o", output, ...flags]);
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
    ["batch-codes.wasm", "batch-codes-wasm_bg.wasm"],
  ];
  if (process.env.CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS?.includes("wasm_split")) {
    split();
    files.push(["cbc-extras.wasm", "split_extras.wasm"]);
  }
  return Object.fromEntries(await Promise.all(files.map(async ([name, input]) => [name, await optimised(input)])));
}
