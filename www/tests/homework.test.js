// Sets of exercises: as a student works through one, and as a lecturer makes one.

import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { button, clickCell, column, download, enter, eventually, host, hostPage, newPage, open, ready, says, selected, site, state, visit } from "./support/harness.js";
import { wcagViolations } from "./support/wcag.js";
import { answerRight, answerWrong, goTo, scormPlatform, spliceHost } from "./support/platforms.js";
import { serve } from "./support/server.js";

async function share(page, ...choices) {
  if (!(await page.locator(".sheet").count())) await button(page, "Share").click();
  for (const choice of choices) await button(page, choice).click();
  return page;
}

const snippet = async (page, way) => (await share(page, way)).locator("textarea").inputValue();

async function paper(page, name) {
  const sheet = await newPage();
  await sheet.goto(pathToFileURL(await download(page, button(page, `Download the ${name}`))).href);
  return sheet;
}

async function assertAccessible(page) {
  const violations = await wcagViolations(page);
  assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), []);
}

test("a set opens at its first exercise, keeps the work on each, and has one mark", async () => {
  const page = await host('<cbc-explorer exercises="count-union,assign-batch:3,compute-bound:8"></cbc-explorer>');
  await page.evaluate(() => {
    window.scores = [];
    document.addEventListener("cbc-score", ({ detail }) => window.scores.push(detail.score));
  });
  await says(page.locator(".task"), /0 of 3 solved.*Count the servers/);
  await column(page, 2).click();
  await answerRight(page);
  await button(page, "Next exercise").click();
  await says(page.locator(".prompt"), /items 1, 3, 4, 7, 8, 10, 13, 14, 16/);
  await clickCell(page, 1, 1);
  await button(page, "Hint").click();
  await goTo(page, 3);
  await answerRight(page);
  await answerWrong(page);
  assert.deepEqual(await page.evaluate(() => window.scores), [1 / 3, 2 / 3, 2 / 3]);

  const copy = await host("<cbc-explorer></cbc-explorer>");
  await copy.evaluate((saved) => (document.querySelector("cbc-explorer").state = saved), await state(page));
  await says(copy.locator(".task"), /2 of 3 solved · Mark 66%.*Bound the number/);
  assert.equal(await copy.getByLabel("Answer", { exact: true }).inputValue(), "9999");
  await goTo(copy, 1);
  assert.deepEqual(await selected(copy), [2]);
  await goTo(copy, 2);
  await button(copy, "Check my answer").click();
  await says(copy.getByRole("status"), /Item 3 has no server yet/);
  assert.equal(await copy.locator(".hints li").count(), 1);
  await assertAccessible(copy);
});

test("a solution is given in words, and said to be on screen only while it is", async () => {
  const page = await open("exercise=count-union&seed=3&hints=4");
  await says(page.locator(".task"), /The answer is 6\./);
  assert.doesNotMatch(await page.locator(".task").textContent(), /on screen/);
  await button(page, "Show a solution").click();
  await says(page.locator(".task"), /One solution is on screen/);
  assert.equal(await page.getByLabel("Answer", { exact: true }).inputValue(), "6");
  await button(page, "Check my answer").click();
  await page.getByLabel("Answer", { exact: true }).fill("7");
  await says(page.locator(".task"), /^(?!.*(on screen|✓))/);
});

test("a lecturer picks and orders a set, tries it, and hands it out", async () => {
  const page = await share(await open("panels=header,matrix,exercises"), "Add: Bound the storage", "Add: Find the parallel", "Add: Count the servers reached");
  await button(page, "Move up: Count the servers reached").press("Enter");
  await says(page.locator(".composer li").nth(1), /Count the servers reached/);
  await page.keyboard.press("Enter");
  await button(page, "Remove: Find the parallel").click();
  for (const [at, seed] of ["5", "x", "6"].entries()) await enter(page.locator(".composer li").nth(Math.min(at, 1)), "Instance", seed);
  const [expected, trial] = ["count-union:5,storage-bound:6", page.locator(".trial")];
  await eventually(async () => assert.equal(await trial.locator("cbc-explorer").evaluate((explorer) => explorer.state?.exercises), expected));
  await column(trial, 2).click();
  await enter(trial, "Answer", "9999");
  await says(trial.getByRole("status"), /too many/);
  assert.equal((await state(page)).exercises, undefined);
  await assertAccessible(page);

  site.pages["/set.html"] = hostPage(await snippet(page, "Element"), "");
  const platform = await spliceHost();
  const framed = await platform.open((await snippet(page, "Iframe")).match(/\?(.*?)"/)[1].replaceAll("&amp;", "&"));
  const file = await download(page, button(await share(page, "Offline file"), "Download the HTML file"));
  for (const copy of [await visit(await snippet(page, "Link")), await visit(`${site.url}/set.html`), framed, await visit(pathToFileURL(file).href)]) {
    assert.deepEqual(await state(copy), { format: "cbc-state/1", exercises: expected, work: "5,6" });
  }

  await share(page, "A different instance for each student", "SCORM");
  const files = unzipSync(fs.readFileSync(await download(page, button(page, "Download the SCORM package"))));
  const [lms, html] = [await scormPlatform(), Buffer.from(files["index.html"])];
  await answerRight(await lms.attend(html));
  const frame = await lms.attend(html);
  assert.deepEqual([(await state(frame)).exercises, (await lms.held()).raw], ["count-union,storage-bound", "50"]);
  await goTo(frame, 2);
  await answerRight(frame);
  const { status, raw } = await lms.leave();
  assert.deepEqual([status, raw], ["passed", "100"]);
});

test("the largest set is saved whole in SCORM", async () => {
  const page = await share(await open(`exercises=${Array(30).fill("smallest-failing-batch:4294967295")}`), "SCORM");
  assert.equal(await button(page, "Add: Find the parallel").getAttribute("aria-disabled"), "true");
  const html = Buffer.from(unzipSync(fs.readFileSync(await download(page, button(page, "Download the SCORM package"))))["index.html"]);
  const lms = await scormPlatform();
  const frame = await lms.attend(html);
  for (const number of [1, 30]) await goTo(frame, number).then(() => column(frame, 2).click());
  const saved = await state(frame);
  assert.deepEqual(await state(await lms.attend(html)), saved);
});

test("the worksheet has the matrices and no answers, and its key solves it", async () => {
  const page = await share(await open("exercises=count-union:3,assign-batch:3,compute-bound:8"), "Worksheet");
  const [sheet, key] = [await paper(page, "worksheet"), await paper(page, "answer key")];
  assert.doesNotMatch(await sheet.textContent("body"), /click|select|screen|toggle|answer is|solution/i);
  assert.deepEqual(await sheet.locator("section").evaluateAll((all) => all.map((section) => section.querySelectorAll("table").length)), [1, 1, 0]);
  const rowsOf = (at) => sheet.locator("table").nth(at).locator("tbody tr").evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent === "●")));
  const items = (await sheet.locator("section p").first().textContent()).match(/\d+/g);
  const [union, reads] = await key.locator("blockquote").allTextContents();
  assert.match(union, new RegExp(`answer is ${(await rowsOf(0)).filter((row) => items.some((item) => row[item])).length}\\.`));
  const [rows, pairs] = [await rowsOf(1), [...reads.matchAll(/(\d+) → (\d+)/g)]];
  assert.ok(pairs.length === 9 && pairs.every(([, item, server]) => rows[server - 1][item]));
  await assertAccessible(sheet);
});

test("personal instances print as versions, each on its own pages", async () => {
  const page = await share(await open("exercises=count-union,least-union:4"), "Worksheet");
  await enter(page, "Versions", "0");
  await says(page.getByRole("alert"), /from 1 to 200/);
  await enter(page, "Versions", "3");
  const [sheet, key] = [await paper(page, "worksheet"), await paper(page, "answer key")];
  const prompts = (paper) => paper.locator("h2, h2 + p").allTextContents();
  assert.deepEqual(await prompts(sheet), await prompts(key));
  assert.equal(new Set(await sheet.locator("small").allTextContents()).size, 4);
  assert.equal((await key.pdf()).toString("latin1").match(/\/Type \/Page\b/g).length, 3);
});

test("Print prints the worksheet alone, also under a strict Content-Security-Policy", async () => {
  const server = await serve({ headers: { "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" } });
  const page = await newPage();
  await page.addInitScript(() => {
    window.print = () => (top.printed = [document.title, getComputedStyle(document.querySelector("table")).borderCollapse]);
  });
  await page.goto(`${server.url}/index.html#v=1&exercise=repair-design`);
  await share(await ready(page), "Worksheet", "Print the worksheet");
  await eventually(async () => assert.deepEqual(await page.evaluate(() => window.printed), ["Batch codes: worksheet", "collapse"]));
});

test("a set and its making fit 320 px", async () => {
  const page = await open(`exercises=${Array(12).fill("smallest-failing-batch:7")}`, { viewport: { width: 320, height: 640 } });
  for (const step of [() => {}, () => share(page, "Worksheet")]) {
    await step();
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
  }
});
