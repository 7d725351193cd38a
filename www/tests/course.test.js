// The lesson, and what it adds to the element: <cbc-ref>, lazy figures and four pictures.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import vm from "node:vm";
import { initSync, writePacked } from "../generated/batch-codes-wasm.js";
import { button, eventually, host, newPage, ready, says, screenshot, site, state, visit } from "./support/harness.js";
import { dist, serve } from "./support/server.js";
import { wcagViolations } from "./support/wcag.js";

const core = await import(pathToFileURL(path.join(dist, "batch-codes.js")));
await core.init();
// The public calls do not read packed codes.
const unpacked = (code) => JSON.parse(writePacked(code, "json", "", "", 1).text);
initSync({ module: fs.readFileSync(path.join(dist, "batch-codes.wasm")) });

const LESSON = `${site.url}/course.html`;
const PHONE = { viewport: { width: 320, height: 700 }, hasTouch: true };
const NUMBER_WORDS = "zero one two three four five six seven eight nine ten eleven twelve".split(" ");

/** The lesson while its wasm is still on the way. */
async function textOnly(options) {
  const page = await newPage(options);
  const released = new Promise((resolve) => (page.release = resolve));
  await page.route("**/*.wasm", async (route) => (await released, route.continue()));
  await page.goto(LESSON, { waitUntil: "domcontentloaded" });
  return page;
}

const facts = (page, id) => page.locator(`#${id}`).evaluate((figure) => figure.facts);
const set = (page, id, attributes) =>
  page.locator(`#${id}`).evaluate((figure, pairs) => pairs.forEach((pair) => figure.setAttribute(...pair)), Object.entries(attributes));
const liveFigures = (page) => page.locator("cbc-explorer").evaluateAll((all) => all.filter((figure) => figure.facts).length);

// What the expressions in data-is may use. The site builder has its own, in Rust, and the two must agree.

const range = (count) => Array.from({ length: count }, (_, index) => index + 1);
const choose = (n, r) => range(r).reduce((ways, i) => (ways * (n - r + i)) / i, 1);
const listed = (text) => text.split(",").map(Number);
const missing = (code, servers) => range(code.items.length).filter((item) => !servers.some((server) => code.items[item - 1].includes(server)));

async function analysed(code) {
  const { n, m, k, storage, violator } = await core.verify(code);
  const copies = code.items[0].length;
  const failing = await Promise.all([0, 1, 2, 3].map(async (failures) => (failures < copies ? (await core.verify(code, { failures })).k : 0)));
  const { counting_bound: storage_bound, uniform_bound: most_items } = core.bounds({ n, m, k, c: copies });
  const [classes, boxes] = [code.classes?.length, choose(m, k - 1)];
  return { code, items: code.items, n, m, k, storage, violator, copies, storage_bound, most_items, failing, classes, boxes, places: boxes * (k - 1) };
}

async function mathematics(page) {
  const known = {};
  for (const name of ["td", "affine", "td-blocks", "td-extended", "td-punctured"]) {
    for (const q of [3, 4]) known[name + q] = await analysed(core.build(name, q));
  }
  const scope = {
    built: (name, q) => known[name + q],
    plane: (q) => known[`affine${q}`],
    td: (q) => known[`td${q}`],
    batch({ code }, list) {
      const { items, union_size, violator } = core.check(code, list);
      return { selected: items.length, union_size, violator_items: violator.items.length, violator_servers: violator.servers.length };
    },
    missing: (code, servers) => missing(code, listed(servers)).length,
    /** The most copies on one server, of the items that miss these. */
    load: (code, servers) => Math.max(...range(code.m).map((server) => scope.missing(code, servers) - scope.missing(code, `${servers},${server}`))),
    takes: ({ m, k }, copies) => choose(m - copies, k - 1 - copies),
    copies_of: ({ items }, item) => items[item - 1].length,
    k_with_failures: ({ failing }, failures) => failing[failures],
    // These two only choose how a number is written.
    words: (number) => number,
    over: (_, number) => number,
  };
  const figures = await page.locator("cbc-explorer").evaluateAll((all) => all.map(({ id, code, construction, q, groups }) => ({ id, code, construction, q, groups })));
  const codes = {};
  for (const { id, code, construction, q, groups } of figures.filter(({ code, q }) => code || q)) {
    codes[id] = await analysed(code ? unpacked(code) : core.build(construction ?? "affine", { q: Number(q), groups: groups ? Number(groups) : undefined }));
  }
  return { scope: { ...codes, ...scope }, codes };
}

test("the text reads before the wasm arrives: 20 figures or more, in 3,500 words at most", async () => {
  const page = await textOnly();
  assert.ok(await page.getByText("Each class covers every point once").isVisible());
  assert.equal(await liveFigures(page), 0);
  assert.ok((await page.locator("figure > cbc-explorer").count()) >= 20);
  const words = (await page.evaluate(() => (document.querySelectorAll("details, cbc-explorer, .printed").forEach((part) => part.replaceChildren()), document.body.textContent))).split(/\s+/).filter((word) => /[\p{L}\d]/u.test(word));
  assert.ok(words.length <= 3500, `${words.length} words`);
  assert.deepEqual(await page.locator("nav a").evaluateAll((links) => links.map((link) => document.querySelector(`${link.hash} h2`).textContent)), await page.locator("h2").allTextContents());
  assert.equal(await page.locator("section:not(:last-child):not(:has(> .question:last-child))").count(), 0);
  assert.deepEqual(await page.locator("cbc-ref").evaluateAll((refs) => refs.filter((ref) => !document.querySelector(`cbc-explorer#${ref.getAttribute("for")}`))), []);
});

test("without JavaScript every number, phrase and question is there, and no reply", async () => {
  const page = await newPage({ javaScriptEnabled: false });
  await page.goto(LESSON);
  const text = (await page.locator("main").innerText()).replace(/\s+/g, " ");
  assert.match(text, /Now any four items can be read, since each may use any server\. But we store 24 copies of 6 items\./);
  assert.doesNotMatch(text, /…|`/);
  assert.equal(await page.locator(".question > p:visible").count(), await page.locator(".question").count());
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
  const page = await textOnly();
  const brackets = await page.locator("math[display=block] mfrac").evaluateAll((all) =>
    all.map((fraction) => [fraction.parentNode.className, parseFloat(getComputedStyle(fraction.parentNode).borderLeftWidth) > 0, fraction.previousSibling.getBoundingClientRect().width]),
  );
  assert.deepEqual(brackets, [["round", true, 0], ["round", true, 0], ["floor", true, 0]]);
});

test("each fixed number in the prose is what the core finds", async () => {
  const page = await textOnly();
  const { scope } = await mathematics(page);
  const claims = await page.locator("[data-is]").evaluateAll((all) => all.map((marked) => [marked.dataset.is, marked.textContent]));
  assert.ok(claims.length > 50);
  for (const [claim, text] of claims) {
    const [top, bottom = 1] = NUMBER_WORDS.includes(text) ? [NUMBER_WORDS.indexOf(text)] : text.split("/").map(Number);
    assert.equal(top / bottom, vm.runInNewContext(claim, scope), claim);
  }

  // Any other number is a name, a year, a given, or part of a formula in letters. One and two are words like any other.
  const unmarked = await page.locator("main").evaluate((main) => {
    const copy = main.cloneNode(true);
    for (const part of copy.querySelectorAll("[data-is], [show], math[display=block], h2, details, cbc-explorer, .printed")) part.replaceWith("#");
    for (const script of copy.querySelectorAll("msub > :last-child, msup > :last-child")) script.remove();
    for (const sign of copy.querySelectorAll("mo:not([stretchy])")) sign.replaceWith(` ${sign.textContent} `);
    return copy.textContent.replace(/\s+/g, " ");
  });
  const names = /\b(items?|server|point|slope|order|side|modulo|differ by|in|of|Draw|with) \d+((, | and | to )\d+)*|(TD|GF|bound )\([^)]*\)|[a-zα] [−+=≥] \d+/gi;
  const arithmetic = /\d [⋅+] \d = 0|numbers 0, 1|3r/g;
  assert.deepEqual(unmarked.replace(arithmetic, "").replace(names, "").match(new RegExp(`.{0,30}(\\d|\\b(${NUMBER_WORDS.slice(3).join("|")})\\b)`, "gi")), null);
});

test("the proofs that the lesson tells hold for every choice of points", async () => {
  for (const q of [3, 4, 5, 7]) {
    const { items, servers } = core.build("td", q);
    const group = (server) => Math.ceil(server / q);
    for (const [a, b] of range(servers).flatMap((a) => range(a - 1).map((b) => [a, b]))) {
      const left = items.filter((item) => !item.includes(a) && !item.includes(b));
      const [blocks, load] = [left.filter((item) => item.length < q), Array(servers + 1).fill(0)];
      const same = group(a) === group(b);
      for (const point of blocks.flat()) load[point] += !same ? 1 / (q - 1) : group(point) === group(a) ? 1 / q : (1 - 1 / q) / (q - 2);
      for (const item of left.filter((item) => item.length === q)) {
        const points = item.toSorted((x, y) => load[y] - load[x]).slice(same ? 0 : 1);
        for (const point of points) load[point] += 1 / points.length;
      }
      assert.ok(Math.abs(load.reduce((sum, weight) => sum + weight) - left.length) < 1e-9);
      assert.ok(Math.max(...load) < 1 + 1e-9, `q = ${q}, points ${a} and ${b}`);
    }
  }
  const plane = core.build("affine", 3);
  for (const server of range(9)) {
    assert.equal((await core.verify({ servers: 9, items: [...plane.items, range(9).filter((other) => other !== server)] })).k, 8);
  }
});

test("the numbers that stand in for computed ones are right, and no phrase is refused", async () => {
  const page = await textOnly();
  const shown = page.locator("cbc-ref[show]:not(.reply *)");
  const before = await shown.allTextContents();
  page.release();
  await ready(page);
  await eventually(async () => assert.deepEqual(await shown.allTextContents(), before));
  assert.ok(before.length > 5 && before.every((text) => /^\d+$/.test(text)));

  const refused = await page.evaluate(async () => {
    const notices = () => [...document.querySelectorAll("cbc-explorer")].flatMap((figure) => [...figure.shadowRoot.querySelectorAll(".notice")].map((notice) => notice.textContent));
    const found = notices();
    for (const ref of document.querySelectorAll("cbc-ref[role=button]")) {
      ref.click();
      await new Promise((resolve) => setTimeout(resolve));
      found.push(...notices());
      const { state } = document.getElementById(ref.getAttribute("for"));
      // A phrase that switches servers off names items that avoid them.
      if (ref.getAttribute("down") && !document.getElementById(ref.getAttribute("for")).facts.served) found.push(`${ref.textContent}: ${state.select}`);
    }
    return found;
  });
  assert.deepEqual(refused, []);
});

test("each question is open at first, and knows its answer", async () => {
  const page = await visit(LESSON);
  const { codes } = await mathematics(page);
  const select = (id, items) => () => set(page, id, { select: String(items) });
  const cells = (id, ...list) => async () => {
    const figure = page.locator(`#${id}`);
    await figure.scrollIntoViewIfNeeded();
    for (const [item, server] of list) {
      const [across, down] = [await figure.locator(`[data-item="${item}"]`).boundingBox(), await figure.locator(`[data-server="${server}"]`).boundingBox()];
      await page.mouse.click(across.x + across.width / 2, down.y + down.height / 2);
    }
  };
  const answers = {
    clash: select("clash", codes.clash.violator.items),
    place: cells("place", [1, 3], [3, 4]),
    stuck: select("stuck", core.check(codes.stuck.code, "1-7").assignment.map(({ item }) => item)),
    hunt: select("hunt", codes.hunt.violator.items),
    plane: select("plane", codes.plane.code.classes[2].items),
    six: () => page.locator("#six").getByRole("slider", { name: "Slope a of line 2" }).fill("3"),
    attack: select("attack", codes.attack.violator.items),
    thrift: cells("thrift", [1, 1]),
    often: () => button(page.locator("#often"), "Draw 1000 placements").click(),
    resolve: select("resolve", codes.resolve.code.classes.find(({ items }) => items.includes(6)).items),
    family: select("family", codes.family.violator.items),
    stress: () => button(page.locator("#stress"), new RegExp(`any ${codes.stress.failing.lastIndexOf(13)} servers down`)).click(),
  };
  assert.equal(await page.locator(".question").count(), Object.keys(answers).length);
  for (const [id, answer] of Object.entries(answers)) {
    const reply = page.locator(`.reply > [for="${id}"]:not([hidden])`);
    await says(reply, /\w/);
    assert.equal(await reply.getAttribute("class"), null, id);
    await answer();
    await eventually(async () => assert.equal(await reply.getAttribute("class"), "right", id));
    assert.doesNotMatch(await reply.textContent(), /…/, id);
  }
  // "Most batches still work", and "chance almost always leaves one".
  const often = await facts(page, "often");
  assert.ok(often.drawn_percent_served > 50 && often.drawn_as_good < 10);
});

for (const [name, options] of [["desktop", {}], ["phone", PHONE]]) {
  test(`on a ${name} the figures start as they come near, fit their boxes, and move nothing`, async () => {
    const page = await textOnly(options);
    const tops = () => page.evaluate(() => [...document.querySelectorAll("section > *")].map((part) => Math.round(part.getBoundingClientRect().top + scrollY)));
    const before = await tops();
    page.release();
    await eventually(async () => assert.ok((await liveFigures(page)) > 0));
    assert.equal(await facts(page, "family"), null);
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
    // Nothing of a figure lies over its caption.
    for (const summary of await page.locator("figure > details > summary").all()) await summary.click({ trial: true });
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    await screenshot(page, `course-${name}`);
  });
}

for (const colorScheme of ["light", "dark"]) {
  test(`the lesson meets WCAG 2.2 AA in the ${colorScheme}`, async () => {
    const page = await visit(LESSON, { colorScheme });
    await page.locator("figure > details").first().evaluate((details) => (details.open = true));
    const violations = await wcagViolations(page);
    assert.deepEqual(violations.flatMap(({ id, nodes }) => nodes.slice(0, 3).map((node) => `${id}: ${node.target} ${node.failureSummary}`)), []);
  });
}

test("while the reader rests, the far figures start, so that all of them print", async () => {
  const page = await newPage();
  await page.goto(LESSON);
  await page.waitForFunction(() => [...document.querySelectorAll("cbc-explorer")].every((figure) => figure.facts), null, { timeout: 60_000, polling: 500 });
  await page.emulateMedia({ media: "print" });
  // The exercises are printed as a list, in their element's place.
  assert.equal(await page.locator(".printed li:visible").count(), 5);
  const blank = () => page.locator("cbc-explorer:not([exercises])").evaluateAll((all) => all.filter((figure) => !figure.shadowRoot.querySelector("svg, canvas")?.checkVisibility()).map(({ id }) => id));
  await eventually(async () => assert.deepEqual(await blank(), []));
  assert.equal(await page.locator(".reply:visible, figure > details:visible").count(), 0);
});

test("the offline file works from a disk, with no request", async () => {
  const [page, requests] = [await newPage(), []];
  page.on("request", (request) => requests.push(request.url()));
  const address = pathToFileURL(path.join(dist, "course-offline.html")).href;
  await page.goto(address);
  await ready(page);
  await button(page, "items 1, 3 and 5").click();
  assert.equal((await facts(page, "clash")).selected, 3);
  assert.deepEqual(requests, [address]);
});

test("a figure's snippet gives the same figure in another page", async () => {
  const page = await visit(LESSON);
  const before = await page.locator("#ring").evaluate((figure) => figure.state);
  await button(page, "Show a pair").click();
  await page.locator("#ring + details summary").click();
  assert.equal(await page.locator("figure > details").count(), await page.locator("figure").count());
  assert.deepEqual(await state(await host(await page.locator("#ring + details code").innerText())), before);
});

const FIGURE = '<cbc-explorer id="f" bare panels="geometry" picture="copies" q="3" select="1"></cbc-explorer>';
/** How many items and servers have a halo. */
const lit = (page) => page.locator('#f [fill="var(--accent)"]').evaluateAll((all) => all.flatMap((halos) => halos.getAttribute("d").match(/M/g) ?? []).length);

test("a phrase lights on hover and focus, and applies on click and Enter, again and again", async () => {
  const page = await host(`<cbc-ref for="f" select="4-6" down="1">these</cbc-ref> <cbc-ref for="f" q="4" select="2">other</cbc-ref> <cbc-ref for="f" items="2">that</cbc-ref>${FIGURE}`);
  const [before, these] = [await state(page), button(page, "these")];
  await these.hover();
  assert.equal(await lit(page), 4);
  await button(page, "other").hover();
  assert.equal(await lit(page), 0);
  await page.keyboard.press("Tab");
  assert.equal(await lit(page), 4);
  assert.deepEqual(await state(page), before);

  for (const act of [() => page.keyboard.press("Enter"), () => these.click(), () => these.press(" ")]) {
    await act();
    assert.deepEqual(await state(page), { ...before, select: "4-6", down: "1" });
    await button(page, "Item 9").click();
    assert.notEqual((await state(page)).select, "4-6");
  }
  await page.getByText("that", { exact: true }).click();
  assert.deepEqual([await lit(page), (await facts(page, "f")).selected], [1, 4]);
});

test("a phrase quotes numbers, shows under a condition, takes a class's colour, and survives mistakes", async () => {
  const page = await host(`${FIGURE}<p id="p"><cbc-ref for="f" show="union_size"></cbc-ref>/<cbc-ref for="f" show="nothing"></cbc-ref>
    <cbc-ref for="f" when="?!" hidden>never</cbc-ref><cbc-ref for="f" when="union_size=m selected<=3" hidden>all</cbc-ref><cbc-ref for="f" when hidden>some</cbc-ref></p>
    <cbc-ref for="f" colour="2">light</cbc-ref><p style="color: #eee"><cbc-ref for="f" colour="2">dark</cbc-ref></p>
    <cbc-ref for="nobody" select="1">lost</cbc-ref> <cbc-ref for="f" select="99">wrong</cbc-ref>`, { colorScheme: "dark" });
  const reads = (text) => eventually(async () => assert.equal(await page.locator("#p").innerText(), text));
  await reads("3/… some");
  await set(page, "f", { select: "1-3" });
  await reads("9/… all");
  const colours = () => page.locator("[colour] span").evaluateAll((all) => all.map((face) => getComputedStyle(face).color));
  await eventually(async () => assert.deepEqual(await colours(), ["rgb(184, 74, 0)", "rgb(255, 157, 92)"]));
  await button(page, "lost").click();
  await button(page, "wrong").click();
  await says(page.locator(".notice"), /99/);
  await reads("9/… all");
});

test("the lines meet twice modulo 4 and once in GF(4), and bad settings are named", async () => {
  const page = await host('<cbc-explorer id="f" panels="geometry" picture="lines" modulus="4" slopes="0,1"></cbc-explorer>');
  await page.getByRole("slider", { name: "Slope a of line 2" }).press("ArrowRight");
  await says(page.locator(".dials"), /2 points: \(0,\s0\), \(2,\s0\)/);
  await button(page, "Use the field").click();
  await says(page.locator(".dials"), /y = αx \+ 0.*1 point/);
  assert.deepEqual(await state(page).then(({ slopes, arithmetic }) => [slopes, arithmetic]), ["0,2", "field"]);
  await set(page, "f", { modulus: "99", slopes: "1,2,3", draws: "0" });
  await says(page.locator(".notice"), /“modulus” must be from 2 to 12, not 99.*one or two numbers.*“draws” must be/);
});

test("the first free server depends on the order of the clicks, and a placement opens with the k that was shown", async () => {
  const page = await host('<cbc-explorer id="f" panels="geometry" picture="first-free" q="2" select=""></cbc-explorer>');
  for (const [order, stuck] of [[[1, 2, 5], 1], [[5, 1, 2], 0]]) {
    await set(page, "f", { select: "" });
    for (const item of order) await button(page, `Item ${item}`).click();
    assert.equal((await facts(page, "f")).stuck, stuck);
  }
  await set(page, "f", { picture: "chance", q: "4", draw: "7" });
  await says(page.locator(".dials"), /Its k is/);
  const { drawn_best_k: k } = await facts(page, "f");
  await button(page, "Open it").click();
  await eventually(async () => assert.deepEqual(await facts(page, "f").then((now) => [now.k, now.selected, now.served, now.storage]), [k, k + 1, false, 80]));
});
