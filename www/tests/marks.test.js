// No order of clicks, replies, reloads or Back may lower a mark that was earned, or carry it to another task.

import assert from "node:assert/strict";
import { test } from "node:test";
import { button, column, eventually, open, ready, says, selected, state } from "./support/harness.js";
import { answerRight, answerWrong, goTo, packagePage, scormPlatform, spliceHost, throughCache } from "./support/platforms.js";

const SINGLE = "exercise=count-union&seed=11";
const SET = "exercises=count-union:1,compute-bound:2,storage-bound:3";
const OTHER_SET = "exercises=count-union:4,compute-bound:5,storage-bound:6";
/** As the first release saved it, after "Another like this" and a right answer. */
const RELEASED = { format: "cbc-state/1", exercise: "count-union", seed: 4711, answer: "5", score: 100 };

/** Longer than a change waits before it is reported. */
const settle = (frame) => frame.waitForTimeout(700);
const reaches = (host, score) => eventually(async () => assert.equal(await host.score(), score));
const scores = async (host) => [...new Set((await host.reports()).map((report) => report.score))];

/** A host that holds a full mark for this activity. */
async function hostWithMark(query) {
  const host = await spliceHost();
  const frame = await host.open(query);
  await host.reply();
  await answerRight(frame);
  await reaches(host, 1);
  return spliceHost((await host.reports()).at(-1).state);
}

test("SPLICE: work before a late reply is merged, and reports nothing lower", async () => {
  const host = await hostWithMark(SINGLE);
  const frame = await host.open(SINGLE);
  await column(frame, 2).click();
  await answerWrong(frame);
  await host.reply({ state: undefined, error: { message: "Try later" } });
  await settle(frame);
  assert.deepEqual(await host.reports(), []);
  await host.reply();
  await reaches(host, 1);
  assert.deepEqual([await scores(host), await selected(frame)], [[1], [2]]);
});

test("SPLICE: a host that never replies gets a full mark", async () => {
  const host = await spliceHost();
  const frame = await host.open(SINGLE);
  await answerWrong(frame);
  await answerRight(frame);
  await reaches(host, 1);
  assert.deepEqual(await scores(host), [1]);
});

test("SPLICE: All exercises keeps the mark, and free practice earns none", async () => {
  for (const [host, score] of [[await hostWithMark(SINGLE), 1], [await spliceHost(), 0]]) {
    const frame = await host.open(SINGLE);
    await host.reply();
    await button(frame, "All exercises").click();
    await button(frame, "Bound the storage").click();
    await answerRight(frame);
    await button(frame, "All exercises").click();
    await settle(frame);
    assert.deepEqual(await scores(host), score ? [score] : []);
    await button(frame, "Back to your exercises").click();
    await says(frame.locator(".task"), new RegExp(`Instance 11. Best score: ${100 * score}%`));
  }
});

test("SPLICE: saved work stays with its task", async () => {
  for (const changed of ["exercise=count-union&seed=12", "exercise=compute-bound&seed=11", "exercises=count-union:12", "q=4"]) {
    const host = await hostWithMark(SINGLE);
    const frame = await host.open(changed);
    const fresh = await state(frame);
    await host.reply();
    await settle(frame);
    assert.deepEqual([await state(frame), await host.reports()], [fresh, []], changed);
    await column(frame, 1).click();
    await settle(frame);
    assert.deepEqual(await host.reports(), [], changed);
    if (changed === "q=4") continue;
    await answerWrong(frame);
    await reaches(host, 0);
  }
});

test("SPLICE: a view resumes until its author changes it", async () => {
  const host = await spliceHost();
  const revisit = async (query) => {
    const frame = await host.open(query);
    await host.reply();
    return frame;
  };
  const first = await revisit("q=3&select=1");
  for (const name of ["Practise", "Count the servers reached"]) await button(first, name).click();
  await answerWrong(first);
  await host.reply();
  await reaches(host, 0);
  const resumed = await revisit("select=1&q=3&theme=dark&visitor=7");
  await eventually(async () => assert.equal((await state(resumed)).answer, "9999"));
  assert.deepEqual(await selected(await revisit("q=4&select=1")), [1]);
});

test("states of the first release resume, unless the kind of exercise has changed", async () => {
  const link = `v=1&${new URLSearchParams(Object.entries(RELEASED).slice(1))}&panels=matrix,controls`;
  for (const [query, expected] of [[SINGLE, [4711, "5", 100]], ["exercise=compute-bound&seed=2", [2, undefined, undefined]]]) {
    const host = await spliceHost(RELEASED);
    const framed = await host.open(query);
    await host.reply();
    const platform = await scormPlatform({ suspended: link, status: "passed", raw: "100" });
    for (const { seed, answer, score } of [await state(framed), await state(await platform.attend(packagePage(query)))]) {
      assert.deepEqual([seed, answer, score], expected);
    }
  }
  const host = await spliceHost({ format: "cbc-state/1", construction: "affine", q: 3, select: "2,3" });
  const frame = await host.open("q=3");
  await host.reply();
  assert.deepEqual(await selected(frame), [2, 3]);
});

test("SCORM: incomplete until passed, with the session's time", async () => {
  const platform = await scormPlatform();
  const frame = await platform.attend(packagePage(SINGLE));
  await answerWrong(frame);
  await frame.waitForTimeout(1000);
  const { status, raw, exit, time } = await platform.leave();
  assert.deepEqual([status, raw, exit], ["incomplete", "0", "suspend"]);
  assert.match(time, /^0+:00:(?!00)\d\d/);
  const again = await platform.attend(packagePage(SINGLE));
  await answerRight(again);
  await answerWrong(again);
  const last = await platform.leave();
  assert.deepEqual([last.status, last.raw], ["passed", "100"]);
});

test("SCORM: a score that the saved state lacks is kept", async () => {
  const platform = await scormPlatform({ status: "failed", raw: "40" });
  await answerWrong(await platform.attend(packagePage(SINGLE)));
  const { status, raw } = await platform.leave();
  assert.deepEqual([status, raw], ["incomplete", "40"]);
});

test("SCORM: a view stays completed, and resumes until its author changes it", async () => {
  const [platform, view] = [await scormPlatform(), "q=3&panels=matrix,exercises"];
  const frame = await platform.attend(packagePage(view));
  await button(frame, "Count the servers reached").click();
  await answerWrong(frame);
  const { status, raw } = await platform.leave();
  assert.deepEqual([status, raw], ["completed", ""]);
  assert.equal((await state(await platform.attend(packagePage(view)))).answer, "9999");
  assert.equal((await state(await platform.attend(packagePage("q=4")))).q, 4);
});

test("SCORM: review, browse and no-credit write no score, status or work", async () => {
  const platform = await scormPlatform({ status: "incomplete", raw: "40" });
  for (const core of [{ lesson_mode: "review" }, { lesson_mode: "browse" }, { credit: "no-credit" }]) {
    const frame = await platform.attend(packagePage(SINGLE), core);
    await answerRight(frame);
    await says(frame.getByRole("note"), /without credit/);
    const { status, raw, suspended } = await platform.held();
    assert.deepEqual([status, raw, suspended], ["incomplete", "40", ""]);
  }
});

test("SCORM: a changed package starts afresh once the student works on it", async () => {
  const [platform, changed] = [await scormPlatform(), packagePage("exercise=count-union&seed=12")];
  await answerRight(await platform.attend(packagePage(SINGLE)));
  assert.equal((await state(await platform.attend(changed))).seed, 12);
  assert.equal((await platform.leave()).raw, "100");
  await answerWrong(await platform.attend(changed));
  const { status, raw } = await platform.leave();
  assert.deepEqual([status, raw], ["incomplete", "0"]);
});

test("SCORM: the student is told when work is not saved", async () => {
  const platform = await scormPlatform();
  const frame = await platform.attend(packagePage(SINGLE));
  await platform.page.evaluate(() => ((window.commit = window.API.LMSCommit), (window.API.LMSCommit = () => "false")));
  await answerWrong(frame);
  await says(frame.getByRole("alert"), /has not received/);
  await platform.page.evaluate(() => void (window.API.LMSCommit = window.commit));
  await answerWrong(frame);
  await says(frame.getByRole("alert"), /^$/);

  await throughCache(frame);
  await answerRight(frame);
  await settle(frame);
  await says(frame.getByRole("alert"), /has ended.*not saved/);
  assert.equal((await platform.held()).raw, "0");
  await frame.goto(frame.url());
  await says(frame.getByRole("alert"), /has ended.*not saved/);
});

test("the full page keeps a set's mark through reloads, Back and the same link again", async () => {
  const page = await open(SET);
  const mark = (percent) => says(page.locator(".set-progress"), new RegExp(`Mark ${percent}%`));
  const link = page.url();
  await answerRight(page);
  await ready(await page.reload().then(() => page));
  await mark(33);
  await page.goto(link);
  await goTo(page, 2);
  await answerRight(page);
  await mark(66);
  await settle(page);
  await page.goBack();
  await settle(page);
  await mark(66);
  await page.evaluate(() => (document.querySelector("cbc-explorer").link = "v=1&q=4"));
  await eventually(() => assert.match(page.url(), /q=4/));
  await ready(await page.reload().then(() => page));
  await page.goBack();
  await mark(66);
});

/** Numbers below a limit, the same for the same seed. */
function seeded(seed) {
  return (limit) => Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit);
}

/** One thing that a student does to a set of three. Returns the number of an exercise that this solved. */
async function act(frame, random) {
  const number = 1 + random(3);
  await goTo(frame, number);
  const choice = random(6);
  if (choice < 2) return answerRight(frame).then(() => number);
  await [() => answerWrong(frame), () => column(frame, 3).click(), () => button(frame, "Another like this").click(), () => button(frame, "Clear").click()][choice - 2]();
}

for (const seed of [1, 2, 3]) {
  test(`SPLICE: random events, seed ${seed}`, async () => {
    const [random, host] = [seeded(seed * 7919), await spliceHost()];
    // What the host must hold, what the open page has earned, and whether that page has had its reply.
    let [query, kept, earned, heard] = [SET, new Set(), new Set(), false];
    let frame = await host.open(query);
    const reopen = async (opening) => ([frame, earned, heard] = [await opening, new Set(), false]);
    for (let step = 0; step < 30; step++) {
      const choice = random(12);
      if (step === 18) {
        [query, kept] = [OTHER_SET, new Set()];
        await reopen(host.open(query));
      } else if (choice === 0) await reopen(host.open(query));
      else if (choice === 1) await reopen(host.back());
      else if (choice === 2) await throughCache(frame).then(() => (heard = false));
      else if (choice === 3) await host.reply({ back: 1 + random(3) });
      else if (choice < 7) await host.reply().then(() => (heard = true));
      else earned = new Set([...earned, await act(frame, random)].filter(Boolean));

      if (heard || earned.size === 3) kept = new Set([...kept, ...earned]);
      if (kept.size) await eventually(async () => assert.ok((await host.score()) >= kept.size / 3, `step ${step}`));
      const marks = (await host.reports()).filter(({ state }) => query.endsWith(state.exercises)).map(({ score }) => score);
      assert.deepEqual(marks, marks.toSorted(), `step ${step}`);
      assert.ok(marks.every((mark) => mark <= new Set([...kept, ...earned]).size / 3), `step ${step}: ${marks}`);
      // A reply to an earlier question of this page counts too.
      if (marks.at(-1) > kept.size / 3) kept = new Set([...kept, ...earned]);
    }
  });
}

for (const seed of [1, 2]) {
  test(`SCORM: random events, seed ${seed}`, async () => {
    const [random, platform] = [seeded(seed * 104729), await scormPlatform()];
    let [html, solved, counts] = [packagePage(SET), new Set(), true];
    let frame = await platform.attend(html);
    const attend = async (core) => ([frame, counts] = [await platform.attend(html, core), !core]);
    for (let step = 0; step < 30; step++) {
      const choice = random(14);
      if (step === 18) {
        [html, solved] = [packagePage(OTHER_SET), new Set()];
        await attend();
        await answerWrong(frame);
      } else if (choice < 3) await attend();
      else if (choice === 3) await attend({ lesson_mode: "review" });
      else if (choice === 4) await throughCache(frame).then(() => (counts = false));
      else if (choice === 5) await frame.goto(frame.url()).then(() => ((counts = false), ready(frame)));
      else solved = new Set([...solved, (await act(frame, random)) * counts].filter(Boolean));

      const { status, raw } = await platform.held();
      assert.deepEqual([status, Number(raw)], [solved.size === 3 ? "passed" : "incomplete", [0, 33.33, 66.67, 100][solved.size]], `step ${step}`);
    }
  });
}
