// SCORM 1.2: resume from the learning platform, and report to it.

const SUSPEND_LIMIT = 4096;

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

/** @param {ExplorerElement} explorer @param {string} start @returns {boolean} whether a platform is there */
export function joinScorm(explorer, start) {
  const api = findApi(window) ?? findApi(opener());
  if (!api || String(api.LMSInitialize("")) !== "true") return false;
  const link = api.LMSGetValue("cmi.suspend_data") || start;
  if (link) explorer.link = link;

  const setStatus = (/** @type {string} */ status) => {
    if (api.LMSGetValue("cmi.core.lesson_status") !== "passed") api.LMSSetValue("cmi.core.lesson_status", status);
  };
  const graded = new URLSearchParams(start).has("exercise");
  if (api.LMSGetValue("cmi.core.lesson_status") !== "failed") setStatus(graded ? "incomplete" : "completed");

  let timer = 0;
  const save = () => {
    clearTimeout(timer);
    const { link } = explorer;
    // A state that does not fit leaves the last one that did.
    if (link && link.length <= SUSPEND_LIMIT) api.LMSSetValue("cmi.suspend_data", link);
    api.LMSSetValue("cmi.core.exit", "suspend");
    api.LMSCommit("");
  };
  explorer.addEventListener("cbc-state", () => {
    clearTimeout(timer);
    timer = window.setTimeout(save, 500);
  });
  explorer.addEventListener("cbc-score", ({ detail }) => {
    const best = Math.max(Math.round(detail.score * 100), Number(api.LMSGetValue("cmi.core.score.raw")) || 0);
    api.LMSSetValue("cmi.core.score.min", "0");
    api.LMSSetValue("cmi.core.score.max", "100");
    api.LMSSetValue("cmi.core.score.raw", String(best));
    setStatus(best === 100 ? "passed" : "failed");
    save();
  });
  addEventListener("pagehide", () => (save(), api.LMSFinish("")), { once: true });
  return true;
}
