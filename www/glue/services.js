// What the Rust side asks of the browser. Its view of this object is in www/src/host.rs.

import { base, offlinePage } from "./assets.js";
import { pause } from "./pause.js";
import { callTool, startDesign } from "./tools.js";

/** @param {string} name @param {Blob} blob */
function save(name, blob) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** @param {string} svg @returns {Promise<Blob>} */
async function rasterise(svg) {
  const refused = () => new Error("This page does not let the browser draw a PNG. Export the SVG instead.");
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode().catch(() => Promise.reject(refused()));
  const longest = Math.max(image.width, image.height);
  const scale = Math.min(Math.max(2400, longest), 6000) / longest;
  const canvas = document.createElement("canvas");
  canvas.width = Math.ceil(image.width * scale);
  canvas.height = Math.ceil(image.height * scale);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) => canvas.toBlob((blob) => (blob ? resolve(blob) : reject(refused()))));
}

export const services = {
  base,
  pause,
  offlinePage,
  startDesign,

  /** @param {string} name @param {string} type @param {BlobPart} content */
  save: (name, type, content) => save(name, new Blob([content], { type })),

  /** @param {string} name @param {string} svg */
  savePng: async (name, svg) => save(name, await rasterise(svg)),

  /** @param {string} text */
  copy: async (text) => navigator.clipboard.writeText(text),

  /** @param {Blob | string} input @param {string} reading */
  async read(input, reading) {
    const blob = new Blob([input]);
    await callTool(["checkSize", blob.size], 0);
    return callTool(["readPacked", new Uint8Array(await blob.arrayBuffer()), reading], blob.size);
  },

  /** @param {string} code @param {number} cells @param {string} format @param {string} select @param {string} down @param {number} reads */
  write: (code, cells, format, select, down, reads) => callTool(["writePacked", code, format, select, down, reads], cells),

  /** @param {number} k @param {number} m @param {number} most */
  storageMap: (k, m, most) => callTool(["storageMap", k, m, most], 0),
};
