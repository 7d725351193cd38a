/** Whether a file is a zip archive, as .xlsx and .ods workbooks are. @param {Uint8Array} bytes @returns {boolean} */
export const isArchive = (bytes) => String.fromCharCode(...bytes.subarray(0, 4)) === "PK\x03\x04";
