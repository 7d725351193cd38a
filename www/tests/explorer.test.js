import assert from "node:assert/strict";
import { test } from "node:test";
import { button, cellCentre, clickCell, column, enter, eventually, open, ready, report, says, screenshot, selected, site, state, visit } from "./support/harness.js";
import { activate, roveTo, toggleItems } from "./support/keyboard.js";

const status = (page) => page.getByRole("status");
const selects = (page, items) => eventually(async () => assert.deepEqual(await selected(page), items));

/** The canvas's pixel at the centre of a cell. */
async function pixel(page, item, server) {
  return page.locator("canvas").evaluate((canvas, [x, y]) => {
    const box = canvas.getBoundingClientRect();
    return [...canvas.getContext("2d").getImageData(x - box.x, y - box.y, 1, 1).data];
  }, await cellCentre(page, item, server));
}

test("the first screen shows a checked plane with a selection, and fits 1280 x 720", async () => {
  site.requests.length = 0;
  const page = await open();
  await says(page.locator(".summary"), /12 items.*9 servers.*36 copies.*up to k = 9.*checked.*optimal/);
  await says(status(page), /3 items reach 6 servers.*Each gets its own server/);
  assert.equal(await page.locator("[data-item]").count(), 12);
  assert.ok(await page.evaluate(() => document.documentElement.scrollHeight <= 720));
  await says(page.locator(".problem"), /any 9 items can be read at once, one from each server/);
  assert.equal(await page.getByRole("link", { name: "Learn" }).getAttribute("href"), `${site.url}/course.html`);
  assert.deepEqual(site.requests.filter((name) => name.endsWith(".wasm")), ["/cbc-explorer.wasm"]);
  await screenshot(page, "first-screen");
});

test("the canvas draws the paper's matrix", async () => {
  const page = await open("construction=td&q=4&select=5");
  const dotted = [];
  for (let server = 1; server <= 12; server++) if ((await pixel(page, 5, server))[3] === 255) dotted.push(server);
  assert.deepEqual(dotted, [1, 6, 11]);
});

test("every construction can be picked", async () => {
  const page = await open("q=4");
  const sizes = { td: [19, 12, 11], "td-blocks": [16, 12, 11], "td-extended": [17, 12, 11], "td-punctured": [13, 11, 11], affine: [20, 16, 16] };
  for (const [name, [n, m, k]] of Object.entries(sizes)) {
    await page.getByLabel("Construction").selectOption(name);
    await says(page.locator(".summary"), new RegExp(`^${n} items${m} servers.*up to k = ${k}`));
  }
  await button(page, "Larger q").click();
  await says(page.locator(".summary"), /30 items/);
  await page.getByLabel("Construction").selectOption("uniform-bipartite");
  await enter(page, "servers", "8");
  await says(page.locator(".summary"), /^16 items8 servers.*up to k = 5.*optimal$/);
  for (let step = 0; step < 3; step++) await button(page, "Undo").click();
  assert.equal(await page.getByLabel("Construction").inputValue(), "affine");
});

test("click, range, drag, class, clear, undo and redo", async () => {
  const page = await open("q=3");
  await column(page, 2).click();
  await column(page, 5).click({ modifiers: ["Shift"] });
  await selects(page, [2, 3, 4, 5]);
  await clickCell(page, 3, 7);
  await selects(page, [2, 4, 5]);
  await column(page, 7).hover();
  await page.mouse.down();
  await page.mouse.move(...(await cellCentre(page, 9, 1)), { steps: 6 });
  await page.mouse.up();
  await selects(page, [2, 4, 5, 7, 8, 9]);
  await button(page, /^vertical/).click();
  await selects(page, [2, 4, 5, 7, 8, 9, 10, 11, 12]);
  await button(page, "Clear").click();
  await selects(page, []);
  await button(page, "Undo").click();
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  await selects(page, [2, 4, 5]);
  await button(page, "Redo").click();
  await selects(page, [2, 4, 5, 7, 8, 9]);
  await button(page, "Random batch").click();
  const { items, served } = await report(page);
  assert.deepEqual([items.length, served], [9, true]);
});

test("the keyboard selects, extends and opens a server's menu", async () => {
  const page = await open("construction=td&q=4");
  await toggleItems(page, [3]);
  await page.keyboard.press("Shift+ArrowRight");
  await page.keyboard.press("Shift+ArrowRight");
  await selects(page, [3, 4, 5]);
  await roveTo(page, page.locator(".server-headers"), page.locator('[data-server="2"]'), "ArrowDown");
  await page.keyboard.press("Enter");
  await activate(page, "Switch this server off");
  assert.equal((await state(page)).down, "2");
  assert.ok(await page.locator('[data-server="2"]').evaluate((header) => header.matches(":focus")));
});

test("the three states are told apart", async () => {
  const page = await open("construction=td-blocks&q=4&groups=2&select=1,2,5,6,10");
  await says(status(page), /5 items reach 5 servers.*own server/);
  await column(page, 13).click();
  await says(status(page), /6 items reach only 5 servers.*cannot be read.*beyond the code’s promise of k = 5/);
  await column(page, 4).click();
  await says(status(page), /7 items reach 7 servers.*6 of them reach only 5 servers/);
  assert.deepEqual((await report(page)).violator, { items: [1, 2, 5, 6, 10, 13], servers: [1, 2, 5, 6, 7] });
});

test("a server's menu selects what misses it, and switches it off", async () => {
  const page = await open("q=3");
  await page.locator('[data-server="1"]').click();
  await button(page, "Select every item that misses this server").click();
  await selects(page, [2, 3, 5, 6, 8, 9, 11, 12]);
  await page.locator('[data-server="2"]').click();
  await button(page, "Switch this server off").click();
  await says(status(page), /8 items reach only 7 servers.*1 server off/);
});

test("hovering previews a column, and lights it in the picture", async () => {
  const page = await open("select=1");
  await column(page, 5).hover();
  await says(page.locator(".evidence"), /Item 5 would add 2 servers, making 5/);
  assert.equal(await button(page.locator("svg"), /^Item 5,/).count(), 1);
  await button(page, /^Point 8/).hover();
  await eventually(async () => assert.match(await page.locator('[data-server="8"]').getAttribute("class"), /lit/));
});

test("the address holds the state, through a reload and in another page", async () => {
  const page = await open();
  await page.getByLabel("Construction").selectOption("td");
  await enter(page, "size q", "5");
  await enter(page, "Items", "2-4, 29");
  await eventually(() => assert.match(page.url(), /#v=1\..*select=2-4,29/));
  const before = await state(page);
  await page.reload();
  assert.equal(await button(await ready(page), "Undo").getAttribute("aria-disabled"), "true");
  assert.deepEqual(await state(await ready(page)), before);
  assert.deepEqual(await state(await visit(page.url())), before);
  await page.goto(`${site.url}/index.html#v=1&q=7`);
  await says(page.locator(".summary"), /56 items/);
});

test("bad input names its cause and loses nothing", async () => {
  const page = await open();
  const causes = { 6: /5 and 7.*impossible/, 10: /impossible/, 12: /11 and 13.*unknown/, 1: /too small/, 0: /too small/, 65: /limit is 64/, abc: /“abc”/ };
  for (const [q, cause] of Object.entries(causes)) {
    await enter(page, "size q", q);
    await says(page.getByRole("alert"), cause);
  }
  await enter(page, "Items", "1,13");
  await says(page.getByRole("alert"), /no item 13/);
  await column(page, 2).click();
  await selects(page, [1, 2, 4, 11]);
  assert.equal(await page.getByRole("alert").count(), 0);
  for (const hash of ["%%%", "v=9&q=4", "v=1.AAAA&q=4&sel", "v=1&code=AQID"]) {
    const damaged = await visit(`${site.url}/index.html#${hash}`);
    await says(damaged.getByRole("alert"), /damaged/);
    await column(damaged, 2).click();
    assert.ok((await selected(damaged)).includes(2));
  }
});

test("at q = 64 it opens on the whole matrix, and zooms, pans and fits", async () => {
  const page = await open("construction=affine&q=64");
  await says(page.locator(".zoom"), /items 1–4160, servers 1–4096/);
  for (let step = 0; step < 15; step++) await button(page, "Zoom in").click();
  await says(page.locator(".summary"), /4160 items.*up to k = 4096.*checked/);
  const count = () => page.locator("[data-item]").count();
  const shown = await count();
  assert.ok(shown > 20 && shown < 80);
  await column(page, 1).focus();
  await page.keyboard.press("End");
  await page.locator('[data-item="4160"]:focus').waitFor();
  await page.keyboard.press("Space");
  await selects(page, [4160]);
  await page.mouse.move(200, 500);
  await page.mouse.down();
  await page.mouse.move(550, 250, { steps: 4 });
  await page.mouse.up();
  await eventually(async () => assert.equal(await page.locator('[data-item="4160"], [data-server="1"]').count(), 0));
  await selects(page, [4160]);
  assert.ok((await page.locator("[data-item]").nth(3).boundingBox()).y < 220);
  await button(page, "Zoom in").click();
  await eventually(async () => assert.ok((await count()) < shown));
  await button(page, "Fit the whole matrix").click();
  await eventually(() => page.locator(".scroller").evaluate((box) => box.scrollWidth - box.clientWidth).then((spare) => assert.ok(spare <= 1)));
  await screenshot(page, "q64-fit");
});
