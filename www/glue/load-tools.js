// tools.js is no part of the first screen. It is fetched when it is first needed, like the wasm that it runs.

import { base } from "./assets.js";
import { words } from "./words.js";

/** A browser remembers that an address failed, so each new try has another. */
let failures = 0;

/** @returns {Promise<typeof import("./tools.js")>} */
export async function loadTools() {
  if (OFFLINE || PACKAGED) {
    return import("./tools.js");
  } else {
    const address = new URL(`cbc-tools.js${failures ? `?try=${failures}` : ""}`, base);
    return import(address.href).catch(() => {
      failures += 1;
      throw new Error(words("glue.not-fetched", { name: "cbc-tools.js" }));
    });
  }
}

/** @param {ToolCall} call @param {number} size @returns {Promise<unknown>} */
export const callTool = async (call, size) => (await loadTools()).callTool(call, size);
