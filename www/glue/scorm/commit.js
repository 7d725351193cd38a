// One save that stands by itself, whatever became of the ones before.
//
// Moodle sends only the values that have changed, and counts them as sent before its request goes out. A save that is
// lost would therefore never be repeated. So each value is first committed as a twin, which differs from it and means
// the same. The value itself is then a change, and goes out again.

/** Too small to show in a grade book, which keeps five decimals. */
const NUDGE = 0.000001;

/** @type {Record<string, string>} */
const SAME_MEANING = { passed: "completed", completed: "browsed", incomplete: "browsed", failed: "incomplete", correct: "1", wrong: "0" };

/** @param {string} name @param {string} value @param {boolean} lost whether a save is known to have failed @returns {string} */
function twin(name, value, lost) {
  // A link may end in "&".
  if (name === "suspend_data") return `${value}&`;
  if (name === "core.exit") return "";
  if (name.endsWith("score.raw")) return (Number(value) + (value === "100" ? -NUDGE : NUDGE)).toFixed(6);
  if (/(status|result)$/.test(name)) return SAME_MEANING[value] ?? value;
  // A platform may take another id for another exercise, so that is risked only after a failure.
  return lost && name.endsWith(".id") ? value.toUpperCase() : value;
}

/**
 * Writes and commits. A platform may lack the objectives and the interactions, so only the other values must be taken.
 * @param {ScormApi} api @param {Record<string, string>} values by their names after "cmi." @param {boolean} lost @returns {boolean} whether it was accepted
 */
export function commit(api, values, lost) {
  /** @param {() => unknown} call */
  const succeeds = (call) => {
    try {
      return String(call()) !== "false";
    } catch {
      return false;
    }
  };
  const entries = Object.entries(values);
  if ("suspend_data" in values) {
    for (const [name, value] of entries) succeeds(() => api.LMSSetValue(`cmi.${name}`, twin(name, value, lost)));
    succeeds(() => api.LMSCommit(""));
  }
  const taken = entries.map(([name, value]) => succeeds(() => api.LMSSetValue(`cmi.${name}`, value)) || /^(objectives|interactions)/.test(name));
  return succeeds(() => api.LMSCommit("")) && taken.every(Boolean);
}
