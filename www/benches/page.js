// Loading, switching, memory and long tasks.

import fs from "node:fs";
import { gzipSync } from "node:zlib";
import { dist } from "../tests/support/server.js";
import { checked, go, megabytes, ms, percentile, printTable, site, withPage } from "./support.js";

const gzipped = (names) => `${(names.reduce((sum, name) => sum + gzipSync(fs.readFileSync(`${dist}/${name}`), { level: 9 }).length, 0) / 1000).toFixed(1)} KB`;

/** From the start of navigation until every widget is ready and painted: the median of nine cold browsers. */
async function startUp(address, slowdown) {
  const times = [];
  for (let run = 0; run < 9; run++) {
    await withPage(async (page) => {
      await page.goto(`${site.url}/blank.html`);
      await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: slowdown });
      await page.addInitScript(() => {
        window.started = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve))
          .then(() => Promise.all([...document.querySelectorAll("cbc-explorer")].map((widget) => widget.ready)))
          .then(() => window.timeFrame(() => {}))
          .then(() => performance.now());
      });
      await page.goto(site.url + address);
      times.push(await page.evaluate(() => window.started));
    });
  }
  return percentile(times, 0.5);
}

async function pageMemory(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("HeapProfiler.collectGarbage");
  const wasm = await page.evaluate(() => window.memories.reduce((sum, memory) => sum + memory.buffer.byteLength, 0));
  return { wasm, heap: (await devtools.send("Runtime.getHeapUsage")).usedSize, nodes: (await devtools.send("Memory.getDOMCounters")).nodes };
}

/** The private memory of the largest renderer process, where Linux tells it. */
async function rendererMemory(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const anonymous = ({ id }) => 1024 * fs.readFileSync(`/proc/${id}/status`, "utf8").match(/RssAnon:\s+(\d+)/)[1];
  return process.platform === "linux" ? megabytes(Math.max(...processInfo.filter(({ type }) => type === "renderer").map(anonymous))) : "not measured";
}

const longTasks = (page, since) => page.evaluate((since) => window.longTasks.filter((task) => task.startTime >= since).map((task) => task.duration), since);
const longest = (durations) => (durations.length ? ms(Math.max(...durations)) : "none");

async function largest(page, browser) {
  await go(page, "/");
  const choose = (selector, value) =>
    page.evaluate(([selector, value]) => window.timeFrame(() => Object.assign(window.inside(selector), { value }).dispatchEvent(new Event("change"))), [selector, value]);
  const [switches, whileChecking] = [[], []];
  for (const name of ["", "td", "td-blocks", "td-extended", "td-punctured", "affine"]) {
    switches.push(await (name ? choose(".picker select", name) : choose(".stepper input", "64")));
    const since = await page.evaluate(() => window.frameEnd);
    await checked(page);
    whileChecking.push(...(await longTasks(page, since)));
  }
  const batch = await page.evaluate(() => window.timeFrame(() => window.inside(".toolbar button:nth-child(2)").click()));
  const { wasm, heap } = await pageMemory(page);
  const renderer = await rendererMemory(browser);
  await go(page, "/#v=1&construction=td-blocks&q=16&groups=5&tab=exact-k");
  const searching = await page.evaluate(() => performance.now());
  await page.waitForTimeout(5000);
  return [
    ["Switch to q = 64, slowest of the five constructions", ms(Math.max(...switches))],
    ["Tasks over 50 ms after the switch, while k is checked", longest(whileChecking)],
    ["Tasks over 50 ms in 5 s of a search that does not end", longest(await longTasks(page, searching))],
    ["A random batch of 4096 with the whole matrix in sight", ms(batch)],
    ["Memory at q = 64 after all that: wasm and JavaScript", megabytes(wasm + heap)],
    ["The same, as the renderer process's private memory", renderer],
  ];
}

async function largeFile(page) {
  await go(page, "/");
  const since = await page.evaluate(async () => {
    const row = (server) => Array.from({ length: 3536 }, (_, item) => Number((item * 7 + server * 13) % 500 === 0)).join();
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([Array.from({ length: 3536 }, (_, server) => row(server)).join("\n")], "large.csv"));
    await window.timeFrame(() => {});
    window.inside("canvas").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    while (!window.inside(".result")) await new Promise((resolve) => setTimeout(resolve, 50));
    return window.frameEnd;
  });
  return [["Tasks over 50 ms while a 25 MB file is read", longest(await longTasks(page, since))]];
}

async function churn(page) {
  await go(page, "/one.html");
  const rounds = async (count) => {
    await page.evaluate(async (count) => {
      for (let round = 0; round < count; round++) {
        document.querySelector("cbc-explorer").remove();
        await document.body.appendChild(document.createElement("cbc-explorer")).ready;
        await window.timeFrame(() => {});
      }
    }, count);
    const { wasm, heap, nodes } = await pageMemory(page);
    return `${megabytes(wasm)} wasm, ${megabytes(heap)} JavaScript, ${nodes} nodes`;
  };
  return [["After 20 rounds of insert and remove", await rounds(20)], ["After 200 more", await rounds(200)]];
}

export default async function run() {
  const widgets = (count) => `<!DOCTYPE html><script type="module" src="cbc-explorer.js"></script>${"<cbc-explorer></cbc-explorer>".repeat(count)}`;
  Object.assign(site.pages, { "/blank.html": "<!DOCTYPE html>", "/one.html": widgets(1), "/ten.html": widgets(10) });
  site.requests.length = 0;
  await withPage((page) => go(page, "/"));
  const firstScreen = gzipped([...new Set(site.requests)]);
  const [one, ten] = [await startUp("/one.html", 1), await startUp("/ten.html", 1)];
  printTable("Size, start and memory", ["what", "measured"], [
    ["First screen, gzipped", firstScreen],
    ["The core alone, gzipped", gzipped(["batch-codes.js", "batch-codes.wasm"])],
    ["Interactive, CPU slowed four times", ms(await startUp("/", 4))],
    ["Ten widgets against one", `${ms(ten)} against ${ms(one)}`],
    ...(await withPage(largest)),
    ...(await withPage(largeFile)),
    ...(await withPage(churn)),
  ]);
}
