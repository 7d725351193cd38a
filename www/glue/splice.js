// The SPLICE protocol, by which a course platform around a frame keeps a mark and the work behind it.
//
// A host logs each report as a submission, and takes it as the new truth. So nothing is reported but an answer that was
// handed in, or work on top of one. And until the host has said what it holds, only a full score is: any other might
// replace a better one.

import { Activity } from "./activity.js";
import { post } from "./frame.js";

/** Milliseconds of quiet before a change is reported. */
const DELAY = 300;
/** Milliseconds for which a host that has replied `state: null` may take to say so again. */
const PATIENCE = 3000;

/** @typedef {"unknown" | "ours" | "nothing of ours"} Held Whose work the host holds. */

const newId = () => Math.random().toString(36).slice(2);

/** @param {ExplorerElement} explorer @param {string} authored the settings that its author gave */
export function reportBySplice(explorer, authored) {
  const started = explorer.ready.then(() => new Activity(explorer, authored));
  // If it cannot start, the element says so itself.
  started.catch(() => {});

  /** @type {Held} */
  let held = "unknown";
  /** The open questions, and for each whether an empty reply to it is believed. @type {Map<string, boolean>} */
  const questions = new Map();
  /** The last empty reply. Runestone gives `undefined` also when its own request has failed. @type {null | undefined | false} */
  let emptyReply = false;
  let [timer, patience] = [0, 0];

  /** @param {boolean} believed */
  const ask = (believed) => {
    const id = newId();
    questions.set(id, believed);
    post({ subject: "SPLICE.getState", message_id: id });
  };

  const report = async () => {
    clearTimeout(timer);
    timer = 0;
    const { handedIn, touched, work } = await started;
    const isDue = held === "ours" ? touched : handedIn && (held !== "unknown" || work.score === 1);
    if (isDue) post({ subject: "SPLICE.reportScoreAndState", message_id: newId(), score: work.score, state: work.state });
  };

  /** @param {Held} known */
  const learn = (known) => {
    clearTimeout(patience);
    held = known;
    report();
  };

  /** One empty reply proves little, so the host is asked again before a report rests on it. */
  const askAgain = () => {
    ask(emptyReply !== false);
    clearTimeout(patience);
    if (emptyReply === null) patience = window.setTimeout(() => learn("nothing of ours"), PATIENCE);
  };

  explorer.addEventListener("cbc-score", async () => {
    if (held === "unknown" && (await started).handedIn) askAgain();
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
    clearTimeout(patience);
    questions.clear();
    [held, emptyReply] = ["unknown", false];
    ask(false);
  });

  addEventListener("message", async ({ source, data }) => {
    if (source !== parent || data?.subject !== "SPLICE.getState.response" || !questions.has(data.message_id) || data.error) return;
    const activity = await started;
    if (data.state != null && Object.keys(data.state).length > 0) return learn(activity.resume(data.state) ? "ours" : "nothing of ours");
    if (held !== "unknown") return;
    if (questions.get(data.message_id)) return learn("nothing of ours");
    emptyReply = data.state === null ? null : undefined;
    if (activity.handedIn) askAgain();
  });
  ask(false);
}
