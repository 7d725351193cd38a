// What the Rust side asks of the browser. Its view of this object is in www/src/browser/host.rs.

import { base, offlinePage } from "./assets.js";
import { callTool, loadTools } from "./load-tools.js";
import { pause } from "./pause.js";
import { print } from "./print.js";
import { words } from "./words.js";

/** @param {string} svg @returns {Promise<ArrayBuffer>} */
async function rasterise(svg) {
  const refused = () => new Error(words("glue.no-png"));
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode().catch(() => Promise.reject(refused()));
  const longest = Math.max(image.width, image.height);
  const scale = Math.min(Math.max(2400, longest), 6000) / longest;
  const canvas = document.createElement("canvas");
  canvas.width = Math.ceil(image.width * scale);
  canvas.height = Math.ceil(image.height * scale);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) => canvas.toBlob((blob) => (blob ? resolve(blob.arrayBuffer()) : reject(refused()))));
}

/**
 * Safari allows a write only within the click, so the clipboard is asked before the text is ready.
 * @param {Promise<[text: string, remark: string]>} content @returns {Promise<string>} the remark
 */
async function copy(content) {
  const blob = content.then(([text]) => new Blob([text], { type: "text/plain" }));
  blob.catch(() => {});
  const write = async () => navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
  const written = write().then(() => true, () => false);
  const [text, remark] = await content.catch((message) => Promise.reject(new Error(message)));
  // Firefox before 127 has no ClipboardItem, but lets a write come late.
  const writeText = async () => navigator.clipboard.writeText(text);
  if ((await written) || (await writeText().then(() => true, () => false))) return remark;
  throw new Error(words("glue.no-clipboard"));
}

export const services = {
  base,
  pause,
  offlinePage,
  rasterise,
  copy,
  print,

  /** @param {number} n @param {number} k @param {number} m */
  startDesign: async (n, k, m) => (await loadTools()).startDesign(n, k, m),

  /** @param {string} code */
  certificate: async (code) => (await loadTools()).certificate(code),

  /** @param {[name: string, text: string][]} files */
  zip: async (files) => (await loadTools()).zip(files),

  /** @param {Blob | string} input @param {object} options */
  preview: async (input, options) => (await loadTools()).read("preview", input, options),
  /** @param {string} code @param {number} cells @param {string} format @param {string} select @param {string} down @param {number} reads */
  write: (code, cells, format, select, down, reads) => callTool(["writePacked", code, format, select, down, reads], cells),

  /** @param {number} k @param {number} m @param {number} most */
  storageMap: (k, m, most) => callTool(["storageMap", k, m, most], 0),
};
