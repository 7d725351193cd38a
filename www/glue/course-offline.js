// course-offline.html

import "./element.js";
import "./course.js";
