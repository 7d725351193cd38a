// The lesson's pages, and the ways to reach their figures.

import { newPage, site } from "./harness.js";

export const PARTS = ["course", "course-lines", "course-designs", "course-side-trips"];

export const addressOf = (part) => `${site.url}/${part}.html`;

/** A part while its wasm is still on the way. `release()` lets it come. */
export async function textOnly(part, options) {
  const page = await newPage(options);
  const released = new Promise((resolve) => (page.release = resolve));
  await page.route("**/*.wasm", async (route) => (await released, route.continue()));
  await page.goto(addressOf(part), { waitUntil: "domcontentloaded" });
  return page;
}

export const facts = (page, id) => page.locator(`#${id}`).evaluate((figure) => figure.facts);
export const set = (page, id, attributes) =>
  page.locator(`#${id}`).evaluate((figure, pairs) => pairs.forEach((pair) => figure.setAttribute(...pair)), Object.entries(attributes));
