// The attributes of <cbc-explorer>. A browser wants their names before the wasm has loaded, so the builder lists them.

import { flags, numbers, texts } from "../generated/site/attributes.json";

/** Those that are true by being there. */
export const FLAGS = new Set(flags);
/** The keys of a state whose values are numbers. */
export const NUMBERS = new Set([...numbers, "hints", "wrong", "score", "open"]);
export const ATTRIBUTES = [...texts, ...numbers, ...flags];
