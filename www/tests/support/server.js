// A static server on loopback, for dist/ and for pages that a test makes up.

import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../..", import.meta.url));
/** The site under test: the release build, unless $CBC_DIST names another. */
export const dist = path.resolve(root, process.env.CBC_DIST ?? "dist");

const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".json": "application/json",
  ".xml": "application/xml",
};

/**
 * `folders` maps address prefixes to folders. `pages` maps addresses to a body, or to {body, status, headers}.
 * `headers` go with every answer.
 */
export async function serve({ folders = { "/": dist }, pages = {}, headers = {}, types = {} } = {}) {
  const requests = [];
  const server = http.createServer((request, response) => {
    const address = decodeURIComponent(request.url.split("?")[0]).replace(/\/$/, "/index.html");
    requests.push(address);
    const prefix = Object.keys(folders).findLast((prefix) => address.startsWith(prefix));
    const file = prefix && path.join(folders[prefix], path.normalize(`/${address.slice(prefix.length)}`));
    let answer = pages[address] ?? (file && fs.existsSync(file) ? fs.readFileSync(file) : { status: 404, body: "Not found" });
    if (answer.body === undefined) answer = { body: answer };
    const type = { ...TYPES, ...types }[path.extname(address)] ?? "text/plain";
    response.writeHead(answer.status ?? 200, { "content-type": type, ...headers, ...answer.headers }).end(answer.body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  server.unref();
  return { url: `http://127.0.0.1:${server.address().port}`, requests, pages, close: () => (server.close(), server.closeAllConnections()) };
}
