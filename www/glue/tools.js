// What the first screen does not need: zip files, and reading, writing, designing and certifying codes.

import { strToU8, zipSync } from "fflate";
import * as core from "../generated/batch-codes-wasm.js";
import { isArchive } from "./archive.js";
import { base, loadModule } from "./assets.js";
import { pause } from "./pause.js";
import { BINDINGS, runTool } from "./run-tool.js";
import { words } from "./words.js";

/** Reading or writing more than this many bytes or cells goes to a worker, where one can start. */
const HEAVY = 2 ** 20;

/** @type {Partial<Record<ToolFile, Promise<WebAssembly.Module>>>} */
const loading = {};

/** @param {ToolFile} file @returns {Promise<WebAssembly.Module>} */
function load(file = "batch-codes.wasm") {
  return (loading[file] ??= loadModule(file)
    .then(async (module) => (await BINDINGS[file].default({ module_or_path: module }), module))
    .catch((error) => {
      delete loading[file];
      throw error;
    }));
}

/** @param {ToolCall} call @param {number} size @param {ToolFile} file @returns {Promise<unknown>} */
export async function callTool(call, size, file = "batch-codes.wasm") {
  const module = await load(file);
  const reply = size > HEAVY ? await inWorker(file, module, call).catch(() => undefined) : undefined;
  const { value, error } = reply ?? runTool(file, call);
  if (error) throw Object.assign(new Error(error.message), error);
  return value;
}

/**
 * Reads a text or a file, for its packed code or for all that Import shows of it.
 * @param {"readPacked" | "preview"} call @param {Blob | string} input @param {object} options @returns {Promise<unknown>}
 */
export async function read(call, input, options) {
  const blob = new Blob([input]);
  await callTool(["checkSize", blob.size], 0);
  const [bytes, named] = [new Uint8Array(await blob.arrayBuffer()), { ...options, name: input instanceof File ? input.name : "" }];
  if (!isArchive(bytes)) return callTool([call, bytes, named], blob.size);
  if (OFFLINE) throw new Error(words("glue.no-workbooks"));
  // A small workbook may unpack to a large one.
  return callTool([call, bytes, named], Infinity, "batch-codes-workbooks.wasm");
}

/** A fresh worker each time, so that its memory goes with it.
 * @param {ToolFile} file @param {WebAssembly.Module} module @param {ToolCall} call @returns {Promise<ToolReply>} */
async function inWorker(file, module, call) {
  // A worker must come from the page's own origin. Failing that a blob will do, unless a policy forbids it.
  const own = base.startsWith(`${origin}/`);
  const address = own ? new URL("cbc-worker.js", base).href : URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" }));
  const worker = new Worker(address);
  return new Promise((resolve, reject) => {
    worker.onmessage = (event) => resolve(event.data);
    worker.onerror = reject;
    worker.postMessage({ file, module, call });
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
