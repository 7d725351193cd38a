// Finds the run-time of a SCORM 1.2 platform: in a frame above this page, or in the window that opened it.

/** @param {Window | null} start @returns {ScormApi | undefined} */
function searchUpwards(start) {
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

/** @returns {ScormApi | undefined} */
export const findApi = () => searchUpwards(window) ?? searchUpwards(opener());
