// index.html

import { followAddress } from "./address.js";

const explorer = document.querySelector("cbc-explorer");
if (explorer) followAddress(explorer);
