// The lesson's pages, and the ways to reach their figures.

import { site, waiting } from "./harness.js";

export const PARTS = ["course", "course-lines", "course-designs", "course-side-trips"];

export const addressOf = (part) => `${site.url}/${part}.html`;

/** A part while its wasm is still on the way. `release()` lets it come. */
export const textOnly = (part, options) => waiting(`/${part}.html`, options);

export const facts = (page, id) => page.locator(`#${id}`).evaluate((figure) => figure.facts);
export const set = (page, id, attributes) =>
  page.locator(`#${id}`).evaluate((figure, pairs) => pairs.forEach((pair) => figure.setAttribute(...pair)), Object.entries(attributes));
