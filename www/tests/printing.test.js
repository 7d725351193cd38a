// The lesson on paper: before its figures are live and after, from Chromium and from Firefox. The PDFs land in www/screenshots.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { inFirefox, printingTo } from "./support/firefox.js";
import { newPage, ready, site } from "./support/harness.js";
import { dist, root } from "./support/server.js";

const folder = path.join(root, "www/screenshots");
fs.mkdirSync(folder, { recursive: true });

/** Labels that stand only inside figures: the first, some in between, a matrix, and the last. */
const LABELS = ["Server 4", "Moving others along", "A random placement: k =", "largest safe batch", "items →"];

function assertWhole(file) {
  const text = execFileSync("pdftotext", ["-raw", file, "-"], { encoding: "utf8" }).replace(/\s/g, "");
  const page = fs.readFileSync(path.join(dist, "course.html"), "utf8");
  const exercises = [...page.split('class="printed"')[1].matchAll(/<li><p><strong>(.*?)</g)].map(([, title]) => title);
  assert.equal(exercises.length, 5);
  assert.deepEqual([...LABELS, ...exercises].filter((words) => !text.includes(words.replace(/\s/g, ""))), []);
  // Three figures have shelves. The third stands beside a matrix, so it has no fixed height.
  assert.equal(text.match(/Server4/g).length, 3);
  assert.equal(text.match(/Figure\d+\./g).length, page.match(/<figure/g).length);
}

for (const live of [false, true]) {
  const moment = live ? "live" : "still";

  test(`Chromium prints the whole lesson while its figures are ${moment}`, async () => {
    const [page, file] = [await newPage(), path.join(folder, `lesson-chromium-${moment}.pdf`)];
    if (!live) await page.route("**/*.wasm", () => {});
    await page.goto(`${site.url}/course.html`, { waitUntil: "domcontentloaded" });
    if (live) await ready(page);
    await page.pdf({ path: file, format: "A4" });
    assertWhole(file);
  });

  test(`Firefox prints the whole lesson while its figures are ${moment}`, async () => {
    const file = path.join(folder, `lesson-firefox-${moment}.pdf`);
    fs.rmSync(file, { force: true });
    const wait = live ? 'await Promise.all([...document.querySelectorAll("cbc-explorer")].map((figure) => figure.ready));' : "";
    site.pages[`/print-${moment}.html`] = fs.readFileSync(path.join(dist, "course.html"), "utf8").replace("</body>", `<script type="module">${wait} print();</script></body>`);
    await inFirefox(`${site.url}/print-${moment}.html`, () => fs.existsSync(file) && fs.readFileSync(file).includes("%%EOF"), printingTo(file));
    assertWhole(file);
  });
}
