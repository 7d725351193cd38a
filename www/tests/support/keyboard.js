// Uses the page by keyboard alone.

import { button, column, says } from "./harness.js";

const isFocused = (locator) => locator.evaluate((element) => element.matches(":focus"));

async function pressUntil(page, key, done, what) {
  for (let presses = 0; !(await done()); presses++) {
    if (presses > 150) throw new Error(`${key} never reaches ${what}`);
    await page.keyboard.press(key);
  }
}

export const tabTo = (page, target) => pressUntil(page, "Tab", () => isFocused(target), target);

export async function activate(page, name) {
  await tabTo(page, button(page, name));
  await page.keyboard.press("Enter");
}

/** Tabs into a group with one tab stop, and walks to the target. */
export async function roveTo(page, group, target, forward = "ArrowRight") {
  await pressUntil(page, "Tab", () => group.evaluate((element) => element.matches(":focus-within")), group);
  await page.keyboard.press("Home");
  await pressUntil(page, forward, () => isFocused(target), target);
}

export async function toggleItems(page, items) {
  for (const item of items) {
    await roveTo(page, page.locator(".item-headers"), column(page, item));
    await page.keyboard.press("Space");
  }
}

export async function pressCells(page, cells) {
  const where = async () => (await page.locator(".grid [aria-live]").textContent()).match(/\d+/g).map(Number);
  await tabTo(page, page.locator("canvas"));
  for (const [item, server] of cells) {
    const [atItem, atServer] = await where();
    for (let step = 0; step < Math.abs(item - atItem); step++) await page.keyboard.press(item > atItem ? "ArrowRight" : "ArrowLeft");
    for (let step = 0; step < Math.abs(server - atServer); step++) await page.keyboard.press(server > atServer ? "ArrowDown" : "ArrowUp");
    await says(page.locator(".grid [aria-live]"), new RegExp(`^Item ${item}, server ${server}:`));
    await page.keyboard.press("Space");
  }
}

export async function pickPoint(page, point) {
  await roveTo(page, page.locator("svg"), button(page, new RegExp(`^(Point|Switch off point) ${point}\\b`)));
  await page.keyboard.press("Space");
}
