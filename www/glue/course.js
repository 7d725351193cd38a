// The lesson's pages: what a script adds to them. The lesson itself needs nothing from here.

import "./lesson/answers.js";
import "./lesson/contents.js";
import "./lesson/figures.js";
