// Keeps a full page's address in step with its explorer. A widget in someone's page never does this.

/** Longer links stay out of the address bar. The history entry holds them, so a reload loses nothing. */
const LONGEST = 8000;
/** Browsers refuse history updates that come much faster than this, in milliseconds. */
const INTERVAL = 300;

/** @param {ExplorerElement} explorer @param {string} [start] the link to open if the address has none */
export function followAddress(explorer, start = "") {
  const open = () => {
    const link = location.hash.slice(1) || history.state?.link || start;
    if (link) explorer.link = link;
  };
  let [timer, written] = [0, -INTERVAL];
  const write = () => {
    clearTimeout(timer);
    [timer, written] = [0, performance.now()];
    const { link } = explorer;
    try {
      history.replaceState({ link }, "", link.length > LONGEST ? location.href.split("#")[0] : `#${link}`);
    } catch {
      // A sandboxed frame has no history of its own.
    }
  };
  open();
  addEventListener("hashchange", () => {
    clearTimeout(timer);
    timer = 0;
    open();
  });
  addEventListener("beforeunload", () => timer && write());
  explorer.addEventListener("cbc-state", () => {
    timer ||= window.setTimeout(write, written + INTERVAL - performance.now());
  });
}
