// <cbc-explorer>: the element's whole life cycle.
//
// The wasm side lives only while the element is in a document. On removal its state is kept as a
// link and its memory is freed; on insertion it starts again from that link. A panic ends a stay in
// the same way, with the state that was last drawn.

import { ATTRIBUTES, FLAGS, NUMBERS } from "./attributes.js";
import { buttonRow, showButtons } from "./host/buttons.js";
import { followGround } from "./host/ground.js";
import { remember } from "./host/memory.js";
import { preparePrinting } from "./host/paper.js";
import { fitSlide } from "./host/slide.js";
import { instance } from "./instance.js";
import { hurry, whenNear } from "./nearness.js";
import "./ref.js";
import { services } from "./services.js";
import { readSource } from "./source.js";
import { showFailure, showLoading, showPanic } from "./waiting.js";
import { messageOf } from "./wasm.js";
import { words } from "./words.js";

/** @import { Explorer } from "../generated/cbc-explorer.js" */
/** @typedef {{link: string, state: State, homework: Work | null, report?: BatchReport | null}} Snapshot */

/** A state counts as drawn once it has stood for this many milliseconds. */
const SETTLED = 150;
const REPAINT_ON = ["(prefers-color-scheme: dark)", "(forced-colors: active)", "print"];

/** @type {CSSStyleSheet | undefined} */
let sheet;

/** A presenter's clicker sends these. They reach the host page unless the explorer used them. */
const passesThrough = (/** @type {KeyboardEvent} */ event) =>
  !event.defaultPrevented && /^(Page(Up|Down)|Escape|F\d+)$/.test(event.key);

/** @param {[string, string][]} pairs @returns {State} */
const stateOf = (pairs) => Object.fromEntries(pairs.map(([key, value]) => [key, NUMBERS.has(key) ? Number(value) : value]));

/** @param {unknown} state @returns {string[][]} */
function pairsOf(state) {
  const entries = typeof state === "object" && state ? Object.entries(state) : [];
  const text = (/** @type {unknown} */ value) => (typeof value === "string" ? value : String(JSON.stringify(value)).replace(/^\[|\]$/g, ""));
  return entries.flatMap(([key, value]) => (value == null ? [] : [[key, text(value)]]));
}

class CbcExplorer extends HTMLElement {
  static observedAttributes = ATTRIBUTES;

  /** @type {Explorer | undefined} */
  #explorer;
  #root = this.attachShadow({ mode: "open" });
  /** Attributes that changed and have not been applied. @type {Set<string>} */
  #changed = new Set();
  /** What was asked for while there was no explorer. @type {{link: string} | {state: unknown} | undefined} */
  #pending;
  /** The link or the state that it started from, which Reset returns to. @type {{link: string} | {state: unknown} | undefined} */
  #first;
  /** What it showed when it was removed or stopped. @type {Snapshot | undefined} */
  #parked;
  /** What it last drew without a panic. @type {Snapshot | undefined} */
  #lastDrawn;
  /** Ends every listener and download of one stay in the document. @type {AbortController | undefined} */
  #stay;
  /** The code file being read. @type {Promise<void> | undefined} */
  #source;
  /** @type {(value: Promise<void>) => void} */
  #settle = () => {};
  /** @type {Promise<void>} */
  #ready = this.#promise();

  constructor() {
    super();
    // A constructed sheet needs no 'unsafe-inline', and all widgets share it.
    if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(STYLES);
    this.#root.adoptedStyleSheets = [sheet];
    for (const type of ["keydown", "keypress", "keyup"]) {
      this.#root.addEventListener(type, (event) => {
        if (!passesThrough(/** @type {KeyboardEvent} */ (event))) event.stopPropagation();
      });
    }
    // The preview in Share is an explorer too, and its events are not ours.
    for (const type of ["cbc-change", "cbc-state", "cbc-facts", "cbc-score"]) this.#root.addEventListener(type, (event) => event.stopPropagation());
    showLoading(this.#root);
  }

  /** Asking for it starts a lazy explorer. @returns {Promise<void>} */
  get ready() {
    hurry(this);
    return this.#ready;
  }

  /** @returns {unknown} */
  get state() {
    /** @type {[string, string][] | undefined} */
    const pairs = this.#current()?.state();
    if (!pairs) return this.#pending && "state" in this.#pending ? this.#pending.state : (this.#parked?.state ?? null);
    return stateOf(pairs);
  }

  set state(state) {
    this.#restore({ state });
  }

  /** The state as the part of an address after "#". @returns {string} */
  get link() {
    return this.#current()?.link() ?? this.#parked?.link ?? "";
  }

  set link(link) {
    this.#restore({ link: String(link) });
  }

  /** @returns {BatchReport | null} */
  get report() {
    return this.#current()?.report() ?? this.#parked?.report ?? null;
  }

  /** The numbers that a page may quote. @returns {Facts | null} */
  get facts() {
    return this.#current()?.facts() ?? null;
  }

  /** Lights items and servers as a hover does, or with null nothing. @param {{items?: unknown, servers?: unknown} | null} spot */
  light(spot) {
    this.#current()?.light(String(spot?.items ?? ""), String(spot?.servers ?? ""));
  }

  /** The exercises that were set, even while the reader looks at something else. @returns {Work | null} */
  get homework() {
    const [score, pairs, link] = this.#current()?.homework() ?? [];
    return pairs ? { score, state: stateOf(pairs), link } : (this.#parked?.homework ?? null);
  }

  /** Merges a saved state into the homework: no score falls, and work on other tasks is left out. @param {unknown} state */
  async resume(state) {
    if (!this.#explorer || this.#source) await this.ready;
    this.#current()?.resume(pairsOf(state));
  }

  connectedCallback() {
    // A page may set properties before this class is defined.
    for (const name of [...ATTRIBUTES, "state", "link"].filter((name) => Object.hasOwn(this, name))) {
      const value = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    if (!this.#stay) this.#begin();
  }

  #begin() {
    showLoading(this.#root);
    const { signal } = (this.#stay = new AbortController());
    const started = this.#start(signal);
    started.catch((error) => signal.aborted || showFailure(this.#root, messageOf(error)));
    this.#settle(started);
  }

  disconnectedCallback() {
    // A move is a removal and an insertion in one go, and changes nothing.
    queueMicrotask(() => {
      if (this.isConnected || !this.#stay) return;
      const explorer = this.#explorer;
      this.#end(explorer && !this.#source ? { ...this.#snapshot(), report: this.report } : this.#parked);
      explorer?.close();
      this.#root.replaceChildren();
    });
  }

  /** @returns {Snapshot} */
  #snapshot() {
    return { link: this.link, state: /** @type {State} */ (this.state), homework: this.homework };
  }

  /** Ends a stay. The next one starts from `parked`, or without that from the attributes. @param {Snapshot | undefined} parked */
  #end(parked) {
    this.#parked = parked;
    if (!parked) this.#changed = new Set(ATTRIBUTES.filter((name) => this.hasAttribute(name)));
    this.#stay?.abort();
    hurry(this);
    this.#stay = this.#explorer = this.#source = this.#lastDrawn = undefined;
    this.#ready = this.#promise();
  }

  /** The wasm has panicked, and must not be called again. */
  #stop() {
    this.#end(this.#lastDrawn ?? this.#parked);
    showPanic(this.#root, () => this.#begin());
  }

  /** @param {string} name */
  attributeChangedCallback(name) {
    // Several changes in a row are applied together, so their order does not matter.
    if (this.#changed.size === 0) queueMicrotask(() => this.#current());
    this.#changed.add(name);
  }

  /** @returns {Promise<void>} */
  #promise() {
    /** @type {Promise<void>} */
    const ready = new Promise((resolve) => (this.#settle = resolve));
    ready.catch(() => {});
    return ready;
  }

  /** @param {AbortSignal} signal */
  async #start(signal) {
    await Promise.all([instance(), this.getAttribute("loading") === "lazy" && whenNear(this)]);
    // The instance may have been replaced during the wait.
    const { Explorer, panicked } = await instance();
    if (signal.aborted) return;
    panicked.addEventListener("abort", () => this.#stop(), { signal });
    let timer = 0;
    const keepSoon = () => {
      clearTimeout(timer);
      timer = window.setTimeout(() => signal.aborted || this.#source || (this.#lastDrawn = this.#snapshot()), SETTLED);
    };
    let live = false;
    /** Events wait for the wasm call to return, so a listener may use the element freely.
     * @param {string} type @param {() => unknown} detail */
    const emit = (type, detail) => {
      if (!live) return;
      queueMicrotask(() => {
        if (!signal.aborted) this.dispatchEvent(new CustomEvent(type, { detail: detail(), bubbles: true, composed: true }));
      });
    };
    /** Yew may draw over several tasks. @type {(value?: unknown) => void} */
    let drawn = () => {};
    const complete = new Promise((resolve) => signal.addEventListener("abort", (drawn = resolve)));
    const explorer = (this.#explorer = new Explorer({
      ...services,
      drawn,
      reportChanged: () => emit("cbc-change", () => this.report),
      stateChanged: () => {
        keepSoon();
        emit("cbc-state", () => null);
      },
      factsChanged: () => emit("cbc-facts", () => null),
      scored: (/** @type {number} */ score) => emit("cbc-score", () => ({ score, state: this.state })),
    }, Math.random() * 2 ** 32));
    if (this.#parked) {
      explorer.configure(this.#attributePairs(), ["fill"]);
      // Homework outlives a visit to another part of the explorer, so it is opened first.
      const { homework, link } = this.#parked;
      if (homework && homework.link !== link) explorer.openLink(homework.link);
      explorer.openLink(link);
    }
    [this.#lastDrawn, this.#parked] = [this.#parked, undefined];
    this.#current();
    // Mounted last, it is drawn once, and never shows a code other than the one asked for.
    await this.#source;
    if (signal.aborted) return;
    this.#first ??= this.#pending;
    if (this.#pending) this.#restore(this.#pending);
    remember(this.#self, (state) => explorer.resume(pairsOf(state)), signal);
    const mount = this.#root.appendChild(/** @type {HTMLElement} */ (explorer.mount()));
    for (const query of REPAINT_ON) matchMedia(query).addEventListener("change", () => explorer.repaint(), { signal });
    followGround(this, mount, () => explorer.repaint(), signal);
    fitSlide(this, mount, signal);
    preparePrinting(mount, () => explorer.setOnPaper(), signal);
    this.addEventListener("fullscreenchange", () => ["fill", "buttons"].forEach((name) => this.attributeChangedCallback(name)), { signal });
    await complete;
    if (panicked.aborted) throw new Error(words("glue.stopped"));
    if (signal.aborted) return;
    // Only now do the children give way, so that nothing moves.
    this.#root.querySelector(":host > .waiting")?.remove();
    this.#showButtons();
    await services.pause();
    live = true;
    keepSoon();
    emit("cbc-facts", () => null);
  }

  /** This element, with the properties that are defined below its class. @returns {ExplorerElement} */
  get #self() {
    return /** @type {ExplorerElement} */ (/** @type {unknown} */ (this));
  }

  #showButtons() {
    showButtons(this.#root, buttonRow(this.#self, () => this.#reset()));
  }

  /** Goes back to what the author set. */
  #reset() {
    this.#explorer?.reset();
    this.#changed = new Set(ATTRIBUTES.filter((name) => this.hasAttribute(name)));
    this.#current();
    if (this.#first) this.#restore(this.#first);
  }

  /** On a full screen, an explorer fills the height as it does on a page of its own. @returns {[string, string][]} */
  #attributePairs() {
    const has = (/** @type {string} */ name) => this.hasAttribute(name) || (name === "fill" && this.matches(":fullscreen:not([bare])"));
    return ATTRIBUTES.filter(has).map((name) => [name, this.getAttribute(name) ?? ""]);
  }

  /** The explorer, with every attribute change applied. @returns {Explorer | undefined} */
  #current() {
    if (!this.#explorer || this.#changed.size === 0) return this.#explorer;
    let changed = [...this.#changed];
    this.#changed.clear();
    const address = this.getAttribute("src");
    if (changed.includes("src") || (address && changed.includes("reading"))) {
      this.#source = undefined;
      if (address) {
        this.#load(address);
        // These belong to the code that is on its way.
        changed = changed.filter((name) => name !== "select" && name !== "down");
      }
    }
    this.#explorer.configure(this.#attributePairs(), changed);
    if (changed.includes("buttons") && !this.#root.querySelector(":host > .waiting")) this.#showButtons();
    return this.#explorer;
  }

  /** @param {string} address */
  #load(address) {
    /** A download that was overtaken, or outlived its stay, is dropped. @param {(explorer: Explorer) => void} apply */
    const finish = (apply) => {
      if (this.#source !== source || !this.#explorer) return;
      this.#source = undefined;
      apply(this.#explorer);
    };
    /** @type {Promise<void>} */
    const source = readSource(address, this.getAttribute("reading") ?? "").then(
      (code) => finish((explorer) => explorer.configure([["code", code], ...this.#attributePairs()], ["code"])),
      (error) => finish((explorer) => explorer.complain(words("glue.source", { address, reason: messageOf(error) }))),
    );
    this.#source = source;
  }

  /** @param {{link: string} | {state: unknown}} wanted */
  #restore(wanted) {
    const explorer = this.#current();
    this.#pending = explorer ? undefined : wanted;
    if (!explorer) return;
    this.#source = undefined;
    if ("link" in wanted) return explorer.openLink(wanted.link);
    explorer.setState(pairsOf(wanted.state));
  }
}

// Each attribute that the element follows is a property too. `loading` is only read, once, as it starts.
for (const name of ATTRIBUTES) {
  const flag = FLAGS.has(name);
  Object.defineProperty(CbcExplorer.prototype, name, {
    /** @this {HTMLElement} */
    get() {
      return flag ? this.hasAttribute(name) : this.getAttribute(name);
    },
    /** @this {HTMLElement} @param {unknown} value */
    set(value) {
      if (flag) this.toggleAttribute(name, value === "" || Boolean(value));
      else if (value == null) this.removeAttribute(name);
      else this.setAttribute(name, String(value));
    },
  });
}

if (!customElements.get("cbc-explorer")) customElements.define("cbc-explorer", CbcExplorer);
