// The entries of www/text/glue.txt.

import entries from "../generated/site/words.json";

/** @param {keyof typeof entries} key @param {Record<string, unknown>} [values] @returns {string} */
export const words = (key, values = {}) => entries[key].replace(/\{(\w+)\}/g, (_, name) => String(values[name]));
