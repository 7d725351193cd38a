// What an element shows while it is not live: its children, and its own message where there is one to give.

import { words } from "./words.js";

/** @param {string} text @param {string} role @returns {HTMLElement} */
export const message = (text, role) => Object.assign(document.createElement("p"), { className: "stand-in", textContent: text, role });

/** @param {ShadowRoot} root @param {HTMLElement} note @param {boolean} always whether the note also shows beside children */
function show(root, note, always) {
  const [box, slot] = [Object.assign(document.createElement("div"), { className: "waiting" }), document.createElement("slot")];
  const follow = () => {
    const hasChildren = slot.assignedNodes().some((node) => node instanceof Element || node.textContent?.trim());
    slot.className = hasChildren ? "" : "empty";
    note.hidden = hasChildren && !always;
  };
  slot.addEventListener("slotchange", follow);
  box.append(note, slot);
  root.replaceChildren(box);
  follow();
}

/** @param {ShadowRoot} root */
export const showLoading = (root) => show(root, message(words("glue.loading"), "note"), false);

/** @param {ShadowRoot} root @param {string} reason */
export const showFailure = (root, reason) => show(root, message(words("glue.cannot-start", { reason }), "alert"), true);

/** @param {ShadowRoot} root @param {() => void} startAgain */
export function showPanic(root, startAgain) {
  const note = message(words("glue.stopped"), "alert");
  note.append(Object.assign(document.createElement("button"), { type: "button", textContent: words("glue.start-again"), onclick: startAgain }));
  show(root, note, true);
}
