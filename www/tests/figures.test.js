// Benchmarks write into the docs. These tests keep them to their own places.

import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { places, withFigures } from "../benches/figures.js";

const docs = new URL("../../docs/", import.meta.url);
const read = (name) => fs.readFileSync(new URL(name, docs), "utf8");
const section = (heading, figures, name = heading) => `## ${heading}\n\n<!-- figures: ${name} -->\n${figures}\n<!-- end -->\n`;

test("new figures replace only those under their heading", () => {
  const formula = "```text\n|union| ≥ 1\n```\n";
  const page = (second) => formula + section("First", "| a |") + section("Second", second);
  assert.equal(withFigures(page("| b |"), "Second", "| c |\n| d |\n"), page("| c |\n| d |"));
});

test("figures with no sure place are refused", () => {
  const fill = (page, figures = "| new |") => () => withFigures(page, "First", figures);
  assert.throws(fill(section("Second", "| a |")), /no marker/);
  assert.throws(fill(section("Second", "| a |", "First")), /own heading/);
  assert.throws(fill(section("First", "| a |").repeat(2)), /two places/);
  assert.throws(fill(section("First", "| a |").replace("<!-- end -->", "") + section("Second", "| b |")), /no end marker/);
  assert.throws(fill(section("First", "| a |"), "\n"), /no figures/);
});

test("every marker in the docs stands under its own heading", () => {
  for (const name of fs.readdirSync(docs).filter((name) => name.endsWith(".md"))) {
    assert.doesNotThrow(() => places(read(name).split(/\r?\n/)), name);
  }
});

test("the solver's page has its formula, and each table in its place", () => {
  const lines = read("solver.md").split(/\r?\n/);
  assert.ok(lines.includes("|union| ≥ 2(p·S₁ − S₂) / (p(p + 1))"));
  const expected = {
    "Transversal designs": /^\| designs \| result \|/,
    "Beside CP-SAT": /\| CP-SAT \|/,
    "Hard and large codes": /^\| code \| k \| time \|/,
  };
  const found = places(lines);
  assert.deepEqual([...found.keys()], Object.keys(expected));
  for (const [heading, { start }] of found) assert.match(lines[start + 1], expected[heading], heading);
});
