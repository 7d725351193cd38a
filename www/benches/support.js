import { execFileSync } from "node:child_process";
import { launch } from "../tests/support/launch.js";
import { root, serve } from "../tests/support/server.js";
import { writeFigures } from "./figures.js";

// Isolation gives the page a clock with microseconds.
export const site = await serve({ headers: { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" } });

export const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
export const ms = (value) => `${value.toFixed(value < 1 ? 2 : value < 100 ? 1 : 0)} ms`;
export const seconds = (milliseconds) => `${(milliseconds / 1000).toFixed(milliseconds < 10_000 ? 1 : 0)} s`;
export const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

/** Prints a table. With --write, it also goes under this heading in docs/performance.md. */
export function printTable(heading, head, rows) {
  const table = [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
  console.log(`\n${heading}\n\n${table}`);
  if (process.argv.includes("--write")) writeFigures(`${root}/docs/performance.md`, heading, table);
}

/** Runs in the page before anything else. */
function instrument() {
  const instantiate = WebAssembly.instantiate;
  window.memories = [];
  WebAssembly.instantiate = async (...args) => {
    const result = await instantiate(...args);
    const { memory } = (result.instance ?? result).exports;
    if (memory) window.memories.push(memory);
    return result;
  };
  window.longTasks = [];
  new PerformanceObserver((list) => window.longTasks.push(...list.getEntries())).observe({ type: "longtask" });
  window.inside = (selector) => document.querySelector("cbc-explorer").shadowRoot.querySelector(selector);
  /** Resolves once the explorer's jobs have stopped asking for turns. */
  window.idle = async () => {
    const post = MessagePort.prototype.postMessage;
    let turns;
    MessagePort.prototype.postMessage = function (...message) {
      turns++;
      return post.apply(this, message);
    };
    do {
      turns = 0;
      await new Promise((resolve) => setTimeout(resolve, 100));
    } while (turns > 0);
    MessagePort.prototype.postMessage = post;
  };
  /** Acts at the start of a frame, and stops the clock in the first task after that frame is painted. */
  window.timeFrame = (act) =>
    new Promise((resolve) => {
      requestAnimationFrame(() => {
        const [start, { port1, port2 }] = [performance.now(), new MessageChannel()];
        act();
        port1.onmessage = () => resolve((window.frameEnd = performance.now()) - start);
        port2.postMessage(0);
      });
    });
}

/** Gives `use` a page in a browser of its own. */
export async function withPage(use) {
  const browser = await launch();
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.addInitScript(instrument);
    return await use(page, browser);
  } finally {
    await browser.close();
  }
}

export async function go(page, address) {
  await page.goto("about:blank");
  await page.goto(site.url + address);
  await page.evaluate(() => Promise.all([...document.querySelectorAll("cbc-explorer")].map((widget) => widget.ready)));
}

export const checked = (page) => page.waitForFunction(() => window.inside(".summary").textContent.includes("checked"));

/** The milliseconds that scripts/test takes. It throws if a test fails. @param {string[]} args @param {Record<string, string>} [env] */
export function timeTests(args, env) {
  const start = performance.now();
  execFileSync("scripts/test", args, { cwd: root, env: { ...process.env, ...env }, stdio: "inherit" });
  return performance.now() - start;
}
