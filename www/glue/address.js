// Keeps a full page's address in step with its explorer. A widget in someone's page never does this.

/** Longer links stay out of the address bar. The history entry holds them, so a reload loses nothing. */
const LONGEST = 8000;
/** Browsers refuse history updates that come much faster than this, in milliseconds. */
const INTERVAL = 300;

/** @param {string} link */
const inLesson = (link) => /&(tour|exercises?)=/.test(link);
/** @param {string} link */
const inSet = (link) => link.includes("&exercises=");

/** @param {"pushState" | "replaceState"} method @param {string} link @param {string} address */
function remember(method, link, address) {
  try {
    history[method]({ link }, "", address);
  } catch {
    // A sandboxed frame has no history of its own.
  }
}

/** @param {ExplorerElement} explorer @param {string} [start] the link to open if the address has none */
export function followAddress(explorer, start = "") {
  const open = () => {
    const link = location.hash.slice(1) || history.state?.link || start;
    if (link) explorer.link = link;
  };
  let [timer, changed] = [0, -INTERVAL];
  const write = () => {
    clearTimeout(timer);
    timer = 0;
    const { link } = explorer;
    // A lesson puts its own code on screen. Back returns to the reader's, even after a reload.
    // Likewise it returns to a set that was left, with its marks.
    const before = history.state?.link ?? link;
    const crosses = (inLesson(link) && !inLesson(before)) || inSet(link) !== inSet(before);
    remember(crosses ? "pushState" : "replaceState", link, link.length > LONGEST ? location.href.split("#")[0] : `#${link}`);
  };
  open();
  // If it cannot start, the element says so itself.
  explorer.ready.then(() => remember("replaceState", explorer.link, location.href), () => {});
  addEventListener("hashchange", () => {
    clearTimeout(timer);
    timer = 0;
    const { homework } = explorer;
    open();
    // Back and Forward lead to the reader's own earlier states, which must not take a mark away.
    if (homework && history.state) explorer.resume(homework.state);
  });
  for (const type of ["beforeunload", "pagehide"]) addEventListener(type, () => timer && write());
  explorer.addEventListener("cbc-score", write);
  explorer.addEventListener("cbc-state", () => {
    // A change after a pause is written at once, and a run of them when it ends.
    clearTimeout(timer);
    timer = window.setTimeout(write, performance.now() - changed > INTERVAL ? 0 : INTERVAL);
    changed = performance.now();
  });
}
