// Checks on a figure in someone else's page.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { eventually } from "./harness.js";

/** Whether the element's type is "light" or "dark". */
export const ink = (element) => element.locator(".root").evaluate((root) => (Number(getComputedStyle(root).color.match(/\d+/)[0]) > 128 ? "light" : "dark"));
export const assertInk = (element, shade) => eventually(async () => assert.equal(await ink(element), shade));

/** Goes through a reveal.js deck. Each element must lie within its slide. Returns how many there were. */
export async function assertSlidesFit(page, eachSlide = async () => {}) {
  await page.waitForFunction("window.Reveal?.isReady()");
  let count = 0;
  for (let at = 0; at < (await page.evaluate("Reveal.getTotalSlides()")); at++) {
    await page.evaluate(`Reveal.configure({ transition: "none" }); Reveal.slide(${at})`);
    const element = page.locator(".present cbc-explorer");
    if (!(await element.count())) continue;
    await eventually(async () => {
      const [box, slide] = [await element.locator(".root").boundingBox(), await page.locator(".slides").boundingBox()];
      assert.ok(box.height > slide.height * 0.4 && box.y + box.height <= slide.y + slide.height + 2 && box.width <= slide.width + 1, `slide ${at}: ${JSON.stringify([box, slide])}`);
    });
    await eachSlide(element, at);
    count++;
  }
  return count;
}

/** The text of each page of a PDF, without its spaces. */
export const pagesOf = (file) => execFileSync("pdftotext", ["-raw", file, "-"], { encoding: "utf8" }).split("\f").slice(0, -1).map((text) => text.replace(/\s/g, ""));

/** Each page must hold its words. */
export function assertPrinted(file, wanted) {
  const pages = pagesOf(file);
  assert.deepEqual(wanted.map((words, at) => words.filter((word) => !pages[at]?.includes(word.replace(/\s/g, "")))), wanted.map(() => []), file);
}
