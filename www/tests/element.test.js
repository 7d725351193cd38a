// The public interface of <cbc-explorer>, and what users have stored.

import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { button, column, eventually, host, report, says, site, state, visit } from "./support/harness.js";

const set = (page, values) => page.evaluate((values) => Object.assign(document.querySelector("cbc-explorer"), values).report, values);

test("attributes set the view, and changes to them follow", async () => {
  const page = await host('<cbc-explorer construction="affine" q="3" select="1,2,5" panels="matrix,geometry"></cbc-explorer>');
  const { union_size, served, assignment, violator } = await report(page);
  assert.deepEqual([union_size, served, assignment.map((read) => read.item), violator], [7, true, [1, 2, 5], null]);
  assert.deepEqual([await page.locator("svg").count(), await page.locator(".top, .toolbar, .questions").count()], [1, 0]);
  assert.equal((await set(page, { groups: 2, construction: "td-blocks", q: 4, select: "16" })).union_size, 2);
  await set(page, { panels: null, locked: true, theme: "dark" });
  await eventually(async () => assert.ok(await button(page, "Share").isVisible()));
  await button(page, "More").click();
  assert.equal(await page.locator(".picker, [role=alert]").or(button(page, /Import|Make your own|Practise/)).count(), 0);
  assert.equal(await page.locator(".matrix").evaluate((card) => getComputedStyle(card).backgroundColor), "rgb(29, 32, 38)");
  await set(page, { exercise: "complete-class", seed: 4 });
  await says(page.locator(".task"), /Instance 4\./);
});

test("a bad attribute gives a message in place, and the widget works", async () => {
  const causes = { 'q="6"': /prime power/, 'construction="cube"': /“cube”/, 'select="99"': /no item 99/, 'panels="x"': /no panel “x”/, 'theme="pink"': /“pink”/, 'exercise="<b>"': /“<b>”/, 'groups="2"': /Only td-blocks/ };
  const page = await host(Object.keys(causes).map((attribute) => `<cbc-explorer ${attribute}></cbc-explorer>`).join(""));
  for (const [index, cause] of Object.values(causes).entries()) {
    const widget = page.locator("cbc-explorer").nth(index);
    await says(widget.getByRole("alert"), cause);
    await column(widget, 2).click();
    assert.ok(await widget.evaluate((element) => element.report.items.includes(2)));
  }
});

test("state moves between widgets, and cbc-change carries the report", async () => {
  const page = await host('<cbc-explorer construction="td" q="4"></cbc-explorer><cbc-explorer></cbc-explorer>');
  await page.evaluate(() => {
    window.heard = [];
    document.addEventListener("cbc-change", ({ detail }) => window.heard.push(detail));
  });
  await column(page, 17).click();
  await column(page, 18).hover();
  assert.deepEqual(await page.evaluate(() => window.heard), [await report(page)]);
  const copied = await page.evaluate(async () => {
    const [first, second] = document.querySelectorAll("cbc-explorer");
    const early = Object.assign(document.createElement("cbc-explorer"), { state: first.state });
    second.state = JSON.parse(JSON.stringify(first.state));
    await document.body.appendChild(early).ready;
    return [second.state, early.state];
  });
  const expected = { format: "cbc-state/1", construction: "td", q: 4, select: "17" };
  assert.deepEqual(copied, [expected, expected]);
  for (const bad of [null, 7, {}, { format: "cbc-state/2" }, { ...expected, q: { a: 1 } }]) {
    await set(page, { state: bad });
    assert.equal(await page.getByRole("alert").count(), 1);
    assert.deepEqual(await state(page), expected);
  }
});

test("custom properties theme it, canvas included", async () => {
  const page = await host('<style>cbc-explorer{--cbc-class-1:rgb(1,2,3);--cbc-background:rgb(4,5,6)}</style><cbc-explorer select="1"></cbc-explorer>');
  assert.equal(await page.locator(".root").evaluate((root) => getComputedStyle(root).backgroundColor), "rgb(4, 5, 6)");
  const painted = (canvas) => new Uint32Array(canvas.getContext("2d").getImageData(0, 0, 80, 80).data.buffer).includes(0xff030201);
  await eventually(async () => assert.ok(await page.locator("canvas").evaluate(painted)));
});

/** Where the page now says the same in other words. */
const REWORDED = { "selection over GF(9)": /y ?= ?x ?\+ ?α⁴/ };

// These were written by the first release. Add to them; never change them.
for (const stored of JSON.parse(fs.readFileSync(new URL("fixtures/version-1.json", import.meta.url)))) {
  test(`stored ${stored.name} opens whole`, async () => {
    const fromState = await host("<cbc-explorer></cbc-explorer>");
    await set(fromState, { state: stored.state });
    for (const page of [await visit(`${site.url}/index.html#${stored.link}`), fromState]) {
      assert.equal(await page.getByRole("alert").count(), 0);
      assert.deepEqual({ ...(await state(page)), ...stored.state }, await state(page));
      const { items, union_size, served } = await report(page);
      assert.deepEqual({ items, union_size, served }, stored.report);
      await says(page.locator(".root"), REWORDED[stored.name] ?? new RegExp(stored.shows));
    }
  });
}

test("a panic reaches the console with its message", async () => {
  const page = await host("<cbc-explorer></cbc-explorer>");
  const logged = page.waitForEvent("console", (message) => message.type() === "error");
  await page.evaluate(() => {
    // No input panics. A clock that calls back into the explorer while it works does.
    const element = document.querySelector("cbc-explorer");
    performance.now = () => {
      delete performance.now;
      element.link = "v=1&q=5";
    };
    try {
      element.link = "v=1&q=4";
    } catch {
      // The wasm traps after it has reported.
    }
  });
  assert.match((await logged).text(), /panicked at www\/src\/store\/handle\.rs.*already.*borrowed/s);
});
