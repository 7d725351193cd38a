// What a course platform keeps of an explorer, and which saved work may come back.
//
// An activity is graded if its author set exercises. Their state names them, and the explorer merges
// saved work itself. Any other activity is a view, and its saved states carry a stamp of that view.

/** The keys that say how much shows. They are the author's, whatever was saved. */
const FRAMING = ["panels", "locked", "bare", "attempts"];

/** @param {string} link @returns {State} */
export const stateOfLink = (link) => ({ format: "cbc-state/1", ...Object.fromEntries(new URLSearchParams(link)) });

/** What the author set. @param {State} state */
export const taskOf = (state) => state.exercises ?? state.task;

/** A short hash of what the author asked for. Colours are no part of that. @param {string} query */
function stamp(query) {
  const pairs = [...new URLSearchParams(query)].filter(([key]) => key !== "v" && key !== "theme").sort();
  return [...pairs.join()].reduce((hash, character) => (hash * 31 + character.charCodeAt(0)) >>> 0, 0).toString(36);
}

export class Activity {
  /** Whether the reader has done anything. */
  touched = false;
  /** Whether they have handed in an answer that counts. */
  handedIn = false;
  #explorer;
  #view;
  /** In a view: the best score of any exercise that the reader tried, in percent. */
  #practice = 0;

  /** @param {ExplorerElement} explorer which is ready @param {string} authored the settings that its author gave */
  constructor(explorer, authored) {
    this.#explorer = explorer;
    this.#view = stamp(authored);
    this.graded = explorer.homework !== null;
    for (const type of ["click", "keydown", "input", "cbc-score"]) explorer.addEventListener(type, () => (this.touched = true), true);
    /** @param {CustomEvent<{state: State}>} event */
    const scored = ({ detail: { state } }) => {
      // Free practice beside the homework counts for nothing.
      this.handedIn ||= !this.graded || taskOf(state) === taskOf(this.work.state);
      this.#practised(state.score);
    };
    explorer.addEventListener("cbc-score", scored, true);
  }

  /** @returns {Work} */
  get work() {
    const homework = this.graded && this.#explorer.homework;
    if (homework) return homework;
    const [{ state, link }, view, best] = [this.#explorer, this.#view, this.#practice];
    return { score: best / 100, state: { ...state, view, best }, link: `${link}&view=${view}` };
  }

  /** Takes in a saved state. @param {State} saved @returns {boolean} whether it was saved by this very activity */
  resume(saved) {
    if (this.graded) {
      if (saved.view !== undefined) return false;
      this.#explorer.resume(saved);
      const { state } = this.work;
      return taskOf(saved) ? taskOf(saved) === taskOf(state) : saved.exercise !== undefined && saved.exercise === state.exercise;
    }
    // The first release wrote neither a stamp nor a task.
    if (saved.view === undefined ? taskOf(saved) : saved.view !== this.#view) return false;
    this.#practised(saved.best ?? saved.score);
    // A reply that comes late must not wipe out what the reader has done since.
    if (this.touched) return true;
    const own = stateOfLink(this.#explorer.link);
    this.#explorer.state = { ...saved, ...Object.fromEntries(FRAMING.map((key) => [key, own[key]])) };
    return true;
  }

  /** @param {unknown} percent */
  #practised(percent) {
    this.#practice = Math.max(this.#practice, Math.min(Number(percent) || 0, 100));
  }
}
