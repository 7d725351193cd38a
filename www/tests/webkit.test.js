// A smoke test in WebKitGTK, through its WebDriver on loopback.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import os from "node:os";
import path from "node:path";
import { after, before, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { findCommand } from "./support/launch.js";
import { serve } from "./support/server.js";

const body = `<!DOCTYPE html><script type="module" src="/cbc-explorer.js"></script>
  <cbc-explorer q="3" select="1" panels="matrix,geometry" theme="light"></cbc-explorer>`;
const server = await serve({ pages: { "/smoke.html": body } });
const home = fs.mkdtempSync(path.join(os.tmpdir(), "cbc-webkit-"));
let driver, address;

function miniBrowser() {
  const folders = ["/usr/libexec", ...fs.readdirSync("/usr/lib").map((name) => `/usr/lib/${name}`)];
  const found = folders.map((folder) => `${folder}/webkit2gtk-4.1/MiniBrowser`).find((file) => fs.existsSync(file));
  return process.env.MINIBROWSER ?? found ?? findCommand("MiniBrowser");
}

async function freePort() {
  const probe = net.createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

async function command(route, parameters, method = "POST") {
  const response = await fetch(address + route, { method, body: JSON.stringify(parameters), signal: AbortSignal.timeout(120_000) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

/** Calls a function in the page with the first explorer and its shadow root, once that has started. */
function inPage(work) {
  const script = `return customElements.whenDefined("cbc-explorer").then(async () => {
    const explorer = document.querySelector("cbc-explorer");
    await explorer.ready;
    return (${work})(explorer, explorer.shadowRoot);
  })`;
  return command("/execute/sync", { script, args: [] });
}

/** The colours that the picture's shapes and the matrix's pixels have. */
async function colours(_, root) {
  await new Promise((resolve) => setTimeout(resolve, 500));
  const styles = [...root.querySelectorAll("svg *")].map((shape) => getComputedStyle(shape));
  const canvas = root.querySelector("canvas");
  const pixels = canvas?.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
  return { picture: styles.flatMap(({ fill, stroke }) => [fill, stroke]), blueDot: Boolean(pixels) && new Uint32Array(pixels.buffer).includes(0xffa86800) };
}

before(async () => {
  const port = await freePort();
  // A group of its own, so that the X server and the browser end with it.
  const options = { stdio: "ignore", detached: true, env: { ...process.env, HOME: home } };
  driver = spawn(findCommand("xvfb-run"), ["--auto-servernum", findCommand("WebKitWebDriver"), "--host=127.0.0.1", `--port=${port}`], options);
  address = `http://127.0.0.1:${port}`;
  for (let tries = 0; tries < 300 && !(await command("/status", undefined, "GET").catch(() => false)); tries++) await sleep(100);
  const alwaysMatch = { "webkitgtk:browserOptions": { binary: miniBrowser(), args: ["--automation"] }, timeouts: { script: 100_000 } };
  address += `/session/${(await command("/session", { capabilities: { alwaysMatch } })).sessionId}`;
});

after(async () => {
  await command("", undefined, "DELETE").catch(() => {});
  if (driver?.exitCode === null) {
    process.kill(-driver.pid);
    await once(driver, "exit");
  }
  server.close();
  fs.rmSync(home, { recursive: true, force: true, maxRetries: 20 });
});

test("it starts, selects and draws in colour in WebKit", async () => {
  await command("/url", { url: `${server.url}/smoke.html` });
  const report = await inPage(async (explorer, root) => {
    while (!root.querySelector('[data-item="4"]')) await new Promise((resolve) => setTimeout(resolve, 20));
    root.querySelector('[data-item="4"]').click();
    return explorer.report;
  });
  assert.deepEqual([report.items, report.union_size], [[1, 4], 5]);
  const { picture, blueDot } = await inPage(colours);
  assert.ok(blueDot && picture.includes("rgb(0, 104, 168)") && picture.includes("rgb(184, 74, 0)"));
  await inPage((explorer) => (explorer.theme = "dark"));
  assert.ok((await inPage(colours)).picture.includes("rgb(93, 182, 240)"));
});

test("the lesson's first figure comes alive in WebKit", async () => {
  await command("/url", { url: `${server.url}/course.html` });
  const figure = await inPage(async (explorer, root) => {
    explorer.scrollIntoView();
    await new Promise((resolve) => setTimeout(resolve, 500));
    const { width, height } = root.querySelector("canvas, svg").getBoundingClientRect();
    return { drawn: width > 80 && height > 40, alerts: root.querySelectorAll("[role=alert]").length, checked: Array.isArray(explorer.report.items) };
  });
  assert.deepEqual(figure, { drawn: true, alerts: 0, checked: true });
});
