// The lesson: how soon its first figure is live on a slow link, and its frames while the reader scrolls.

import fs from "node:fs";
import { gzipSync } from "node:zlib";
import { dist, serve } from "../tests/support/server.js";
import { ms, percentile, printTable, withPage } from "./support.js";

const LINK = { offline: false, latency: 40, downloadThroughput: 9e6 / 8, uploadThroughput: 1.5e6 / 8 };
const FILES = ["course.html", "course.css", "course.js", "cbc-explorer.js", "cbc-explorer.wasm"];
/** Pixels a frame: 1,200 a second, a brisk scroll. */
const SPEED = 20;

const pages = Object.fromEntries(FILES.map((name) => [`/${name}`, { body: gzipSync(fs.readFileSync(`${dist}/${name}`)), headers: { "content-encoding": "gzip" } }]));
const site = await serve({ pages });

/** Runs in the page. The first figure is live once it has told its numbers and the next frame is painted. */
function awaitFirstFigure() {
  window.live = new Promise((resolve) => document.addEventListener("cbc-facts", resolve, { once: true }))
    .then(() => window.timeFrame(() => {}))
    .then(() => performance.now());
}

async function open(page) {
  await page.goto(`${site.url}/blank.html`);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Network.enable");
  await devtools.send("Network.emulateNetworkConditions", LINK);
  await page.addInitScript(awaitFirstFigure);
  await page.goto(`${site.url}/course.html`);
  return page.evaluate(async () => ({ live: await window.live, text: performance.getEntriesByName("first-contentful-paint")[0].startTime }));
}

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
  const loads = [];
  for (let run = 0; run < 5; run++) loads.push(await withPage(open));
  const { gaps, started } = await withPage(async (page) => (await open(page), page.evaluate(scrollDown, SPEED)));
  const median = (key) => ms(percentile(loads.map((load) => load[key]), 0.5));
  const bytes = Object.values(pages).reduce((sum, { body }) => sum + body.length, 0);
  printTable("The lesson", ["measure", "result", "target"], [
    ["download", `${(bytes / 1000).toFixed(0)} KB`, ""],
    ["text painted, median of 5 cold browsers", median("text"), ""],
    ["first figure live", median("live"), "1500 ms"],
    ["figures started by scrolling to the end", started, ""],
    [`frames while scrolling, p95 of ${gaps.length}`, ms(percentile(gaps, 0.95)), ""],
    ["longest frame", ms(Math.max(...gaps)), "50 ms"],
    ["frames over 50 ms", gaps.filter((gap) => gap > 50.5).length, "0"],
  ], `The link is emulated: 9 Mbit/s with ${LINK.latency} ms of latency, and the files are gzipped. The page scrolls by ${SPEED} px a frame.`);
}
