// The lesson as pages: its parts and anchors, its layout, and what it keeps for the reader.

import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { button, eventually, host, newPage, ready, screenshot, state, visit } from "./support/harness.js";
import { addressOf, facts, PARTS, textOnly } from "./support/lesson.js";
import { dist, serve } from "./support/server.js";
import { wcagViolations } from "./support/wcag.js";

const LESSON = addressOf("course");
const PHONE = { viewport: { width: 320, height: 700 }, hasTouch: true };

/** The anchors of the lesson when it was one page, by the page that has their topic. */
const RELEASED_ANCHORS = {
  course: "on-clash on-copies on-room on-promise on-check clash everything pairs place greedy chain stuck deceive hunt quiz",
  "course-lines": "on-lines on-four on-proof on-spare on-chance on-beyond line meet classes plane ring field cured six missing some attack extra thrift once often stress",
  "course-designs": "on-designs on-paper groups squares resolve back weights family",
  "course-side-trips": "boxes saving full fano punctured",
};

test("the dare is in the first screen, with its question", async () => {
  const page = await visit(LESSON, { viewport: { width: 1280, height: 720 } });
  const { y, height } = await page.locator("#dare").boundingBox();
  assert.ok(y + height <= 720);
  assert.match(await page.locator("header").innerText(), /find 9 lines/);
  assert.doesNotMatch(await page.locator("header > p").first().innerText(), /server|item|batch|plane/);
});

test("each released anchor leads from course.html to its topic", async () => {
  const page = await textOnly("course");
  for (const [part, anchors] of Object.entries(RELEASED_ANCHORS)) {
    for (const anchor of anchors.split(" ")) {
      await page.goto(`${LESSON}#${anchor}`, { waitUntil: "commit" });
      await page.locator(`main #${anchor}`).waitFor({ state: "attached" });
      assert.equal(page.url(), `${addressOf(part)}#${anchor}`);
    }
  }
});

test("without JavaScript every number and question is there, and a choice gives its reply", async () => {
  const page = await newPage({ javaScriptEnabled: false });
  await page.goto(LESSON);
  const text = (await page.locator("main").innerText()).replace(/\s+/g, " ");
  assert.match(text, /Now any four items can be read, since each may use any server\. But we store 24 copies of 6 items\./);
  assert.doesNotMatch(text, /…|`|same shelf/);
  await page.locator('[name="two_reads"].right').check();
  assert.ok(await page.getByText("two servers with the same shelf").isVisible());
});

test("the lesson needs no inline style or script", async () => {
  const strict = await serve({ headers: { "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" } });
  const page = await newPage();
  await page.addInitScript(() => {
    window.refused = [];
    addEventListener("securitypolicyviolation", ({ violatedDirective }) => window.refused.push(violatedDirective));
  });
  await page.goto(`${strict.url}/course.html`);
  await page.locator("#clash").evaluate((figure) => figure.ready);
  assert.deepEqual(await page.evaluate(() => window.refused), []);
});

test("the brackets of binomials and floors are as high as what they hold", async () => {
  const page = await textOnly("course-side-trips");
  const brackets = await page.locator("math[display=block] mfrac").evaluateAll((all) =>
    all.map((fraction) => [fraction.parentNode.className, parseFloat(getComputedStyle(fraction.parentNode).borderLeftWidth) > 0, fraction.previousSibling.getBoundingClientRect().width]),
  );
  assert.deepEqual(brackets, [["round", true, 0], ["round", true, 0], ["floor", true, 0]]);
});

for (const part of PARTS) {
  test(`${part}.html has its contents and exercises, its live numbers start true, and no phrase is refused`, async () => {
    const page = await textOnly(part);
    const linked = await page.locator(".contents a").evaluateAll((links) => links.map((link) => document.querySelector(`${link.hash} h2`).textContent));
    assert.deepEqual(linked, await page.locator("h2").allTextContents());
    assert.deepEqual(await page.locator("cbc-ref").evaluateAll((refs) => refs.filter((ref) => !document.querySelector(`cbc-explorer#${ref.getAttribute("for")}`))), []);
    assert.equal(await page.locator("section:last-of-type [exercises]").count(), 1);
    assert.equal((await page.locator("mfrac").count()) > 0, part === "course-side-trips");
    const shown = page.locator("cbc-ref[show]:not(.reply *)");
    const before = await shown.allTextContents();
    page.release();
    await ready(page);
    await eventually(async () => assert.deepEqual(await shown.allTextContents(), before));

    const refused = await page.evaluate(async () => {
      const notices = () => [...document.querySelectorAll("cbc-explorer")].flatMap((figure) => [...figure.shadowRoot.querySelectorAll(".notice")].map((notice) => notice.textContent));
      const found = notices();
      for (const ref of document.querySelectorAll("cbc-ref[role=button]")) {
        ref.click();
        await new Promise((resolve) => setTimeout(resolve));
        found.push(...notices());
      }
      return found;
    });
    assert.deepEqual(refused, []);
  });

  for (const [name, options] of [["desktop", {}], ["phone", { ...PHONE, colorScheme: "dark" }]]) {
    test(`on a ${name} the figures of ${part}.html fit their boxes, move nothing, and meet WCAG 2.2 AA`, async () => {
      const page = await textOnly(part, options);
      const tops = () => page.evaluate(() => [...document.querySelectorAll("section > :not(.snippet)")].map((part) => Math.round(part.getBoundingClientRect().top + scrollY)));
      const before = await tops();
      page.release();
      for (const figure of await page.locator("cbc-explorer").all()) {
        await figure.scrollIntoViewIfNeeded();
        await eventually(async () => assert.ok(await figure.evaluate((element) => element.facts && element.shadowRoot.querySelector("svg, canvas"))));
      }
      assert.deepEqual(await tops(), before);
      const spilling = await page.locator("cbc-explorer").evaluateAll((all) => {
        const spills = (figure) => (part) => part.checkVisibility() && !part.closest(".unseen") && part.getBoundingClientRect().bottom > figure.getBoundingClientRect().bottom + 1;
        return all.filter((figure) => [...figure.shadowRoot.querySelectorAll("svg, canvas, button, input, p")].some(spills(figure))).map(({ id }) => id);
      });
      assert.deepEqual(spilling, []);
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
      const violations = await wcagViolations(page);
      assert.deepEqual(violations.flatMap(({ id, nodes }) => nodes.slice(0, 3).map((node) => `${id}: ${node.target} ${node.failureSummary}`)), []);
      await screenshot(page, `${part}-${name}`);
    });
  }
}

test("a far figure waits until the reader comes near", async () => {
  const page = await textOnly("course-designs");
  page.release();
  await eventually(async () => assert.ok(await facts(page, "groups")));
  assert.equal(await facts(page, "family"), null);
});

test("while the reader rests, the far figures start, so that all of them print", async () => {
  const page = await newPage();
  await page.goto(LESSON);
  await page.waitForFunction(() => [...document.querySelectorAll("cbc-explorer")].every((figure) => figure.facts), null, { timeout: 60_000, polling: 500 });
  await page.emulateMedia({ media: "print" });
  // The exercises are printed as a list, in their element's place.
  assert.equal(await page.locator(".printed li:visible").count(), 5);
  const blank = () => page.locator("cbc-explorer:not([exercises])").evaluateAll((all) => all.filter((figure) => !figure.shadowRoot.querySelector("svg, canvas")?.checkVisibility()).map(({ id }) => id));
  await eventually(async () => assert.deepEqual(await blank(), []));
  assert.equal(await page.locator(".reply:visible, .snippet:visible").count(), 0);
});

test("the offline file has every part, and works from a disk, with no request", async () => {
  const [page, requests] = [await newPage(), []];
  page.on("request", (request) => requests.push(request.url()));
  const address = pathToFileURL(path.join(dist, "course-offline.html")).href;
  await page.goto(address);
  await ready(page);
  await button(page, "items 1, 3 and 5").click();
  assert.equal((await facts(page, "clash")).selected, 3);
  assert.equal(await page.locator("h1").count(), PARTS.length);
  assert.deepEqual(requests, [address]);
});

test("one switch shows the snippets, and a snippet gives the same figure in another page", async () => {
  const page = await visit(addressOf("course-lines"));
  const before = await page.locator("#ring").evaluate((figure) => figure.state);
  await button(page, "Show a pair").click();
  assert.equal(await page.locator(".snippet:visible").count(), 0);
  await page.locator("#show-snippets").check();
  assert.equal(await page.locator(".snippet:visible").count(), await page.locator("figure").count());
  assert.deepEqual(await state(await host(await page.locator("figure:has(#ring) + .snippet").innerText())), before);
});

test("a changed figure offers Reset, a term opens in place, and the contents mark the reader's place", async () => {
  const page = await visit(LESSON);
  assert.equal(await button(page, "Reset").count(), 0);
  await button(page, "items 1, 3 and 5").click();
  await button(page, "Reset").click();
  await eventually(async () => assert.equal((await facts(page, "clash"))?.selected, 2));
  assert.equal(await button(page, "Reset").count(), 0);

  await page.locator("#on-mend .term").focus();
  assert.match(await page.locator(".definition:visible").innerText(), /fewer servers/);
  await page.locator("#hunt").evaluate((figure) => figure.scrollIntoView());
  await eventually(async () => assert.equal(await page.locator(".contents [aria-current]").getAttribute("href"), "#on-promise"));
});

test("answers are remembered until they are cleared, and the page works where storage is refused", async () => {
  const page = await visit(LESSON);
  const answered = page.locator(".question.answered");
  await page.locator('[name="obvious"].wrong').check();
  assert.equal(await answered.count(), 0);
  await page.locator('[name="obvious"].right').check();
  await page.reload();
  await eventually(async () => assert.equal(await answered.getAttribute("data-name"), "obvious"));
  await button(page.locator("footer"), /answers/).click();
  assert.deepEqual([await answered.count(), await page.evaluate(() => localStorage.length)], [0, 0]);

  await page.addInitScript(() => Object.defineProperty(window, "localStorage", { get: () => { throw new Error("refused"); } }));
  await page.reload();
  await page.locator('[name="obvious"].right').check();
  assert.equal(await answered.count(), 1);
});
