// From a click on a column to the painted frame, with half the columns selected and each panel open.

import { checked, go, percentile, printTable, withPage } from "./support.js";

const VIEWS = [
  ...["plane", "classes", "td", "latin", "graph", "field", "shelves", "derivation", "growth"].map((name) => `picture=${name}`),
  ...["why", "exact-k", "bounds", "axioms", "edit", "design"].map((name) => `tab=${name}`),
];
const ORDERS = [3, 5, 9, 16, 64];
const CLICKS = 160;

async function measure(page, q, view) {
  const half = Array.from({ length: q * q + q }, (_, at) => at + 1).filter((item) => Math.imul(item, 0x9e3779b1) < 0);
  await go(page, `/#v=1&construction=affine&q=${q}&select=${half}&${view}`);
  await checked(page);
  await page.evaluate(() => window.idle());
  const times = await page.evaluate(async (clicks) => {
    const times = [];
    for (let click = 0; click < clicks; click++) {
      // The whole matrix is in sight, so a large one has no headers to click.
      const [canvas, before] = [window.inside("canvas"), window.inside(".headline").textContent];
      const [{ x, y }, { width }] = [canvas.getBoundingClientRect(), window.inside(".item-headers").getBoundingClientRect()];
      const place = { clientX: x + (width * (0.5 + ((click * 5) % 12))) / 12, clientY: y + 20, bubbles: true };
      // While editing, a click on the cells would change the code.
      const target = canvas.role === "application" ? window.inside("[data-item]") : canvas;
      times.push(await window.timeFrame(() => target.dispatchEvent(new MouseEvent("click", place))));
      if (window.inside(".headline").textContent === before) throw new Error("The verdict was not updated within the frame.");
    }
    return times;
  }, CLICKS);
  return [0.5, 0.95].map((share) => percentile(times, share).toFixed(1)).join(" / ");
}

export default () =>
  withPage(async (page) => {
    const rows = [];
    for (const view of VIEWS) {
      rows.push([`\`${view}\``]);
      for (const q of ORDERS) rows.at(-1).push(await measure(page, q, view));
    }
    printTable("Clicks", ["open", ...ORDERS.map((q) => `q = ${q}`)], rows);
  });
