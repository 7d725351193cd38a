// scripts/serve in a copy of the checkout: its first start with every cache empty, and then from a saved edit to the screen.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { root } from "../tests/support/server.js";
import { percentile, printTable, seconds, withPage } from "./support.js";

const RUNS = 3;

/** Each edit leaves a mark that its page then shows. */
const EDITS = [
  {
    name: "A saved edit of the lesson, until it is on screen",
    file: "www/lesson/course.md",
    address: "course.html",
    change: (text, mark) => `${text}\n${mark}\n`,
  },
  {
    name: "A saved edit of a view, until it is on screen",
    file: "www/src/views/header.rs",
    address: "index.html",
    change: (text, mark) => text.replace("</a>", `{ "${mark}" }</a>`),
  },
];

/** Copies the sources, and gives an environment whose caches are all in `scratch`. @param {string} scratch @param {string} copy */
function freshStart(scratch, copy) {
  const files = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], { cwd: root, encoding: "utf8" }).split("\0");
  for (const file of files.filter((file) => file && fs.existsSync(path.join(root, file)))) fs.cpSync(path.join(root, file), path.join(copy, file));
  // Cargo's settings may name a mirror, and are no cache.
  const settings = path.join(process.env.CARGO_HOME ?? path.join(os.homedir(), ".cargo"), "config.toml");
  if (fs.existsSync(settings)) fs.cpSync(settings, path.join(scratch, "CARGO_HOME/config.toml"));
  const caches = ["CARGO_HOME", "CARGO_TARGET_DIR", "CBC_TOOLS", "npm_config_cache"].map((name) => [name, path.join(scratch, name)]);
  return { ...process.env, ...Object.fromEntries(caches), PATH: process.env.PATH_BEFORE_SETUP ?? process.env.PATH };
}

/** @param {import("node:child_process").ChildProcess} server @returns {Promise<string>} its address, once it has built the site */
async function firstBuild(server) {
  for await (const line of createInterface({ input: server.stdout })) {
    const address = line.match(/The site is at (\S+)/)?.[1];
    if (address) return address;
    if (line.includes("failed")) break;
  }
  throw new Error("scripts/serve did not build the site.");
}

/** @param {import("playwright-core").Page} page @param {string} url @param {string} copy @param {(typeof EDITS)[0]} edit */
async function timeEdit(page, url, copy, { file, address, change }) {
  await page.goto(url + address);
  const [original, times] = [fs.readFileSync(path.join(copy, file), "utf8"), []];
  for (let run = 1; run <= RUNS; run++) {
    await page.evaluate(() => document.querySelector("cbc-explorer").ready);
    const [mark, start] = [`Edit ${run} is here`, performance.now()];
    if (change(original, mark) === original) throw new Error(`The benchmark's edit no longer fits ${file}.`);
    fs.writeFileSync(path.join(copy, file), change(original, mark));
    await page.getByText(mark).first().waitFor({ timeout: 300_000 });
    times.push(performance.now() - start);
  }
  return percentile(times, 0.5);
}

export default async function serve() {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "cbc-bench-"));
  const copy = path.join(scratch, "checkout");
  const env = freshStart(scratch, copy);
  const start = performance.now();
  const server = spawn("scripts/serve", ["--port", "0"], { cwd: copy, env, stdio: ["ignore", "pipe", "inherit"] });
  const exited = once(server, "exit");
  try {
    const url = await firstBuild(server);
    server.stdout.resume();
    await withPage(async (page) => {
      await page.goto(url);
      await page.evaluate(() => document.querySelector("cbc-explorer").ready);
      const rows = [["The first start, until the explorer is live", seconds(performance.now() - start)]];
      for (const edit of EDITS) rows.push([edit.name, seconds(await timeEdit(page, url, copy, edit))]);
      printTable("Serving", ["what", "measured"], rows);
    });
  } finally {
    server.kill();
    await exited;
    fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}
