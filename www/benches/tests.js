// The time of scripts/test, with its tools installed and nothing compiled.

import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { printTable, seconds, timeTests } from "./support.js";

export default function tests() {
  const target = fs.mkdtempSync(path.join(os.tmpdir(), "cbc-bench-"));
  try {
    printTable("All tests", ["what", "measured"], [["`scripts/test`", seconds(timeTests([], { CARGO_TARGET_DIR: target }))]]);
  } finally {
    fs.rmSync(target, { recursive: true, force: true });
  }
}
