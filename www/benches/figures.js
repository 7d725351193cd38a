// Puts a benchmark's figures into a page of the docs, between two markers that name the heading above them:
//
//     ## Reading
//     <!-- figures: Reading -->
//     <!-- end -->
//
// As a command, it takes the figures from standard input: node www/benches/figures.js docs/solver.md "Reading"

import fs from "node:fs";
import { pathToFileURL } from "node:url";

const START = /^<!-- figures: (.+) -->$/;
const END = "<!-- end -->";

/**
 * The marked places of a page, each with the lines of its two markers. Throws if one is unclosed or misplaced.
 * @param {string[]} lines
 * @returns {Map<string, {start: number, end: number}>}
 */
export function places(lines) {
  const found = new Map();
  let [heading, fenced] = ["", false];
  for (const [start, line] of lines.entries()) {
    if (line.startsWith("```")) fenced = !fenced;
    if (!fenced) heading = line.match(/^#+ (.+)/)?.[1] ?? heading;
    const name = line.match(START)?.[1];
    if (name === undefined) continue;
    if (fenced || name !== heading) throw new Error(`The figures “${name}” do not stand under their own heading.`);
    if (found.has(name)) throw new Error(`The figures “${name}” have two places.`);
    const end = lines.findIndex((later, at) => at > start && /^(<!--|#|```)/.test(later));
    if (lines[end] !== END) throw new Error(`The figures “${name}” have no end marker.`);
    found.set(name, { start, end });
  }
  return found;
}

/**
 * The page with new figures under one heading, and every other line as it was.
 * @param {string} page @param {string} heading @param {string} figures @returns {string}
 */
export function withFigures(page, heading, figures) {
  const lines = page.split(/\r?\n/);
  const place = places(lines).get(heading);
  if (!place) throw new Error(`The page has no marker <!-- figures: ${heading} -->.`);
  if (!figures.trim()) throw new Error(`There are no figures to put under “${heading}”.`);
  return [...lines.slice(0, place.start + 1), figures.trim(), ...lines.slice(place.end)].join("\n");
}

/** @param {string} file @param {string} heading @param {string} figures */
export function writeFigures(file, heading, figures) {
  fs.writeFileSync(file, withFigures(fs.readFileSync(file, "utf8"), heading, figures));
}

if (process.argv[1] && import.meta.url === pathToFileURL(fs.realpathSync(process.argv[1])).href) {
  writeFigures(process.argv[2], process.argv[3], fs.readFileSync(0, "utf8"));
}
