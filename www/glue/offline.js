// offline.html, which is also the one page of a SCORM package.

import "./element.js";
import { followAddress } from "./address.js";
import { fitFrame } from "./frame.js";
import { joinScorm, warn } from "./scorm/index.js";
import { reportBySplice } from "./splice.js";
import { words } from "./words.js";

const explorer = document.querySelector("cbc-explorer");
const start = document.querySelector("meta[name=cbc-view]")?.getAttribute("content") ?? "";
const isPackage = document.querySelector("meta[name=cbc-package]")?.getAttribute("content") === "scorm";
const platform = explorer && joinScorm(explorer, start);
if (isPackage && platform === "absent") warn(words("glue.scorm-absent"));
if (explorer && platform !== "joined") {
  if (parent === window) {
    followAddress(explorer, start);
  } else {
    // As in embed.html, the address is the author's, and the platform keeps the work.
    const link = location.hash.slice(1) || start;
    if (link) explorer.link = link;
    explorer.removeAttribute("fill");
    document.body.classList.remove("full");
    fitFrame(explorer);
    reportBySplice(explorer, link);
  }
}
