// What the first screen does not need: zip files, and reading, writing, designing and certifying codes.

import { strToU8, zipSync } from "fflate";
import init, * as core from "../generated/batch-codes-wasm.js";
import { base, loadModule } from "./assets.js";
import { pause } from "./pause.js";
import { runTool } from "./run-tool.js";

/** Reading or writing more than this many bytes or cells goes to a worker, where one can start. */
const HEAVY = 2 ** 20;

/** @type {Promise<WebAssembly.Module> | undefined} */
let loading;

/** @returns {Promise<WebAssembly.Module>} */
function load() {
  loading ??= loadModule("batch-codes.wasm")
    .then(async (module) => (await init({ module_or_path: module }), module))
    .catch((error) => {
      loading = undefined;
      throw error;
    });
  return loading;
}

/** @param {ToolCall} call @param {number} size @returns {Promise<unknown>} */
export async function callTool(call, size) {
  const module = await load();
  const reply = size > HEAVY ? await inWorker(module, call).catch(() => undefined) : undefined;
  const { value, error } = reply ?? runTool(call);
  if (error) throw Object.assign(new Error(error.message), error);
  return value;
}

/** A fresh worker each time, so that its memory goes with it.
 * @param {WebAssembly.Module} module @param {ToolCall} call @returns {Promise<ToolReply>} */
async function inWorker(module, call) {
  // A worker must come from the page's own origin. Failing that a blob will do, unless a policy forbids it.
  const own = base.startsWith(`${origin}/`);
  const address = own ? new URL("cbc-worker.js", base).href : URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" }));
  const worker = new Worker(address);
  return new Promise((resolve, reject) => {
    worker.onmessage = (event) => resolve(event.data);
    worker.onerror = reject;
    worker.postMessage({ module, call });
  }).finally(() => {
    worker.terminate();
    URL.revokeObjectURL(address);
  });
}

/** Milliseconds of work between two turns of the browser. */
const SLICE = 8;

/** @param {string} packed @returns {Promise<string>} */
export async function certificate(packed) {
  await load();
  const job = core.CertificateJob.fromPacked(packed);
  try {
    let text = "";
    for (let finished = false; !finished; await pause()) {
      ({ finished } = job.run(SLICE));
      text += job.takeText();
    }
    return text;
  } finally {
    job.free();
  }
}

/** @param {number} n @param {number} k @param {number} m @returns {Promise<core.DesignJob>} */
export async function startDesign(n, k, m) {
  await load();
  return new core.DesignJob(n, k, m);
}

/** @param {[name: string, text: string][]} files @returns {Uint8Array} */
export const zip = (files) => zipSync(Object.fromEntries(files.map(([name, text]) => [name, strToU8(text)])), { level: 1 });
