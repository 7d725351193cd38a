/** Set by the bundler: whether this is the copy inside offline.html. */
declare const OFFLINE: boolean;
/** Set by the bundler: whether this is the copy in the npm package, which another bundler will take up. */
declare const PACKAGED: boolean;
/** Set by the bundler: www/styles/index.css. */
declare const STYLES: string;
/** Set by the bundler: www/styles/colours.css. */
declare const COLOURS: string;
/** Set by the bundler: www/glue/worker.js. */
declare const WORKER: string;

type State = import("../bindings/element.js").State;
type Facts = import("../bindings/element.js").Facts;
type Work = import("../bindings/element.js").Homework;
type ExplorerElement = import("../bindings/element.js").ExplorerElement;
type BatchReport = import("../bindings/batch-codes.js").CheckReport;

type ToolFile = "batch-codes.wasm" | "batch-codes-workbooks.wasm";
type WasmFile = "cbc-explorer.wasm" | ToolFile;
type ToolCall = [name: "checkSize" | "readPacked" | "preview" | "writePacked" | "storageMap", ...args: unknown[]];
type ToolReply = { value?: unknown; error?: { message: string } };

/** The part of a SCORM 1.2 run-time that a lesson calls. */
interface ScormApi {
  LMSInitialize(empty: ""): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
  LMSCommit(empty: ""): string;
  LMSFinish(empty: ""): string;
}

interface Window {
  API?: ScormApi;
}
