import assert from "node:assert/strict";
import { test } from "node:test";
import { button, clickCell, column, enter, eventually, open, report, says, selected, state, tab } from "./support/harness.js";

const panel = (page) => page.getByRole("tabpanel");
const summary = (page) => page.locator(".summary");

test("k has evidence from above and from below", async () => {
  const page = await open("construction=td&q=5&tab=exact-k");
  await says(panel(page), /k=19, computed from the matrix.*paper states k = 19/);
  await button(panel(page), "Show a failing batch").click();
  const { items, union_size, served } = await report(page);
  assert.deepEqual([items.length, union_size, served], [20, 19, false]);
  for (const server of [3, 11]) {
    await page.locator(`[data-server="${server}"]`).click();
    await button(page, "Switch this server off").click();
  }
  await button(page, "Select every item that avoids them").click();
  await says(panel(page), /Every item that avoids them is matched/);
  assert.equal((await report(page)).served, true);
  await button(page, "Switch all servers on").click();
  await enter(page, "Reads per server, t", "2");
  await says(panel(page), /k=29, computed/);
});

test("a hard search shows bounds, stops, resumes, and never outlives its code", async () => {
  const page = await open("construction=td-blocks&q=16&groups=8&tab=exact-k");
  await says(summary(page), /k is between \d+ and \d+checking/);
  await column(page, 2).click();
  assert.deepEqual(await selected(page), [2]);
  await button(page, "Stop").click();
  await says(summary(page), /stopped/);
  const stopped = await panel(page).textContent();
  await page.waitForTimeout(400);
  assert.equal(await panel(page).textContent(), stopped);
  await button(page, "Resume").click();
  await eventually(async () => assert.notEqual(await panel(page).textContent(), stopped));
  await page.getByLabel("Construction").selectOption("affine");
  await says(summary(page), /any 256 can be read at once/);
  await page.waitForTimeout(400);
  await says(summary(page), /any 256 can be read at once/);
});

test("the bounds give the paper's verdicts", async () => {
  const verdicts = { td: /Optimal storage.*120 copies/, affine: /Optimal uniform/, "td-blocks": /gap of 3/, "td-extended": /gap of 1\./, "td-punctured": /Optimal uniform/ };
  const page = await open("q=5&tab=bounds");
  for (const [name, verdict] of Object.entries(verdicts)) {
    await page.getByLabel("Construction").selectOption(name);
    await says(panel(page), verdict);
  }
  assert.ok((await panel(page).locator("math mfrac").count()) > 2);
});

test("a design that finishes after the reader has moved on is offered, not opened", async () => {
  const page = await open("tab=design");
  for (const [name, value] of Object.entries({ n: "40", k: "7", m: "10" })) await page.getByRole("textbox", { name, exact: true }).fill(value);
  await button(panel(page), "Design").click();
  await button(page, "Larger q").click();
  await button(page, "Take the best so far").click();
  await button(page, "Open the design with 40 items").waitFor();
  await says(summary(page), /^20 items/);
});

test("an edit changes k, and the failing axiom names its place", async () => {
  const page = await open("q=3&tab=edit");
  await clickCell(page, 1, 1);
  await says(summary(page), /35 copies.*any 8 can/);
  await tab(page, "Axioms");
  await says(panel(page), /Fails.*[Ll]ine 1 /);
  await button(panel(page), "Show").click();
  assert.match(await column(page, 1).getAttribute("class"), /marked/);
  await button(page, "Undo").click();
  await says(panel(page), /Axioms: affine plane of order 3.*just checked/);
  assert.doesNotMatch(await panel(page).textContent(), /Fails/);
});

test("the proof follows the selection, and each fact can be shown", async () => {
  const page = await open("construction=td&q=4&select=1,2,5,7,9,17&tab=why");
  await says(panel(page), /x\s=\s1.*i\s=\s1.*j\s=\s1.*h = i \+ 1.*=8≥6=r/);
  await column(page, 3).click();
  await says(panel(page), /h ≥ i \+ 2.*≥7=r/);
  await enter(page, "Items", "1-12");
  await says(panel(page), /beyond the code’s promise/);
  const titles = await panel(page).getByRole("button").allTextContents();
  assert.equal(titles.length, 8);
  for (const title of titles) {
    await button(page, title).click();
    assert.equal(await panel(page).locator("svg").count(), 1);
    await button(page, "Show me").click();
    assert.equal(await button(panel(page), "Show me").count(), 1);
    assert.ok((await selected(page)).length > 0 && (await state(page)).select !== "1-12", title);
    await button(page, "‹ The proof").click();
  }
});

test("the plane joins two points and finds a parallel", async () => {
  const page = await open("q=4&select=6");
  await button(page, /^Point 1\b/).click();
  await button(page, /^Point 6\b/).click();
  await says(panel(page), /exactly one line: item 5\./);
  await button(page, "Find parallel").click();
  await button(page, /^Point 3\b/).click();
  await says(panel(page), /through point 3 misses line 6: item 7, its parallel/);
  await button(page, "Select it").click();
  assert.deepEqual(await selected(page), [6, 7]);
});

test("pictures share the selection, and say what they show", async () => {
  const page = await open("q=4");
  const show = (name) => page.getByLabel("Picture", { exact: true }).selectOption(name);
  for (const [name, item] of [["latin", 6], ["shelves", 9], ["classes", 1]]) {
    await show(name);
    await button(panel(page), new RegExp(`^Item ${item}\\b`)).press("Space");
    assert.equal(await column(page, item).getAttribute("aria-pressed"), "true");
  }
  await show("field");
  await column(page, 10).hover();
  await says(panel(page), /Item 10 is the line y=3·x\+1/);
  await show("growth");
  await says(panel(page), /grew: 4, 7, 9\..*computed exactly.*: 4, 7, 9, 10, 10, 12, 13, 13, 14/);
  await show("derivation");
  for (const words of [/TD\(4,4\)/, /Construction III: 16 items/, /Construction I: 19/, /Construction IV, with 17/, /Construction V: 13/, /TD\(5,4\).*just checked/]) {
    await button(page, "Next step").click();
    await says(panel(page), words);
  }
  await button(page, "Open this step in the matrix").click();
  await says(summary(page), /16 items20 servers/);
});

test("at large q every picture and panel has words, and no placeholder shows", async () => {
  for (const q of [2, 9, 32]) {
    const page = await open(`q=${q}&select=1,4`);
    for (const name of await page.getByLabel("Picture", { exact: true }).evaluate((menu) => [...menu.options].map((option) => option.value))) {
      await page.getByLabel("Picture", { exact: true }).selectOption(name);
      await says(panel(page).locator("> .caption"), /^[^{}]{30,}$/);
    }
    for (const name of await page.getByRole("tab").allTextContents()) {
      await tab(page, name);
      await says(panel(page), /^[^{}]{60,}$/);
    }
  }
});

test("the designer opens a verified code and names its proof", async () => {
  const page = await open("tab=design");
  const design = async (n, k, m) => {
    for (const [name, value] of Object.entries({ n, k, m })) await page.getByRole("textbox", { name, exact: true }).fill(String(value));
    await button(panel(page), "Design").click();
  };
  await design(9, 5, 6);
  await says(panel(page), /18 copies, optimal: a finished search.*Checked on the matrix: any 5/);
  await says(summary(page), /^9 items6 servers18 copies.*optimal/);
  await tab(page, "Bounds");
  await says(panel(page), /Optimal storage, although it is 1 above bound \(1\): a finished search/);
  await tab(page, "Design");
  await button(page, /^n = 15: /).click();
  await says(summary(page), /^15 items6 servers40 copies/);
  for (const [n, k, m, cause] of [[9, 7, 6, /k = 7 is more than m = 6/], [3, 4, 6, /more than n/], [0, 1, 1, /at least 1/], [9000, 2, 9, /8192/]]) {
    await design(n, k, m);
    await says(page.getByRole("alert"), cause);
  }
  await design(40, 7, 10);
  await button(page, "Cancel").click();
  await says(summary(page), /^15 items/);
  await design(40, 7, 10);
  await button(page, "Take the best so far").click();
  await says(panel(page), /above the lower bound.*Checked on the matrix: any 7/);
});
