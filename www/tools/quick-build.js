// The site in cargo's quick profile: no Trunk, no LTO and no wasm-opt. It lies under target/, and leaves dist/ alone.

import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
const target = path.resolve(root, process.env.CARGO_TARGET_DIR ?? "target");

const WASM = "wasm32-unknown-unknown";
const PACKAGES = ["cbc-explorer", "batch-codes-wasm", "batch-codes-workbooks"];

/**
 * Runs a command in sight of the terminal. If it fails, what it complained of is thrown.
 * @param {string} command @param {string[]} args @param {Record<string, string>} [env]
 */
async function run(command, args, env) {
  const child = spawn(command, args, { cwd: root, env: { ...process.env, ...env }, stdio: ["ignore", "inherit", "pipe"] });
  let complaints = "";
  child.stderr.setEncoding("utf8").on("data", (text) => {
    complaints += text;
    process.stderr.write(text);
  });
  const [status] = await once(child, "close");
  if (status !== 0) throw new Error(complaints || `${command} failed.`);
}

/** Runs wasm-bindgen on a package's wasm, if that has changed. @param {string} name @param {string} output */
async function bind(name, output) {
  const wasm = path.join(target, WASM, "quick", `${name.replaceAll("-", "_")}.wasm`);
  const done = fs.statSync(path.join(output, `${name}_bg.wasm`), { throwIfNoEntry: false });
  if (done && done.mtimeMs > fs.statSync(wasm).mtimeMs) return;
  await run("wasm-bindgen", ["--target=web", `--out-dir=${output}`, `--out-name=${name}`, wasm]);
}

/** Builds the site into `folder`/site. After a failure, the site that was there stays. @param {string} folder */
export async function quickBuild(folder) {
  const [bindgen, generated, staging, site] = ["bindgen", "generated", "staging", "site"].map((name) => path.join(folder, name));
  await run("cargo", ["build", "--profile=quick", `--target=${WASM}`, ...PACKAGES.map((name) => `--package=${name}`)]);
  await Promise.all(PACKAGES.map((name) => bind(name, bindgen)));

  // The hook gets what Trunk would have given it.
  fs.rmSync(staging, { recursive: true, force: true });
  fs.cpSync(bindgen, path.join(staging, "bindgen"), { recursive: true });
  fs.copyFileSync(path.join(root, "index.html"), path.join(staging, "index.html"));
  await run(process.execPath, ["www/tools/assemble.js", generated], { TRUNK_STAGING_DIR: staging });
  fs.rmSync(site, { recursive: true, force: true });
  fs.renameSync(staging, site);
}

// As a command, it builds once: node www/tools/quick-build.js FOLDER
if (process.argv[1] && import.meta.url === pathToFileURL(fs.realpathSync(process.argv[1])).href) {
  await quickBuild(path.resolve(process.argv[2])).catch(() => process.exit(1));
}
