// The first screen at three sizes, the chain of moves, and figures for lecturers.

import assert from "node:assert/strict";
import { test } from "node:test";
import { ask, button, column, enter, eventually, host, open, question, report, says, screenshot, selected, state } from "./support/harness.js";

const part = (page, name) => page.locator(`[part=${name}]`).first();
const story = (page) => page.locator(".story");

async function assertInSight(page, name) {
  const [{ x, y, width, height }, screen] = [await part(page, name).boundingBox(), page.viewportSize()];
  assert.ok(x >= 0 && y >= 0 && x + width <= screen.width && y + height <= screen.height + 1, `${name} is cut`);
  return height;
}

test("at 1280 x 720 the picture is at least 340 px high, and nothing is cut at any q", async () => {
  for (const link of ["q=3&select=1-10", "q=5&select=1,7", "construction=td&q=9&select=1", "q=64&select=1"]) {
    const page = await open(link);
    await eventually(async () => assert.ok((await assertInSight(page, "picture")) >= 340, link));
    await assertInSight(page, "matrix");
    await assertInSight(page, "verdict");
    assert.ok(await page.locator(".scroller").evaluate((box) => box.scrollWidth <= box.clientWidth && box.scrollHeight <= box.clientHeight), link);
  }
});

test("at 1920 x 1080 no label is under 16 px, and a question opens beside the picture only on a flatter screen", async () => {
  const tooSmall = (labels) =>
    labels.filter((label) => label.textContent && parseFloat(getComputedStyle(label).fontSize) * (label.getScreenCTM?.().a ?? 1) < 16).map((label) => label.textContent);
  for (const [q, beside] of [[3, false], [5, false], [3, true]]) {
    const page = await open(`q=${q}&order=natural&select=1,11`, { viewport: { width: beside ? 2560 : 1920, height: 1080 } });
    const assertLegible = () => eventually(async () => assert.deepEqual(await page.locator(".stage :is(button, span), svg text").evaluateAll(tooSmall), []));
    await assertLegible();
    await screenshot(page, `projector-${q}`);
    await ask(page, "Is it optimal?");
    await assertLegible();
    assert.deepEqual([await part(page, "picture").count(), (await question(page).boundingBox()).x > 1200], [Number(beside), beside]);
    if (beside) await assertInSight(page, "picture");
  }
});

test("at 390 x 844 the matrix, the picture and the verdict are in sight together", async () => {
  const page = await open("", { viewport: { width: 390, height: 844 } });
  assert.ok((await assertInSight(page, "matrix")) > 200 && (await assertInSight(page, "picture")) > 170);
  await assertInSight(page, "verdict");
  await screenshot(page, "phone");
});

test("on a phone an answer opens at its heading, and short band labels keep their word", async () => {
  const page = await open("q=7", { viewport: { width: 390, height: 844 } });
  assert.deepEqual(await page.locator(".shared-word, .band").allTextContents(), ["slope", "0", "1", "5", "4", "6", "2", "3", "vertical"]);
  await ask(page, "Is it optimal?");
  await eventually(async () => {
    const { y } = await page.locator(".asked h2").boundingBox();
    assert.ok(y >= 0 && y < 422, `the heading is at ${y}`);
  });
});

test("α is explained wherever it counts", async () => {
  assert.equal(await (await open("q=5")).getByText("What is α?").count(), 0);
  const page = await open("q=9&tab=why");
  await page.getByText("What is α?").click();
  await says(page.getByRole("definition"), /a field: 0, 1, a new number α/);
});

test("the sentence tells the matching's own moves, which can be stepped and replayed", async () => {
  const page = await open("q=3&select=1-5,7,8,10");
  const reads = async () => Object.fromEntries((await report(page)).assignment.map(({ item, server }) => [item, server]));
  const before = await reads();
  await column(page, 6).click();
  const after = await reads();
  const [moved] = Object.keys(before).filter((item) => before[item] !== after[item]);
  await says(story(page), new RegExp(`^Item 6 needed server ${before[moved]}, so item ${moved} moved to server ${after[moved]}\\.$`));
  await button(page, "Previous move").click();
  await says(page.locator(".player"), /1\/2/);
  assert.deepEqual(await reads(), after, "the verdict does not follow the steps");
  await button(page, "Replay").click();
  await button(page, "Pause").waitFor();
  await says(page.locator(".player"), /Replay.*2\/2/);
  await column(page, 11).click();
  await says(story(page), /Shortage: items 1–8, 10, 11 on servers 1–9\. Drop any one/);
  assert.deepEqual((await report(page)).violator.items, [1, 2, 3, 4, 5, 6, 7, 8, 10, 11]);
  await button(page, "Show the search").click();
  await says(story(page), /Item 11 tries server \d, but item \d+ is read there/);
  await column(page, 12).click();
  await says(story(page), /In all, 2 items must go/);
});

test("Hardest batch follows its slider in one step of undo, and says what is not proven", async () => {
  const page = await open("q=4&select=1,2");
  await button(page, "Hardest batch").click();
  const slider = page.getByLabel("Items in the hardest batch");
  for (const [r, least] of [[3, 9], [5, 10], [8, 13]]) {
    await slider.fill(String(r));
    await says(page.getByRole("status"), new RegExp(`^${r} items reach ${least} servers`));
    await says(page.locator(".hardest"), /that is proven/);
  }
  await button(page, "Undo").click();
  assert.deepEqual([await selected(page), await slider.count()], [[1, 2], 0]);
  const large = await open("q=16&select=1-40");
  await button(large, "Hardest batch").click();
  await says(large.locator(".hardest"), /not proven least/);
});

test("the picker puts the slopes in rising order and offers the paper's, which a link keeps", async () => {
  const slopes = async (page) => (await page.locator(".band").allTextContents()).join().replaceAll("slope ", "");
  assert.equal(await slopes(await open("q=5")), "0,1,3,4,2,vertical");
  const page = await open();
  await enter(page, "size q", "5");
  assert.deepEqual([await slopes(page), (await state(page)).order], ["0,1,2,3,4,vertical", "natural"]);
  assert.equal(await page.getByText("Why this order?").count(), 0);
  await button(page, "paper’s order").click();
  await page.getByText("Why this order?").click();
  await says(page.getByRole("definition"), /paper’s numbering/);
  assert.deepEqual([await slopes(page), (await state(page)).order], ["0,1,3,4,2,vertical", undefined]);
  await button(page, "Smaller q").click();
  assert.deepEqual([await slopes(page), (await state(page)).order], ["0,1,α,α²,vertical", "rising"]);

  // Other groups would be another code.
  const design = await open("construction=td-blocks&q=7&groups=3");
  await enter(design, "groups", "4");
  await design.getByText("Why this order?").click();
  await says(design.getByRole("definition"), /groups keep the paper’s order/);
});

test("the picker says which q a construction needs, and moves there", async () => {
  const page = await open("q=2");
  const menu = page.getByLabel("Construction");
  for (const name of await menu.evaluate((select) => [...select.options].map((option) => option.value).filter((name) => !name.startsWith("uniform")))) {
    await page.evaluate(() => (document.querySelector("cbc-explorer").link = "v=1&q=2"));
    const needsMore = ["td", "td-extended", "td-punctured"].includes(name);
    await says(menu.locator(`[value=${name}]`), needsMore ? /needs q ≥ 3/ : /^[^(]*$/);
    await menu.selectOption(name);
    assert.deepEqual([(await state(page)).construction, (await state(page)).q], [name, name === "band" ? undefined : 2 + needsMore]);
  }
  await says(page.locator(".summary"), /^6 items4 servers/);
});

test("a term of the summary gives its definition", async () => {
  const page = await open();
  await page.getByText("36 copies").click();
  await says(page.getByRole("definition"), /one item stored on one server/);
});

test("a bare figure fills its box, takes clicks, and keeps its verdict for screen readers", async () => {
  const page = await host('<cbc-explorer bare panels="matrix" select="1" style="width:700px;height:560px"></cbc-explorer>');
  await eventually(async () => assert.ok(Math.abs((await page.locator(".stage").boundingBox()).height - 560) < 60));
  await column(page, 5).click();
  await says(page.getByRole("status"), /2 items reach 5 servers/);
  assert.deepEqual([(await part(page, "verdict").boundingBox()).width, await page.locator(".top, .toolbar, .card-title").count()], [1, 0]);
});

test("without a matrix, no words point at one", async () => {
  const page = await host('<cbc-explorer panels="geometry"></cbc-explorer><cbc-explorer panels="verdict"></cbc-explorer>');
  assert.doesNotMatch((await page.locator(".root").allTextContents()).join(), /column/);
});

test("the tour shows only what its step needs", async () => {
  const page = await open("tour=1");
  assert.equal(await page.locator(".summary, .picker, .toolbar, .questions, .band, .union-header").count(), 0);
  await says((await open("tour=7")).locator(".tour"), /not modulo 4/);
});

test("Ctrl+Z undoes with Caps Lock on", async () => {
  const page = await open("select=1");
  await column(page, 5).click();
  await column(page, 5).dispatchEvent("keydown", { key: "Z", ctrlKey: true });
  assert.deepEqual(await selected(page), [1]);
});

test("a hover changes only what lights up", async () => {
  const page = await open("q=4&select=1,6");
  await says(page.locator(".summary"), /checked/);
  await page.locator(".root").evaluate((root) => {
    window.touched = [];
    const places = ".item-headers, .highlights, .picture, .below";
    const note = ({ target }) => window.touched.push((target.closest ? target : target.parentElement).closest(places)?.className ?? target.outerHTML);
    new MutationObserver((changes) => changes.forEach(note)).observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
    root.querySelector("canvas").getContext("2d").clearRect = () => window.touched.push("canvas");
  });
  await column(page, 9).hover();
  await says(page.locator(".evidence"), /Item 9 would add/);
  assert.deepEqual([...new Set(await page.evaluate(() => window.touched))].sort(), ["below", "highlights", "item-headers", "picture"]);
});
