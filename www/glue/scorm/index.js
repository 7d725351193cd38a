// SCORM 1.2: resume from the learning platform, and report to it.

import { Activity, stateOfLink } from "../activity.js";
import { words } from "../words.js";
import { findApi } from "./api.js";
import { commit } from "./commit.js";
import { Results } from "./results.js";

/** The 4096 characters of `suspend_data`, less one for its twin. */
const SUSPEND_LIMIT = 4095;
/** Milliseconds of quiet before a change is saved. */
const DELAY = 500;
/** A save can be lost without a word, so it is repeated after each of these pauses, in seconds. */
const REPEATS = [2, 5, 15, 30, 60, 120];
/** After a known failure it is repeated for as long as it takes, with pauses of at most this many seconds. */
const LONGEST_RETRY = 15;

/** It stays above the explorer, whose own notices go with the next click. @param {string} text or nothing, to take it away */
export function warn(text, role = "alert") {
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
 * @param {ScormApi} api @param {ExplorerElement} explorer @param {Activity} activity @returns {() => Record<string, string>}
 */
function resume(api, explorer, activity) {
  const [suspended, raw, status] = ["suspend_data", "core.score.raw", "core.lesson_status"].map((name) => api.LMSGetValue(`cmi.${name}`));
  const ours = !suspended || activity.resume(stateOfLink(suspended));
  if (api.LMSGetValue("cmi.core.credit") === "no-credit" || ["review", "browse"].includes(api.LMSGetValue("cmi.core.lesson_mode"))) {
    if (activity.graded) warn(words("glue.scorm-review"), "note");
    return () => ({});
  }
  const [earned, passed] = ours ? [Number(raw) || 0, status === "passed"] : [0, false];
  const results = activity.graded ? new Results(api, ours) : undefined;
  explorer.addEventListener("cbc-score", () => activity.handedIn && results?.handedIn(activity.work.state), true);
  return () => {
    const [{ score, link, state }, values] = [activity.work, /** @type {Record<string, string>} */ ({})];
    // Looking at a changed activity does not yet cost the mark for the old one.
    if (activity.graded && !ours && !activity.touched) return values;
    // Only a view can be too long. That leaves the last state that fitted.
    if (link.length <= SUSPEND_LIMIT) values.suspend_data = link;
    if (!activity.graded) return { ...values, "core.lesson_status": status === "passed" ? status : "completed" };
    if (activity.handedIn || score > 0 || raw) {
      const percent = Math.round(Math.max(earned, score * 100) * 100) / 100;
      Object.assign(values, { "core.score.min": "0", "core.score.max": "100", "core.score.raw": String(percent) });
    }
    // Never "failed", which ends the attempt in Moodle.
    return { ...values, "core.lesson_status": passed || score === 1 ? "passed" : "incomplete", ...results?.values(state) };
  };
}

/** @param {ExplorerElement} explorer @param {string} start @returns {"joined" | "refused" | "absent"} what became of the platform */
export function joinScorm(explorer, start) {
  const api = findApi();
  if (!api) return "absent";
  if (String(api.LMSInitialize("")) !== "true") {
    warn(words("glue.scorm-ended"));
    return "refused";
  }
  if (start) explorer.link = start;
  const began = performance.now();
  let [timer, lost, finished] = [0, false, false];
  /** @type {ReturnType<typeof resume> | undefined} */
  let progress;

  /** @param {number} [round] how often this save has been repeated */
  const save = (round = 0) => {
    clearTimeout(timer);
    if (finished) return;
    const values = { ...progress?.(), "core.session_time": timespan(performance.now() - began), "core.exit": "suspend" };
    // With no connection, Moodle answers "true" to a commit that goes nowhere.
    lost = !commit(api, values, lost) || !navigator.onLine;
    if (!("suspend_data" in values)) return;
    warn(lost ? words("glue.scorm-refused") : "");
    const pause = lost ? Math.min(REPEATS[round] ?? Infinity, LONGEST_RETRY) : REPEATS[round];
    if (pause) timer = window.setTimeout(() => save(round + 1), pause * 1000);
  };
  const join = () => {
    if (finished) return;
    progress = resume(api, explorer, new Activity(explorer, start));
    save();
  };
  // If it cannot start, the element says so itself.
  explorer.ready.then(join, () => {});

  explorer.addEventListener("cbc-state", () => {
    clearTimeout(timer);
    timer = window.setTimeout(() => save(), DELAY);
  });
  explorer.addEventListener("cbc-score", () => save());
  addEventListener("online", () => save());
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
  return "joined";
}
