// A smoke test in Firefox. The page tests itself and reports by a request.

import assert from "node:assert/strict";
import { test } from "node:test";
import { inFirefox } from "./support/firefox.js";
import { serve } from "./support/server.js";

async function inPage() {
  const until = async (check) => {
    while (!check()) await new Promise((resolve) => setTimeout(resolve, 20));
  };
  await customElements.whenDefined("cbc-explorer");
  const widget = document.querySelector("cbc-explorer");
  await widget.ready;
  const find = (selector) => widget.shadowRoot.querySelector(selector);
  await until(() => find('[data-item="17"]'));
  find('[data-item="17"]').click();
  widget.tab = "design";
  await until(() => find(".key") && find(".summary").textContent.includes("checked"));
  const pixels = find("canvas").getContext("2d").getImageData(0, 0, 30, 30).data;
  return { verdict: find(".headline").textContent, k: find(".summary").textContent.match(/k = (\d+)/)[1], drawn: new Uint32Array(pixels.buffer).includes(0xffa86800) };
}

test("it runs in Firefox", async () => {
  const script = `(${inPage})().catch(String).then((result) => fetch("/result/" + encodeURIComponent(JSON.stringify(result))))`;
  const body = `<!DOCTYPE html><script type="module" src="/cbc-explorer.js"></script>
    <cbc-explorer construction="td" q="4" select="1" theme="light"></cbc-explorer><script type="module">${script}</script>`;
  const server = await serve({ pages: { "/smoke.html": body } });
  const result = await inFirefox(`${server.url}/smoke.html`, () => server.requests.find((address) => address.startsWith("/result/")));
  server.close();
  assert.deepEqual(JSON.parse(result?.slice("/result/".length) ?? "null"), { verdict: "2 items reach 6 servers.", k: "11", drawn: true });
});
