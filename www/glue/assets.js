// Where this copy's files are: beside the script, or inside offline.html.

import { compile, fetchBytes } from "./wasm.js";

/** The folder that this copy is served from. */
export const base = OFFLINE ? "" : new URL(".", import.meta.url).href;

/** offline.html as it was before anything ran, so that it can be shared again from itself. */
const ownSource = OFFLINE ? `<!DOCTYPE html>\n${document.documentElement.outerHTML}` : "";

/** @param {string} name @returns {Promise<WebAssembly.Module>} */
export async function loadModule(name) {
  if (!OFFLINE) return compile(await fetchBytes(new URL(name, base)), name);
  const text = atob(document.getElementById(name)?.textContent ?? "");
  const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  return compile(bytes, name);
}

/** @returns {Promise<string>} */
export async function offlinePage() {
  return OFFLINE ? ownSource : new TextDecoder().decode(await fetchBytes(new URL("offline.html", base)));
}
