import * as core from "../generated/batch-codes-wasm.js";
import { messageOf } from "./wasm.js";

/**
 * Runs one call on the loaded core. A failure comes back as plain data, which a worker can post.
 * @param {ToolCall} call @returns {ToolReply}
 */
export function runTool([name, ...args]) {
  try {
    return { value: Reflect.apply(core[name], undefined, args) };
  } catch (error) {
    return { error: { ...Object(error), message: messageOf(error) } };
  }
}
