// loading="lazy": a figure's turn to start comes when it is near the screen.

/** @type {Map<Element, () => void>} */
const waiting = new Map();
/** Those that are near. One starts in each frame, so that scrolling stays smooth. @type {Set<Element>} */
const near = new Set();
/** @type {IntersectionObserver | undefined} */
let observer;
let frame = 0;

/** Ends the element's wait, if it is waiting. @param {Element} element */
export function hurry(element) {
  waiting.get(element)?.();
  waiting.delete(element);
  near.delete(element);
  observer?.unobserve(element);
}

function startNearest() {
  const distance = (/** @type {Element} */ element) => Math.abs(element.getBoundingClientRect().top - innerHeight / 4);
  const [nearest] = [...near].sort((a, b) => distance(a) - distance(b));
  if (nearest) hurry(nearest);
  frame = nearest ? requestAnimationFrame(startNearest) : 0;
}

/** @param {IntersectionObserverEntry[]} entries */
function notice(entries) {
  for (const { target, isIntersecting } of entries) near[isIntersecting ? "add" : "delete"](target);
  frame ||= requestAnimationFrame(startNearest);
}

/** Resolves when the element is within a screen's height of view, is hurried, or is to be printed. @param {Element} element @returns {Promise<void>} */
export function whenNear(element) {
  if (!observer) {
    observer = new IntersectionObserver(notice, { rootMargin: "100%" });
    addEventListener("beforeprint", () => [...waiting.keys()].forEach(hurry));
  }
  observer.observe(element);
  return new Promise((resolve) => waiting.set(element, resolve));
}
