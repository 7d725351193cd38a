// A stock Firefox, which Playwright cannot drive. A page does its own work, and the test waits for a sign of it.

import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { findCommand } from "./launch.js";

// Without DNS, Firefox reaches loopback and none of its own services.
const QUIET = { "network.dns.disabled": true, "network.captive-portal-service.enabled": false, "network.connectivity-service.enabled": false, "datareporting.policy.dataSubmissionEnabled": false, "browser.shell.checkDefaultBrowser": false };

/** Opens the address, and closes Firefox once `outcome` gives something, or after two minutes. */
export async function inFirefox(address, outcome, preferences = {}) {
  const profile = fs.mkdtempSync(path.join(os.tmpdir(), "cbc-firefox-"));
  const lines = Object.entries({ ...QUIET, ...preferences }).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`);
  fs.writeFileSync(path.join(profile, "user.js"), lines.join(""));
  const command = process.env.FIREFOX ?? findCommand("firefox-esr", "firefox");
  const firefox = spawn(command, ["--headless", "--no-remote", "--profile", profile, address], { stdio: "ignore", env: { ...process.env, HOME: profile } });
  const exited = once(firefox, "exit");
  try {
    for (let tries = 0; tries < 1200 && !outcome(); tries++) await sleep(100);
    return outcome();
  } finally {
    firefox.kill();
    await exited;
    fs.rmSync(profile, { recursive: true, force: true, maxRetries: 20 });
  }
}

/** The preferences with which `print()` writes this PDF, and asks nothing. */
export const printingTo = (file) => ({
  "print.always_print_silent": true,
  print_printer: "Mozilla Save to PDF",
  "print.printer_Mozilla_Save_to_PDF.print_to_file": true,
  "print.printer_Mozilla_Save_to_PDF.print_to_filename": file,
});
