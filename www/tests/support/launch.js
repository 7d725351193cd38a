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

const DISABLED_FEATURES = [
  // Even without a window, Chromium loads its address bar's menus for each context, which costs as much as our page.
  ...["WebUIOmniboxPopup", "WebUIOmniboxAimPopup"],
  // Our list replaces Playwright's, so it repeats those that keep a browser steady and off the network.
  ...["AvoidUnnecessaryBeforeUnloadCheckSync", "AvoidCorsURLLoaderRestartOnRedirect", "DestroyProfileOnBrowserClose", "PaintHolding"],
  ...["HttpsUpgrades", "HttpsFirstBalancedModeAutoEnable", "ThirdPartyStoragePartitioning", "SuppressFullscreenFromUnfocusedView"],
  ...["AimEnabled", "LensOverlay", "MediaRouter", "NetworkTimeServiceQuerying", "OptimizationHints", "PreconnectToSearch"],
];

export function launch(args = []) {
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? findCommand("chromium", "chromium-browser", "google-chrome"),
    args: ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync", `--disable-features=${DISABLED_FEATURES}`, ...args],
  });
}
