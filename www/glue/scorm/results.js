// A result for each exercise, as SCORM 1.2 objectives and interactions. The nth exercise is the nth of each.

/** @param {State} state of some homework @returns {{id: string, best: number}[]} */
function exercises(state) {
  const tasks = String(state.exercises ?? state.exercise).split(",");
  const best = state.exercises ? String(state.work).split(",").map((record) => record.split(".")[1]) : [state.score];
  return tasks.map((task, at) => ({ id: `exercise-${at + 1}-${task.split(":")[0]}`, best: Number(best[at]) || 0 }));
}

/** @param {ScormApi} api @param {string} name @returns {string} empty if the platform lacks it */
function read(api, name) {
  try {
    return String(api.LMSGetValue(`cmi.${name}`) ?? "");
  } catch {
    return "";
  }
}

export class Results {
  /** The places of the exercises that were handed in. @type {Set<number>} */
  #tried = new Set();
  /** Whether the platform has objectives, and whether it has interactions. */
  #has;

  /** @param {ScormApi} api @param {boolean} ours whether what it holds was saved by this very activity */
  constructor(api, ours) {
    const [objectives, interactions] = ["objectives", "interactions"].map((name) => read(api, `${name}._count`));
    this.#has = { objectives: objectives !== "", interactions: interactions !== "" };
    for (let at = 0; ours && at < Number(objectives); at++) {
      if (["failed", "incomplete"].includes(read(api, `objectives.${at}.status`))) this.#tried.add(at);
    }
  }

  /** Notes that the open exercise was handed in. @param {State} state */
  handedIn(state) {
    this.#tried.add(Number(state.open ?? 1) - 1);
  }

  /** @param {State} state @returns {Record<string, string>} the values to write, by their names after "cmi." */
  values(state) {
    const entries = exercises(state).flatMap(({ id, best }, at) => {
      const tried = best > 0 || this.#tried.has(at);
      const [status, result] = best === 100 ? ["passed", "correct"] : tried ? ["failed", best ? String(best / 100) : "wrong"] : ["not attempted", "neutral"];
      const objective = { id, status, ...(tried && { "score.min": "0", "score.max": "100", "score.raw": String(best) }) };
      const interaction = { id, type: "performance", weighting: "1", result };
      /** @param {"objectives" | "interactions"} list @param {Record<string, string>} fields */
      const named = (list, fields) => (this.#has[list] ? Object.entries(fields).map(([name, value]) => [`${list}.${at}.${name}`, value]) : []);
      return [...named("objectives", objective), ...named("interactions", interaction)];
    });
    return Object.fromEntries(entries);
  }
}
