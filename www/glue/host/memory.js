// The attribute `remember`: the work on an element's exercises is kept in this browser's local storage.

import { taskOf } from "../activity.js";
import { message } from "../waiting.js";
import { words } from "../words.js";

/** An id keeps the work when the author changes the set. @param {ExplorerElement} element @returns {string | undefined} */
function keyOf(element) {
  const homework = element.hasAttribute("remember") && element.homework;
  return homework ? `cbc-work/1 ${location.pathname} ${element.id || taskOf(homework.state)}` : undefined;
}

/**
 * Takes up the stored work, and stores it after every change. Work from another tab is merged first, so no score falls.
 * @param {ExplorerElement} element @param {(state: unknown) => void} resume @param {AbortSignal} signal
 */
export function remember(element, resume, signal) {
  const warning = message(words("glue.not-remembered"), "alert");
  /** The entry as this element last read or wrote it. @type {string | null} */
  let seen = null;
  const synchronise = () => {
    const key = keyOf(element);
    if (!key) return warning.remove();
    try {
      const stored = localStorage.getItem(key);
      if (stored && stored !== seen) resume(Object.fromEntries(new URLSearchParams(stored)));
      const pairs = Object.entries(element.homework?.state ?? {}).map(([name, value]) => [name, String(value)]);
      localStorage.setItem(key, (seen = String(new URLSearchParams(pairs))));
      warning.remove();
    } catch {
      element.shadowRoot?.append(warning);
    }
  };
  synchronise();
  for (const type of ["cbc-state", "cbc-score"]) element.addEventListener(type, synchronise, { signal });
}
