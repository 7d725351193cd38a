import * as core from "../generated/batch-codes-wasm.js";
import * as workbooks from "../generated/batch-codes-workbooks.js";
import { messageOf } from "./wasm.js";

export const BINDINGS = { "batch-codes.wasm": core, "batch-codes-workbooks.wasm": workbooks };

/**
 * Runs one call on a loaded module. A failure comes back as plain data, which a worker can post.
 * @param {ToolFile} file @param {ToolCall} call @returns {ToolReply}
 */
export function runTool(file, [name, ...args]) {
  try {
    return { value: Reflect.apply(Reflect.get(BINDINGS[file], name), undefined, args) };
  } catch (error) {
    return { error: { ...Object(error), message: messageOf(error) } };
  }
}
