// Messages between a framed explorer and the course platform around it.
//
// A SPLICE host takes each report as the new truth. So until it has said what it holds, only a full
// score is reported: any other might replace a better one.

import { Activity } from "./activity.js";

/** Milliseconds of quiet before a change is reported. */
const DELAY = 300;

// The platform's origin is unknown, and nothing sent is private.
const post = (/** @type {object} */ message) => parent.postMessage(message, "*");
const newId = () => Math.random().toString(36).slice(2);

/** @param {ExplorerElement} explorer @param {string} authored the settings that its author gave */
export function talkToParent(explorer, authored) {
  if (parent === window) return;
  new ResizeObserver(() => {
    const { width, height } = document.body.getBoundingClientRect();
    if (width > 0 && height > 0) post({ subject: "lti.frameResize", height: Math.ceil(height) });
  }).observe(document.body);

  const started = explorer.ready.then(() => new Activity(explorer, authored));
  // If it cannot start, the element says so itself.
  started.catch(() => {});
  let [question, timer] = [newId(), 0];
  /** Whose work the host holds. @type {"unknown" | "ours" | "another task's"} */
  let held = "unknown";
  const ask = () => post({ subject: "SPLICE.getState", message_id: question });

  const report = async () => {
    clearTimeout(timer);
    timer = 0;
    const { touched, work } = await started;
    // Looking at a changed activity does not yet cost the mark for the old one.
    if (held === "unknown" ? work.score < 1 : held !== "ours" && !touched) return;
    post({ subject: "SPLICE.reportScoreAndState", message_id: newId(), score: work.score, state: work.state });
  };
  explorer.addEventListener("cbc-score", () => {
    // The host may not have been listening yet.
    if (held === "unknown") ask();
    report();
  });
  explorer.addEventListener("cbc-state", () => {
    clearTimeout(timer);
    timer = window.setTimeout(report, DELAY);
  });
  addEventListener("pagehide", () => timer && report());
  addEventListener("pageshow", ({ persisted }) => {
    if (!persisted) return;
    // While this page lay in the browser's cache, another may have earned more.
    [question, held] = [newId(), "unknown"];
    ask();
  });

  addEventListener("message", async ({ source, data }) => {
    if (source !== parent || data?.subject !== "SPLICE.getState.response" || data.message_id !== question || data.error) return;
    const activity = await started;
    held = data.state == null || activity.resume(data.state) ? "ours" : "another task's";
    if (activity.touched) report();
  });
  ask();
}
