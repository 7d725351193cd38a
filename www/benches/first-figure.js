// On a slow link: when the first figure is painted, when it is live, and how far the page moves meanwhile.

import fs from "node:fs";
import { gzipSync } from "node:zlib";
import { dist, serve } from "../tests/support/server.js";
import { ms, percentile, printTable, withPage } from "./support.js";

const LINK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 0.75e6 / 8 };
const RUNS = 3;

/** Runs in the page before anything else. */
function watchFirstFigure() {
  const afterPaint = () => window.timeFrame(() => {}).then(() => performance.now());
  window.live = new Promise((resolve) => document.addEventListener("cbc-facts", resolve, { once: true })).then(afterPaint);
  // No frame comes while a stylesheet blocks the page, so a still that is seen here is painted in this frame.
  window.still = new Promise((resolve) => {
    requestAnimationFrame(function look() {
      const figure = document.querySelector("cbc-explorer");
      // Nothing follows the element until all of it has arrived.
      if (figure?.nextSibling && figure.querySelector(".cbc-still")?.checkVisibility()) setTimeout(() => resolve(performance.now()));
      else requestAnimationFrame(look);
    });
  });
  window.shift = 0;
  new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (window.shift += value))).observe({ type: "layout-shift" });
}

/**
 * @param {import("playwright-core").Page} page @param {string} url
 * @returns {Promise<{painted: number, live: number, shift: number}>}
 */
async function load(page, url) {
  await page.goto(new URL("blank.html", url).href);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Network.enable");
  await devtools.send("Network.emulateNetworkConditions", LINK);
  await page.addInitScript(watchFirstFigure);
  await page.goto(url);
  return page.evaluate(async () => {
    const [first, live] = [await Promise.race([window.still, window.live]), await window.live];
    // What moves soon after the start counts too.
    await new Promise((resolve) => setTimeout(resolve, 1000));
    return { painted: Math.max(first, performance.getEntriesByName("first-contentful-paint")[0].startTime), live, shift: window.shift };
  });
}

export default async function firstFigure() {
  const gzipped = (name) => [`/${name}`, { body: gzipSync(fs.readFileSync(`${dist}/${name}`)), headers: { "content-encoding": "gzip" } }];
  const site = await serve({ pages: { "/blank.html": "<!DOCTYPE html>", ...Object.fromEntries(fs.readdirSync(dist).map(gzipped)) } });
  const rows = [];
  for (const [name, file] of [["The lesson", "course.html"], ["The explorer", "index.html"]]) {
    const loads = [];
    for (let run = 0; run < RUNS; run++) loads.push(await withPage((page) => load(page, `${site.url}/${file}`)));
    const median = (key) => ms(percentile(loads.map((load) => load[key]), 0.5));
    rows.push([name, median("painted"), median("live"), Math.max(...loads.map(({ shift }) => shift)).toFixed(3)]);
  }
  printTable("The first figure", ["page", "painted", "live", "layout shift"], rows);
}
