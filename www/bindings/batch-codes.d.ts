/** Combinatorial batch codes, for browsers and Node. Items and servers are numbered from 1. */

export interface Code {
  format?: "batch-code/1";
  servers: number;
  /** The servers of each item. */
  items: number[][];
  name?: string;
  item_names?: string[];
  server_names?: string[];
  classes?: { name: string; items: number[]; special?: boolean }[];
  groups?: { name: string; servers: number[] }[];
}

export type ConstructionName = "td" | "affine" | "td-blocks" | "td-extended" | "td-punctured";
export type UniformName = "uniform-repeated" | "uniform-subsets" | "uniform-bipartite";
export type Format = "json" | "matrix" | "csv" | "blocks" | "sage" | "gap" | "latex" | "mtx" | "alist" | "svg";
export type Reading =
  | "matrix"
  | "matrix-with-blank-rows"
  | "blocks-from-0"
  | "blocks-from-1"
  | "blocks-of-names"
  | "wrapped-lines"
  | "size-first"
  | "points-first"
  | "numbered-rows"
  | "without-totals"
  | "packed-blocks"
  | "several-per-line"
  | "blocks-in-columns"
  | "parallel-classes"
  | "item-server-pairs"
  | "latin-squares"
  | "orthogonal-array"
  | "hmetis"
  | "first-matrix"
  | "last-matrix";

/** Numbers, or a text such as "1,2,5-9". */
export type Numbers = Iterable<number> | string;
export type WasmSource = string | URL | BufferSource | WebAssembly.Module;

export interface BuildOptions {
  /** For the five constructions and the projective plane. */
  q?: number;
  /** For td-blocks: from 2 to q+1. */
  groups?: number;
  /** Of the groups and the classes. The default is the paper's. */
  order?: "paper" | "natural" | "rising";
  /** For the band. */
  n?: number;
  /** For the band and the uniform families. */
  m?: number;
  /** For the uniform families. */
  k?: number;
}

export interface Conditions {
  /** How many items one server can deliver. The default is 1. */
  reads?: number;
  /** Servers that are switched off. */
  down?: Numbers;
}

export interface Running<Progress> {
  /** After this long the call resolves with what it has. By default it runs to its end. */
  seconds?: number;
  /** Aborting rejects the call with the signal's reason. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** Items that reach too few servers. */
export interface Violator {
  items: number[];
  servers: number[];
}

export interface CheckReport {
  items: number[];
  union_size: number;
  served: boolean;
  outcome: "served" | "union-too-small" | "hidden-shortage";
  /** A read for as many of the items as possible. */
  assignment: { item: number; server: number }[];
  violator: Violator | null;
}

export interface VerifyReport {
  n: number;
  m: number;
  storage: number;
  reads: number;
  /** Null while `k_min` and `k_max`, which are both proven, differ. */
  k: number | null;
  k_min: number;
  k_max: number;
  /** Whether k is at least the claimed one. Null without a claim, or while it is undecided. */
  claim_holds: boolean | null;
  violator: Violator | null;
  /** These three are present if the call names `failures` or `repeats`. */
  failures?: number;
  repeats?: number;
  /** The smallest failing batch found, of `k_max` + 1 requests. */
  failing_case?: FailingCase | null;
  /** Present if the call asks for it, and null if time ran out. */
  certificate?: Certificate | null;
}

/** A proof of k that another program can check. */
export interface Certificate {
  format: "cbc-certificate/1";
  k: number;
  /** k+1 items that cannot be read. Null if k = n. */
  violator: { items: number[] } | null;
  /** One for each set of m−k+1 servers, with a server for each item that misses them. */
  cases: { off: number[]; reads: [item: number, server: number][] }[];
}

/** One case of the short proof of k. */
export interface ExplainReport {
  k: number;
  /** k+1 items that cannot be read. */
  violator: Violator;
  off: number[];
  pattern: "pinwheel" | "fans" | "even-out";
  /** The argument in words. */
  text: string;
  /** A read for each item that misses the servers in `off`. */
  assignment: { item: number; server: number }[];
  /** The copies that evening out ignores. */
  crossed_out: { item: number; server: number }[];
}

export interface VerifyOptions extends Conditions, Running<VerifyProgress> {
  /** Only decide whether k is at least this. */
  k?: number;
  /** How many servers may fail, beside those in `down`. The default is 0. */
  failures?: number;
  /** How often a batch may ask for one item. k then counts requests. The default is 1. */
  repeats?: number;
  /** Also give a certificate. The call rejects if it would be too large, or with `reads`, `down`, `failures` or `repeats`. */
  certificate?: boolean;
}

/** A batch that cannot be read while some servers are down. */
export interface FailingCase {
  items: number[];
  /** How often each item is asked for. */
  times: number[];
  /** Those switched off, and those that fail. */
  down: number[];
  /** The working servers that hold one of the items. */
  servers: number[];
}

export interface VerifyProgress {
  k_min: number;
  k_max: number;
  permille: number;
  finished: boolean;
}

export interface Parameters {
  n: number;
  k: number;
  m: number;
}

export interface BoundsReport extends Parameters {
  /** The best lower bound on the storage that this package knows. */
  lower_bound: number;
  /** The least storage, where a formula or a publication gives it. */
  exact: number | null;
  /** The paper's bound (1) and its s, inside their range. */
  counting_bound: number | null;
  s: number | null;
  /** Bound (2), if c is given. Null if c ≥ k, and from 2⁵³ on. */
  uniform_bound?: number | null;
  uniform_bound_digits?: string;
  /** The bound on the storage from counting rows, for k = m and k = m−1. */
  row_bound: number | null;
  /** The storage of a code found here, where m ≤ 8 and no formula applies. It is least if it equals `lower_bound`. */
  computed_storage: number | null;
  /** The best proven bound on n, if c is given. Null if c ≥ k, and from 2⁵³ on. */
  most_items?: number | null;
}

export interface Design extends Code {
  storage: number;
  lower_bound: number;
  /** Null where it is unproven. */
  optimal: true | null;
  proof: string | null;
  method: string;
}

export interface DesignProgress {
  storage: number;
  lower_bound: number;
  permille: number;
  finished: boolean;
}

/** What `parse` throws for input that it cannot read. */
export interface ParseError extends Error {
  line?: number;
  column?: number;
  /** If the input is ambiguous: the readings that would settle it. */
  readings?: Reading[];
  /** The same readings, each with a label for a button. */
  choices?: { name: Reading; label: string }[];
  /** Those readings, and any columns or sheets. Each was tried, and `parse(input, offer.options)` gives that many items and servers. */
  offers?: { label: string; items: number; servers: number; options: ParseOptions }[];
}

/** A column of a table: its heading, or its number from 1. */
export type Column = string | number;

export interface ParseOptions {
  /** The column that names the items. Without it, each row is an item. */
  itemColumn?: Column | Column[];
  /** The columns that name the servers. A cell may list several. */
  serverColumn?: Column | Column[];
  /** The sheet of a workbook, where several hold data. */
  sheet?: string;
  /** Settles an ambiguous input. */
  reading?: Reading;
  /** The file's name. Its extension is a hint to the format. */
  name?: string;
  /** Swaps items and servers after reading. */
  transpose?: boolean;
}

/** Loads batch-codes.wasm, by default from beside this module. Await it before any other call. */
export function init(source?: WasmSource): Promise<void>;
export default init;

/** Loads batch-codes-workbooks.wasm in the same way. After it, `parse` also reads .xlsx and .ods files. */
export function initWorkbooks(source?: WasmSource): Promise<void>;

/** `build("td", 4)`, `build("td-blocks", { q: 4, groups: 2 })`, `build("uniform-subsets", { m: 6, k: 4 })`, `build("band", { n: 12, m: 9 })`. */
export function build(name: ConstructionName | "projective" | "band" | UniformName, parameters: number | BuildOptions, more?: BuildOptions): Code;

/** Reads any supported format and encoding. Throws a {@link ParseError}. */
export function parse(input: string | Uint8Array | ArrayBuffer, options?: ParseOptions): Code;

export function format(code: Code, format?: Format): string;

/** Whether these items can be read at once, with an assignment or a minimal violator. */
export function check(code: Code, items: Numbers, conditions?: Conditions): CheckReport;

/** The exact k, or with `k` only whether the code reaches it. */
export function verify(code: Code, options?: VerifyOptions): Promise<VerifyReport>;

/** The short proof of k for an affine plane with one server off, or for a TD(q−1,q) with two. */
export function explain(code: Code, off: Numbers, options?: { signal?: AbortSignal }): Promise<ExplainReport>;

export function bounds(parameters: Parameters & { c?: number }): BoundsReport;

/** The best code known. It is valid even if time runs out. */
export function design(parameters: Parameters & Running<DesignProgress>, options?: Running<DesignProgress>): Promise<Design>;
