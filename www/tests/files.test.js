// Editing, importing and exporting.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { ask, button, caseFile, clickCell, download, enter, eventually, exportedCode, host, more, open, question, ready, says, scratch, site, state, visit } from "./support/harness.js";

const summary = (page) => page.locator(".summary");
const PLANE = "1,4,7 2,5,8 3,6,9 1,5,9 2,6,7 3,4,8 1,6,8 2,4,9 3,5,7 1,2,3 4,5,6 7,8,9";

async function paste(page, text) {
  await more(page, "Import");
  await page.locator("textarea").fill(text);
}

async function pick(page, file) {
  await more(page, "Import");
  await page.locator("input[type=file]").setInputFiles(file);
  await button(page, "Open this code").click();
}

test("a code is made from a blank matrix, and survives its link", async () => {
  const page = await open("tab=edit");
  await enter(page, "Columns", "2");
  await enter(page, "Rows", "2");
  await button(page, "New blank matrix").click();
  await says(summary(page), /k = 0/);
  await clickCell(page, 1, 1);
  await clickCell(page, 2, 2);
  await button(page, "Add an item").click();
  await clickCell(page, 3, 1);
  await says(summary(page), /3 items.*up to k = 1/);
  await button(page, "Add a server").click();
  await clickCell(page, 3, 3);
  const name = '<img src=x onerror="throw 1"> =1+1';
  await enter(page, "Item name", name);
  await enter(page, "Server", "2");
  await button(page, "Remove this server").click();
  const code = await exportedCode(page);
  assert.deepEqual([code.items, code.item_names], [[[1], [], [1, 2]], ["", "", name]]);
  assert.equal(await page.locator("img").count(), 0);
  const { code: packed } = await state(page);
  await eventually(() => assert.ok(page.url().includes(packed)));
  assert.deepEqual(await exportedCode(await visit(page.url())), code);
});

test("every sample file opens as the same matrix", async () => {
  const page = await open();
  for (const name of fs.readdirSync(caseFile("inputs"))) {
    await pick(page, caseFile(`inputs/${name}`));
    assert.equal((await exportedCode(page)).items.join(" "), PLANE, name);
    await button(page, "Undo").click();
  }
  assert.equal((await state(page)).construction, "affine");
});

test("a paste is previewed and can be transposed; a fault is located and changes nothing", async () => {
  const page = await open();
  const before = await state(page);
  await paste(page, "1 0 1\n0 1 1\n1 ? 0");
  await says(page.getByRole("alert"), /[Ll]ine 3, column 3/);
  assert.deepEqual(await state(page), before);
  await page.locator("textarea").fill("1 0 1 1\n0 1 1 0");
  await says(page.locator(".result"), /4 items on 2 servers/);
  await button(page, "Swap items and servers").click();
  await button(page, "Open this code").click();
  await says(summary(page), /^2 items4 servers/);
});

test("ambiguous input asks, and does not guess", async () => {
  const page = await open();
  await paste(page, "0 1\n0 1");
  const choices = page.locator("[role=alert] ~ .row button");
  await eventually(async () => assert.ok((await choices.count()) >= 2));
  await choices.last().click();
  await says(page.locator(".result"), /2 items on 2 servers, 4 copies/);
});

test("a dropped file is read, recognised and sorted, and a projective plane gives the five codes", async () => {
  const page = await open();
  const lines = Array.from({ length: 13 }, (_, shift) => [0, 1, 3, 9].map((point) => ((point + shift) * 5) % 13).join(" ")).join("\n");
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "plane"));
    return transfer;
  }, lines);
  await page.locator("canvas").dispatchEvent("drop", { dataTransfer });
  await button(page, "Open this code").click();
  await ask(page, "Why does it work?", "The geometry’s rules");
  await says(question(page), /projective plane of order 3/);
  await button(page, "TD and groups · Construction I").click();
  await says(summary(page), /^11 items6 servers.*up to k = 5.*optimal: fewest copies/);
  await page.getByLabel("Construction").selectOption("affine");
  await says(page.locator(".picker"), /on your plane/);
  await says(summary(page), /^12 items9 servers/);
  await ask(page, "Why does it work?", "The proof");
  await says(question(page), /Any 9 items can be read\. .*switch off any one server/);

  await paste(page, PLANE.split(" ").sort().join("\n"));
  await button(page, "Open this code").click();
  await ask(page, "Why does it work?", "The geometry’s rules");
  await button(page, "Sort into bands").click();
  await eventually(async () => assert.equal(await page.locator(".band").count(), 4));
});

test("every export downloads, and the data reads back", async () => {
  const page = await open("construction=td&q=4&select=1,6");
  const { items } = await exportedCode(page);
  await more(page, "Export");
  const files = [];
  for (const trigger of await page.getByRole("button", { name: /^(Download|SVG|PNG): / }).all()) files.push(await download(page, trigger));
  await button(page, "Close").click();
  const images = files.filter((file) => /\.(svg|png)$/.test(file));
  assert.deepEqual([files.length, images.length], [14, 4]);
  for (const file of files.filter((file) => !images.includes(file) && !file.includes("picture"))) {
    await pick(page, file);
    assert.deepEqual((await exportedCode(page)).items, items, file);
  }
  for (const file of images) {
    const address = `data:image/${file.endsWith("svg") ? "svg+xml" : "png"};base64,${fs.readFileSync(file, "base64")}`;
    const width = await page.evaluate((src) => {
      const image = Object.assign(new Image(), { src });
      return image.decode().then(() => image.naturalWidth);
    }, address);
    assert.ok(width >= (file.endsWith("png") ? 1600 : 400), file);
  }
});

test("a large file is read in a worker, kept through a reload, and shared as a file", async () => {
  const file = path.join(scratch, "large.csv");
  const row = (server) => Array.from({ length: 1000 }, (_, item) => Number((item * 7 + server * 13) % 50 === 0)).join();
  fs.writeFileSync(file, Array.from({ length: 1000 }, (_, server) => row(server)).join("\n"));
  const page = await open();
  await pick(page, file);
  await says(summary(page), /^1000 items1000 servers20000 copies/);
  assert.ok(site.requests.includes("/cbc-worker.js"));
  await page.waitForFunction(() => history.state?.link.includes("code="));
  await page.reload();
  await says(summary(await ready(page)), /^1000 items1000 servers20000 copies/);
  await button(page, "Share").click();
  assert.equal(JSON.parse(fs.readFileSync(await download(page, button(page, "Download the code as JSON")))).servers, 1000);
});

test("input past the limits is refused", async () => {
  const page = await open();
  await paste(page, "%%MatrixMarket matrix coordinate integer general\n900000000 900000000 1\n1 1 1");
  await says(page.getByRole("alert"), /8192/);
  const file = path.join(scratch, "huge.txt");
  fs.writeFileSync(file, "");
  fs.truncateSync(file, 65 * 2 ** 20);
  await page.locator("input[type=file]").setInputFiles(file);
  await says(page.getByRole("alert"), /64 MiB/);
});

test("the src attribute opens a file, or says why not", async () => {
  site.pages["/plane.txt"] = fs.readFileSync(caseFile("inputs/excel-unicode.txt"));
  site.pages["/seven.json"] = fs.readFileSync(caseFile("codes/td-3-7.json"));
  const page = await host('<cbc-explorer src="seven.json" select="40-42"></cbc-explorer>');
  assert.equal((await state(page)).select, "40-42");
  await says(summary(page), /49 items.*up to k = 13/);
  await page.evaluate(() => Object.assign(document.querySelector("cbc-explorer"), { src: "plane.txt", select: "2" }));
  await says(summary(page), /^12 items/);
  await page.evaluate(() => (document.querySelector("cbc-explorer").src = "missing.txt"));
  await says(page.getByRole("alert"), /missing\.txt.*404/);
  await says(summary(page), /^12 items/);
});
