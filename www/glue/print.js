// Prints a document of ours, and not the page that the explorer stands in.

import { words } from "./words.js";

/** The last one stays: on phones printing goes on after print() has returned. @type {HTMLIFrameElement | undefined} */
let frame;

/** @param {string} html @returns {Promise<void>} */
export async function print(html) {
  // A Content-Security-Policy may forbid a style element, but not a constructed sheet.
  const [element, rules] = html.match(/<style>(.*?)<\/style>/s) ?? ["", ""];
  frame?.remove();
  frame = Object.assign(document.createElement("iframe"), { srcdoc: html.replace(element, ""), inert: true });
  frame.style.cssText = "position: fixed; width: 0; height: 0; border: 0; visibility: hidden";
  const own = frame;
  await new Promise((resolve) => document.body.appendChild(own).addEventListener("load", resolve));
  if (!own.contentDocument) throw new Error(words("glue.no-print"));
  const view = /** @type {typeof window} */ (own.contentWindow);
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(rules);
  view.document.adoptedStyleSheets = [sheet];
  view.print();
}
