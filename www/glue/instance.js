// The running cbc-explorer.wasm, which all the elements of a page share. A panic ends it, and the next call starts another.

import freshBindings from "../generated/fresh-bindings.js";
import { loadModule } from "./assets.js";

/** @typedef {{Explorer: typeof import("../generated/cbc-explorer.js").Explorer, panicked: AbortSignal}} Instance */

/** @type {WebAssembly.Module | undefined} */
let compiled;
/** @type {Promise<Instance> | undefined} */
let running;

/** @returns {Promise<Instance>} */
async function start() {
  const [bindings, panic] = [freshBindings(), new AbortController()];
  await bindings.default({ module_or_path: (compiled ??= await loadModule("cbc-explorer.wasm")) });
  bindings.onPanic(() => {
    running = undefined;
    panic.abort();
  });
  return { Explorer: bindings.Explorer, panicked: panic.signal };
}

/** @returns {Promise<Instance>} */
export function instance() {
  running ??= start().catch((error) => {
    running = undefined;
    throw error;
  });
  return running;
}
