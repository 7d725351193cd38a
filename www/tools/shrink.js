// Makes one wasm file smaller. Usage: node shrink.js INPUT OUTPUT [--bare-panics] [--without EXPORT]...
//
// A module that installs no panic hook traps on a panic and shows nothing. --bare-panics keeps every check and
// its trap, and drops the code and data that would only describe it. Such a module must not format with {:?}.

import fs from "node:fs";
import { parseArgs } from "node:util";
import binaryen from "binaryen";

// Binaryen's types omit the first of these, and misplace the second.
/** @typedef {{getDataSegmentInfo(segment: number): {offset: number, data: ArrayBuffer}}} DataSegments */
const { setBody } = /** @type {binaryen.Module["Function"]} */ (Reflect.get(binaryen, "Function"));

/** The standard library's functions that panic, and the bulk of the `Debug` formatting in their messages. */
const PANIC_ONLY = [
  /^<?(core|alloc)\b.*::(panicking::|\w+_fail(ed)?\b|panic_|capacity_overflow|handle_(alloc_)?error)/,
  /^<(char|str) as core\S*::Debug>::fmt|^<core\S*::fmt::(builders::|Formatter>::debug_)/,
];

/**
 * Zeroes each `panic::Location` and its file name. One is four words: the name's address and length, a line and a column.
 * @param {Buffer} wasm
 */
function blankLocations(wasm) {
  const module = /** @type {binaryen.Module & DataSegments} */ (binaryen.readBinary(wasm));
  const segment = module.getDataSegmentInfo(module.getDataSegmentByIndex(0));
  const constants = Buffer.from(segment.data);
  const target = wasm.subarray(wasm.indexOf(constants));
  for (let at = 0; at + 16 <= constants.length; at += 4) {
    const start = constants.readUInt32LE(at) - segment.offset;
    const end = start + constants.readUInt32LE(at + 4);
    if (start >= 0 && /^[ -~]+\.rs\0$/.test(constants.toString("latin1", start, end + 1))) {
      target.fill(0, at, at + 16).fill(0, start, end);
    }
  }
}

/** @param {binaryen.Module} module */
function trapAtOnce(module) {
  for (let index = 0; index < module.getNumFunctions(); index++) {
    const func = module.getFunctionByIndex(index);
    const { name } = binaryen.getFunctionInfo(func);
    if (PANIC_ONLY.some((pattern) => pattern.test(name))) setBody(func, module.unreachable());
  }
}

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { "bare-panics": { type: "boolean" }, without: { type: "string", multiple: true } },
});
const [input, output] = positionals;
const { "bare-panics": barePanics, without = [] } = values;
const wasm = fs.readFileSync(input);
if (barePanics) blankLocations(wasm);
const module = binaryen.readBinary(wasm);
const { MutableGlobals, BulkMemory, BulkMemoryOpt, NontrappingFPToInt, SignExt, ReferenceTypes, Multivalue } = binaryen.Features;
module.setFeatures(MutableGlobals | BulkMemory | BulkMemoryOpt | NontrappingFPToInt | SignExt | ReferenceTypes | Multivalue);
if (barePanics) trapAtOnce(module);
for (const name of without) module.removeExport(name);

binaryen.setOptimizeLevel(2);
binaryen.setShrinkLevel(2);
// Functions that stay apart compress better, and the hot ones keep their registers to themselves.
binaryen.setOneCallerInlineMaxSize(30);
// The first kilobyte is the far end of the stack, which Rust puts first. At worst an overflow traps that much sooner.
binaryen.setLowMemoryUnused(true);
module.optimize();
module.runPasses(["strip-producers", "strip-target-features"]);
fs.writeFileSync(output, module.emitBinary());
