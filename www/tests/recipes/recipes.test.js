// The manual's recipes, each built with its real tool. scripts/test-recipes installs the tools and runs this.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { assertInk, assertPrinted, assertSlidesFit } from "../support/figures.js";
import { browser, button, column, enter, eventually, ready, says, scratch, screenshot, selected } from "../support/harness.js";
import { dist, root, serve } from "../support/server.js";

/** Copies a recipe, puts the explorer where its first comment says, and runs its commands. */
function build(name, explorerAt, ...commands) {
  const folder = path.join(scratch, name);
  fs.cpSync(path.join(root, "docs/recipes", name), folder, { recursive: true });
  fs.cpSync(dist, path.join(folder, explorerAt), { recursive: true });
  for (const [command, ...args] of commands) execFileSync(command, args, { cwd: folder, stdio: "pipe" });
  return folder;
}

/** From a subfolder of a host. The tools' own pages ask other hosts for fonts and scripts, which is refused here. */
async function view(context, folder, address, options) {
  const server = await serve({ folders: { "/course/": folder } });
  const page = await (await browser.newContext({ viewport: { width: 1280, height: 720 }, ...options })).newPage();
  context.after(() => page.context().close());
  await page.route((url) => url.protocol.startsWith("http") && url.hostname !== "127.0.0.1", (route) => route.abort());
  await page.goto(`${server.url}/course/${address}`);
  return page;
}

async function assertTakesClicks(frame) {
  await column(frame, 2).click();
  assert.deepEqual(await selected(frame), [1, 2, 5]);
}

test("Quarto: notes that switch their theme and keep work, and slides", async (context) => {
  const site = path.join(build("quarto", "cbc", ["quarto", "render"]), "_site");
  const notes = await ready(await view(context, site, "index.html", { colorScheme: "dark" }));
  const [figure, set] = await notes.locator("cbc-explorer").all();
  await assertInk(figure, "dark");
  await assertTakesClicks(notes);
  await notes.evaluate("quartoToggleColorScheme()");
  await assertInk(figure, "light");
  await enter(set, "Answer", "99");
  await ready(await notes.reload().then(() => notes));
  await says(set.locator(".task"), /2 attempts are left/);
  await screenshot(notes, "recipe-quarto");

  const slides = await ready(await view(context, site, "slides.html"));
  assert.equal(await assertSlidesFit(slides, (_, at) => screenshot(slides, `recipe-quarto-slide-${at}`)), 2);
});

test("Sphinx with MyST: a figure, and the whole explorer on a subpage", async (context) => {
  const site = path.join(build("sphinx", "_static/cbc", ["sphinx-build", "-W", ".", "_build"]), "_build");
  await assertTakesClicks(await ready(await view(context, site, "index.html")));
  const page = await ready(await view(context, site, "week-1/explorer.html"));
  await assertTakesClicks(page);
  const { height } = await page.locator("cbc-explorer").boundingBox();
  assert.ok(height < 900, `it is ${height} px tall`);
  await screenshot(page, "recipe-sphinx");
});

test("PreTeXt: a figure, and an exercise that a Runestone build marks as SPLICE", async (context) => {
  const folder = build("pretext", "assets/cbc");
  // With this parameter PreTeXt leaves out Runestone's own scripts, which it would download.
  const project = path.join(folder, "project.ptx");
  fs.writeFileSync(project, fs.readFileSync(project, "utf8").replace(/(<target .*)\/>/g, '$1><stringparams debug.rs.dev="yes"/></target>'));
  for (const target of ["web", "runestone"]) execFileSync("pretext", ["build", target, "--no-generate"], { cwd: folder, stdio: "pipe" });
  const page = await view(context, path.join(folder, "output/web"), "order-three.html");
  const frames = await eventually(() => {
    const found = page.frames().filter((frame) => frame.url().includes("embed.html"));
    assert.equal(found.length, 2);
    return found;
  });
  const [figure, exercise] = await Promise.all(frames.map(ready));
  await assertTakesClicks(figure);
  await enter(exercise, "Answer", "6");
  await says(exercise.locator(".task"), /✓ Right/);
  const [frame, box] = [await (await exercise.frameElement()).boundingBox(), await page.locator("article.exercise").boundingBox()];
  assert.ok(frame.x >= box.x && frame.x + frame.width <= box.x + box.width);
  await screenshot(page, "recipe-pretext");
  const book = fs.readFileSync(path.join(folder, "output/runestone/order-three.html"), "utf8");
  assert.match(book, /data-component="splice"[^]*embed\.html\?exercise=count-union/);
});

test("reveal.js: dark and light slides, on screen and printed", async (context) => {
  const folder = build("reveal", "cbc");
  fs.cpSync(path.join(root, "www/node_modules/reveal.js/dist"), path.join(folder, "reveal"), { recursive: true });
  const page = await ready(await view(context, folder, "index.html"));
  await assertTakesClicks(page);
  await button(page, "Reset").click();
  assert.deepEqual(await selected(page), [1, 5]);
  const eachSlide = async (element, at) => (await assertInk(element, at === 1 ? "dark" : "light"), screenshot(page, `recipe-reveal-${at}`));
  assert.equal(await assertSlidesFit(page, eachSlide), 4);

  const [paper, file] = [await ready(await view(context, folder, "index.html?print-pdf")), path.join(root, "www/screenshots/recipe-reveal.pdf")];
  await paper.waitForTimeout(1000);
  await paper.pdf({ path: file, preferCSSPageSize: true, printBackground: true });
  assertPrinted(file, [["servers", "Item 5"], ["vertical"], ["Drop any one"], ["No item is selected"]]);
});
