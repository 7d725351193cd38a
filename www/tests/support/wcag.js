import axe from "axe-core";

// Describing every element that passes, and sending that out of the page, would take longer than the checks.
const OPTIONS = { runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"], resultTypes: ["violations"] };

/**
 * What axe finds against WCAG 2.2 AA.
 * @param {import("playwright-core").Page} page @param {axe.ElementContext} [context] @returns {Promise<axe.Result[]>}
 */
export async function wcagViolations(page, context = { exclude: [] }) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  return page.evaluate(async ([context, options]) => (await window.axe.run(context, options)).violations, [context, OPTIONS]);
}
