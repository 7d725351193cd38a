// Fetches and compiles a wasm file, whatever type the host gives it, and explains a failure.

import { words } from "./words.js";

/** @param {unknown} error @returns {string} */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/** @param {URL} url @returns {Promise<ArrayBuffer>} */
export async function fetchBytes(url) {
  const name = url.pathname.split("/").pop();
  const response = await fetch(url).catch(() => {
    throw new Error(words("glue.not-fetched", { name }));
  });
  if (!response.ok) throw new Error(words("glue.file-status", { status: response.status, name }));
  return response.arrayBuffer();
}

/** @param {BufferSource} source @param {string} name @returns {Promise<WebAssembly.Module>} */
export async function compile(source, name) {
  const view = ArrayBuffer.isView(source) ? new Uint8Array(source.buffer, source.byteOffset) : new Uint8Array(source);
  if (String.fromCharCode(...view.subarray(0, 4)) !== "\0asm") {
    throw new Error(words("glue.not-wasm", { name }));
  }
  try {
    return await WebAssembly.compile(source);
  } catch (cause) {
    const blocked = typeof WebAssembly === "undefined" || /policy|CSP|unsafe-eval|disallowed/i.test(messageOf(cause));
    throw new Error(words(blocked ? "glue.wasm-blocked" : "glue.wasm-damaged", { name }), { cause });
  }
}
