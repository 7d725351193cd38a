// offline.html, which is also the one page of a SCORM package.

import "./element.js";
import { followAddress } from "./address.js";
import { talkToParent } from "./frame.js";
import { joinScorm } from "./scorm.js";

const explorer = document.querySelector("cbc-explorer");
const start = document.querySelector("meta[name=cbc-view]")?.getAttribute("content") ?? "";
if (explorer && !joinScorm(explorer, start)) {
  if (parent === window) {
    followAddress(explorer, start);
  } else {
    // As in embed.html, the address is the author's, and the platform keeps the work.
    const link = location.hash.slice(1) || start;
    if (link) explorer.link = link;
    explorer.removeAttribute("fill");
    document.body.classList.remove("full");
    talkToParent(explorer, link);
  }
}
