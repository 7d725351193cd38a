// What an element shows while it is not live: its children, the stills that the builder draws, and its messages.

import assert from "node:assert/strict";
import { test } from "node:test";
import { button, column, eventually, host, hostPage, newPage, open, ready, says, screenshot, site, state, waiting } from "./support/harness.js";
import { PARTS } from "./support/lesson.js";

const SIZES = { laptop: { width: 1280, height: 720 }, projector: { width: 1920, height: 1080 }, phone: { width: 390, height: 844 } };

/** For each element, the box and the words of each part of its still, or of its live view. */
const parts = (page, which) =>
  page.locator("cbc-explorer:not([exercises])").evaluateAll((all, live) => all.flatMap((element) => {
    const selectors = [".top", ".problem", ".picker", ".summary", ".card", ".room", ".drawing", ".dials", ".caption", ".controls", ".verdict", ".toolbar", ".questions"];
    const shown = selectors.flatMap((selector) => [...(live ? element.shadowRoot : element).querySelectorAll(selector)].map((part) => [selector, part]));
    return shown.filter(([, part]) => !part.closest(".unseen")).map(([selector, part]) => {
      const { left, top, width, height } = part.getBoundingClientRect();
      const words = [".card", ".room"].includes(selector) ? "" : part.textContent.replace(/\s/g, "");
      return { name: `${element.id} ${selector}`, words, box: [left, top + scrollY, width, height] };
    });
  }), which === "live");

for (const [size, viewport] of Object.entries(SIZES)) {
  for (const name of size === "projector" ? ["index"] : ["index", ...PARTS]) {
    test(`on a ${size} the stills of ${name}.html have the words and the places of the live views`, async () => {
      const page = await waiting(`/${name}.html`, { viewport });
      await page.waitForFunction(() => customElements.get("cbc-explorer"));
      const before = await parts(page, "still");
      assert.ok(before.length > 10);
      if (name === "index") await screenshot(page, `still-${size}`);
      page.release();
      await ready(page);
      await eventually(async () => {
        const after = await parts(page, "live");
        assert.deepEqual(after.map(({ name, words }) => [name, words]), before.map(({ name, words }) => [name, words]));
        const moved = after.flatMap(({ name, box }, at) => (box.some((length, side) => Math.abs(length - before[at].box[side]) > 4) ? [`${name}: ${before[at].box.map(Math.round)} to ${box.map(Math.round)}`] : []));
        assert.deepEqual(moved, []);
      });
      assert.equal(await page.locator("cbc-explorer > .cbc-still:visible").count(), 0);
    });
  }
}

test("without JavaScript the lesson has every figure and every exercise, and index.html its first screen", async () => {
  const page = await newPage({ javaScriptEnabled: false });
  await page.goto(`${site.url}/course.html`);
  assert.equal(await page.locator("figure:has(svg.drawn:visible > path)").count(), await page.locator("figure").count());
  assert.equal(await page.locator(".on-paper > li:visible").count(), 5);
  await page.goto(`${site.url}/index.html`);
  assert.equal(await page.locator("svg.drawn:visible").count(), 2);
  await page.getByRole("link", { name: "Learn" }).click();
  assert.match(page.url(), /course\.html$/);
});

test("index.html shows no still of its first screen when the address asks for another view", async () => {
  const page = await waiting("/index.html#v=1&q=5");
  await page.getByText("The explorer is loading.").waitFor();
  assert.equal(await page.locator(".cbc-still:visible").count(), 0);
});

test("children show until the element is live, and beside its message if it cannot start", async () => {
  site.pages["/children.html"] = hostPage('<cbc-explorer id="a"><b>My picture</b></cbc-explorer><cbc-explorer id="b">\n</cbc-explorer>');
  const page = await waiting("/children.html");
  await page.locator("#b .stand-in").waitFor();
  assert.deepEqual([await page.getByText("My picture").isVisible(), await page.locator("#a .stand-in").isVisible()], [true, false]);
  page.release();
  await ready(page);
  assert.ok(!(await page.getByText("My picture").isVisible()));

  const failing = await newPage();
  await failing.route("**/*.wasm", (route) => route.fulfill({ status: 404 }));
  await failing.goto(`${site.url}/children.html`);
  await says(failing.locator("#a").getByRole("alert"), /cannot start\. The server answered 404/);
  assert.ok(await failing.getByText("My picture").isVisible());
});

test("Share's snippet can hold a still picture, which takes the room of the live figure", async () => {
  const explorer = await open("q=3&select=1,5");
  for (const name of ["Share", "A bare figure", "Element", /still picture/]) await button(explorer, name).click();
  await explorer.getByLabel("What to show").selectOption("matrix,geometry");
  await eventually(async () => assert.equal((await explorer.locator("textarea").inputValue()).match(/<svg/g).length, 2));
  site.pages["/with-still.html"] = hostPage(`${await explorer.locator("textarea").inputValue()}<p id="after">After</p>`, "");
  const page = await waiting("/with-still.html");
  const before = await page.locator("#after").boundingBox();
  const [matrix, picture] = await Promise.all((await page.locator("cbc-explorer > svg").all()).map((svg) => svg.boundingBox()));
  assert.deepEqual([matrix.y, matrix.height], [picture.y, 400]);
  await screenshot(page, "still-snippet");
  page.release();
  assert.deepEqual(await (await ready(page)).locator("#after").boundingBox(), before);
  assert.equal((await state(page)).select, "1,5");
});

test("after a panic each widget says so, and starts again with the reader's work", async () => {
  const page = await host('<cbc-explorer id="a" q="3" select="1" panels="matrix"></cbc-explorer><cbc-explorer id="b" exercises="count-union:1,least-union:2"></cbc-explorer>');
  const [a, b] = [page.locator("#a"), page.locator("#b")];
  await column(a, 5).click();
  await b.getByRole("textbox").first().fill("7");
  await button(b, "Hint").click();
  const work = () => page.locator("cbc-explorer").evaluateAll((all) => all.map(({ state, link, homework }) => ({ state, link, homework })));
  const before = await work();
  // A state is kept once it has stood for a moment. The page's own timers run in order.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 200)));
  await a.evaluate((element) => {
    // No input panics. A clock that calls back into the explorer while it works does.
    performance.now = () => {
      delete performance.now;
      element.link = "v=1&q=5";
    };
    try {
      element.link = "v=1&q=4";
    } catch {
      // The wasm traps after it has reported.
    }
  });
  for (const widget of [a, b]) await says(widget.getByRole("alert"), /has stopped.*Your work is kept/);
  assert.deepEqual(await work(), before);
  await screenshot(page, "stopped");
  for (const widget of [a, b]) await button(widget, "Start again with my work").click();
  await ready(page);
  assert.deepEqual(await work(), before);
  await column(a, 9).click();
  assert.deepEqual([(await state(page)).select, await b.getByRole("textbox").first().inputValue()], ["1,5,9", "7"]);
});
