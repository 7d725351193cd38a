// The lesson's numbers, computed a second time from the core's public calls.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import vm from "node:vm";
import { initSync, writePacked } from "../generated/batch-codes-wasm.js";
import { PARTS, textOnly } from "./support/lesson.js";
import { dist } from "./support/server.js";

const core = await import(pathToFileURL(path.join(dist, "batch-codes.js")));
await core.init();
// The public calls do not read packed codes.
const unpacked = (code) => JSON.parse(writePacked(code, "json", "", "", 1).text);
initSync({ module: fs.readFileSync(path.join(dist, "batch-codes.wasm")) });

const NUMBER_WORDS = "zero one two three four five six seven eight nine ten eleven twelve".split(" ");

// What the expressions in data-is may use. The site builder has its own, in Rust, and the two must agree.

const range = (count) => Array.from({ length: count }, (_, index) => index + 1);
const choose = (n, r) => range(r).reduce((ways, i) => (ways * (n - r + i)) / i, 1);
const listed = (text) => text.split(",").map(Number);
const missing = (code, servers) => range(code.items.length).filter((item) => !servers.some((server) => code.items[item - 1].includes(server)));

async function analysed(code) {
  const { n, m, k, storage, violator } = await core.verify(code);
  const copies = code.items[0].length;
  const failing = await Promise.all([0, 1, 2, 3].map(async (failures) => (failures < copies ? (await core.verify(code, { failures })).k : 0)));
  const { counting_bound: storage_bound, uniform_bound: most_items } = core.bounds({ n, m, k, c: copies });
  const [classes, boxes] = [code.classes?.length, choose(m, k - 1)];
  return { code, items: code.items, n, m, k, storage, violator, copies, storage_bound, most_items, failing, classes, boxes, places: boxes * (k - 1) };
}

async function mathematics(page) {
  const known = {};
  for (const name of ["td", "affine", "td-blocks", "td-extended", "td-punctured"]) {
    for (const q of [3, 4]) known[name + q] = await analysed(core.build(name, q));
  }
  const scope = {
    built: (name, q) => known[name + q],
    plane: (q) => known[`affine${q}`],
    td: (q) => known[`td${q}`],
    batch({ code }, list) {
      const { items, union_size, violator } = core.check(code, list);
      return { selected: items.length, union_size, violator_items: violator?.items.length, violator_servers: violator?.servers.length };
    },
    missing: (code, servers) => missing(code, listed(servers)).length,
    takes: ({ m, k }, copies) => choose(m - copies, k - 1 - copies),
    copies_of: ({ items }, item) => items[item - 1].length,
    k_with_failures: ({ failing }, failures) => failing[failures],
    // This only chooses how a number is written.
    words: (number) => number,
  };
  const figures = await page.locator("cbc-explorer").evaluateAll((all) => all.map(({ id, code, construction, q, groups, n, m }) => ({ id, code, construction, q, groups, n, m })));
  const codes = {};
  for (const { id, code, construction, ...sizes } of figures.filter(({ code, q, n }) => code || q || n)) {
    const given = Object.fromEntries(Object.entries(sizes).flatMap(([name, size]) => (size ? [[name, Number(size)]] : [])));
    codes[id] = await analysed(code ? unpacked(code) : core.build(construction ?? "affine", given));
  }
  // `plane` is both a function and a figure.
  return { ...codes, ...scope, plane: Object.assign(scope.plane, codes.plane) };
}

for (const part of PARTS) {
  test(`each fixed number in ${part}.html is what the core finds`, async () => {
    const page = await textOnly(part);
    const scope = await mathematics(page);
    const claims = await page.locator("[data-is]").evaluateAll((all) => all.map((marked) => [marked.dataset.is, marked.textContent]));
    assert.ok(claims.length > 10);
    for (const [claim, text] of claims) {
      assert.equal(NUMBER_WORDS.includes(text) ? NUMBER_WORDS.indexOf(text) : Number(text), vm.runInNewContext(claim, scope), claim);
    }
  });
}

test("evening out leaves q − 1 copies on each item and each server, for every two points in different groups", () => {
  for (const q of [3, 4, 5, 7]) {
    const { items, servers } = core.build("td", q);
    const group = (server) => Math.ceil(server / q);
    for (const [a, b] of range(servers).flatMap((a) => range(servers).filter((b) => group(a) < group(b)).map((b) => [a, b]))) {
      const joining = items.find((item) => item.includes(a) && item.includes(b));
      const left = items.filter((item) => !item.includes(a) && !item.includes(b));
      const evened = left.map((item) => (item.length === q ? item.filter((point) => !joining.includes(point)) : item));
      const loads = range(servers).filter((point) => point !== a && point !== b).map((point) => evened.filter((item) => item.includes(point)).length);
      assert.deepEqual(new Set([...loads, ...evened.map((item) => item.length)]), new Set([q - 1]), `q = ${q}, points ${a} and ${b}`);
    }
  }
});

test("Construction IV adds q − 3 shortened groups to the blocks, and no other", () => {
  for (const q of [4, 5, 7]) {
    const { items } = core.build("td-extended", q);
    assert.deepEqual(items.map((item) => item.length), Array(q * q + q - 3).fill(q - 1));
  }
});

test("a 13th item that misses even one server lowers the plane's k", async () => {
  const plane = core.build("affine", 3);
  for (const server of range(9)) {
    assert.equal((await core.verify({ servers: 9, items: [...plane.items, range(9).filter((other) => other !== server)] })).k, 8);
  }
});
