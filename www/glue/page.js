// index.html

import { followAddress } from "./address.js";

const explorer = document.querySelector("cbc-explorer");
if (explorer) {
  followAddress(explorer);
  // If it stops later, a picture of the first screen would only mislead.
  explorer.ready.then(() => explorer.replaceChildren(), () => {});
}
