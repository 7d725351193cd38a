// Reads or writes one large code away from the main thread.

import init from "../generated/batch-codes-wasm.js";
import { runTool } from "./run-tool.js";

/** @param {MessageEvent<{module: WebAssembly.Module, call: ToolCall}>} event */
self.onmessage = ({ data }) => {
  init({ module_or_path: data.module }).then(() => self.postMessage(runTool(data.call)), reportError);
};
