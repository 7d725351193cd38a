// The logic of scripts/lib and scripts/serve. Its PATH holds only stubs and a few plain utilities, so it installs nothing.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "cbc-setup-"));
after(() => fs.rmSync(scratch, { recursive: true }));

const UTILITIES = ["bash", "cat", "cmp", "cp", "cut", "dirname", "gzip", "ln", "mkdir", "rm", "sed", "tar", "touch"];
const utilities = execFileSync("bash", ["-c", `type -P ${UTILITIES.join(" ")}`], { encoding: "utf8" }).trim().split("\n");

/** A shell script for each tool of a machine that lacks nothing. */
const COMPLETE = {
  id: "echo 0",
  "apt-get": "",
  "apt-cache": 'echo "  Candidate: 18.19.0+dfsg-6~deb12u2"',
  cargo: "",
  rustc: 'if [ "$1" = -vV ]; then echo "host: stub"; else echo "$HOME/rust"; fi',
  rustup: "",
  node: "echo v20.19.0",
  npm: "mkdir -p node_modules",
  trunk: 'printf %s "$CARGO_ENCODED_RUSTFLAGS"',
};

const BINDGEN = fs.readFileSync(path.join(root, "Cargo.lock"), "utf8").match(/name = "wasm-bindgen"\nversion = "(.*)"/)[1];

/** Shell commands that leave a program which tells a version. @param {string} folder @param {string} name @param {string} version */
const makeTool = (folder, name, version) => `mkdir -p "${folder}"; cp "$HOME/bin/id" "${folder}/${name}"; printf '#!/bin/sh\\necho tool ${version}' > "${folder}/${name}"`;

/** Stubs that succeed in getting a tool, each in its own way. */
const WORKING = {
  cargo: `if [ "$4" = --root ]; then ${makeTool("$5/bin", "trunk", "0.21.14")}; ${makeTool("$5/bin", "cbc-bindgen", BINDGEN)}; fi`,
  micromamba: makeTool("$5/bin", "trunk", "0.21.14"),
  uname: "echo Linux x86_64",
  curl: `while [ "$1" != --output ]; do shift; done
    ${makeTool("$HOME/archive", "trunk", "0.21.14")}; ${makeTool(`$HOME/archive/wasm-bindgen-${BINDGEN}-x86_64-unknown-linux-musl`, "wasm-bindgen", BINDGEN)}
    tar -czf "$2" -C "$HOME/archive" .`,
};

/** @param {string} to @param {string[]} files */
function copy(to, files) {
  for (const file of files) fs.cpSync(path.join(root, file), path.join(to, file), { recursive: true });
}

/**
 * Runs shell commands after setup.sh, in a fresh home folder with a space in its name.
 * @param {string} commands
 * @param {{tools?: Record<string, string | null>, env?: Record<string, string>, wasmTarget?: boolean}} machine
 *   A tool that is null is missing.
 */
function run(commands, { tools = {}, env = {}, wasmTarget = true } = {}) {
  const home = fs.mkdtempSync(path.join(scratch, "Ada Lovelace "));
  const [bin, project, log] = ["bin", "project", "calls"].map((name) => path.join(home, name));
  copy(project, ["scripts", "Cargo.lock", "www/package-lock.json"]);
  fs.mkdirSync(path.join(home, "rust/lib/rustlib", wasmTarget ? "wasm32-unknown-unknown" : ""), { recursive: true });
  fs.mkdirSync(bin);
  fs.writeFileSync(log, "");
  for (const utility of utilities) fs.symlinkSync(utility, path.join(bin, path.basename(utility)));
  for (const [name, script] of Object.entries({ ...COMPLETE, ...tools })) {
    if (script === null) continue;
    fs.writeFileSync(path.join(bin, name), `#!/bin/sh\necho "${name} $*" >> "$HOME/calls"\n${script}\n`, { mode: 0o755 });
  }
  const script = `set -euo pipefail; source scripts/lib/setup.sh; ${commands}`;
  const result = spawnSync(path.join(bin, "bash"), ["--norc", "-c", script], { cwd: project, env: { HOME: home, PATH: bin, ...env }, encoding: "utf8" });
  const calls = fs.readFileSync(log, "utf8").split("\n");
  const installed = calls.filter((call) => call.startsWith("apt-get install")).flatMap((call) => call.split(" ").slice(4));
  return { ...result, home, calls, installed };
}

test("the user's flags and the path remapping both reach the compiler", () => {
  const cases = [
    [{}, []],
    [{ RUSTFLAGS: "" }, []],
    [{ RUSTFLAGS: " -C  debuginfo=1 --cfg=*" }, ["-C", "debuginfo=1", "--cfg=*"]],
    [{ CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS: "-Dwarnings" }, ["-Dwarnings"]],
    [{ CARGO_ENCODED_RUSTFLAGS: "-L\x1f/a b", RUSTFLAGS: "-g" }, ["-L", "/a b"]],
  ];
  for (const [env, flags] of cases) {
    const { stdout, stderr, home } = run("run_trunk build", { env });
    assert.deepEqual(stdout.split("\x1f"), [...flags, `--remap-path-prefix=${home}/.cargo/registry/src=crates`], stderr);
  }
});

test("a Node that would be rejected is never installed", () => {
  for (const tools of [{ node: null, npm: null }, { node: "echo v18.19.0" }, { npm: null }, { node: null, "apt-cache": null }]) {
    const { status, stderr, installed, calls } = run("need_build_tools", { tools });
    assert.deepEqual([status, installed], [1, []]);
    assert.match(stderr, /Install Node\.js 20 or later/);
    assert.ok(!calls.some((call) => call.startsWith("cargo install")), "the refusal comes before the long builds");
  }
});

test("a packaged Node that is new enough is installed", () => {
  const tools = { node: null, npm: null, "apt-cache": 'echo "  Candidate: 20.19.2+dfsg-1"' };
  assert.deepEqual(run("need_node", { tools }).installed, ["nodejs", "npm"]);
  const user = run("need_node", { tools: { ...tools, id: "echo 1000" } });
  assert.match(user.stderr, /sudo apt-get install .* nodejs/);
  assert.ok(!user.calls.some((call) => call.startsWith("apt-get")));
});

test("the build's tools go under a home folder with a space", () => {
  const { status, stderr, calls, home, installed } = run("need_build_tools", { tools: { cargo: WORKING.cargo } });
  assert.deepEqual([status, installed], [0, []], stderr);
  const built = calls.filter((call) => call.startsWith("cargo install")).map((call) => call.split(" ").at(-1));
  assert.deepEqual(built, ["cbc-bindgen", "trunk"]);
  assert.deepEqual(fs.readdirSync(path.join(home, ".cache/batch-code-explorer/bin")), ["trunk", "wasm-bindgen"]);
  assert.ok(fs.existsSync(path.join(home, "project/www/node_modules/.installed")));
});

test("each tool comes from the first source that has it, and only once", () => {
  const mirror = { CBC_RELEASES: "mirror" };
  const cases = [
    ["on PATH", { trunk: "echo trunk 0.21.14", "wasm-bindgen": `echo wasm-bindgen ${BINDGEN}` }, mirror, []],
    ["every source works", {}, mirror, ["curl", "micromamba"]],
    ["no conda", { micromamba: null }, mirror, ["curl", "curl"]],
    ["conda lacks it", { micromamba: "exit 1" }, mirror, ["curl", "micromamba", "curl"]],
    ["conda's does not run", { micromamba: "" }, mirror, ["curl", "micromamba", "curl"]],
    ["no release in reach", { micromamba: null, curl: "exit 6" }, mirror, ["curl", "cargo", "curl", "cargo"]],
    ["an unknown platform", { uname: "echo Plan9 mips" }, mirror, ["cargo", "micromamba"]],
    ["downloads turned off", {}, { CBC_RELEASES: "" }, ["cargo", "micromamba"]],
  ];
  for (const [name, tools, env, sources] of cases) {
    const { stdout, stderr, calls } = run("need_build_tools; need_build_tools; trunk --version; wasm-bindgen --version", { tools: { ...WORKING, ...tools }, env });
    assert.deepEqual(stdout.match(/[\d.]+$/gm), ["0.21.14", BINDGEN], `${name}: ${stderr}`);
    assert.deepEqual(calls.map((call) => call.split(" ")[0]).filter((tool) => ["cargo", "curl", "micromamba"].includes(tool)), sources, name);
  }
});

test("conda uses conda-forge alone, and a download gives up soon", () => {
  const calls = run("need_build_tools", { tools: WORKING, env: { CBC_RELEASES: "mirror" } }).calls.join("\n");
  assert.match(calls, /^micromamba .* --override-channels --channel conda-forge trunk=0\.21\.14$/m);
  assert.match(calls, /^curl .* --connect-timeout 5 .* mirror\/wasm-bindgen\/wasm-bindgen\/releases\/download\/.*-x86_64-unknown-linux-musl\.tar\.gz$/m);
});

test("scripts/serve needs Trunk only for the release build", () => {
  const tools = { trunk: "echo trunk 0.21.14", "wasm-bindgen": `echo wasm-bindgen ${BINDGEN}` };
  const cases = [
    ["", ["node www/tools/serve.js"]],
    ["--port 9000", ["node www/tools/serve.js --port 9000"]],
    ["--release", ["trunk --version", "trunk serve --release --offline"]],
    ["--port 9000 --open", ["trunk --version", "trunk serve --release --offline --port 9000 --open"]],
  ];
  for (const [args, expected] of cases) {
    const { calls, stderr } = run(`bash scripts/serve ${args}`, { tools });
    assert.deepEqual(calls.filter((call) => /^trunk|^node www/.test(call)), expected, stderr);
  }
});

test("parts that run side by side all finish, and one that fails stops there and fails the whole", () => {
  const parts = 'source scripts/lib/side-by-side.sh; bad() { false; echo on; }; good() { echo one; printf two >&2; }';
  const failing = run(`${parts}; side_by_side bad good`);
  assert.deepEqual([failing.status, failing.stdout], [1, "good | one\ngood | two\n"]);
  assert.match(failing.stderr, /failed: bad\./);
  assert.equal(run(`${parts}; side_by_side good good`).status, 0);
});

test("without rustup's wasm target the standard library is built from source", () => {
  const tools = { rustup: "exit 1", trunk: 'echo "$CARGO_UNSTABLE_BUILD_STD"; echo "$CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER"' };
  const { stdout, home, installed } = run("has_debian_rust() { false; }; need_wasm_target; with_wasm trunk", { tools, wasmTarget: false });
  assert.deepEqual(installed, ["rustc-web", "cargo-web", "rust-web-src"]);
  assert.equal(stdout, `std,panic_abort\n${home}/rust/lib/rustlib/stub/bin/rust-lld\n`);
});

test("the tests' packages are installed only where they are missing", () => {
  const commands = "python_env() { :; }; need_test_tools";
  const older = { shellcheck: "", pdflatex: "", pdftotext: "", kpsewhich: "exit 1", chromium: "", firefox: "" };
  assert.deepEqual(run(commands, { tools: older }).installed, ["texlive-pictures", "webkit2gtk-driver", "xvfb", "xauth"]);
  const complete = run(commands, { tools: { ...older, kpsewhich: "", WebKitWebDriver: "", "xvfb-run": "", xauth: "" } });
  assert.deepEqual([complete.status, complete.installed], [0, []]);
});

test("a checkout with Windows line ends has every file as it was committed", () => {
  const [origin, checkout] = ["origin", "checkout"].map((name) => path.join(scratch, name));
  const texts = ["scripts/build", "scripts/lib/setup.sh", "Cargo.lock", "crate/src/geometry/geometry.txt"];
  const files = [".gitattributes", ...texts, "crate/tests/cases/inputs/excel-semicolon.csv", "crate/tests/cases/paper/td-4.txt"];
  copy(origin, files);
  const env = { PATH: process.env.PATH, HOME: scratch };
  const git = (...args) => execFileSync("git", ["-c", "core.autocrlf=true", ...args], { cwd: origin, env, stdio: "pipe" });
  git("init");
  git("add", ".");
  git("checkout-index", "--all", `--prefix=${checkout}/`);
  for (const file of files) assert.ok(fs.readFileSync(path.join(checkout, file)).equals(fs.readFileSync(path.join(root, file))), file);
});
