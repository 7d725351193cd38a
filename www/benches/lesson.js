// The lesson's frames while the reader scrolls, and its figures start.

import { ms, percentile, printTable, site, withPage } from "./support.js";

/** Pixels a frame: 1,200 a second, a brisk scroll. */
const SPEED = 20;

/** Runs in the page: scrolls to the end, and gives the time from each frame to the next. */
async function scrollDown(speed) {
  const frame = () => new Promise(requestAnimationFrame);
  const gaps = [];
  for (let last = await frame(); scrollY + innerHeight < document.documentElement.scrollHeight - 1; ) {
    scrollBy(0, speed);
    const now = await frame();
    gaps.push(now - last);
    last = now;
  }
  const figures = [...document.querySelectorAll("cbc-explorer")];
  return { gaps, started: `${figures.filter((figure) => figure.facts).length} of ${figures.length}` };
}

export default async function lesson() {
  const rows = [];
  for (const part of ["course", "course-lines", "course-designs", "course-side-trips"]) {
    const { gaps, started } = await withPage(async (page) => {
      await page.goto(`${site.url}/${part}.html`);
      await page.evaluate(() => document.querySelector("cbc-explorer").ready);
      return page.evaluate(scrollDown, SPEED);
    });
    rows.push([`${part}.html`, started, ms(percentile(gaps, 0.95)), ms(Math.max(...gaps)), gaps.filter((gap) => gap > 50.5).length]);
  }
  printTable("Scrolling the lesson", ["page", "figures started", "frames, 95th percentile", "longest frame", "frames over 50 ms"], rows);
}
