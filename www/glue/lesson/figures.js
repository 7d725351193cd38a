// A changed figure offers Reset. One switch in the footer shows each figure's snippet, for lecturers.

import { words } from "../words.js";
import { addToFooter, button } from "./controls.js";

/** @param {Element} explorer @returns {string} */
function snippet(explorer) {
  const script = location.protocol.startsWith("http") ? new URL("cbc-explorer.js", location.href).href : "cbc-explorer.js";
  const attributes = [...explorer.attributes].filter(({ name }) => name !== "loading").map(({ name, value }) => (value ? `${name}="${value}"` : name));
  return `<script type="module" src="${script}"></script>\n<cbc-explorer ${attributes.join(" ")}></cbc-explorer>`;
}

/** A figure starts again as a new element with the attributes that it had at first. @param {HTMLElement} figure @param {Element} explorer */
function offerReset(figure, explorer) {
  const first = /** @type {Element} */ (explorer.cloneNode());
  const reset = button(words("glue.reset"), () => {
    const [changed, fresh] = [figure.querySelector("cbc-explorer"), /** @type {Element} */ (first.cloneNode())];
    fresh.append(...(changed?.childNodes ?? []));
    changed?.replaceWith(fresh);
    figure.focus({ preventScroll: true });
    reset.hidden = true;
  });
  reset.hidden = true;
  figure.tabIndex = -1;
  figure.addEventListener("cbc-state", () => (reset.hidden = false));
  figure.querySelector("figcaption")?.before(reset);
}

for (const figure of document.querySelectorAll("figure")) {
  const explorer = figure.querySelector("cbc-explorer");
  if (!explorer) continue;
  // Taken now, before a phrase changes the attributes.
  figure.after(Object.assign(document.createElement("code"), { className: "snippet", textContent: snippet(explorer) }));
  if (!explorer.hasAttribute("exercises")) offerReset(figure, explorer);
}

const label = Object.assign(document.createElement("label"), { className: "added" });
label.append(Object.assign(document.createElement("input"), { type: "checkbox", id: "show-snippets" }), words("glue.snippets"));
addToFooter(label);
