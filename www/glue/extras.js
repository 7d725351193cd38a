// Loads the second half of the explorer. The first half imports this function by name; see www/src/extras.rs.

import init from "../generated/cbc-explorer.js";
import { loadModule } from "./assets.js";

/** @param {number} callback an index into the function table @param {number} data @returns {Promise<void>} */
export async function __wasm_split_load_extras(callback, data) {
  const shared = /** @type {WebAssembly.Exports} */ (/** @type {unknown} */ (await init()));
  const loading = loadModule("cbc-extras.wasm").then((module) => WebAssembly.instantiate(module, { __wasm_split: shared }));
  const loaded = await loading.then(Boolean, () => false);
  /** @type {WebAssembly.Table} */ (shared.__indirect_function_table).get(callback)(data, loaded);
}
