// A smoke test in a stock Firefox, which Playwright cannot drive. The page tests itself and reports by a request.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { findCommand } from "./support/launch.js";
import { serve } from "./support/server.js";

async function inPage() {
  const until = async (check) => {
    while (!check()) await new Promise((resolve) => setTimeout(resolve, 20));
  };
  await customElements.whenDefined("cbc-explorer");
  const widget = document.querySelector("cbc-explorer");
  await widget.ready;
  const find = (selector) => widget.shadowRoot.querySelector(selector);
  await until(() => find('[data-item="17"]'));
  find('[data-item="17"]').click();
  widget.tab = "design";
  await until(() => find(".key") && find(".summary").textContent.includes("checked"));
  const pixels = find("canvas").getContext("2d").getImageData(0, 0, 30, 30).data;
  return { verdict: find(".headline").textContent, k: find(".summary").textContent.match(/k = (\d+)/)[1], drawn: new Uint32Array(pixels.buffer).includes(0xffa86800) };
}

test("it runs in Firefox", async () => {
  const script = `(${inPage})().catch(String).then((result) => fetch("/result/" + encodeURIComponent(JSON.stringify(result))))`;
  const body = `<!DOCTYPE html><script type="module" src="/cbc-explorer.js"></script>
    <cbc-explorer construction="td" q="4" select="1" theme="light"></cbc-explorer><script type="module">${script}</script>`;
  const server = await serve({ pages: { "/smoke.html": body } });
  const profile = fs.mkdtempSync(path.join(os.tmpdir(), "cbc-firefox-"));
  // Without DNS, Firefox reaches loopback and none of its own services.
  const preferences = { "network.dns.disabled": true, "network.captive-portal-service.enabled": false, "network.connectivity-service.enabled": false, "datareporting.policy.dataSubmissionEnabled": false, "browser.shell.checkDefaultBrowser": false };
  fs.writeFileSync(path.join(profile, "user.js"), Object.entries(preferences).map(([name, value]) => `user_pref("${name}", ${value});\n`).join(""));
  const command = process.env.FIREFOX ?? findCommand("firefox-esr", "firefox");
  const firefox = spawn(command, ["--headless", "--no-remote", "--profile", profile, `${server.url}/smoke.html`], { stdio: "ignore", env: { ...process.env, HOME: profile } });
  const exited = once(firefox, "exit");
  try {
    const result = () => server.requests.find((address) => address.startsWith("/result/"));
    for (let tries = 0; tries < 1200 && !result(); tries++) await sleep(100);
    assert.deepEqual(JSON.parse(result()?.slice("/result/".length) ?? "null"), { verdict: "2 items reach 6 servers.", k: "11", drawn: true });
  } finally {
    firefox.kill();
    await exited;
    server.close();
    fs.rmSync(profile, { recursive: true, force: true, maxRetries: 20 });
  }
});
