// The time of scripts/test --quick, after an earlier run and a change to the core, on which every crate depends.

import fs from "node:fs";
import { root } from "../tests/support/server.js";
import { printTable, seconds, timeTests } from "./support.js";

export default function quickTests() {
  timeTests(["--quick"]);
  fs.utimesSync(`${root}/crate/src/lib.rs`, new Date(), new Date());
  printTable("The quick tests", ["what", "measured"], [["`scripts/test --quick`", seconds(timeTests(["--quick"]))]]);
}
