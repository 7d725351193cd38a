// embed.html

import { talkToParent } from "./frame.js";

await customElements.whenDefined("cbc-explorer");
const explorer = document.createElement("cbc-explorer");
const known = /** @type {string[]} */ (Reflect.get(explorer.constructor, "observedAttributes"));
for (const [name, value] of new URLSearchParams(location.search)) {
  if (known.includes(name) && name !== "fill") explorer.setAttribute(name, value);
}
if (location.hash.length > 1) explorer.link = location.hash.slice(1);
document.querySelector("p")?.replaceWith(explorer);
talkToParent(explorer);
