// course.html: each figure offers its snippet. The lesson itself needs nothing from here.

import { words } from "./words.js";

/** @param {Element} explorer @returns {string} */
function snippet(explorer) {
  const script = location.protocol.startsWith("http") ? new URL("cbc-explorer.js", location.href).href : "cbc-explorer.js";
  const attributes = [...explorer.attributes].filter(({ name }) => name !== "loading").map(({ name, value }) => (value ? `${name}="${value}"` : name));
  return `<script type="module" src="${script}"></script>\n<cbc-explorer ${attributes.join(" ")}></cbc-explorer>`;
}

for (const [index, explorer] of document.querySelectorAll("figure > cbc-explorer").entries()) {
  const [details, summary, code] = ["details", "summary", "code"].map((name) => document.createElement(name));
  Object.assign(summary, { textContent: words("glue.snippet"), ariaLabel: words("glue.snippet-label", { number: index + 1 }) });
  // Taken now, before a phrase changes the attributes.
  code.textContent = snippet(explorer);
  details.append(summary, code);
  explorer.after(details);
}
