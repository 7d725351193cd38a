// What breaks widgets in course pages: one test for each row of the table in docs/platforms.md.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { SCRIPT, ask, button, clickCell, column, eventually, host, hostPage, more, newPage, question, ready, says, scratch, selected, site, visit } from "./support/harness.js";
import { dist, root, serve } from "./support/server.js";

const WIDGET = '<cbc-explorer q="3" select="1"></cbc-explorer>';

/** A click, and a panel that needs the parts that load later. */
async function works(frame) {
  const before = await selected(frame);
  await column(frame, 2).click();
  assert.deepEqual(await selected(frame), [...before, 2].sort((a, b) => a - b));
  await ask(frame, "Make your own", "Design");
  await says(question(frame), /Storage for k = 4/);
  assert.equal(await frame.getByRole("alert").count(), 0);
}

test("wasm served as text/plain", async () => {
  await works(await visit((await serve({ types: { ".wasm": "text/plain" } })).url));
});

test("a login page or a 404 in place of the wasm", async () => {
  for (const [answer, message] of [["<html>Please log in", /login page/], [{ status: 404, body: "" }, /404 for cbc-explorer\.wasm/]]) {
    const page = await newPage();
    await page.goto((await serve({ pages: { "/cbc-explorer.wasm": answer } })).url);
    await says(page.getByRole("alert"), message);
    await assert.rejects(ready(page), message);
  }
});

test("a storage map that fails to load is reported, and tried again", async () => {
  const server = await serve({ pages: { "/batch-codes.wasm": "<html>Please log in" } });
  const page = await visit(server.url);
  await ask(page, "Make your own", "Design");
  await says(page.getByRole("alert"), /batch-codes\.wasm/);
  delete server.pages["/batch-codes.wasm"];
  await button(page, "Try again").click();
  await works(page);
});

test("a folder with a tilde and a space", async () => {
  const page = await visit(`${(await serve({ folders: { "/~user/course/week 3/": dist } })).url}/~user/course/week 3/`);
  await works(page);
  await button(page, "Share").click();
  assert.match(await page.locator("textarea").inputValue(), /\/~user\/course\/week%203\/index\.html#v=1/);
});

test("offline.html from disk makes no request", async () => {
  const [page, requests, file] = [await newPage(), [], path.join(scratch, "alone.html")];
  fs.copyFileSync(path.join(dist, "offline.html"), file);
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(file).href);
  await works(await ready(page));
  assert.deepEqual(requests, [pathToFileURL(file).href]);
});

test("a strict Content-Security-Policy", async () => {
  const policy = (extra) => serve({ headers: { "content-security-policy": `default-src 'self'; script-src 'self' ${extra}` } });
  const [page, violations] = [await newPage(), []];
  page.on("console", (message) => violations.push(message.text()));
  await page.goto((await policy("'wasm-unsafe-eval'")).url);
  await works(await ready(page));
  assert.ok((await column(page, 1).boundingBox()).width > 30);
  assert.deepEqual(violations, []);
  await page.goto((await policy("")).url);
  await says(page.getByRole("alert"), /WebAssembly is not allowed.*wasm-unsafe-eval/);
});

test("a frame with sandbox=allow-scripts", async () => {
  const [cors, plain] = [await serve({ headers: { "access-control-allow-origin": "*" } }), site];
  for (const address of [`${cors.url}/embed.html?q=4`, `${cors.url}/index.html`, `${plain.url}/offline.html`]) {
    site.pages["/sandbox.html"] = hostPage(`<iframe sandbox="allow-scripts" width="1200" height="700" src="${address}"></iframe>`, "");
    const page = await newPage();
    await page.goto(`${site.url}/sandbox.html`);
    const frame = await ready(page.frames()[1]);
    await works(frame);
    await more(frame, "Export");
    await button(frame, /^Copy: /).click();
    await says(frame.locator(".notice"), /clipboard|Copied/);
  }
});

test("a script from another origin, during a long check", async () => {
  const other = await serve({ headers: { "access-control-allow-origin": "*" } });
  site.pages["/cross.html"] = hostPage('<cbc-explorer construction="td-blocks" q="16" groups="5"></cbc-explorer>', SCRIPT.replace('src="', `src="${other.url}`));
  const page = await visit(`${site.url}/cross.html`);
  await column(page, 1).click();
  assert.deepEqual(await selected(page), [1]);
  await says(page.locator(".summary"), /checking/);
  await more(page, "Import");
  const worker = page.waitForEvent("worker");
  await page.locator("input[type=file]").setInputFiles({ name: "wide.txt", mimeType: "text/plain", buffer: Buffer.from(`${"1 0 ".repeat(400)}\n`.repeat(700)) });
  await says(page.locator(".result"), /800 items on 700 servers/);
  assert.match((await worker).url(), /^blob:/);
});

test("ten widgets and the script twice", async () => {
  const server = await serve({ pages: { "/ten.html": hostPage(WIDGET.repeat(10), SCRIPT + SCRIPT + SCRIPT.replace(".js", ".js?again")) } });
  const page = await visit(`${server.url}/ten.html`);
  await column(page.locator("cbc-explorer").nth(4), 7).click();
  const selections = await page.locator("cbc-explorer").evaluateAll((widgets) => widgets.map((widget) => widget.state.select));
  assert.equal(selections.join(" "), "1 1 1 1 1,7 1 1 1 1 1");
  assert.deepEqual(server.requests.filter((name) => name.endsWith(".wasm")), ["/cbc-explorer.wasm"]);
});

test("a reveal.js slide", async () => {
  const deck = `<link rel="stylesheet" href="/reveal/reveal.css"><link rel="stylesheet" href="/reveal/reset.css">
    <div class="reveal"><div class="slides"><section>${WIDGET}</section><section>Two</section></div></div>
    <script src="/reveal/reveal.js"></script><script>Reveal.initialize()</script>`;
  const server = await serve({ folders: { "/": dist, "/reveal/": path.join(root, "www/node_modules/reveal.js/dist") }, pages: { "/deck.html": hostPage(deck) } });
  const page = await visit(`${server.url}/deck.html`, { viewport: { width: 800, height: 560 } });
  await page.waitForFunction("Reveal.isReady() && Reveal.getScale() < 0.9");
  await clickCell(page, 11, 8);
  await column(page, 2).click();
  for (const key of ["ArrowRight", "Space", "n", "ArrowDown", "PageDown", "End"]) await page.keyboard.press(key);
  assert.deepEqual(await selected(page), [1, 2, 3, 11]);
  assert.equal(await page.evaluate("Reveal.getIndices().h"), 0);
  const box = await page.locator("cbc-explorer").boundingBox();
  assert.ok(box.x >= 0 && box.y >= 0 && box.x + box.width <= 800 && box.y + box.height <= 560, JSON.stringify(box));
  await page.mouse.click(2, 2);
  await page.keyboard.press("ArrowRight");
  assert.equal(await page.evaluate("Reveal.getIndices().h"), 1);
});

test("created while hidden", async () => {
  const page = await host(`${WIDGET}<div hidden>${WIDGET}</div><details><summary>More</summary>${WIDGET}</details>`);
  await page.evaluate(() => ((document.querySelector("div").hidden = false), (document.querySelector("details").open = true)));
  await eventually(async () => {
    const sizes = await page.locator("canvas").evaluateAll((canvases) => canvases.map((canvas) => [canvas.width, canvas.offsetHeight]));
    assert.ok(sizes[0][0] > 300);
    assert.deepEqual(sizes, [sizes[0], sizes[0], sizes[0]]);
  });
});

test("removed and inserted again, it keeps its state and leaves nothing behind", async () => {
  const page = await host(WIDGET);
  await column(page, 5).click();
  const devtools = await page.context().newCDPSession(page);
  const rounds = async (count) => {
    await page.evaluate(async (count) => {
      const widget = document.querySelector("cbc-explorer");
      for (let round = 0; round < count; round++) {
        widget.remove();
        await new Promise(requestAnimationFrame);
        await document.body.appendChild(widget).ready;
      }
      await new Promise((resolve) => setTimeout(resolve, 200));
    }, count);
    for (let pass = 0; pass < 2; pass++) await devtools.send("HeapProfiler.collectGarbage");
    return devtools.send("Memory.getDOMCounters");
  };
  const [early, late] = [await rounds(5), await rounds(40)];
  assert.ok(late.nodes <= early.nodes + 10 && late.jsEventListeners <= early.jsEventListeners + 2, JSON.stringify([early, late]));
  assert.deepEqual(await selected(page), [1, 5]);
  await works(page);
});

test("a subpage of MkDocs Material, with instant navigation", async () => {
  const project = path.join(scratch, "mkdocs");
  const server = await serve({ folders: { "/course/": path.join(project, "site") } });
  fs.cpSync(dist, path.join(project, "docs/cbc"), { recursive: true });
  fs.mkdirSync(path.join(project, "docs/week-1"));
  fs.writeFileSync(path.join(project, "docs/week-1/one.md"), `# One\n\n${WIDGET}\n\n[Onward](../two.md)\n`);
  fs.writeFileSync(path.join(project, "docs/two.md"), `# Two\n\n${WIDGET.replace('q="3"', 'q="4"')}\n`);
  const [recipe] = fs.readFileSync(path.join(root, "docs/platforms.md"), "utf8").match(/^extra_javascript:[^`]*/m);
  const theme = "theme: {name: material, font: false, features: [navigation.instant]}";
  fs.writeFileSync(path.join(project, "mkdocs.yml"), `site_name: Course\nsite_url: ${server.url}/course/\n${theme}\n${recipe}`);
  execFileSync("mkdocs", ["build", "--quiet"], { cwd: project });
  const page = await visit(`${server.url}/course/week-1/one/`);
  await page.evaluate(() => (window.sameDocument = true));
  await column(page, 2).click();
  await page.keyboard.press("n");
  await page.getByRole("link", { name: "Onward" }).click();
  await says(page.locator(".summary"), /20 items/);
  await page.goBack();
  await says(page.locator(".summary"), /12 items/);
  await column(page, 9).click();
  assert.ok((await selected(page)).includes(9) && (await page.evaluate(() => window.sameDocument)));
  assert.equal(server.requests.filter((name) => name.endsWith("explorer.wasm")).length, 1);
});

test("a swipe scrolls the page, and a tap selects", async () => {
  const page = await host(`${WIDGET}<div style="height:2000px"></div>`, { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });
  await column(page, 2).tap();
  const box = await page.locator("canvas").boundingBox();
  const touch = await page.context().newCDPSession(page);
  const [x, y] = [box.x + 100, box.y + box.height - 20];
  await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
  for (let step = 1; step <= 10; step++) await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x, y: y - 18 * step }] });
  await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await page.waitForFunction(() => scrollY > 80);
  assert.deepEqual(await selected(page), [1, 2]);
});

test("aggressive host CSS, and the host's address and focus", async () => {
  const body = `<input autofocus><button>Host</button><div style="position:absolute;top:150px;left:0;width:1000px">${WIDGET}</div>`;
  const harsh = `<style>html{font-size:40px} *{color:red!important;font:italic 900 30px/3 serif!important;letter-spacing:5px;text-transform:uppercase;
    text-align:right;white-space:pre;direction:rtl;word-spacing:9px} button,canvas,p,.root{display:none!important}</style>`;
  const [calm, wild] = [await host(body), await host(harsh + body)];
  const looks = (page) =>
    page.locator(".root, .root *").evaluateAll((all) =>
      all.map((element) => {
        const [{ width, height }, style] = [element.getBoundingClientRect(), getComputedStyle(element)];
        return [element.tagName, width, height, style.color, style.font, style.direction, style.textAlign, style.textTransform].join();
      }),
    );
  await eventually(async () => assert.deepEqual(await looks(wild), await looks(calm)));
  assert.equal(await calm.evaluate(() => document.activeElement.tagName), "INPUT");
  assert.equal(await calm.evaluate(() => document.styleSheets.length + document.adoptedStyleSheets.length), 0);
  const address = calm.url();
  await works(calm);
  await calm.waitForTimeout(400);
  assert.equal(calm.url(), address);
});
