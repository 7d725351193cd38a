// SCORM 1.2: resume from the learning platform, and report to it.

import { Activity, stateOfLink } from "./activity.js";
import { words } from "./words.js";

const SUSPEND_LIMIT = 4096;
/** Milliseconds of quiet before a change is saved. */
const DELAY = 500;

/** @param {Window | null} start @returns {ScormApi | undefined} */
function findApi(start) {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      if (frame.API) return frame.API;
    } catch {
      // A frame of another origin cannot hold our run-time, but one above it may.
    }
  }
}

/** @returns {Window | null} */
function opener() {
  try {
    return window.opener ?? top?.opener;
  } catch {
    return null;
  }
}

/** It stays above the explorer, whose own notices go with the next click. @param {string} text or nothing, to take it away */
function warn(text, role = "alert") {
  const shown = document.querySelector(".warning");
  if (shown?.textContent === text) return;
  shown?.remove();
  if (text) document.querySelector("main")?.prepend(Object.assign(document.createElement("p"), { className: "warning", role, textContent: text }));
}

/** @param {number} milliseconds @returns {string} such as 00:12:05 */
function timespan(milliseconds) {
  const seconds = Math.min(Math.round(milliseconds / 1000), 9999 * 3600);
  return [seconds / 3600, (seconds / 60) % 60, seconds % 60].map((part) => String(Math.floor(part)).padStart(2, "0")).join(":");
}

/**
 * Resumes, and returns a function that gives the values to write.
 * @param {ScormApi} api @param {Activity} activity @returns {(answered: boolean) => Record<string, string>}
 */
function resume(api, activity) {
  const [suspended, raw, status] = ["suspend_data", "core.score.raw", "core.lesson_status"].map((name) => api.LMSGetValue(`cmi.${name}`));
  const ours = !suspended || activity.resume(stateOfLink(suspended));
  if (api.LMSGetValue("cmi.core.credit") === "no-credit" || ["review", "browse"].includes(api.LMSGetValue("cmi.core.lesson_mode"))) {
    if (activity.graded) warn(words("glue.scorm-review"), "note");
    return () => ({});
  }
  const [earned, passed] = ours ? [Number(raw) || 0, status === "passed"] : [0, false];
  return (answered) => {
    const [{ score, link }, values] = [activity.work, /** @type {Record<string, string>} */ ({})];
    // Looking at a changed activity does not yet cost the mark for the old one.
    if (activity.graded && !ours && !activity.touched) return values;
    // Only a view can be too long. That leaves the last state that fitted.
    if (link.length <= SUSPEND_LIMIT) values.suspend_data = link;
    if (!activity.graded) return { ...values, "core.lesson_status": status === "passed" ? status : "completed" };
    if (answered || score > 0 || raw) {
      const percent = Math.max(earned, Math.round(score * 10_000) / 100);
      Object.assign(values, { "core.score.min": "0", "core.score.max": "100", "core.score.raw": String(percent) });
    }
    // Never "failed", which ends the attempt in Moodle.
    return { ...values, "core.lesson_status": passed || score === 1 ? "passed" : "incomplete" };
  };
}

/** @param {ExplorerElement} explorer @param {string} start @returns {boolean} whether a platform is there */
export function joinScorm(explorer, start) {
  const api = findApi(window) ?? findApi(opener());
  if (!api) return false;
  if (String(api.LMSInitialize("")) !== "true") {
    warn(words("glue.scorm-ended"));
    return false;
  }
  if (start) explorer.link = start;

  const began = performance.now();
  let [timer, answered, finished] = [0, false, false];
  /** @type {ReturnType<typeof resume> | undefined} */
  let progress;
  const save = () => {
    clearTimeout(timer);
    if (finished) return;
    const values = { ...progress?.(answered), "core.session_time": timespan(performance.now() - began), "core.exit": "suspend" };
    const replies = [...Object.entries(values).map(([name, value]) => api.LMSSetValue(`cmi.${name}`, value)), api.LMSCommit("")];
    if ("suspend_data" in values) warn(replies.some((reply) => String(reply) === "false") ? words("glue.scorm-refused") : "");
  };
  const join = () => {
    if (finished) return;
    progress = resume(api, new Activity(explorer, start));
    save();
  };
  // If it cannot start, the element says so itself.
  explorer.ready.then(join, () => {});
  explorer.addEventListener("cbc-state", () => {
    clearTimeout(timer);
    timer = window.setTimeout(save, DELAY);
  });
  explorer.addEventListener("cbc-score", () => {
    answered = true;
    save();
  });
  // A phone may discard a hidden page without another word.
  document.addEventListener("visibilitychange", () => document.hidden && save());
  const finish = () => {
    save();
    finished = true;
    api.LMSFinish("");
    // Seen only if Back brings the page out of the browser's cache, when every call would fail.
    warn(words("glue.scorm-ended"));
  };
  addEventListener("pagehide", finish, { once: true });
  return true;
}
