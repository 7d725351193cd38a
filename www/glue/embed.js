// embed.html

import { fitFrame } from "./frame.js";
import { reportBySplice } from "./splice.js";

await customElements.whenDefined("cbc-explorer");
const explorer = document.createElement("cbc-explorer");
const known = /** @type {string[]} */ (Reflect.get(explorer.constructor, "observedAttributes"));
const attributes = [...new URLSearchParams(location.search)].filter(([name]) => known.includes(name) && name !== "fill");
for (const [name, value] of attributes) explorer.setAttribute(name, value);
const link = location.hash.slice(1);
if (link) explorer.link = link;
document.querySelector("p")?.replaceWith(explorer);
if (parent !== window) {
  fitFrame(explorer);
  reportBySplice(explorer, `${new URLSearchParams(attributes)}&${link}`);
}
