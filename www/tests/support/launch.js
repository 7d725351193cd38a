import fs from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";

/** The first of these commands that is on PATH. */
export function findCommand(...names) {
  const candidates = names.flatMap((name) => process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name)));
  const found = candidates.find((file) => fs.existsSync(file));
  if (!found) throw new Error(`None of these is on PATH: ${names.join(", ")}`);
  return found;
}

export function launch(args = []) {
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? findCommand("chromium", "chromium-browser", "google-chrome"),
    args: ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync", ...args],
  });
}
