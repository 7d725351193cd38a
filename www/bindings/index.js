// batch-codes.js. Its types and its documentation are in batch-codes.d.ts.

import * as core from "../generated/batch-codes-wasm.js";
import * as workbooks from "../generated/batch-codes-workbooks.js";
import { isArchive } from "../glue/archive.js";
import { pause } from "../glue/pause.js";
import { compile, fetchBytes } from "../glue/wasm.js";

/** @import * as Api from "./batch-codes.js" */

/** Milliseconds of work between two turns of the event loop. */
const SLICE = 10;

/** The wasm files that are loading, or loaded. @type {Map<string, Promise<void>>} */
const loading = new Map();
/** @type {Set<string>} */
const loaded = new Set();

/** The name is no constant, so that bundlers for the browser leave it alone. @param {URL} file @returns {Promise<BufferSource>} */
const readFile = async (file) => (await import(/* @vite-ignore */ /* webpackIgnore: true */ ["node:fs", "promises"].join("/"))).readFile(file);

/** @param {typeof core | typeof workbooks} bindings @param {string} name @param {Api.WasmSource} source @returns {Promise<void>} */
function loadOnce(bindings, name, source) {
  const load = async () => {
    let wasm = typeof source === "string" ? new URL(source, globalThis.location?.href ?? import.meta.url) : source;
    if (wasm instanceof URL) wasm = await (wasm.protocol === "file:" ? readFile(wasm) : fetchBytes(wasm));
    await bindings.default({ module_or_path: wasm instanceof WebAssembly.Module ? wasm : await compile(/** @type {BufferSource} */ (wasm), name) });
    loaded.add(name);
  };
  const started = loading.get(name) ?? load();
  loading.set(name, started);
  started.catch(() => loading.delete(name));
  return started;
}

/** @type {typeof Api.init} */
export function init(source = new URL("./batch-codes.wasm", import.meta.url)) {
  return loadOnce(core, "batch-codes.wasm", source);
}

export default init;

/** @type {typeof Api.initWorkbooks} */
export function initWorkbooks(source = new URL("./batch-codes-workbooks.wasm", import.meta.url)) {
  return loadOnce(workbooks, "batch-codes-workbooks.wasm", source);
}

function ready() {
  if (!loaded.has("batch-codes.wasm")) throw new Error("Call init() and await it before using batch-codes.");
  return core;
}

/** Wasm would wrap or round a bad number without a word. @param {string} name @param {unknown} value @returns {number} */
function whole(name, value, most = 2 ** 32 - 1) {
  if (typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= most) return value;
  throw new TypeError(`${name} must be a whole number from 0 to ${most}; ${String(value)} is not.`);
}

/** @param {string} name @param {unknown} value */
const optional = (name, value) => (value === undefined ? undefined : whole(name, value));

/** @param {unknown} code @returns {string} */
function json(code) {
  if (typeof code === "object" && code && "items" in code) return JSON.stringify(code);
  throw new TypeError("A code is an object with servers and items. Use parse() to read a text.");
}

/** @param {Api.Numbers | undefined} numbers @returns {string} */
const listed = (numbers = []) => (typeof numbers === "object" && numbers ? [...numbers].join() : String(numbers));

/**
 * @template Progress, Result
 * @param {{run(ms: number): Progress & {finished: boolean}, report(): Result, free(): void}} job
 * @param {Api.Running<Progress>} options
 * @returns {Promise<Result>}
 */
async function drive(job, { seconds = Infinity, signal, onProgress }) {
  try {
    if (!(seconds >= 0)) throw new TypeError(`seconds must be 0 or more; ${String(seconds)} is not.`);
    for (const end = performance.now() + 1000 * seconds; ; await pause()) {
      signal?.throwIfAborted();
      const progress = job.run(SLICE);
      onProgress?.(progress);
      if (progress.finished || performance.now() >= end) return job.report();
    }
  } finally {
    job.free();
  }
}

/** @type {typeof Api.build} */
export function build(name, parameters, more) {
  /** @type {Api.BuildOptions} */
  const { q, groups, n, m, k, order } = typeof parameters === "object" && parameters ? parameters : { q: parameters, ...more };
  return ready().build(String(name), String(q ?? ""), optional("groups", groups), optional("n", n), optional("m", m), optional("k", k), String(order ?? "paper"));
}

/** @type {typeof Api.parse} */
export function parse(input, { reading, name, itemColumn, serverColumn, sheet, transpose = false } = {}) {
  if (typeof input !== "string" && !(input instanceof Uint8Array || input instanceof ArrayBuffer)) {
    throw new TypeError("parse() takes a string, a Uint8Array or an ArrayBuffer.");
  }
  ready().checkSize(typeof input === "string" ? input.length : input.byteLength);
  const bytes = typeof input === "string" ? new TextEncoder().encode(input) : new Uint8Array(input);
  if (isArchive(bytes) && !loaded.has("batch-codes-workbooks.wasm")) {
    throw new Error("This is a workbook or a zip archive. Call initWorkbooks() and await it before parse(), or save the sheet as CSV.");
  }
  // A list of columns becomes one text, with commas.
  const texts = Object.entries({ reading, name, itemColumn, serverColumn, sheet }).map(([key, value]) => [key, String(value ?? "")]);
  return (isArchive(bytes) ? workbooks : core).parse(bytes, Object.fromEntries(texts), transpose);
}

/** @type {typeof Api.format} */
export function format(code, name = "json") {
  return ready().format(json(code), String(name));
}

/** @type {typeof Api.check} */
export function check(code, items, { down, reads = 1 } = {}) {
  return ready().check(json(code), listed(items), listed(down), whole("reads", reads));
}

/** @type {typeof Api.verify} */
export async function verify(code, options = {}) {
  if (![undefined, true, false].includes(options.certificate)) throw new TypeError(`certificate must be true or false; ${String(options.certificate)} is not.`);
  const [failures, repeats] = [optional("failures", options.failures), optional("repeats", options.repeats)];
  const Job = options.certificate ? ready().CertificateJob : ready().VerifyJob;
  return drive(new Job(json(code), optional("k", options.k), listed(options.down), whole("reads", options.reads ?? 1), failures, repeats), options);
}

/** @type {typeof Api.explain} */
export async function explain(code, off, { signal } = {}) {
  return drive(new (ready().ExplainJob)(json(code), listed(off)), { signal });
}

/** @type {typeof Api.bounds} */
export function bounds({ n, k, m, c }) {
  return ready().bounds(whole("n", n, Number.MAX_SAFE_INTEGER), whole("k", k), whole("m", m), optional("c", c));
}

/** @type {typeof Api.design} */
export async function design({ n, k, m, ...inline }, options) {
  return drive(new (ready().DesignJob)(whole("n", n), whole("k", k), whole("m", m)), { ...inline, ...options });
}
