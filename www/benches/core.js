// The core in Chromium, beside the native build.

import { execFileSync } from "node:child_process";
import path from "node:path";
import { root } from "../tests/support/server.js";
import { go, ms, printTable, withPage } from "./support.js";

const NAMES = ["td", "affine", "td-blocks", "td-extended", "td-punctured"];
const HARD = ["td-4-8", "random-m40-n80-c5", "random-m100-n120-c3"].map((name) => path.join(root, `crate/tests/cases/codes/${name}.json`));

function native(cases) {
  const program = path.join(process.env.CARGO_TARGET_DIR ?? path.join(root, "target"), "release/examples/solver_bench");
  return execFileSync(program, ["--with-code", ...cases], { encoding: "utf8", maxBuffer: 2 ** 28 }).trim().split("\n").map((line) => JSON.parse(line));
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
    const [rows, ratios] = [[], []];
    for (const { case: name, code, seconds } of native([...[16, 32, 64].flatMap((q) => NAMES.map((name) => `${name}:${q}`)), "td-blocks:11:4", ...HARD])) {
      await go(page, "/");
      const [first, best] = await page.evaluate(`(${solve})(${JSON.stringify(code)})`);
      ratios.push(best / seconds / 1000);
      rows.push([`\`${path.basename(name, ".json")}\``, ms(first), ms(best), ms(seconds * 1000), ratios.at(-1).toFixed(2)]);
    }
    const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
    printTable("Exact k", ["code", "first call, reading included", "solver, warm", "native", "ratio"], rows, `The geometric mean of the ratios is ${mean.toFixed(2)}.`);
    const readings = [];
    for (const [name, separator] of [["0s and 1s with spaces", " "], ["CSV", ","]]) {
      await go(page, "/");
      readings.push([name, ...(await page.evaluate(read, separator)).map(ms)]);
    }
    printTable("Reading", ["format", "first call", "warm"], readings);
  });
