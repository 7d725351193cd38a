// Codes that are no design, and claims that are false, in every panel. The pictures and exports get many more in www/logic.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { initSync, readPacked } from "../generated/batch-codes-wasm.js";
import { button, more, open, question, says } from "./support/harness.js";
import { dist } from "./support/server.js";

initSync({ module: fs.readFileSync(path.join(dist, "batch-codes.wasm")) });
const packed = (code) => readPacked(new TextEncoder().encode(JSON.stringify(code)), {});

const EMPTY_GROUP = { servers: 4, items: [[1, 3], [2, 4]], groups: [{ servers: [1, 2] }, { servers: [3, 4] }, { servers: [] }] };

/** Up to 8 items on 1 to 9 servers. Some items have no copy, some groups and classes are empty, and some things are in none. */
function oddCode(seed) {
  const below = (count) => (seed = (seed * 48271) % 2147483647) % count;
  const range = (count) => Array.from({ length: count }, (_, index) => index + 1);
  const bands = (count) => {
    const [homes, size] = [range(count).map(() => below(4)), below(5)];
    return range(size).map((band) => range(count).filter((member) => homes[member - 1] === band));
  };
  const [n, servers] = [1 + below(8), 1 + below(9)];
  const items = range(n).map(() => range(servers).filter(() => below(2)));
  return { servers, items, groups: bands(servers).map((members) => ({ servers: members })), classes: bands(n).map((members) => ({ items: members, special: below(4) === 0 })) };
}

test("every panel shows every odd code", async () => {
  const page = await open();
  const codes = [EMPTY_GROUP, { servers: 1, items: [[1], []] }, ...Array.from({ length: 20 }, (_, seed) => oddCode(7919 * (seed + 1)))];
  const views = ["why", "axioms", "exact-k", "bounds", "edit", "design", "exercises"].map((tab) => `tab=${tab}`).concat("picture=td", "picture=plane");
  const links = codes.flatMap((code, at) => views.map((view) => `v=1&code=${packed(code)}&select=1&${view}${at % 2 ? "&family=td" : ""}`));
  const faulty = await page.locator("cbc-explorer").evaluate(async (element, links) => {
    const found = [];
    for (const link of links) {
      element.link = link;
      await new Promise(requestAnimationFrame);
      element.shadowRoot.querySelectorAll("details").forEach((fold) => (fold.open = true));
      await new Promise(requestAnimationFrame);
      const text = element.shadowRoot.querySelector(".asked .panel, .picture")?.textContent ?? "";
      if (text.length < 20 || /\{[a-z]/.test(text) || element.shadowRoot.querySelector(".stand-in, .notice")) found.push(link);
    }
    return found;
  }, links);
  assert.deepEqual(faulty, []);
});

test("a file with an empty group opens, and one whose groups overlap is refused", async () => {
  const page = await open();
  await more(page, "Import");
  await page.locator("textarea").fill(JSON.stringify({ ...EMPTY_GROUP, groups: [{ servers: [1, 2] }, { servers: [2, 3] }] }));
  await says(page.getByRole("alert"), /“2” is listed twice/);
  await page.locator("textarea").fill(JSON.stringify(EMPTY_GROUP));
  await button(page, "Open this code").click();
  await says(page.locator(".picture"), /Each shelf is a server/);
});

test("a link that names a family does not get its proof", async () => {
  const page = await open("code=AQYEAQEBAQECAQIBBAEIAAAAAAA26tCM&family=affine&tab=why");
  await says(question(page), /said to be Construction II, but its matrix fails the check.*any 1 item can be read/);
  assert.doesNotMatch(await question(page).textContent(), /any 4/);
});
