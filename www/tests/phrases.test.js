// What the lesson adds to the element: <cbc-ref>, and the pictures of lines, of the first free server and of chance.

import assert from "node:assert/strict";
import { test } from "node:test";
import { button, eventually, host, says, state } from "./support/harness.js";
import { facts, set } from "./support/lesson.js";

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
