// The core in Chromium: exact k, and reading a large matrix.

import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { dist, root } from "../tests/support/server.js";
import { go, ms, printTable, withPage } from "./support.js";

const NAMES = ["td", "affine", "td-blocks", "td-extended", "td-punctured"];
const HARD = ["td-4-8", "random-m40-n80-c5", "random-m100-n120-c3"];

/** @returns {Promise<[string, object][]>} each code with its name */
async function cases() {
  const core = await import(pathToFileURL(`${dist}/batch-codes.js`));
  await core.init();
  return [
    ...[16, 32, 64].flatMap((q) => NAMES.map((name) => [`${name}:${q}`, core.build(name, q)])),
    ["td-blocks:11:4", core.build("td-blocks", { q: 11, groups: 4 })],
    ...HARD.map((name) => [name, core.parse(fs.readFileSync(`${root}/crate/tests/cases/codes/${name}.json`))]),
  ];
}

/** The first and the best of a second of runs, without the time to read the code: a claim of 0 is decided at once. */
async function solve(code) {
  const core = await import("/batch-codes.js");
  await core.init();
  const time = async (options) => {
    const start = performance.now();
    await core.verify(code, options);
    return performance.now() - start;
  };
  const [whole, reading] = [[], []];
  for (const end = performance.now() + 1000; whole.length < 9 || performance.now() < end; ) {
    whole.push(await time({}));
    reading.push(await time({ k: 0 }));
  }
  return [whole[0], Math.min(...whole) - Math.min(...reading)];
}

async function read(separator) {
  const core = await import("/batch-codes.js");
  await core.init();
  const text = Array.from({ length: 1000 }, (_, row) => Array.from({ length: 1000 }, (_, at) => Number((row * 7 + at * 13) % 10 === 0)).join(separator)).join("\n");
  const times = [0, 1, 2, 3, 4].map(() => {
    const start = performance.now();
    core.parse(text);
    return performance.now() - start;
  });
  return [times[0], Math.min(...times)];
}

export default () =>
  withPage(async (page) => {
    const rows = [];
    for (const [name, code] of await cases()) {
      await go(page, "/");
      rows.push([`\`${name}\``, ...(await page.evaluate(`(${solve})(${JSON.stringify(code)})`)).map(ms)]);
    }
    printTable("Exact k", ["code", "first call, reading included", "solver, warm"], rows);
    const readings = [];
    for (const [name, separator] of [["0s and 1s with spaces", " "], ["CSV", ","]]) {
      await go(page, "/");
      readings.push([name, ...(await page.evaluate(read, separator)).map(ms)]);
    }
    printTable("Reading", ["format", "first call", "warm"], readings);
  });
