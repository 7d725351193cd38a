// From a click on a column to the painted frame, with half the columns selected and each panel open.

import { checked, go, percentile, printTable, withPage } from "./support.js";

const VIEWS = [
  ...["plane", "classes", "td", "latin", "field", "shelves", "derivation", "growth"].map((name) => `picture=${name}`),
  ...["why", "exact-k", "bounds", "axioms", "edit", "design"].map((name) => `tab=${name}`),
];
const ORDERS = [3, 5, 9, 16, 64];
const CLICKS = 160;

async function measure(page, q, view) {
  const half = Array.from({ length: q * q + q }, (_, at) => at + 1).filter((item) => Math.imul(item, 0x9e3779b1) < 0);
  await go(page, `/#v=1&construction=affine&q=${q}&select=${half}&${view}`);
  await checked(page);
  if (view.endsWith("growth")) await page.waitForFunction(() => !window.inside(".panel").textContent.includes("being computed"));
  const times = await page.evaluate(async (clicks) => {
    const times = [];
    for (let click = 0; click < clicks; click++) {
      const [header, before] = [window.inside(`[data-item="${1 + ((click * 5) % 12)}"]`), window.inside(".headline").textContent];
      times.push(await window.timeFrame(() => header.click()));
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
    printTable("Click to painted frame in ms: median / 95th percentile", ["open", ...ORDERS.map((q) => `q = ${q}`)], rows);
  });
