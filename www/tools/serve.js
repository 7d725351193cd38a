// Serves the quick build on loopback. When a source is saved, it builds again and reloads the open pages.
// Run it through scripts/serve, which installs the tools.

import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { parseArgs } from "node:util";
import { watch } from "chokidar";
import sirv from "sirv";
import { quickBuild, root } from "./quick-build.js";

const SOURCES = [
  ...["Cargo.toml", "index.html", "crate/Cargo.toml", "crate/src", "www/Cargo.toml"],
  ...["bindings", "glue", "lesson", "logic", "pages", "site", "src", "styles", "text"].map((name) => `www/${name}`),
];
/** Milliseconds in which an editor's several writes count as one save. */
const SETTLE = 100;

const { port = "8080" } = parseArgs({ options: { port: { type: "string", short: "p" } } }).values;
const folder = path.resolve(root, process.env.CARGO_TARGET_DIR ?? "target", "serve");
const site = path.join(folder, "site");

/** The open pages. @type {Set<http.ServerResponse>} */
const listeners = new Set();
/** What the last build complained of, if it failed. */
let failure = "";

/** @param {http.ServerResponse} page @param {"built" | "failed"} event */
const tell = (page, event) => page.write(`event: ${event}\ndata: ${JSON.stringify(failure)}\n\n`);

/** The offline files are left as they are, since they get downloaded. */
function addReloading() {
  fs.copyFileSync(path.join(root, "www/tools/reload.js"), path.join(site, "reload.js"));
  for (const name of fs.readdirSync(site).filter((name) => name.endsWith(".html") && !name.endsWith("offline.html"))) {
    const file = path.join(site, name);
    fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace("</head>", '<script type="module" src="/reload.js"></script></head>'));
  }
}

async function build() {
  const start = performance.now();
  try {
    await quickBuild(folder);
    addReloading();
    failure = "";
    console.log(`Built in ${((performance.now() - start) / 1000).toFixed(1)} s. The site is at ${address}`);
  } catch (error) {
    failure = error instanceof Error ? error.message : String(error);
    console.log("The build failed. It runs again when you save a source.");
  }
  for (const page of listeners) tell(page, failure ? "failed" : "built");
}

/** The builds so far. They run one after another, and at most one waits. */
let builds = Promise.resolve();
let waiting = false;

function buildSoon() {
  if (waiting) return;
  waiting = true;
  builds = builds.then(async () => {
    await new Promise((resolve) => setTimeout(resolve, SETTLE));
    waiting = false;
    await build();
  });
}

const files = sirv(site, { dev: true, onNoMatch: (_, response) => response.writeHead(404, { "content-type": "text/plain; charset=utf-8" }).end(failure || "Not found") });
const server = http.createServer(async (request, response) => {
  if (request.url === "/builds") {
    response.writeHead(200, { "content-type": "text/event-stream" }).flushHeaders();
    listeners.add(response.on("close", () => listeners.delete(response)));
    if (failure) tell(response, "failed");
  } else {
    await builds;
    files(request, response);
  }
});
await once(server.listen(Number(port), "127.0.0.1"), "listening").catch((error) => {
  console.error(`Port ${port} cannot be used (${error.code}). Choose another with --port.`);
  process.exit(1);
});
const address = `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}/`;

watch(SOURCES, { cwd: root, ignoreInitial: true }).on("all", buildSoon).on("ready", buildSoon);
