// The attribute `buttons`: Reset and Full screen, in a row under the figure.

import { words } from "../words.js";

/**
 * Reset is left out where there are exercises, since it would undo their marks and their attempts.
 * @param {ExplorerElement} element @param {() => void} reset @returns {HTMLElement}
 */
export function buttonRow(element, reset) {
  const row = Object.assign(document.createElement("div"), { className: "figure-buttons" });
  const wanted = (element.getAttribute("buttons") ?? "").split(/[\s,]+/);
  /** @param {string} name @param {string} text @param {() => void} onclick */
  const add = (name, text, onclick) => row.append(Object.assign(document.createElement("button"), { type: "button", name, textContent: text, onclick }));

  if (wanted.includes("reset") && !element.homework) add("reset", words("glue.reset"), reset);
  // An iPhone has no full screen for an element, and a frame has it only with allow="fullscreen".
  if (wanted.includes("fullscreen") && document.fullscreenEnabled) {
    const isFull = element.matches(":fullscreen");
    add("fullscreen", words(isFull ? "glue.leave-full-screen" : "glue.full-screen"), () => (isFull ? document.exitFullscreen() : element.requestFullscreen()));
  }
  return row;
}

/** Puts a new row in the place of the old one, and hands the focus on. @param {ShadowRoot} root @param {HTMLElement} row */
export function showButtons(root, row) {
  const old = root.querySelector(".figure-buttons");
  const focused = old?.contains(root.activeElement) ? root.activeElement?.getAttribute("name") : null;
  old?.remove();
  if (row.childElementCount > 0) root.append(row);
  [...row.querySelectorAll("button")].find(({ name }) => name === focused)?.focus({ preventScroll: true });
}
