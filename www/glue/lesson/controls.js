// The few controls that the lesson's script adds.

/** @param {string} text @param {() => void} onclick @returns {HTMLButtonElement} */
export const button = (text, onclick) => Object.assign(document.createElement("button"), { type: "button", className: "added", textContent: text, onclick });

/** Puts a control on a line of its own in the footer. @param {HTMLElement} control */
export function addToFooter(control) {
  document.querySelector("footer")?.appendChild(document.createElement("p")).append(control);
}
