// The attributes of <cbc-explorer>. A browser wants their names before the wasm has loaded.

/** @param {string} list @returns {string[]} */
const names = (list) => list.split(" ");

const TEXT = names("construction order code family src reading select down panels picture without tab arithmetic slopes intercepts theme exercise exercises");
const NUMBER = names("q groups m k reads failures repeats derivation modulus draw draws tour seed");

/** Those that are true by being there. */
export const FLAGS = new Set(names("locked fill bare plain"));
/** The keys of a state whose values are numbers. */
export const NUMBERS = new Set([...NUMBER, "hints", "score", "open"]);
export const ATTRIBUTES = [...TEXT, ...NUMBER, ...FLAGS];
