// The height of a framed explorer. It asks its host for the height that it needs. If the host does not grant that, it
// makes do with the frame: a bare figure shrinks to it, and the explorer lays itself out as on a page of its own.

/** Milliseconds that a host has to resize the frame. */
const PATIENCE = 400;

// The platform's origin is unknown, and nothing sent is private.
export const post = (/** @type {object} */ message) => parent.postMessage(message, "*");

/** @param {ExplorerElement} explorer */
export function fitFrame(explorer) {
  let [wanted, timer, fitted] = [0, 0, false];
  /** @param {boolean} fit */
  const setFitted = (fit) => {
    fitted = fit;
    const isBare = new URLSearchParams(explorer.link).has("bare");
    document.body.classList.toggle("fitted", fit && isBare);
    explorer.toggleAttribute("fill", fit && !isBare);
  };
  const isShort = () => innerHeight + 2 < wanted;
  new ResizeObserver(() => {
    const { width, height } = document.body.getBoundingClientRect();
    if (fitted || width === 0 || height === 0) return;
    wanted = Math.ceil(height);
    post({ subject: "lti.frameResize", height: wanted });
    clearTimeout(timer);
    timer = window.setTimeout(() => explorer.link && isShort() && setFitted(true), PATIENCE);
  }).observe(document.body);
  // A slow host may grant it after all.
  addEventListener("resize", () => fitted && !isShort() && setFitted(false));
}
