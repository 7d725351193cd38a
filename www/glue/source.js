// The `src` attribute: a code file from the page's own choice of address.

import { callTool, loadTools } from "./load-tools.js";
import { words } from "./words.js";

/** @param {string} address @param {string} reading @returns {Promise<string>} the packed code */
export async function readSource(address, reading) {
  const response = await fetch(address).catch(() => {
    throw new Error(words("glue.source-not-fetched"));
  });
  if (!response.ok) throw new Error(words("glue.source-status", { status: response.status }));
  /** @type {BlobPart[]} */
  const chunks = [];
  const reader = response.body?.getReader();
  try {
    await callTool(["checkSize", Number(response.headers.get("content-length"))], 0);
    for (let size = 0, part; (part = await reader?.read())?.value; ) {
      chunks.push(part.value);
      await callTool(["checkSize", (size += part.value.length)], 0);
    }
  } finally {
    reader?.cancel().catch(() => {});
  }
  const file = new File(chunks, new URL(response.url || address, location.href).pathname);
  return String(await (await loadTools()).read("readPacked", file, { reading }));
}
