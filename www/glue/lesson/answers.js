// Remembers which questions were answered, in this browser and nowhere else.

import { words } from "../words.js";
import { addToFooter, button } from "./controls.js";

/** Its value is a JSON list of the questions' names. */
const KEY = "cbc-lesson/1";

/** @returns {string[]} */
function stored() {
  try {
    const names = JSON.parse(localStorage.getItem(KEY) ?? "[]");
    return Array.isArray(names) ? names : [];
  } catch {
    return [];
  }
}

let answered = new Set(stored());
const questions = [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("div.question[data-name]"))];

function show() {
  for (const question of questions) question.classList.toggle("answered", answered.has(question.dataset.name ?? ""));
  for (const section of document.querySelectorAll("section")) {
    const own = questions.filter((question) => section.contains(question));
    document.querySelector(`.contents [href="#${section.id}"]`)?.classList.toggle("answered", own.length > 0 && own.every((question) => question.matches(".answered")));
  }
}

/** @param {string[]} names */
function keep(names) {
  answered = new Set(names);
  try {
    if (names.length) localStorage.setItem(KEY, JSON.stringify([...answered]));
    else localStorage.removeItem(KEY);
  } catch {
    // Where storage is not allowed, the marks last as long as the page.
  }
  show();
}

for (const question of questions) {
  const check = () => {
    // Another part may be open in another tab, so what is stored is read again.
    if (question.querySelector("cbc-ref.right:not([hidden]), .right:checked") && !question.matches(".answered")) keep([...answered, ...stored(), question.dataset.name ?? ""]);
  };
  question.addEventListener("change", check);
  new MutationObserver((changes) => changes.some(({ oldValue }) => oldValue !== null) && check()).observe(question, { subtree: true, attributeFilter: ["hidden"], attributeOldValue: true });
}

addToFooter(
  button(words("glue.forget"), () => {
    for (const input of document.querySelectorAll("input")) if (input.type === "radio") input.checked = false;
    keep([]);
  }),
);
show();
