// The logic of scripts/lib/setup.sh. Its PATH holds only stubs and a few plain utilities, so it installs nothing.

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

const UTILITIES = ["bash", "cat", "cmp", "cp", "cut", "dirname", "grep", "ln", "mkdir", "rm", "sed", "touch"];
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

/** @param {string} to @param {string[]} files */
function copy(to, files) {
  for (const file of files) fs.cpSync(path.join(root, file), path.join(to, file));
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
  copy(project, ["scripts/lib/setup.sh", "Cargo.lock", "www/package-lock.json"]);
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
  const { status, stderr, calls, home, installed } = run("need_build_tools", { tools: { cargo: 'if [ "$3" = --root ]; then mkdir -p "$4/bin"; fi' } });
  assert.deepEqual([status, installed], [0, []], stderr);
  const built = calls.filter((call) => call.startsWith("cargo install")).map((call) => call.split(" ").at(-1));
  assert.deepEqual(built, ["wasm-bindgen", "trunk"]);
  assert.ok(fs.existsSync(path.join(home, ".cache/batch-code-explorer/bin")));
  assert.ok(fs.existsSync(path.join(home, "project/www/node_modules/.installed")));
});

test("without rustup's wasm target the standard library is built from source", () => {
  const tools = { rustup: "exit 1", trunk: 'echo "$CARGO_UNSTABLE_BUILD_STD"; echo "$CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER"' };
  const { stdout, home, installed } = run("has_debian_rust() { false; }; need_wasm_target; with_wasm trunk", { tools, wasmTarget: false });
  assert.deepEqual(installed, ["rustc-web", "cargo-web", "rust-web-src"]);
  assert.equal(stdout, `std,panic_abort\n${home}/rust/lib/rustlib/stub/bin/rust-lld\n`);
});

test("the tests' packages are installed only where they are missing", () => {
  const commands = "python_env() { :; }; need_test_tools";
  const older = { shellcheck: "", pdflatex: "", kpsewhich: "exit 1", chromium: "", firefox: "" };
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
