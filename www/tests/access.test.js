import assert from "node:assert/strict";
import { test } from "node:test";
import { ask, button, column, more, open, screenshot, site, visit } from "./support/harness.js";
import { wcagViolations } from "./support/wcag.js";

async function assertAccessible(page, where) {
  await page.locator("details").evaluateAll((all) => all.forEach((details) => (details.open = true)));
  // The open menu lies over the badges, and WCAG does not count that against their size.
  const context = { exclude: where === "menu" ? [{ fromShadowDom: ["cbc-explorer", ".summary"] }] : [] };
  const violations = await wcagViolations(page, context);
  assert.deepEqual(violations.flatMap(({ id, nodes }) => nodes.slice(0, 3).map((node) => `${where}: ${id}: ${node.html.slice(0, 150)} ${node.failureSummary}`)), []);
}

/** Opens every picture, panel and sheet in turn. */
async function everywhere(page, check) {
  const menu = page.getByLabel("Picture", { exact: true });
  for (const name of await menu.evaluate((select) => [...select.options].map((option) => option.value))) {
    await menu.selectOption(name);
    await check(name);
  }
  for (const name of await page.locator(".questions button").allTextContents()) {
    await ask(page, name);
    await check(name);
    for (const other of await page.locator(".asked > .card-title [aria-pressed=false]").allTextContents()) {
      await ask(page, name, other);
      if (other === "Design") await page.locator(".key").waitFor();
      await check(other);
    }
  }
  await button(page, "Close the question").click();
  await button(page, "Hardest batch").click();
  await button(page, "More").click();
  await check("menu");
  await page.keyboard.press("Escape");
  for (const name of ["Import", "Export", "Help"]) {
    await more(page, name);
    await check(name);
  }
  await button(page, "Share").click();
  await check("Share");
  await button(page, "Tour").click();
  await check("tour");
  await button(page, "Practise").click();
  await page.locator(".choices button").first().click();
  await button(page, "Hint").click();
  await button(page, "Check my answer").click();
  await check("exercise");
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing in any panel, ${colorScheme}`, async () => {
    const page = await open("construction=td&q=4&select=1,2,5,17", { colorScheme });
    await everywhere(page, (where) => assertAccessible(page, where));
    for (const link of ["q=3&select=1-12&down=2", "q=9&select=1-90", "q=32&select=1-9"]) await assertAccessible(await open(link, { colorScheme }), link);
    await assertAccessible(await visit(`${site.url}/embed.html`, { colorScheme }), "embed");
  });
}

for (const [name, options] of Object.entries({
  "320 px": { viewport: { width: 320, height: 640 } },
  "200% zoom": { viewport: { width: 640, height: 360 }, deviceScaleFactor: 2 },
})) {
  test(`at ${name} nothing overflows, and the verdict stays in sight`, async () => {
    const page = await open("q=3&select=1,5", options);
    await assertAccessible(page, name);
    await column(page, 12).click();
    const { y, height } = await page.getByRole("status").boundingBox();
    assert.ok(y >= 0 && y + height <= options.viewport.height);
    await everywhere(page, async (where) => assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), options.viewport.width, where));
  });
}

test("with forced colours the selection and the dots still show", async () => {
  const page = await open("select=1", { forcedColors: "active", colorScheme: "dark" });
  const background = (item) => column(page, item).evaluate((header) => getComputedStyle(header).backgroundColor);
  assert.notEqual(await background(1), await background(2));
  const hasWhite = (canvas) => new Uint32Array(canvas.getContext("2d").getImageData(0, 0, 60, 60).data.buffer).includes(0xffffffff);
  assert.ok(await page.locator("canvas").evaluate(hasWhite));
  await screenshot(page, "forced-colours");
});

test("it prints in light colours, on one page, without its buttons", async () => {
  const page = await open("construction=td&q=4&select=1,2,5&theme=dark");
  const pdf = (await page.pdf({ format: "A4" })).toString("latin1");
  assert.equal(pdf.match(/\/Type \/Page\b/g).length, 1);
  await page.emulateMedia({ media: "print" });
  const [card, cells] = [await page.locator(".room").boundingBox(), await page.locator("canvas").boundingBox()];
  assert.ok(cells.y + cells.height <= card.y + card.height + 1, "no row is cut off");
  assert.equal(await page.locator(".matrix").evaluate((card) => getComputedStyle(card).backgroundColor), "rgb(255, 255, 255)");
  assert.deepEqual([await button(page, "Clear").isVisible(), await page.locator("canvas").isVisible()], [false, true]);
});
