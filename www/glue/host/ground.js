// Whether the page around an element is light or dark. A bare figure has no ground of its own, and takes its colours
// from that. Where it cannot be told, the figure paints a ground, so that it is never white on white.

/** A page can change its colours in ways that no observer hears of, so they are also read this often, in milliseconds. */
const INTERVAL = 500;

/** @typedef {"on-light" | "on-dark" | "on-unknown"} Ground */

/** @type {Map<string, {isDark: boolean, isOpaque: boolean}>} */
const colours = new Map();
/** @type {Set<() => void>} */
const followers = new Set();
/** @type {(() => void) | undefined} */
let stopWatching;

/** A canvas reads every notation that CSS has. @param {string} colour */
function judge(colour) {
  let known = colours.get(colour);
  if (!known) {
    const context = Object.assign(document.createElement("canvas"), { width: 1, height: 1 }).getContext("2d", { willReadFrequently: true });
    if (context) Object.assign(context, { fillStyle: "transparent" }, { fillStyle: colour }).fillRect(0, 0, 1, 1);
    const [red, green, blue, alpha] = context?.getImageData(0, 0, 1, 1).data ?? [0, 0, 0, 0];
    colours.set(colour, (known = { isDark: 0.3 * red + 0.59 * green + 0.11 * blue < 128, isOpaque: alpha > 127 }));
  }
  return known;
}

/** The next element outwards: through slots, shadow roots and frames of the same origin. @param {Element} element @returns {Element | null} */
function around(element) {
  const root = element.parentNode;
  return element.assignedSlot ?? element.parentElement ?? (root instanceof ShadowRoot ? root.host : (element.ownerDocument.defaultView?.frameElement ?? null));
}

/** @param {Element} element @returns {Ground} */
function groundOf(element) {
  const named = (/** @type {boolean} */ isDark) => (isDark ? "on-dark" : "on-light");
  const own = judge(getComputedStyle(element).getPropertyValue("--cbc-background"));
  if (own.isOpaque) return named(own.isDark);
  let outermost = element;
  for (let /** @type {Element | null} */ at = element; at; at = around(at)) {
    const { backgroundColor, backgroundImage } = getComputedStyle((outermost = at));
    // reveal.js paints a slide's own background on another element, and names it on the slide.
    if (at.matches(".has-light-background, .has-dark-background")) return named(at.matches(".has-dark-background"));
    if (backgroundImage !== "none") return "on-unknown";
    if (judge(backgroundColor).isOpaque) return named(judge(backgroundColor).isDark);
  }
  const view = outermost.ownerDocument.defaultView;
  // Nothing is painted: behind a frame is a page that cannot be read, and behind a page the browser's own canvas.
  if (!view || view.parent !== view) return "on-unknown";
  const meta = view.document.querySelector("meta[name=color-scheme]")?.getAttribute("content") ?? "";
  const scheme = getComputedStyle(outermost).colorScheme.replace("normal", meta);
  return named(scheme.includes("dark") && (!scheme.includes("light") || matchMedia("(prefers-color-scheme: dark)").matches));
}

/** @returns {() => void} what ends the watch */
function watchPage() {
  const update = () => document.hidden || followers.forEach((follow) => follow());
  const [observer, timer, system] = [new MutationObserver(update), setInterval(update, INTERVAL), matchMedia("(prefers-color-scheme: dark)")];
  for (const top of [document.documentElement, document.body]) observer.observe(top, { attributes: true });
  system.addEventListener("change", update);
  return () => (observer.disconnect(), clearInterval(timer), system.removeEventListener("change", update));
}

/**
 * Keeps the ground in the mount's `data-ground`, for the style sheet.
 * @param {Element} element @param {HTMLElement} mount @param {() => void} changed @param {AbortSignal} signal
 */
export function followGround(element, mount, changed, signal) {
  const follow = () => {
    const ground = groundOf(element);
    if (ground === mount.dataset.ground) return;
    mount.dataset.ground = ground;
    changed();
  };
  follow();
  followers.add(follow);
  stopWatching ??= watchPage();
  signal.addEventListener("abort", () => {
    followers.delete(follow);
    if (followers.size === 0) stopWatching = void stopWatching?.();
  });
}
