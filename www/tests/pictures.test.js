import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { button, column, download, eventually, host, more, open, report, says, scratch, selected, state } from "./support/harness.js";
import { findCommand } from "./support/launch.js";

const PICTURES = ["plane", "classes", "td", "latin", "field", "graph", "shelves", "derivation", "growth"];

const picture = (page) => page.locator(".picture");
const caption = (page) => page.locator(".picture > .caption");
const drawing = (page) => page.locator("[part=picture]");
const point = (page, number) => page.locator(`[data-point="${number}"]`).first();
const line = (page, number) => page.locator(`[data-line="${number}"]`).first();
const show = (page, name) => page.getByLabel("Picture", { exact: true }).selectOption(name);
const still = (settings, options) => open(settings, { reducedMotion: "reduce", ...options });
const set = (page, name, value) => page.locator("cbc-explorer").evaluate((element, pair) => element.setAttribute(...pair), [name, value]);
const arrows = (page) => drawing(page).locator(".draws, .arrives[stroke-dasharray]");

async function paste(page, text) {
  await more(page, "Import");
  await page.locator("textarea").fill(text);
  await button(page, "Open this code").click();
}

/** For each line, the points that its stroke passes through, and those that its name lists. */
async function strokes(page) {
  return drawing(page).evaluate((box) => {
    const points = [...box.querySelectorAll("[data-point]")].map((disc) => {
      const { x, y, width, height } = disc.getBBox();
      return [Number(disc.dataset.point), new DOMPoint(x + width / 2, y + height / 2)];
    });
    const paths = [...box.querySelectorAll("path[stroke=transparent]")];
    const expand = (part) => {
      const [first, last = first] = part.split(/[-–]/).map(Number);
      return Array.from({ length: last - first + 1 }, (_, at) => first + at);
    };
    return [...box.querySelectorAll("[data-line]")].map((chip) => ({
      drawn: points.filter(([, centre]) => paths[chip.dataset.line - 1].isPointInStroke(centre)).map(([number]) => number).sort((a, b) => a - b),
      stored: chip.getAttribute("aria-label").split("on servers ")[1].split(",").flatMap(expand),
    }));
  });
}

async function assertTrueLines(page, count) {
  const lines = await strokes(page);
  assert.equal(lines.length, count);
  for (const { drawn, stored } of lines) assert.deepEqual(drawn, stored);
}

test("every line is drawn through its own points and no others", async () => {
  for (const [settings, count] of [["affine&q=2", 6], ["affine&q=3", 12], ["affine&q=5", 30], ["projective&q=2", 7], ["projective&q=3", 13], ["td-blocks&q=4", 16], ["td-blocks&q=3&groups=4", 9]]) {
    await assertTrueLines(await still(`construction=${settings}`), count);
  }
});

test("an imported plane is drawn as one, unsorted, and an edited line avoids the point that it lost", async () => {
  const page = await still();
  const shifts = (size, base) => Array.from({ length: size }, (_, shift) => base.map((at) => (((at + shift) * 3) % size) + 1).join(" ")).join("\n");
  await paste(page, shifts(7, [0, 1, 3]));
  await says(caption(page), /The Fano plane/);
  await assertTrueLines(page, 7);
  await paste(page, shifts(13, [0, 1, 3, 9]));
  await says(caption(page), /point at infinity/);
  await assertTrueLines(page, 13);

  const edited = await still("q=3&tab=edit", { viewport: { width: 2560, height: 1080 } });
  const [across, down] = [await column(edited, 4).boundingBox(), await edited.locator('[data-server="5"]').boundingBox()];
  await edited.mouse.click(across.x + across.width / 2, down.y + down.height / 2);
  await eventually(async () => assert.match(await line(edited, 4).getAttribute("aria-label"), /servers 1, ?9$/));
  await assertTrueLines(edited, 12);
});

test("a line is picked by pointer and keyboard, and shows its equation", async () => {
  const page = await still("construction=affine&q=3&select=1");
  const [a, b] = [await point(page, 5).boundingBox(), await point(page, 8).boundingBox()];
  await page.mouse.click((a.x + b.x + a.width) / 2, a.y + a.height / 2);
  assert.deepEqual(await selected(page), [1, 2]);
  await says(drawing(page), /Item 2: y = 1/);
  await page.mouse.move(0, 0);
  await point(page, 3).focus();
  await page.keyboard.press("Tab");
  for (const key of ["ArrowDown", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  assert.deepEqual(await selected(page), [1, 2, 5]);
  await says(drawing(page), /Item 5: y = x \+ 1/);
  assert.match(await line(page, 5).getAttribute("aria-label"), /^Item 5, y = x \+ 1, on servers 2, ?6/);
});

test("the plane joins two points and finds a parallel", async () => {
  const page = await still("q=4&select=6");
  await button(page, /^Point 1\b/).click();
  await button(page, /^Point 6\b/).click();
  await says(caption(page), /exactly one line: item 5\./);
  await button(page, "Find parallel").click();
  await button(page, /^Point 3\b/).click();
  await says(caption(page), /through point 3 misses line 6: item 7, its parallel/);
  await button(page, "Select it").click();
  assert.deepEqual(await selected(page), [6, 7]);

  await page.getByLabel("Construction").selectOption("projective");
  assert.equal(await button(page, "Find parallel").count(), 0);
  await point(page, 1).click();
  await point(page, 17).click();
  await says(caption(page), /exactly one line: item 1\./);
});

test("a projective plane loses any line or point that the reader picks", async () => {
  const page = await still("construction=projective&q=2");
  await button(page, "Remove a line").click();
  await says(caption(page), /Without line 7 .*affine plane of order 2/);
  await line(page, 3).click();
  await says(caption(page), /Without line 3 /);
  await button(page, "Remove a point").click();
  await point(page, 4).click();
  await says(caption(page), /Without point 4, the 3 lines .*TD\(3,2\)/);
  assert.equal((await state(page)).without, "point");
  await says(picture(await still("construction=td-blocks&q=3&groups=4&picture=classes")), /no parallel classes/);
});

test("a change of construction shows what leaves and what arrives", async () => {
  const page = await still("construction=affine&q=4");
  const choose = (name) => page.getByLabel("Construction").selectOption(name);
  const before = await point(page, 6).boundingBox();
  await choose("td-blocks");
  await says(caption(page), /drops 4 points and 4 items\./);
  assert.ok((await drawing(page).locator(".leaves:not([d=''])").count()) > 0);
  const after = await point(page, 6).boundingBox();
  assert.ok(Math.hypot(after.x - before.x, after.y - before.y) < 3);
  await choose("td");
  await says(caption(page), /It adds 3 items\./);
  await choose("td-extended");
  await says(caption(page), /drops 2 items\. It changes 1 group by a point/);
  await line(page, 17).click();
  await says(caption(page), /^The loop in focus is an item that lies within one group/);
  assert.equal(await drawing(page).locator(".leaves").count(), 0);
});

test("the chain of moves is an arrow for each move, in every picture that has the servers", async () => {
  const page = await still("construction=affine&q=3&select=1,2,4,5,7,8,10");
  const reads = async () => new Map((await report(page)).assignment.map(({ item, server }) => [item, server]));
  const before = await reads();
  await column(page, 11).click();
  const moves = [...(await reads())].filter(([item, server]) => before.get(item) !== server).length;
  assert.ok(moves > 1);
  for (const name of ["plane", "td", "shelves", "graph"]) {
    await show(page, name);
    assert.equal(await arrows(page).count(), moves, name);
  }
  await says(caption(page), /zigzag makes room/);
  await column(page, 3).click();
  await column(page, 6).click();
  await says(caption(page), /A shortage: 10 items have only the 9 red servers/);
  const { violator } = await report(page);
  assert.equal(await arrows(page).count(), 0);
  assert.equal(await drawing(page).locator('[data-line][stroke="var(--bad)"]').count(), violator.items.length);
});

test("a failed search shows only its shortage, and on request one try at a time", async () => {
  const page = await still("construction=td&q=5&select=1-21");
  const red = () => drawing(page).locator('[data-point][fill="var(--bad)"]').count();
  await says(caption(page), /21 items have only the 20 red servers/);
  assert.deepEqual([await red(), await arrows(page).count()], [20, 0]);
  await button(page, "Show the search").click();
  await button(page, "Next move").click();
  await says(page.locator(".player"), /2\/20/);
  assert.deepEqual([await red(), await arrows(page).count()], [2, 1]);
  await button(page, "Hide the search").click();
  await eventually(async () => assert.deepEqual([await red(), await arrows(page).count()], [20, 0]));
});

test("pictures share the selection, and name the elements of a field by α", async () => {
  const page = await still("q=4");
  for (const [name, item] of [["latin", 6], ["shelves", 9], ["classes", 1], ["graph", 20]]) {
    await show(page, name);
    await button(picture(page), new RegExp(`^Item ${item},`)).press("Space");
    assert.equal(await column(page, item).getAttribute("aria-pressed"), "true");
  }
  await column(page, 20).click();
  await show(page, "growth");
  await says(picture(page), /is proven.*grew: 4, 7, 9\..*reach: 4, 7, 9, 10, 10, 12, 13, 13, 14/);
  await show(page, "field");
  await column(page, 10).hover();
  await says(drawing(page), /Item 10 is the line y = α²x \+ 1/);
  assert.deepEqual((await drawing(page).locator("text").allTextContents()).filter((text) => /^[23]$/.test(text)), []);
});

test("the squares of order 3 are laid over each other, and show all nine pairs", async () => {
  const page = await still("construction=affine&q=3&picture=latin");
  const names = await drawing(page).locator("[data-line]").evaluateAll((cells) => cells.map((cell) => cell.getAttribute("aria-label")));
  assert.equal(new Set(names.map((name) => name.match(/: (\d, \d)$/)[1])).size, 9);
  await says(caption(page), /orthogonal/);
});

test("the derivation reaches each code, and claims no step that adds nothing", async () => {
  const page = await still("q=4&picture=derivation");
  for (const words of [/TD\(4,4\)/, /Construction III: 16 items/, /Construction I: 19/, /Construction IV, with 17/, /Construction V: 13/, /TD\(5,4\).*just checked/]) {
    await button(page, "Next step").click();
    await says(caption(page), words);
  }
  await button(page, /^Show in the matrix/).click();
  await says(page.locator(".summary"), /16 items20 servers/);
  await says(caption(await still("q=3&picture=derivation&derivation=5")), /that is none, so it is just Construction III/);
  const three = await still("q=3&picture=derivation&derivation=4");
  await button(three, "Next step").click();
  await says(caption(three), /This is Construction V/);
});

/** What is wrong with the picture's layout. */
const faults = (page, least) =>
  picture(page).evaluate((box, least) => {
    const [svg, words, found] = [box.querySelector("svg"), box.querySelector(":scope > .caption > p"), []];
    if (/[{}]/.test(box.textContent)) found.push(box.textContent);
    if (!svg) return found;
    const [frame, scale] = [svg.viewBox.baseVal, svg.getScreenCTM().a];
    for (const shape of svg.querySelectorAll("text, path:not([d=''])")) {
      const { x, y, width, height } = shape.getBBox();
      if (Math.min(x, y, frame.width - x - width, frame.height - y - height) < -4) found.push(`outside: ${shape.outerHTML.slice(0, 120)}`);
      if (shape.matches("text") && shape.getAttribute("font-size") * scale < least.label) found.push(`small: ${shape.outerHTML}`);
    }
    if (svg.getBoundingClientRect().height < least.height) found.push("too low");
    if (words.scrollHeight > words.clientHeight + 2) found.push(`long: ${words.textContent}`);
    return found.slice(0, 3);
  }, least);

for (const [width, height, least, codes] of [
  [1280, 720, { height: 340, label: 0 }, ["affine&q=2", "projective&q=3", "td&q=4", "projective&q=7", "affine&q=9", "td-punctured&q=13", "affine&q=64"]],
  [1920, 1080, { height: 560, label: 16 }, ["affine&q=3", "projective&q=4", "affine&q=5", "projective&q=5"]],
  [390, 844, { height: 150, label: 0 }, ["affine&q=3", "td&q=5"]],
]) {
  test(`at ${width}×${height} every picture and caption is whole and large enough`, async () => {
    const found = [];
    for (const code of codes) {
      const page = await still(`construction=${code}&select=1,4,5`, { viewport: { width, height } });
      for (const name of PICTURES) {
        await show(page, name);
        found.push(...(await faults(page, least)).map((fault) => `${code} ${name}: ${fault}`));
      }
      await page.close();
    }
    assert.deepEqual(found, []);
  });
}

test("a hover changes only the layer that lights up", async () => {
  const page = await still("construction=affine&q=5&select=1,7");
  await picture(page).evaluate((box) => {
    window.changes = [];
    const note = ({ target }) => window.changes.push(Boolean((target.closest ? target : target.parentElement)?.closest(".lit")));
    new MutationObserver((records) => records.forEach(note)).observe(box, { subtree: true, childList: true, attributes: true, characterData: true });
  });
  await column(page, 13).hover();
  await says(drawing(page), /Item 13: y = /);
  assert.deepEqual([...new Set(await page.evaluate(() => window.changes))], [true]);
});

test("a bare picture is a drawing that takes clicks, and the tour has no controls", async () => {
  const page = await host('<cbc-explorer bare panels="geometry" q="3" select="1"></cbc-explorer>');
  await line(page, 5).click();
  assert.deepEqual(await selected(page), [1, 5]);
  assert.equal(await picture(page).locator("button, select, .caption").count(), 0);
  await says(picture(page), /Selected: 1, ?5/);
  assert.ok((await picture(page).boundingBox()).height - (await drawing(page).boundingBox()).height < 2);
  await set(page, "picture", "derivation");
  await button(page, "Next step").click();
  await says(picture(page), /Step 2\/6/);

  const tour = await still("tour=1");
  await says(caption(tour), /Each shelf is a server/);
  assert.equal(await picture(tour).locator("button, select").count(), 0);
  assert.doesNotMatch(await picture(tour).textContent(), /point|line|group|block|class/i);
});

test("each picture exports as TikZ that compiles, with users' text as text", async () => {
  const documents = [];
  const save = async (page) => {
    await more(page, "Export");
    documents.push(fs.readFileSync(await download(page, button(page, /^Download: .*TikZ/)), "utf8"));
    await button(page, "Close").click();
  };
  const page = await still("construction=affine&q=4&select=1,6,11");
  for (const name of await page.getByLabel("Picture", { exact: true }).evaluate((menu) => [...menu.options].map((option) => option.value))) {
    if (name === "parallels") continue;
    await show(page, name);
    await drawing(page).locator("svg").waitFor();
    await save(page);
  }
  await save(await still("construction=projective&q=3&picture=parallels"));
  await save(await still("construction=projective&q=3&select=5,13"));
  const named = await still("picture=shelves");
  await paste(named, ",a,b\n\\end{x}%,1,0\n$_^~&#é中,1,1");
  await show(named, "shelves");
  await save(named);
  assert.match(documents.at(-1), /\\ensuremath\{\\backslash\}end\\\{x\\\}\\%/);

  const body = (text) => text.split(/\\(?:begin|end)\{document\}/)[1];
  fs.writeFileSync(path.join(scratch, "all.tex"), documents[0].replace(body(documents[0]), () => documents.map(body).join("\\newpage")));
  const log = execFileSync(findCommand("pdflatex"), ["-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", "all.tex"], { cwd: scratch, encoding: "utf8" });
  assert.match(log.replaceAll("\n", ""), new RegExp(`\\(${documents.length} pages`));
  assert.doesNotMatch(log, /Overfull/);
});
