// Saves that fail, replies that prove nothing, and work that must outlive a reload.

import assert from "node:assert/strict";
import { test } from "node:test";
import { button, column, eventually, host, hostPage, newPage, ready, says, site, visit } from "./support/harness.js";
import { answerRight, answerWrong, goTo, packagePage, scormPlatform, spliceHost } from "./support/platforms.js";

const SET = "exercises=count-union:1,compute-bound:2";

/** A run-time that, like Moodle's, sends only what has changed, counts that as sent at once, and reads a score as a number. */
function forgetfulRunTime() {
  const [values, sent] = [{}, {}];
  window.line = "up";
  window.server = {};
  window.API = {
    LMSInitialize: () => "true",
    LMSFinish: () => "true",
    LMSGetValue: (name) => (name.endsWith("_count") && !window.bare ? "0" : ""),
    LMSSetValue(name, value) {
      if (window.bare && /objectives|interactions/.test(name)) return "false";
      values[name] = name.endsWith(".raw") ? Number(value) : value;
      return "true";
    },
    LMSCommit() {
      const changes = Object.fromEntries(Object.entries(values).filter(([name, value]) => sent[name] !== value));
      Object.assign(sent, changes);
      if (window.line === "up") Object.assign(window.server, changes);
      return String(window.line !== "refusing");
    },
  };
}

async function attend(before = "") {
  site.pages["/package.html"] = packagePage(SET);
  site.pages["/forgetful.html"] = hostPage('<iframe src="/package.html" width="1200" height="680"></iframe>', `<script>${before};(${forgetfulRunTime})()</script>`);
  const page = await newPage();
  await page.goto(`${site.url}/forgetful.html`);
  return [page, await ready(page.frames()[1])];
}

for (const line of ["refusing", "dropping"]) {
  test(`SCORM: after a line that was ${line}, the mark and the work go out again by themselves`, async () => {
    const [page, frame] = await attend();
    await answerRight(frame);
    await goTo(frame, 2);
    await page.evaluate((line) => (window.line = line), line);
    await answerRight(frame);
    await page.waitForTimeout(900);
    await says(frame.getByRole("alert"), line === "refusing" ? /has not received/ : /^$/);
    assert.equal(await page.evaluate(() => ((window.line = "up"), window.server["cmi.core.score.raw"])), 50);
    await eventually(async () => {
      const server = await page.evaluate(() => window.server);
      const names = ["core.score.raw", "core.lesson_status", "objectives.1.score.raw", "objectives.1.status", "interactions.1.result"];
      assert.deepEqual(names.map((name) => server[`cmi.${name}`]), [100, "passed", 100, "passed", "correct"]);
      assert.match(server["cmi.suspend_data"], /work=1\.100\..*,2\.100\..*[^&]$/);
    });
    await says(frame.getByRole("alert"), /^$/);
  });
}

test("SCORM: with no connection the banner stays, though the platform says true", async () => {
  const [page, frame] = await attend();
  await page.context().setOffline(true);
  await answerWrong(frame);
  await says(frame.getByRole("alert"), /has not received/);
  await page.context().setOffline(false);
  await says(frame.getByRole("alert"), /^$/);
});

test("SCORM: each exercise has a result within the data model, and a platform may lack them", async () => {
  const platform = await scormPlatform();
  const frame = await platform.attend(packagePage(`${SET},drop-items:3`));
  await answerRight(frame);
  await goTo(frame, 2);
  await answerWrong(frame);
  await platform.leave();
  const { objectives, interactions } = await platform.page.evaluate(() => window.API.renderCMIToJSONObject().cmi);
  assert.deepEqual(Object.values(objectives).map(({ id, status, score }) => `${id} ${status} ${score.raw}`), [
    "exercise-1-count-union passed 100",
    "exercise-2-compute-bound failed 0",
    "exercise-3-drop-items not attempted ",
  ]);
  assert.deepEqual(Object.values(interactions).map(({ result }) => result), ["correct", "wrong", "neutral"]);

  const [page, plain] = await attend("window.bare = true");
  await answerRight(plain);
  assert.deepEqual([await page.evaluate(() => window.server["cmi.core.score.raw"]), await plain.getByRole("alert").count()], [50, 0]);
});

test("a SCORM package with no platform says that nothing is saved, and an offline file does not", async () => {
  site.pages["/alone.html"] = packagePage(SET).replace('name="cbc-package" content=""', 'name="cbc-package" content="scorm"');
  await says((await visit(`${site.url}/alone.html`)).getByRole("alert"), /nothing is saved/);
  assert.equal(await (await visit(`${site.url}/offline.html`)).getByRole("alert").count(), 0);
});

test("SPLICE: typing, a hint and a click are no submission, but work on top of one is reported", async () => {
  const platform = await spliceHost();
  const frame = await platform.open(SET);
  await platform.reply({ state: undefined });
  await frame.getByLabel("Answer", { exact: true }).fill("3");
  await button(frame, "Hint").click();
  await column(frame, 1).click();
  await frame.waitForTimeout(700);
  assert.deepEqual(await platform.reports(), []);
  await answerRight(frame);
  await platform.reply({ state: undefined });
  await eventually(async () => assert.equal(await platform.score(), 0.5));
  await goTo(frame, 2);
  await eventually(async () => assert.equal((await platform.reports()).at(-1).state.open, 2));
});

test("SPLICE: an empty reply does not let a 0 replace a saved mark", async () => {
  const platform = await spliceHost({ format: "cbc-state/1", exercises: SET.split("=")[1], work: "1,2.100.0" });
  const frame = await platform.open(SET);
  await platform.reply({ state: undefined });
  await answerWrong(frame);
  await frame.waitForTimeout(700);
  assert.deepEqual(await platform.reports(), []);
  await platform.reply();
  await eventually(async () => assert.deepEqual([...new Set((await platform.reports()).map(({ score }) => score))], [0.5]));
});

test("SPLICE: a host that says null only once still gets a partial mark", async () => {
  const platform = await spliceHost();
  const frame = await platform.open(SET);
  await platform.reply();
  await answerRight(frame);
  await eventually(async () => assert.equal(await platform.score(), 0.5));
});

const REMEMBERING = '<cbc-explorer exercises="count-union,compute-bound:2" attempts="2" remember></cbc-explorer>';

test("remember keeps a set's work across a reload, and two tabs lower no score", async () => {
  const page = await host(REMEMBERING);
  const other = await page.context().newPage();
  await ready(await other.goto(page.url()).then(() => other));
  await answerRight(page);
  await goTo(other, 2);
  await answerWrong(other);
  await ready(await page.reload().then(() => page));
  await says(page.locator(".task"), /1 of 2 solved.*1 attempt is left/);
});

test("remember says so when the browser stores nothing", async () => {
  const page = await host(`<script>Storage.prototype.setItem = () => { throw new DOMException("full", "QuotaExceededError"); }</script>${REMEMBERING}`);
  await says(page.getByRole("alert"), /a reload will lose it/);
  await answerRight(page);
  await says(page.locator(".task"), /1 of 2 solved/);
});
