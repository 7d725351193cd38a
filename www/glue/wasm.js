// Fetches and compiles a wasm file, whatever type the host gives it, and explains a failure.

/** @param {unknown} error @returns {string} */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/** @param {URL} url @returns {Promise<ArrayBuffer>} */
export async function fetchBytes(url) {
  const name = url.pathname.split("/").pop();
  const response = await fetch(url).catch(() => {
    throw new Error(`${name} could not be fetched. Check the connection; another origin must also send a CORS header.`);
  });
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${name}.`);
  return response.arrayBuffer();
}

/** @param {BufferSource} source @param {string} name @returns {Promise<WebAssembly.Module>} */
export async function compile(source, name) {
  const view = ArrayBuffer.isView(source) ? new Uint8Array(source.buffer, source.byteOffset) : new Uint8Array(source);
  if (String.fromCharCode(...view.subarray(0, 4)) !== "\0asm") {
    throw new Error(`The server sent something else in place of ${name}, perhaps a login page.`);
  }
  try {
    return await WebAssembly.compile(source);
  } catch (cause) {
    const blocked = typeof WebAssembly === "undefined" || /policy|CSP|unsafe-eval|disallowed/i.test(messageOf(cause));
    const reason = blocked
      ? "WebAssembly is not allowed here. The page's Content-Security-Policy must permit 'wasm-unsafe-eval'."
      : `${name} is damaged, or this browser is too old for it.`;
    throw new Error(reason, { cause });
  }
}
