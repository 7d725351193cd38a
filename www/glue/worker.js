// Reads or writes one large code away from the main thread.

import { BINDINGS, runTool } from "./run-tool.js";

/** @param {MessageEvent<{file: ToolFile, module: WebAssembly.Module, call: ToolCall}>} event */
self.onmessage = ({ data: { file, module, call } }) => {
  BINDINGS[file].default({ module_or_path: module }).then(() => self.postMessage(runTool(file, call)), reportError);
};
