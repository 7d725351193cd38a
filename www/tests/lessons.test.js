// The tour and the exercises, done by keyboard alone.

import assert from "node:assert/strict";
import { test } from "node:test";
import { button, eventually, exportedCode, open, says, selected, state } from "./support/harness.js";
import { activate, pickPoint, pressCells, tabTo, toggleItems } from "./support/keyboard.js";

const KINDS = `count-union assign-batch smallest-failing-batch hidden-shortage least-union line-through-points parallel-line
  complete-class repair-design compute-bound storage-bound`.split(/\s+/);

test("the tour can be finished", async () => {
  const page = await open();
  const steps = [
    () => toggleItems(page, [3, 4]),
    () => pressCells(page, [[1, 3]]),
    () => toggleItems(page, [2, 3]),
    async () => (await pickPoint(page, 2), pickPoint(page, 7)),
    () => pickPoint(page, 2),
    () => toggleItems(page, [2, 3, 5, 6, 8, 9]),
    () => toggleItems(page, [5]),
    () => toggleItems(page, [4]),
    () => pickPoint(page, 7),
    () => activate(page, "Show a failing batch"),
    async () => (await tabTo(page, page.getByLabel("Construction")), page.keyboard.press("ArrowUp")),
  ];
  await activate(page, "Tour");
  for (const [index, step] of steps.entries()) {
    await says(page.locator(".tour"), new RegExp(`^${index + 1}/${steps.length} [^{}✓]*$`));
    await step();
    await says(page.locator(".reaction"), /^✓/);
    await activate(page, index + 1 < steps.length ? "Next" : "Finish");
  }
  assert.equal(await page.locator(".tour").count(), 0);
});

test("the tour can be linked to, left and resumed", async () => {
  const page = await open("tour=7");
  await says(page.locator(".tour"), /7\/11 A transversal design/);
  await button(page, "Leave the tour").click();
  await eventually(() => assert.match(page.url(), /resume=7/));
  await page.reload();
  await button(page, "Resume tour").click();
  await says(page.locator(".tour"), /7\/11/);
});

test("the tour gives back the reader's code, on leaving and by Back after a reload", async () => {
  const page = await open("construction=td&q=5&select=3");
  const before = await state(page);
  await button(page, "Tour").click();
  await button(page, "Leave the tour").click();
  assert.deepEqual(await state(page), before);
  await button(page, "Tour").click();
  await eventually(() => assert.match(page.url(), /tour=1/));
  await page.reload();
  await page.goBack();
  await eventually(async () => assert.deepEqual(await state(page), before));
});

test("the list offers every kind, and instances differ", async () => {
  const page = await open();
  await button(page, "Practise").click();
  await eventually(async () => assert.equal(await page.locator(".choices button").count(), KINDS.length + 3, "exercises.test.js has the other three"));
  await page.locator(".choices button").nth(1).click();
  const prompts = new Set();
  for (let round = 0; round < 4; round++) {
    prompts.add(await page.locator(".prompt").textContent());
    await button(page, "Another like this").click();
  }
  assert.ok(prompts.size > 1);
  await button(page, "All exercises").click();
  assert.deepEqual(await selected(page), [1, 4, 11]);
});

/** Takes every hint in a page of its own, and returns a function that enters the solution shown. */
async function solve(link) {
  const page = await open(link);
  const before = await exportedCode(page);
  for (let hints = 1; await button(page, /hint/i).count(); hints++) {
    await button(page, /hint/i).click();
    assert.equal(await page.locator(".hints li").count(), hints);
  }
  await button(page, "Show a solution").click();
  const [{ answer, assign, code }, items, after] = [await state(page), await selected(page), await exportedCode(page)];
  await button(page, "Check my answer").click();
  assert.equal((await state(page)).score, undefined, "a shown solution earns nothing");
  const only = (these, those) => these.items.flatMap((servers, at) => servers.filter((s) => !those.items[at].includes(s)).map((s) => [at + 1, s]));
  if (answer) return (student) => typeAnswer(student, answer);
  if (assign) return (student) => pressCells(student, assign.split(",").map((read) => read.split(".").map(Number)));
  if (code) return (student) => pressCells(student, [...only(before, after), ...only(after, before)]);
  return (student) => toggleItems(student, items);
}

async function typeAnswer(page, text) {
  await tabTo(page, page.getByLabel("Answer", { exact: true }));
  await page.keyboard.press("Control+a");
  await page.keyboard.type(text);
}

for (const kind of KINDS) {
  test(`${kind} marks a wrong answer and a right one`, async () => {
    const link = `exercise=${kind}&seed=11`;
    const [enterSolution, page] = [await solve(link), await open(link)];
    await page.evaluate(() => {
      window.scores = [];
      document.addEventListener("cbc-score", ({ detail }) => window.scores.push(detail));
    });
    assert.equal(await page.locator(".summary, .verdict, .questions, .covered").count(), 0, "nothing gives the answer away");
    if (await page.getByLabel("Answer", { exact: true }).count()) await typeAnswer(page, "9999");
    await activate(page, "Check my answer");
    await says(page.getByRole("status"), /^✗ [^{}]{10,}$/);
    await enterSolution(page);
    await activate(page, "Check my answer");
    await says(page.getByRole("status"), /^✓/);
    const [wrong, right] = await page.evaluate(() => window.scores);
    assert.ok(wrong.score < 1);
    assert.deepEqual([right.score, right.state.exercise, right.state.score], [1, kind, 100]);
  });
}
