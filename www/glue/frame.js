// Messages between a framed explorer and the course platform around it.

/** @param {ExplorerElement} explorer */
export function talkToParent(explorer) {
  if (parent === window) return;
  // The platform's origin is unknown, and nothing sent is private.
  const post = (/** @type {object} */ message) => parent.postMessage(message, "*");
  const newId = () => Math.random().toString(36).slice(2);

  new ResizeObserver(() => {
    const { width, height } = document.body.getBoundingClientRect();
    if (width > 0 && height > 0) post({ subject: "lti.frameResize", height: Math.ceil(height) });
  }).observe(document.body);

  let [timer, touched] = [0, false];
  const report = () => {
    const { state } = explorer;
    post({ subject: "SPLICE.reportScoreAndState", message_id: newId(), score: Number(state.score ?? 0) / 100, state });
  };
  for (const type of ["click", "keydown"]) explorer.addEventListener(type, () => (touched = true), true);
  // The best score so far goes with every report, so later work never lowers a mark.
  explorer.addEventListener("cbc-score", report);
  explorer.addEventListener("cbc-state", () => {
    clearTimeout(timer);
    timer = window.setTimeout(report, 300);
  });

  const question = newId();
  addEventListener("message", async ({ source, data }) => {
    if (source !== parent || data?.subject !== "SPLICE.getState.response" || data.message_id !== question) return;
    await explorer.ready;
    // A reply that comes late must not wipe out what the reader has done since.
    if (data.state != null && !touched) explorer.state = data.state;
  });
  post({ subject: "SPLICE.getState", message_id: question });
}
