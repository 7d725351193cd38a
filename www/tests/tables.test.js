// Import, where the reader says what a table means, and workbooks.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { strToU8, zipSync } from "fflate";
import { button, caseFile, exportedCode, more, newPage, open, ready, says, screenshot, site } from "./support/harness.js";
import { dist } from "./support/server.js";

const result = (page) => page.locator(".sheet .result");
const mark = (page, column, role) => page.getByLabel(`What column ${column} holds`).selectOption({ label: role });

async function choose(page, file) {
  await more(page, "Import");
  await page.locator("input[type=file]").setInputFiles(typeof file === "string" ? caseFile(file) : file);
}

test("the reader marks columns in the split table, swaps the sides, and sees the matrix before opening it", async () => {
  const page = await open();
  await choose(page, "tables/round-group-header.csv");
  await says(page.locator(".split-table thead"), /round.*group.*p1/s);
  await says(page.locator(".sheet"), /gives 12 items on 9 servers/);
  await screenshot(page, "import-question");
  await mark(page, "round", "Items");
  await says(page.getByRole("alert"), /columns of the servers too/);
  await mark(page, "group", "Servers");
  await says(result(page), /4 items on 3 servers/);
  await button(page, "Forget my choices").click();
  await button(page, "An item on each row, servers in “p1”, “p2”, “p3”").click();
  await says(result(page), /12 items on 9 servers, 36 copies/);
  assert.equal(await page.locator(".split-table tbody tr").first().locator(".of-servers").count(), 3);
  await button(page, "Swap items and servers").click();
  await mark(page, "p3", "Ignore");
  await says(result(page), /on 12 servers, 24 copies/);
  await screenshot(page, "import-columns");
  await button(page, "Open this code").click();
  assert.equal((await exportedCode(page)).servers, 12);
});

test("a second honest reading is offered beside the first, and cells stay text", async () => {
  const page = await open();
  await choose(page, "tables/two-matrices-bits.txt");
  await says(result(page), /12 items on 18 servers/);
  await button(page, "Only the matrix above the first blank line").click();
  await says(result(page), /12 items on 9 servers/);
  await page.locator("textarea").fill("<b>a</b>,who\n<img src=x>,1\n");
  await says(page.locator(".split-table"), /<b>a<\/b>.*<img src=x>/s);
  assert.equal(await page.locator(".split-table :is(b, img)").count(), 0);
});

test("the code for workbooks is fetched only for a workbook, whose sheets are asked about", async () => {
  const page = await open();
  const fetched = () => site.requests.some((name) => name.includes("workbooks"));
  await choose(page, "tables/server-lines.txt");
  await says(result(page), /6 items on 5 servers/);
  assert.equal(fetched(), false);
  for (const extension of ["xlsx", "ods"]) {
    await page.locator("input[type=file]").setInputFiles(caseFile(`workbooks/two-sheets.${extension}`));
    await says(page.getByRole("alert"), /Several sheets hold data/);
    await button(page, "Matrix").click();
    await says(result(page), /3 items on 2 servers/);
    await button(page, "Field book").click();
    await mark(page, "block", "Items");
    await mark(page, "variety", "Servers");
    await says(result(page), /7 items on 7 servers/);
  }
  assert.equal(fetched(), true);
  await screenshot(page, "import-workbook");
  const buffer = Buffer.from(zipSync({ "content.xml": strToU8(" ".repeat(40 << 20)) }));
  await page.locator("input[type=file]").setInputFiles({ name: "vast.ods", mimeType: "application/zip", buffer });
  await says(page.getByRole("alert"), /too large.*32 MiB/);
});

test("the offline file says what to do with a workbook", async () => {
  const page = await newPage();
  await page.goto(pathToFileURL(path.join(dist, "offline.html")).href);
  await choose(await ready(page), { name: "a.xlsx", mimeType: "application/zip", buffer: fs.readFileSync(caseFile("workbooks/guests.xlsx")) });
  await says(page.getByRole("alert"), /cannot read workbooks.*CSV/);
});
