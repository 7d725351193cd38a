/** Set by the bundler: whether this is the copy inside offline.html. */
declare const OFFLINE: boolean;
/** Set by the bundler: www/styles/index.css. */
declare const STYLES: string;
/** Set by the bundler: www/styles/colours.css. */
declare const COLOURS: string;
/** Set by the bundler: www/glue/worker.js. */
declare const WORKER: string;

type State = Record<string, string | number>;
type Facts = Record<string, number | boolean | null>;
/** What a course platform keeps. The score is from 0 to 1. */
type Work = { score: number; state: State; link: string };
type BatchReport = import("../bindings/batch-codes.js").CheckReport;

type ToolCall = [name: "checkSize" | "readPacked" | "writePacked" | "storageMap", ...args: unknown[]];
type ToolReply = { value?: unknown; error?: { message: string } };

interface ExplorerElement extends HTMLElement {
  readonly ready: Promise<void>;
  readonly report: BatchReport | null;
  get state(): State;
  set state(value: unknown);
  link: string;
  readonly facts: Facts | null;
  light(spot: { items?: unknown; servers?: unknown } | null): void;
  readonly homework: Work | null;
  resume(state: unknown): Promise<void>;
}

interface HTMLElementTagNameMap {
  "cbc-explorer": ExplorerElement;
}

interface HTMLElementEventMap {
  "cbc-score": CustomEvent<{ score: number; state: State }>;
}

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
