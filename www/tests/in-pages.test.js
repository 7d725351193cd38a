// Figures in other people's pages: their colours, their room, their buttons, and paper.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { assertInk, assertPrinted, assertSlidesFit, pagesOf } from "./support/figures.js";
import { inFirefox, printingTo } from "./support/firefox.js";
import { button, column, eventually, host, hostPage, newPage, open, ready, says, selected, site, visit } from "./support/harness.js";
import { dist, root, serve } from "./support/server.js";

const BARE = '<cbc-explorer bare q="3" select="1,5"></cbc-explorer>';
const pdf = (name) => path.join(root, "www/screenshots", `${name}.pdf`);
const ground = (page) => page.locator(".root").evaluate((root) => getComputedStyle(root).backgroundColor);
const CLEAR = "rgba(0, 0, 0, 0)";
fs.mkdirSync(path.join(root, "www/screenshots"), { recursive: true });

test("a bare figure follows its page and not the system, also when the page switches", async () => {
  const page = await host(`<style>.night { background: oklch(20% 0 0) }</style><div>${BARE}</div>`, { colorScheme: "dark" });
  const canvas = () => page.locator("canvas").evaluate((canvas) => canvas.toDataURL());
  await assertInk(page, "dark");
  const light = await canvas();
  for (const selector of ["body", "body > div"]) {
    await page.evaluate((selector) => document.querySelector(selector).classList.add("night"), selector);
    await assertInk(page, "light");
    await eventually(async () => assert.notEqual(await canvas(), light));
    await page.evaluate((selector) => document.querySelector(selector).classList.remove("night"), selector);
    await assertInk(page, "dark");
  }
  assert.equal(await ground(page), CLEAR);
  await assertInk(await host(`<meta name="color-scheme" content="light dark">${BARE}`, { colorScheme: "dark" }), "light");
});

test("where its colours might not show, it brings its own ground", async () => {
  for (const body of [`<div style="background: linear-gradient(red, black)">${BARE}</div>`, BARE.replace("bare", 'bare theme="dark"')]) {
    assert.notEqual(await ground(await host(body)), CLEAR, body);
  }
  const [other, page] = [await serve(), await newPage({ colorScheme: "dark" })];
  site.pages["/framed.html"] = hostPage(`<iframe src="${other.url}/embed.html?bare"></iframe>`, "");
  await page.goto(`${site.url}/framed.html`);
  assert.notEqual(await ground(await ready(page.frames()[1])), CLEAR);
});

test("in a column of 660 px the whole explorer is about one screen tall", async () => {
  const page = await host('<div style="width: 660px"><cbc-explorer q="3"></cbc-explorer></div>');
  assert.ok((await page.locator("cbc-explorer").boundingBox()).height < 900);
});

const deck = await serve({ folders: { "/": path.join(root, "docs/recipes/reveal"), "/cbc/": dist, "/reveal/": path.join(root, "www/node_modules/reveal.js/dist") } });
const ON_SLIDES = [["servers", "Item 5"], ["vertical"], ["Drop any one"], ["No item is selected"]];

test("figures fit their slides, and print whole from reveal.js", async () => {
  assert.equal(await assertSlidesFit(await visit(`${deck.url}/index.html`)), 4);
  const page = await visit(`${deck.url}/index.html?print-pdf`);
  await page.waitForTimeout(1000);
  await page.pdf({ path: pdf("slides"), preferCSSPageSize: true, printBackground: true });
  assertPrinted(pdf("slides"), ON_SLIDES);
  assert.equal(pagesOf(pdf("slides")).length, 4);
});

test("a pair of figures and all the exercises of a set print, from Chromium and from Firefox", async () => {
  const body = `${BARE.replace("bare", 'bare style="height: 400px"')}<p>After it</p><cbc-explorer exercises="count-union:1,latin-square:1,count-rows:1,storage-bound:1"></cbc-explorer>`;
  await (await host(body)).pdf({ path: pdf("page-chromium") });
  fs.rmSync(pdf("page-firefox"), { force: true });
  const print = 'await customElements.whenDefined("cbc-explorer"); await Promise.all([...document.querySelectorAll("cbc-explorer")].map((figure) => figure.ready)); print();';
  site.pages["/print.html"] = hostPage(`${body}<script type="module">${print}</script>`);
  await inFirefox(`${site.url}/print.html`, () => fs.existsSync(pdf("page-firefox")) && fs.readFileSync(pdf("page-firefox")).includes("%%EOF"), printingTo(pdf("page-firefox")));
  for (const name of ["page-chromium", "page-firefox"]) {
    assertPrinted(pdf(name), [["items →", "y = 2", "After it"]]);
    assert.match(pagesOf(pdf(name)).join(), /Counttheserversreached.*CompleteaLatinsquare.*Counttherows.*Boundthestorage/);
  }
});

async function framed(snippet, width) {
  site.pages["/column.html"] = hostPage(`<div style="width: ${width}px">${snippet}</div>`, "");
  const page = await newPage({ viewport: { width: width + 40, height: 1000 } });
  await page.goto(`${site.url}/column.html`);
  const frame = await ready(page.frames()[1]);
  await page.waitForTimeout(900);
  return frame;
}

async function sharedFrame(link, what, panels) {
  const page = await open(link);
  for (const name of ["Share", what, "Iframe"]) await button(page, name).click();
  if (panels) await page.getByLabel("What to show").selectOption({ label: panels });
  return page.getByLabel("Text to paste").inputValue();
}

for (const [link, what, panels] of [
  ["q=3&select=1", "The explorer", "The whole explorer"],
  ["q=3&select=1", "The explorer", "Matrix, buttons and picture"],
  ["q=4&select=1", "The explorer", "Matrix only"],
  ["q=3&select=1", "A bare figure", "Matrix and picture"],
  ["picture=write-latin", "A bare figure", "Picture only"],
  ["construction=td-blocks&q=5&groups=2", "A bare figure", "Matrix only"],
  ["exercise=parallel-line&seed=3", "This exercise"],
]) {
  test(`Share's frame suits its view at 800 px, and is usable from 320 px: ${what}, ${panels}`, async () => {
    const snippet = await sharedFrame(link, what, panels);
    for (const width of [800, 600, 320]) {
      const frame = await framed(snippet, width);
      const size = await frame.evaluate(() => ({ wide: document.documentElement.scrollWidth - innerWidth, content: document.body.scrollHeight, room: innerHeight }));
      assert.ok(size.wide <= 0, `${width}: ${JSON.stringify(size)}`);
      if (width === 800) assert.ok(size.content <= size.room + 2 && size.content > size.room * 0.8, JSON.stringify(size));
      if (what === "The explorer") assert.ok(await frame.locator(".verdict").evaluate((verdict) => verdict.getBoundingClientRect().bottom <= innerHeight + 1), `${width}`);
      for (const part of await frame.locator(".room, .drawing").all()) assert.ok((await part.boundingBox()).height > 110, `${width}`);
    }
  });
}

test("Reset returns to what the author set, and Full screen fills the screen", async () => {
  const page = await host(BARE.replace("bare", 'bare buttons="reset,fullscreen"'));
  await column(page, 2).click();
  await page.locator('[data-point="4"]').click();
  await button(page, "Reset").click();
  assert.deepEqual([await selected(page), await page.locator('[data-point][aria-pressed="true"]').count()], [[1, 5], 0]);
  await button(page, "Full screen").click();
  await eventually(async () => assert.ok((await page.locator(".root").boundingBox()).height > 650));
  await button(page, "Leave full screen").press("Enter");
  await eventually(async () => assert.ok((await page.locator(".root").boundingBox()).height < 500));

  const linked = await visit(`${site.url}/embed.html?buttons=reset#v=1&q=4&select=3`);
  await column(linked, 2).click();
  await button(linked, "Reset").click();
  assert.deepEqual(await selected(linked), [3]);
  const exercise = await host('<cbc-explorer exercise="count-union" buttons="reset,print"></cbc-explorer>');
  assert.equal(await button(exercise, "Reset").count(), 0);
  await says(exercise.getByRole("alert"), /no button “print”/);
});

test("where the script is blocked, Share's element still shows a link", async () => {
  const page = await open("q=4");
  for (const name of ["Share", "Element"]) await button(page, name).click();
  const other = await serve({ pages: { "/index.html": hostPage(await page.getByLabel("Text to paste").inputValue(), "") } });
  await page.goto(other.url);
  assert.match(await page.getByRole("link", { name: /Open this figure/ }).getAttribute("href"), /q=4/);
});
