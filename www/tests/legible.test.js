// What is on screen can be read: no label is tiny, and no text is cut off.

import assert from "node:assert/strict";
import { test } from "node:test";
import { button, column, eventually, open, question, says, selected } from "./support/harness.js";

const PHONE = { viewport: { width: 390, height: 844 } };
const show = (page, link) => page.evaluate((link) => (document.querySelector("cbc-explorer").link = `v=1&${link}`), link);

test("on a phone no label is under 9 px, in any picture", async () => {
  const tooSmall = (labels) => {
    const scale = (matrix) => (matrix ? Math.hypot(matrix.a, matrix.b) : 1);
    const size = (label) => parseFloat(getComputedStyle(label).fontSize) * scale(label.getScreenCTM?.());
    return labels.filter((label) => label.textContent && size(label) < 8.99).map((label) => `${label.textContent}: ${size(label)}`);
  };
  const page = await open("", PHONE);
  const pictures = await page.getByLabel("Picture", { exact: true }).locator("option").evaluateAll((all) => all.map((one) => one.value));
  assert.ok(pictures.length > 20);
  const views = [...pictures.map((name) => `picture=${name}`), "tab=why", "tab=exact-k", "tab=bounds"];
  for (const link of [3, 4, 5, 9].flatMap((q) => views.map((view) => `q=${q}&select=1,5,9&${view}`))) {
    await show(page, link);
    await eventually(async () => assert.deepEqual(await page.locator(".stage :is(button, span), svg text").evaluateAll(tooSmall), [], link));
  }
});

test("on a phone a tap opens a band, and the next selects it", async () => {
  const page = await open("q=9&picture=classes", PHONE);
  await button(page, "slope 1: show its columns").click();
  await says(column(page, 13), /13/);
  await says(page.locator(".picture"), /Class 2\/10/);
  assert.deepEqual(await selected(page), []);
  await button(page, "slope 1: the whole parallel class").click();
  assert.equal((await selected(page)).length, 9);
});

test("at 1280 x 720 every answer is whole", async () => {
  const page = await open("");
  for (const code of ["q=3", "q=9", "construction=td&q=4"]) {
    for (const tab of ["why", "axioms", "exact-k", "bounds", "edit", "design", "exercises"]) {
      await show(page, `${code}&tab=${tab}`);
      await page.waitForTimeout(300);
      await eventually(async () => assert.equal(await question(page).evaluate((box) => box.scrollHeight - box.clientHeight), 0, `${code} ${tab}`));
    }
  }
});

test("a long list of items shows as its count, and whole with the focus", async () => {
  const list = "1,3,5,7,9,11,13,15,17,19,21,23,25,27,29";
  const page = await open(`q=5&select=${list}`);
  await says(page.locator(".items .count"), /15 items/);
  const field = page.getByRole("textbox", { name: "Items" });
  await field.click();
  assert.equal(await field.inputValue(), list);
  await says(page.locator(".items .whole"), new RegExp(`^${list}$`));
  assert.ok(await page.locator(".items .whole").evaluate((box) => box.scrollWidth <= box.clientWidth && box.scrollHeight <= box.clientHeight));
});
