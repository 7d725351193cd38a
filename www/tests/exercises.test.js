// Exercises that are answered in their pictures, the limit on attempts, and the way back to the lesson.

import assert from "node:assert/strict";
import { test } from "node:test";
import { button, clickCell, column, enter, open, ready, says, screenshot, selected, site, state, visit } from "./support/harness.js";
import { wcagViolations } from "./support/wcag.js";

const picture = (page) => page.locator("[part=picture]");
const check = (page) => button(page, "Check my answer").click();
const feedback = (page) => page.locator(".task [role=status]");

test("a parallel is chosen in the plane, whose points give nothing away, and the reason links to the lesson", async () => {
  const page = await open("exercise=parallel-line&seed=3");
  assert.equal(await picture(page).locator("[data-point]").count(), 0);
  await picture(page).locator('[data-line="10"]').click();
  await check(page);
  await says(feedback(page), /✓ Right\. There is always exactly one/);
  const link = await feedback(page).getByRole("link").getAttribute("href");
  assert.equal(link, `${site.url}/course-lines.html#on-lines`);
  assert.deepEqual(await wcagViolations(page), []);
});

test("shuffled columns get no classes in the picture", async () => {
  const page = await open("exercise=complete-class&seed=1");
  await page.waitForTimeout(300);
  assert.doesNotMatch(await picture(page).textContent(), /class|slope/);
});

test("a read is chosen by a line and then a point", async () => {
  const page = await open("exercise=assign-batch&seed=3");
  await picture(page).locator('[data-point="1"]').click();
  await says(page.locator(".notice"), /number first/);
  await picture(page).locator('[data-line="1"]').click();
  await picture(page).locator('[data-point="1"]').click();
  assert.equal((await state(page)).assign, "1.1");
});

test("drop-items starts with its batch, keeps to it, and survives a reload", async () => {
  const page = await open("exercise=drop-items&seed=2");
  const batch = await selected(page);
  await column(page, 4).click();
  await says(page.locator(".notice"), /Item 4 is not in the batch/);
  await column(page, batch[0]).click();
  await check(page);
  await says(feedback(page), /✗ The rest still cannot be read/);
  await page.waitForURL(/select=2/);
  await page.reload();
  assert.deepEqual(await selected(await ready(page)), batch.slice(1));
});

test("a Latin square is written in its cells, and a clash is named only when it is handed in", async () => {
  const page = await open("exercise=latin-square&seed=3");
  const write = async (row, at, symbol) => {
    for (let clicks = 0; clicks < symbol; clicks++) await picture(page).locator(`[data-line="${4 * row + at - 4}"]`).click();
  };
  await write(1, 1, 1);
  await says(page.locator(".notice"), /That cell is given/);
  await write(1, 2, 2);
  await check(page);
  await says(feedback(page), /symbol 2 is twice in row 1/);
  await button(page, "Clear").click();
  for (const cell of [[1, 2, 1], [2, 2, 3], [2, 3, 1], [2, 4, 4], [3, 1, 3], [3, 4, 1], [4, 2, 4], [4, 3, 2]]) await write(...cell);
  await check(page);
  await says(feedback(page), /✓ Right/);
  await screenshot(page, "latin-square");
});

test("count-rows opens one step after another, and shows a code only at the end", async () => {
  const page = await open("exercise=count-rows&seed=1");
  assert.ok((await page.locator(".prompt math").count()) >= 3);
  for (const [step, number] of [5, 4, 24].entries()) {
    assert.deepEqual([await page.locator(".task input").count(), await page.locator("[part=matrix]").count()], [step + 1, 0]);
    await enter(page, `Step ${step + 1} of 3`, String(number));
  }
  await says(feedback(page), /✓ Right/);
  assert.equal(await page.locator("[part=matrix]").count(), 1);
});

test("spent attempts earn nothing, hold across a reload, and offer a new instance", async () => {
  const page = await open("exercise=count-union&seed=3&attempts=2");
  await enter(page, "Answer", "1");
  await says(feedback(page), /1 attempt is left/);
  await page.waitForURL(/wrong=1/);
  await check(await ready(await page.reload().then(() => page)));
  await says(feedback(page), /✗.*1 attempt is left/);
  await enter(page, "Answer", "2");
  await page.waitForURL(/wrong=2/);
  await page.reload();
  await enter(await ready(page), "Answer", "6");
  await says(page.locator(".task"), /✓ Right.*No attempt is left.*Best score: 0%/);
  await button(page, "Try a new instance").click();
  await says(feedback(page), /2 attempts are left/);
});

test("Share hands out the attempts", async () => {
  const page = await open("exercise=count-union&seed=3");
  await button(page, "Share").click();
  await enter(page, "Attempts on one instance", "none");
  await says(page.locator(".notice"), /whole number from 1 to 99/);
  await enter(page, "Attempts on one instance", "3");
  const student = await visit(await page.getByLabel("Text to paste").inputValue());
  await says(feedback(student), /3 attempts are left/);
  assert.equal(await picture(student).count(), 1);
});

test("an unfinished square costs no attempt, and a hint is for the step at hand", async () => {
  const square = await open("exercise=latin-square&seed=3&attempts=2");
  await clickCell(square, 2, 9);
  await check(square);
  await says(feedback(square), /No symbol is repeated.*2 attempts are left/);
  const steps = await open("exercise=count-rows&seed=3&answer=5-8-");
  await button(steps, "Hint").click();
  await says(steps.locator(".hints"), /Add them up/);
});

test("axe finds nothing in any kind of exercise", async () => {
  const page = await open();
  await button(page, "Practise").click();
  await page.locator(".choices button").first().waitFor();
  const count = await page.locator(".choices button").count();
  assert.ok(count >= 14);
  for (let at = 0; at < count; at++) {
    await page.locator(".choices button").nth(at).click();
    await button(page, "Hint").click();
    assert.deepEqual(await wcagViolations(page), [], page.url());
    await button(page, "All exercises").click();
  }
});
