// Where this copy's files are: beside the script, inside offline.html, or wherever a bundler has put them.

import { compile, fetchBytes } from "./wasm.js";
import { words } from "./words.js";

/** The folder that this copy is served from, with the lesson in it. It is empty where there is none. */
export const base = OFFLINE || PACKAGED ? "" : new URL(".", import.meta.url).href;

/** offline.html as it was before anything ran, so that it can be shared again from itself. */
const ownSource = OFFLINE ? `<!DOCTYPE html>\n${document.documentElement.outerHTML}` : "";

/** A bundler copies a file only if it finds its address written out. @param {WasmFile} name @returns {URL} */
function addressOf(name) {
  if (!PACKAGED) return new URL(name, base);
  if (name === "batch-codes-workbooks.wasm") return new URL("./batch-codes-workbooks.wasm", import.meta.url);
  return name === "cbc-explorer.wasm" ? new URL("./cbc-explorer.wasm", import.meta.url) : new URL("./batch-codes.wasm", import.meta.url);
}

/** @param {WasmFile} name @returns {Promise<WebAssembly.Module>} */
export async function loadModule(name) {
  if (!OFFLINE) return compile(await fetchBytes(addressOf(name)), name);
  const text = atob(document.getElementById(name)?.textContent ?? "");
  const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  return compile(bytes, name);
}

/** @returns {Promise<string>} */
export async function offlinePage() {
  if (PACKAGED) throw new Error(words("glue.no-offline"));
  return OFFLINE ? ownSource : new TextDecoder().decode(await fetchBytes(new URL("offline.html", base)));
}
