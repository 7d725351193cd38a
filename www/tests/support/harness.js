// One browser and one server for a test file. Every page fails its test on a script error or a request that leaves loopback.

import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after, afterEach } from "node:test";
import { launch } from "./launch.js";
import { root, serve } from "./server.js";

export const browser = await launch();
export const site = await serve();
export const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "cbc-test-"));
export const caseFile = (name) => path.join(root, "crate/tests/cases", name);

let [contexts, faults] = [[], []];

afterEach(async () => {
  await Promise.all(contexts.splice(0).map((context) => context.close()));
  assert.deepEqual(faults.splice(0), []);
});

after(async () => {
  await browser.close();
  fs.rmSync(scratch, { recursive: true });
});

export async function newPage(options = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, ...options });
  contexts.push(context);
  context.setDefaultTimeout(10_000);
  await context.route(
    (url) => url.protocol.startsWith("http") && url.hostname !== "127.0.0.1",
    (route) => (faults.push(`request to ${route.request().url()}`), route.abort()),
  );
  const page = await context.newPage();
  page.on("pageerror", (error) => faults.push(error.stack));
  return page;
}

export async function ready(frame) {
  await frame.waitForFunction(() => Boolean(document.querySelector("cbc-explorer")?.ready));
  await frame.evaluate(() => Promise.all([...document.querySelectorAll("cbc-explorer")].map((element) => element.ready)));
  return frame;
}

export async function visit(url, options) {
  const page = await newPage(options);
  await page.goto(url);
  return ready(page);
}

/** The full page, at a link written by hand. */
export const open = (settings, options) => visit(`${site.url}/index.html${settings ? `#v=1&${settings}` : ""}`, options);

export const SCRIPT = '<script type="module" src="/cbc-explorer.js"></script>';
export const hostPage = (body, head = SCRIPT) =>
  `<!DOCTYPE html><html lang="en"><meta name="viewport" content="width=device-width"><title>Host</title>${head}<body>${body}`;

/** A page of someone else's with this body. */
export function host(body, options) {
  const address = `/host-${Object.keys(site.pages).length}.html`;
  site.pages[address] = hostPage(body);
  return visit(site.url + address, options);
}

export const button = (scope, name) => scope.getByRole("button", { name, exact: typeof name === "string" }).first();
export const question = (scope) => scope.locator(".asked .panel");

/** Opens a question, and then one of its panels. */
export async function ask(scope, name, panel) {
  const opener = scope.locator(".questions").getByRole("button", { name });
  if ((await opener.getAttribute("aria-expanded")) === "false") await opener.click();
  if (panel) await button(scope.locator(".asked"), panel).click();
}

/** Chooses from the header's menu of rarer things. */
export async function more(scope, name) {
  await button(scope, "More").click();
  await button(scope.locator(".popover"), name).click();
}

export const column = (scope, item) => scope.locator(`[data-item="${item}"]`).first();
export const report = (frame) => frame.evaluate(() => document.querySelector("cbc-explorer").report);
export const state = (frame) => frame.evaluate(() => document.querySelector("cbc-explorer").state);
export const selected = async (frame) => (await report(frame)).items;

/** Retries a check until it passes. */
export async function eventually(check) {
  for (let tries = 200; ; tries--) {
    try {
      return await check();
    } catch (error) {
      if (tries === 0) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}

export const says = (locator, pattern) => eventually(async () => assert.match((await locator.allTextContents()).join(" "), pattern));

export async function enter(scope, label, text) {
  const input = scope.getByRole("textbox", { name: label, exact: true });
  await input.fill(text);
  await input.press("Enter");
}

/** The centre of a cell, in the page's coordinates. */
export async function cellCentre(page, item, server) {
  const [across, down] = [await column(page, item).boundingBox(), await page.locator(`[data-server="${server}"]`).first().boundingBox()];
  return [across.x + across.width / 2, down.y + down.height / 2];
}

export const clickCell = async (page, item, server) => page.mouse.click(...(await cellCentre(page, item, server)));

export async function download(page, trigger) {
  // Chromium drops downloads that come in a burst.
  await page.waitForTimeout(200);
  const [file] = await Promise.all([page.waitForEvent("download"), trigger.click()]);
  const saved = path.join(fs.mkdtempSync(path.join(scratch, "download-")), file.suggestedFilename());
  await file.saveAs(saved);
  return saved;
}

/** The current code, through Export. */
export async function exportedCode(page) {
  await more(page, "Export");
  const file = await download(page, button(page, /^Download: .*JSON/));
  await button(page, "Close").click();
  return JSON.parse(fs.readFileSync(file, "utf8"));
}

/** Kept in www/screenshots for people to look at. */
export const screenshot = (page, name) => page.screenshot({ path: path.join(root, "www/screenshots", `${name}.png`), fullPage: true });

/** A page whose wasm comes only after `release()`. */
export async function waiting(address, options) {
  const page = await newPage(options);
  const released = new Promise((resolve) => (page.release = resolve));
  await page.route("**/*.wasm", async (route) => (await released, route.continue()));
  await page.goto(site.url + address, { waitUntil: "domcontentloaded" });
  return page;
}
