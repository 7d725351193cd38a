// The npm package, packed and installed in an empty folder outside the checkout.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { build, createLogger, createServer } from "vite";
import { caseFile, newPage, open, says, scratch, site } from "./support/harness.js";
import { dist, root, serve } from "./support/server.js";

const app = path.join(scratch, "app");
const run = (command, ...args) => execFileSync(command, args, { cwd: app, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });
const write = (name, text) => fs.writeFileSync(path.join(app, name), text);

fs.mkdirSync(app);
write("package.json", '{"type": "module", "private": true}');
run("npm", "install", "--offline", "--no-audit", "--no-fund", `./${run("npm", "pack", dist).trim()}`);
write("entry.js", 'export * from "batch-codes";');
const core = await import(pathToFileURL(path.join(app, "entry.js")));

test("every call works in Node", async () => {
  assert.throws(() => core.build("td", 4), /init\(\)/);
  await core.init();
  const code = core.build("td", 4);
  assert.equal(core.format(code, "matrix"), fs.readFileSync(caseFile("paper/td-4.txt"), "utf8"));
  assert.deepEqual(core.parse(core.format(code)), code);
  assert.equal(core.parse(fs.readFileSync(caseFile("inputs/excel-unicode.txt")), { transpose: true }).servers, 12);
  assert.equal(core.check(code, "1-12").served, true);
  assert.deepEqual(core.check(code, [1], { down: [1, 5, 9] }).violator, { items: [1], servers: [] });
  assert.equal(core.build("uniform-subsets", { m: 6, k: 4 }).items.length, 15);
  assert.deepEqual(core.build("affine", 5, { order: "natural" }).items[10], [1, 8, 15, 17, 24]);
  assert.deepEqual([core.build("projective", 2).servers, core.build("td-blocks", { q: 3, groups: 4 }).servers], [7, 12]);
  const { k, violator } = await core.verify(code);
  assert.deepEqual([k, violator.items.length, (await core.verify(code, { k: 12 })).claim_holds], [11, 12, false]);
  const { lower_bound, uniform_bound } = core.bounds({ n: 19, k: 11, m: 12, c: 3 });
  assert.deepEqual([lower_bound, uniform_bound], [60, 18]);
  const designed = await core.design({ n: 9, k: 5, m: 6 });
  assert.deepEqual([designed.items.flat().length, designed.optimal, (await core.verify(designed)).k], [18, true, 5]);
});

test("the solver in wasm finds the known k", async () => {
  for (const line of fs.readFileSync(caseFile("codes/expected.csv"), "utf8").trim().split("\n").slice(1)) {
    const [name, k] = line.split(",");
    assert.equal((await core.verify(core.parse(fs.readFileSync(caseFile(`codes/${name}.json`))))).k, Number(k), name);
  }
});

test("verify takes failures and repeats", async () => {
  const plane = core.build("affine", 4);
  const { k, failing_case } = await core.verify(plane, { failures: 1 });
  assert.deepEqual([k, failing_case.items.length, failing_case.down.length], [14, 15, 1]);
  assert.equal(core.check(plane, failing_case.items, { down: failing_case.down }).served, false);
  assert.equal((await core.verify(plane, { repeats: 2 })).k, 13);
  await assert.rejects(core.verify(plane, { repeats: 0 }), /Repeats must be/);
  await assert.rejects(core.verify(plane, { failures: -1 }), /failures must be/);
});

test("the band, the count of rows and the short proofs are there", async () => {
  const band = core.build("band", { n: 42, m: 36 });
  assert.deepEqual([band.items.flat().length, (await core.verify(band)).k], [252, 36]);
  assert.throws(() => core.build("band", { n: 5, m: 6 }), /less than m/);
  const { uniform_bound, most_items } = core.bounds({ n: 17, k: 11, m: 12, c: 3 });
  assert.deepEqual([uniform_bound, most_items, core.bounds({ n: 19, k: 11, m: 12 }).row_bound], [18, 17, 60]);
  assert.equal(core.bounds({ n: 46, k: 6, m: 8 }).computed_storage, 168);
  const code = core.build("td", 4);
  const { pattern, assignment } = await core.explain(code, [1, 2]);
  assert.deepEqual([pattern, new Set(assignment.map(({ server }) => server)).size], ["fans", 10]);
  assert.ok(assignment.every(({ item, server }) => code.items[item - 1].includes(server)));
  await assert.rejects(core.explain(code, [1]), /exactly two/);
  await assert.rejects(core.explain(band, [1]), /This is neither/);
});

test("verify gives a certificate, or says why not", async () => {
  const code = core.build("td", 4);
  const { k, certificate } = await core.verify(code, { certificate: true });
  assert.deepEqual([k, certificate.format, certificate.k, certificate.cases.length], [11, "cbc-certificate/1", 11, 66]);
  assert.equal(core.check(code, certificate.violator.items).served, false);
  assert.equal("certificate" in (await core.verify(code)), false);
  assert.equal((await core.verify(core.build("td", 16), { certificate: true, seconds: 0 })).certificate, null);
  await assert.rejects(core.verify(code, { certificate: true, failures: 1 }), /does not cover failures/);
  await assert.rejects(core.verify(code, { certificate: "out.json" }), /true or false/);
  await assert.rejects(core.verify(core.build("td-blocks", { q: 16, groups: 5 }), { certificate: true }), /too large/);
});

test("every file from the field is read, and a question comes with its choices", () => {
  for (const [name, { servers, items }] of Object.entries(JSON.parse(fs.readFileSync(caseFile("field/expected.json"), "utf8")))) {
    const code = core.parse(fs.readFileSync(caseFile(`field/${name}`)), { name });
    assert.deepEqual([code.servers, code.items], [servers, items], name);
  }
  const text = "3 4\n1 2\n2 3\n1 4\n";
  const choices = [
    { name: "size-first", label: "The first line gives the size" },
    { name: "blocks-from-1", label: "Blocks, with servers counted from 1" },
  ];
  assert.throws(() => core.parse(text), { readings: ["size-first", "blocks-from-1"], choices });
  assert.deepEqual(core.parse(text, { reading: "size-first" }), core.parse(text, { name: "graph.hgr" }));
});

test("errors are thrown with their cause, and the module goes on working", async () => {
  const code = core.build("affine", 3);
  assert.throws(() => core.build("td", 6), /not a prime power/);
  assert.throws(() => core.check(code, [13]), /no item 13/);
  assert.throws(() => core.check({ servers: 2, items: [[3]] }, [1]), /“3” is out of range/);
  assert.throws(() => core.check("1 0", [1]), /parse\(\)/);
  assert.throws(() => core.bounds({ n: 5, k: -1, m: 3 }), /k must be a whole number/);
  assert.throws(() => core.format(code, "doc"), /“doc”/);
  assert.throws(() => core.parse("1 0 1\n0 1 1\n1 ? 0"), { name: "Error", line: 3, column: 3 });
  await assert.rejects(core.design({ n: 5, k: 4, m: 3 }), /more than m/);
  assert.equal((await core.verify(code)).k, 9);
});

test("long calls can be aborted, or given a time limit", async () => {
  const hard = core.build("td-blocks", { q: 16, groups: 5 });
  for (const call of [(options) => core.verify(hard, options), (options) => core.design({ n: 40, k: 7, m: 10 }, options)]) {
    const controller = new AbortController();
    await assert.rejects(call({ signal: controller.signal, onProgress: () => setTimeout(() => controller.abort()) }), { name: "AbortError" });
  }
  const { k, k_min, k_max } = await core.verify(hard, { seconds: 0 });
  assert.ok(k === null && k_min < k_max);
});

test("the types catch mistakes, and hold no any", () => {
  assert.doesNotMatch(fs.readFileSync(path.join(dist, "batch-codes.d.ts"), "utf8").replace(/\/\*[^]*?\*\//g, ""), /\bany\b/);
  write("use.ts", `import { build, verify } from "batch-codes";
    export const k: number | null = (await verify(build("td", 4))).k;
    // @ts-expect-error
    build("cube", 4);`);
  assert.equal(run(path.join(root, "www/node_modules/.bin/tsc"), "--noEmit", "--strict", "--module", "nodenext", "--target", "es2022", "use.ts"), "");
});

test("it works in a Vite page, built and in development", async () => {
  write("index.html", '<!DOCTYPE html><output></output><script type="module" src="./main.js"></script>');
  write("main.js", `import { init, build, verify } from "batch-codes";
    init().then(() => verify(build("td", 5))).then(({ k }) => (document.querySelector("output").value = k));`);
  await build({ root: app, logLevel: "error" });
  const development = await (await createServer({ root: app, logLevel: "error", server: { host: "127.0.0.1", port: 0 } })).listen();
  try {
    for (const url of [(await serve({ folders: { "/": path.join(app, "dist") } })).url, development.resolvedUrls.local[0]]) {
      const page = await newPage();
      await page.goto(url);
      await says(page.locator("output"), /^19$/);
    }
  } finally {
    await development.close();
  }
});

test("the element builds in Vite with no warning, shows a figure, and loads its other parts", async () => {
  write("index.html", '<!DOCTYPE html><cbc-explorer q="3" select="1,5" tab="design"></cbc-explorer><script type="module" src="./main.js"></script>');
  write("main.js", 'import "batch-codes/element"; import { init } from "batch-codes"; init();');
  const warnings = [];
  const customLogger = { ...createLogger("silent"), warn: (text) => warnings.push(text), warnOnce: (text) => warnings.push(text) };
  await build({ root: app, base: "./", customLogger });
  assert.deepEqual(warnings, []);
  const development = await (await createServer({ root: app, logLevel: "error", server: { host: "127.0.0.1", port: 0 } })).listen();
  try {
    for (const url of [`${(await serve({ folders: { "/app/": path.join(app, "dist") } })).url}/app/`, development.resolvedUrls.local[0]]) {
      const page = await newPage();
      await page.goto(url);
      await says(page.locator(".root"), /2 items reach 5 servers.*Storage for k = 4/);
    }
  } finally {
    await development.close();
  }
});

test("the element has types for TypeScript and for JSX, with every attribute", async () => {
  const attributes = await (await open()).evaluate(() => customElements.get("cbc-explorer").observedAttributes);
  write("dom.ts", `import "batch-codes/element";
    const element = document.querySelector("cbc-explorer")!;
    element.addEventListener("cbc-score", (event) => event.detail.score.toFixed());
    export const all = [${attributes.map((name) => `element.${name}`)}];`);
  write("page.tsx", `import "batch-codes/element";
    export const good = <cbc-explorer q={3} bare theme="dark" oncbc-score={(event) => event.detail.score} />;
    // @ts-expect-error
    export const bad = <cbc-explorer theme="blue" />;`);
  const check = (...args) => run(path.join(root, "www/node_modules/.bin/tsc"), "--noEmit", "--strict", "--module", "nodenext", "--target", "es2022", ...args);
  assert.equal(check("--jsx", "preserve", "dom.ts", "page.tsx"), "");
  for (const name of ["@types/react", "csstype"]) fs.cpSync(path.join(root, "www/node_modules", name), path.join(app, "node_modules", name), { recursive: true });
  assert.equal(check("--jsx", "react-jsx", "page.tsx"), "");
});

test("the downloads stay under their ceilings", async (context) => {
  const gzipped = (names) => names.reduce((sum, name) => sum + gzipSync(fs.readFileSync(path.join(dist, name)), { level: 9 }).length, 0);
  await open();
  const [firstScreen, alone] = [gzipped([...new Set(site.requests)]), gzipped(["batch-codes.js", "batch-codes.wasm"])];
  context.diagnostic(`The first screen takes ${firstScreen} bytes, and the core ${alone}.`);
  assert.ok(firstScreen <= 680_000, `the first screen takes ${firstScreen} bytes`);
  assert.ok(alone <= 450_000, `the core takes ${alone} bytes`);
});

test("parse takes the roles of columns, offers options that work, and reads workbooks once their code is loaded", async () => {
  await core.init();
  const [table, workbook] = ["tables/round-group-header.csv", "workbooks/two-sheets.xlsx"].map((name) => fs.readFileSync(caseFile(name)));
  assert.deepEqual(core.parse(table, { serverColumn: ["p1", 4, "p3"] }), core.parse(table, { serverColumn: "p1,p2,p3" }));
  assert.throws(() => core.parse(table, { itemColumn: 9, serverColumn: 1 }), /no column 9/);
  assert.throws(() => core.parse(workbook), /initWorkbooks/);
  await core.initWorkbooks();
  for (const input of [table, workbook]) {
    assert.throws(() => core.parse(input), ({ offers }) => {
      const sizes = offers.map(({ options }) => core.parse(input, options)).map((code) => [code.items.length, code.servers]);
      assert.deepEqual(sizes, offers.map(({ items, servers }) => [items, servers]));
      return offers.length > 1;
    });
  }
});
