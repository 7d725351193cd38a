// What Share hands out, used as a lecturer would use it.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { button, column, download, eventually, hostPage, newPage, open, ready, says, selected, site, state, visit } from "./support/harness.js";
import { dist, root, serve } from "./support/server.js";

const EXERCISE = "exercise=line-through-points&seed=11";

async function share(page, kind) {
  if (!(await page.locator(".sheet").count())) await button(page, "Share").click();
  await button(page, kind).click();
  return page;
}

const snippet = async (page, kind) => (await share(page, kind)).locator("textarea").inputValue();

async function rightItem() {
  const page = await open(`${EXERCISE}&hints=3`);
  await button(page, "Show a solution").click();
  return (await selected(page))[0];
}

async function answer(frame, item) {
  await button(frame, "Clear").click();
  await column(frame, item).click();
  await button(frame, "Check my answer").click();
}

test("a link, both snippets and the offline file carry the view", async () => {
  const page = await open("construction=td&q=4&select=2,7&down=3&picture=shelves");
  const expected = await state(page);
  await share(page, "Link");
  await page.getByLabel("What to show").selectOption("matrix,geometry");
  await eventually(async () => assert.deepEqual(await page.locator(".preview cbc-explorer").evaluate((preview) => preview.state), expected));
  const [link, element, iframe] = [await snippet(page, "Link"), await snippet(page, "Element"), await snippet(page, "Iframe")];
  assert.ok([link, element, iframe].every((text) => text.includes(`${site.url}/`)));
  site.pages["/element.html"] = hostPage(element, "");
  site.pages["/iframe.html"] = hostPage(iframe, "");
  const framed = await newPage();
  await framed.goto(`${site.url}/iframe.html`);
  const file = await download(page, button(await share(page, "Offline file"), "Download the HTML file"));
  const copies = [await visit(link), await visit(`${site.url}/element.html`), await ready(framed.frames()[1]), await visit(pathToFileURL(file).href)];
  for (const copy of copies) {
    assert.deepEqual(await state(copy), expected);
    assert.equal(await copy.locator(".top, [role=alert]").count(), 0);
  }
});

test("a view goes out as the full explorer, or as a bare figure", async () => {
  const page = await open("q=4&select=2,7");
  assert.doesNotMatch(await snippet(page, "Element"), /bare|panels/);
  await share(page, "A bare figure");
  assert.match(await snippet(page, "Element"), / panels="geometry" bare>/);
  await page.getByLabel("What to show").selectOption("matrix");
  site.pages["/bare.html"] = hostPage(await snippet(page, "Element"), "");
  for (const copy of [await visit(`${site.url}/bare.html`), await visit(await snippet(page, "Link"))]) {
    await column(copy, 1).click();
    assert.deepEqual(await selected(copy), [1, 2, 7]);
    assert.match(await copy.locator("cbc-explorer").evaluate((explorer) => explorer.link), /panels=matrix&bare=1/);
  }
});

test("Share promises no score from a plain iframe in Canvas", async () => {
  await says((await share(await open(EXERCISE), "Iframe")).locator(".sheet"), /Canvas and Moodle take no score from an iframe/);
});

test("the clipboard is asked within the click, and later where ClipboardItem is missing", async () => {
  const page = await share(await open("q=3", { permissions: ["clipboard-read", "clipboard-write"] }), "Link");
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  // As Safari does.
  await page.evaluate(() => {
    const write = navigator.clipboard.write.bind(navigator.clipboard);
    let clicking = false;
    for (const capture of [true, false]) addEventListener("click", () => (clicking = capture), capture);
    navigator.clipboard.write = (items) => (clicking ? write(items) : Promise.reject(new Error("Too late")));
    navigator.clipboard.writeText = () => Promise.reject(new Error("Too late"));
  });
  const link = await snippet(page, "Link");
  await button(page, "Copy").click();
  await eventually(async () => assert.equal(await clipboard(), link));

  await page.evaluate(() => delete window.ClipboardItem);
  const element = await snippet(page, "Element");
  await button(page, "Copy").click();
  await says(page.getByRole("alert"), /may not use the clipboard/);
  await page.evaluate(() => delete navigator.clipboard.writeText);
  await button(page, "Copy").click();
  await eventually(async () => assert.equal(await clipboard(), element));
});

test("colours need no light-dark(), follow the theme, and print light", async () => {
  for (const name of fs.readdirSync(dist).filter((name) => /\.(css|js|html)$/.test(name))) {
    assert.ok(!fs.readFileSync(path.join(dist, name), "utf8").includes("light-dark("), name);
  }
  const [page, light, dark] = [await open("q=3"), "rgb(28, 33, 40)", "rgb(233, 235, 238)"];
  for (const [media, colorScheme, theme, ink] of [
    ["screen", "light", "auto", light],
    ["screen", "dark", "auto", dark],
    ["screen", "dark", "light", light],
    ["screen", "light", "dark", dark],
    ["print", "dark", "dark", light],
  ]) {
    await page.emulateMedia({ media, colorScheme });
    await page.evaluate((theme) => (document.querySelector("cbc-explorer").theme = theme), theme);
    await eventually(async () => assert.equal(await page.locator(".root").evaluate((root) => getComputedStyle(root).color), ink));
  }
});

test("offline.html links to no file beside it", async () => {
  const page = await visit(`${site.url}/offline.html`);
  const targets = await page.locator("a[href]").evaluateAll((links) => links.map((link) => link.getAttribute("href")));
  assert.deepEqual(targets.filter((target) => !/^(https:|#)/.test(target)), []);
});

test("offline.html has no address to offer, and can share itself", async () => {
  const page = await visit(`${site.url}/offline.html#v=1&q=5&select=30`);
  await says((await share(page, "Link")).locator(".sheet"), /no address/);
  const file = await download(page, button(await share(page, "Offline file"), "Download the HTML file"));
  assert.deepEqual(await selected(await visit(pathToFileURL(file).href)), [30]);
});

test("embed.html sizes its frame, reports, and resumes from its parent alone", async () => {
  const listener = "<script>window.heard = []; addEventListener('message', (event) => heard.push(event.data))</script>";
  site.pages["/platform.html"] = hostPage(`<iframe hidden width="900" src="/embed.html?${EXERCISE}"></iframe><iframe srcdoc="other"></iframe>`, listener);
  const [page, right] = [await newPage(), await rightItem()];
  const heard = (subject) => page.evaluate((subject) => window.heard.filter((message) => message.subject === subject), subject);
  const start = async () => {
    await page.goto(`${site.url}/platform.html`);
    return ready(page.frames()[1]);
  };
  let frame = await start();
  assert.deepEqual(await heard("lti.frameResize"), []);
  await page.evaluate(() => Object.assign(document.querySelector("iframe"), { hidden: false, height: 700 }));
  await eventually(async () => {
    const { height } = (await heard("lti.frameResize")).at(-1);
    assert.ok(height > 300 && height === (await frame.evaluate(() => Math.ceil(document.body.getBoundingClientRect().height))));
  });
  await answer(frame, right);
  const saved = await eventually(async () => {
    const last = (await heard("SPLICE.reportScoreAndState")).at(-1);
    assert.ok(last.score === 1 && last.message_id);
    return last.state;
  });

  frame = await start();
  const [{ message_id }] = await heard("SPLICE.getState");
  const reply = (from, state) => from.evaluate((message) => top[0].postMessage(message, "*"), { subject: "SPLICE.getState.response", message_id, state });
  await reply(page.frames()[2], saved);
  await reply(page, null);
  await reply(page, { format: "nonsense" });
  await says(frame.locator("[role=alert]"), /nonsense/);
  assert.deepEqual(await selected(frame), []);
  await reply(page, saved);
  await eventually(async () => assert.deepEqual(await state(frame), saved));
});

test("the SCORM package scores and resumes in scorm-again", async () => {
  const [author, right] = [await share(await open(EXERCISE), "SCORM"), await rightItem()];
  const files = unzipSync(fs.readFileSync(await download(author, button(author, "Download the SCORM package"))));
  const launch = await author.evaluate((xml) => {
    const resource = new DOMParser().parseFromString(xml, "application/xml").querySelector("resource");
    return resource.getAttribute("adlcp:scormtype") === "sco" && resource.getAttribute("href");
  }, Buffer.from(files["imsmanifest.xml"]).toString());
  const server = await serve({
    folders: { "/": path.join(root, "www/node_modules/scorm-again/dist") },
    pages: { [`/${launch}`]: Buffer.from(files[launch]), "/lms.html": hostPage('<iframe width="1200" height="680"></iframe>', '<script src="/scorm12.js"></script>') },
  });
  const page = await newPage();
  const attend = async (cmi) => {
    await page.goto(`${server.url}/lms.html`);
    await page.evaluate(([cmi, launch]) => {
      window.API = new window.Scorm12API({ logLevel: 5 });
      window.errors = [];
      window.API.on("LMSSetValue", (name) => window.API.LMSGetLastError() !== "0" && window.errors.push(name));
      window.API.loadFromJSON(cmi, "cmi");
      document.querySelector("iframe").src = launch;
    }, [cmi, launch]);
    return eventually(() => ready(page.frames()[1]));
  };
  const leave = async () => {
    await page.evaluate(() => (document.querySelector("iframe").src = "about:blank"));
    await page.waitForFunction(() => window.API.isTerminated());
    assert.deepEqual(await page.evaluate(() => window.errors), []);
    return page.evaluate(() => window.API.renderCMIToJSONObject().cmi);
  };

  await answer(await attend({}), right === 1 ? 2 : 1);
  const first = await leave();
  assert.deepEqual([first.core.lesson_status, first.core.exit, Number(first.core.score.raw) < 100], ["incomplete", "suspend", true]);
  const frame = await attend({ suspend_data: first.suspend_data, core: { lesson_status: "incomplete", entry: "resume" } });
  assert.deepEqual(await selected(frame), [right === 1 ? 2 : 1]);
  await answer(frame, right);
  await answer(frame, right === 1 ? 2 : 1);
  const second = await leave();
  assert.deepEqual([second.core.lesson_status, second.core.score.raw], ["passed", "100"]);
});
