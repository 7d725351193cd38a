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

/** For each part, labels that stand only inside its figures. */
const LABELS = {
  course: ["Server 4", "Moving others along", "mark the server as tried", "items →"],
  "course-lines": ["A random placement: k =", "largest safe batch", "items →"],
  "course-designs": ["in one group. The 10 items", "items →"],
};

function assertWhole(part, file) {
  const text = execFileSync("pdftotext", ["-raw", file, "-"], { encoding: "utf8" }).replace(/\s/g, "");
  const page = fs.readFileSync(path.join(dist, `${part}.html`), "utf8");
  const exercises = [...page.split('class="printed"')[1].matchAll(/<li><p><strong>(.*?)</g)].map(([, title]) => title);
  assert.ok(exercises.length >= 3);
  assert.deepEqual([...LABELS[part], ...exercises].filter((words) => !text.includes(words.replace(/\s/g, ""))), []);
  // Three figures have labelled shelves. The last stands beside a matrix, so it has no fixed height.
  if (part === "course") assert.equal(text.match(/Server4/g).length, 3);
  assert.equal(text.match(/Figure\d+\./g).length, page.match(/<figure/g).length);
}

for (const [part, live] of [["course", false], ["course", true], ["course-lines", true], ["course-designs", false]]) {
  const moment = live ? "live" : "still";

  test(`Chromium prints all of ${part}.html while its figures are ${moment}`, async () => {
    const [page, file] = [await newPage(), path.join(folder, `${part}-chromium-${moment}.pdf`)];
    if (!live) await page.route("**/*.wasm", () => {});
    await page.goto(`${site.url}/${part}.html`, { waitUntil: "domcontentloaded" });
    if (live) await ready(page);
    await page.pdf({ path: file, format: "A4" });
    assertWhole(part, file);
  });

  test(`Firefox prints all of ${part}.html while its figures are ${moment}`, async () => {
    const file = path.join(folder, `${part}-firefox-${moment}.pdf`);
    fs.rmSync(file, { force: true });
    const wait = live ? 'await Promise.all([...document.querySelectorAll("cbc-explorer")].map((figure) => figure.ready));' : "";
    site.pages[`/print-${moment}.html`] = fs.readFileSync(path.join(dist, `${part}.html`), "utf8").replace("</body>", `<script type="module">${wait} print();</script></body>`);
    await inFirefox(`${site.url}/print-${moment}.html`, () => fs.existsSync(file) && fs.readFileSync(file).includes("%%EOF"), printingTo(file));
    assertWhole(part, file);
  });
}
