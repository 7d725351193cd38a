// loading="lazy": a figure's turn to start comes when it is near the screen.
//
// A figure takes several frames to draw, and printing waits for none. So while the reader rests, the
// others start too.

/** Milliseconds without scrolling before far figures start, and then between two of them. */
const [REST, STRIDE] = [4000, 120];

/** @type {Map<Element, () => void>} */
const waiting = new Map();
/** Those that are near. One starts in each frame, so that scrolling stays smooth. @type {Set<Element>} */
const near = new Set();
/** @type {IntersectionObserver | undefined} */
let observer;
let [frame, timer] = [0, 0];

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

/** @param {number} delay */
function startFarAfter(delay) {
  clearTimeout(timer);
  const [first] = waiting.keys();
  if (first) timer = window.setTimeout(() => (hurry(first), startFarAfter(STRIDE)), delay);
}

/** @param {IntersectionObserverEntry[]} entries */
function notice(entries) {
  for (const { target, isIntersecting } of entries) near[isIntersecting ? "add" : "delete"](target);
  frame ||= requestAnimationFrame(startNearest);
}

/** Resolves when the element is within a screen's height of view, or its turn has come otherwise. @param {Element} element @returns {Promise<void>} */
export function whenNear(element) {
  if (!observer) {
    observer = new IntersectionObserver(notice, { rootMargin: "100%" });
    addEventListener("beforeprint", () => [...waiting.keys()].forEach(hurry));
    for (const type of ["scroll", "pointerdown", "keydown"]) addEventListener(type, () => startFarAfter(REST), { capture: true, passive: true });
  }
  observer.observe(element);
  return new Promise((resolve) => {
    waiting.set(element, resolve);
    startFarAfter(REST);
  });
}
