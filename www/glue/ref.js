// <cbc-ref>: a phrase that points at a figure, quotes a number from it, or shows only while something holds in it.

import { ATTRIBUTES } from "./attributes.js";

/** They choose the code. An item's number means nothing in another one. */
const CODE = ["construction", "q", "groups", "order", "n", "m", "k", "code"];
/** A setting that a state leaves out has this value. @type {Record<string, string | undefined>} */
const USUAL = { order: "paper" };

const STYLE = `
  :host([hidden]) { display: none; }
  .root { color: var(--tint, inherit); color-scheme: inherit !important; }
  :host([colour]) { font-weight: 600; }
  :host([role="button"]) { cursor: pointer; touch-action: manipulation; }
  :host([role="button"]) .root { border-bottom: 2px solid var(--tint, var(--accent)); border-radius: 3px 3px 0 0;
    background: color-mix(in srgb, var(--tint, var(--accent)) 7%, transparent); }
  :host([role="button"]:hover) .root { background: color-mix(in srgb, var(--tint, var(--accent)) 18%, transparent); }
  :host([tabindex]:not([role])) .root { border-bottom: 2px dotted var(--tint, var(--accent)); cursor: default; }
  @media print { :host([tabindex]) .root.root { border: 0; background: none; } }`;

/** @type {CSSStyleSheet | undefined} */
let sheet;

/** @param {string} condition such as "selected<=4" @param {Record<string, unknown>} facts */
function holds(condition, facts) {
  const [, name = "", sign = "", wanted = ""] = condition.match(/^(\w+)(<=|>=|!=|=|<|>)(.*)$/) ?? [];
  if (facts[name] == null) return sign === "!=";
  // A name stands for its value, so that two facts can be compared.
  const [left, right] = [String(facts[name]), String(Object.hasOwn(facts, wanted) ? facts[wanted] : wanted)];
  const gap = left === right ? 0 : Number(left) - Number(right);
  return { "=": gap === 0, "!=": gap !== 0, "<": gap < 0, "<=": gap <= 0, ">": gap > 0, ">=": gap >= 0 }[sign];
}

/** Whether the text around an element is light, as on a dark page. @param {Element} element */
function hasLightText(element) {
  const [red = 0, green = 0, blue = 0] = getComputedStyle(element).color.match(/^rgba?\((.*)\)/)?.[1].split(",").map(Number) ?? [];
  return red + green + blue > 384;
}

class CbcRef extends HTMLElement {
  static observedAttributes = ["for", "show", "when", "colour", "items", "servers", ...ATTRIBUTES];

  #face = document.createElement("span");
  #slot = document.createElement("slot");
  /** @type {AbortController | undefined} */
  #stay;

  constructor() {
    super();
    if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(COLOURS + STYLE);
    const root = this.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [sheet];
    root.append(this.#face);
    this.#face.append(this.#slot);
    this.addEventListener("pointerenter", (event) => event.pointerType !== "touch" && this.#light(true));
    this.addEventListener("focus", () => this.#light(this.matches(":focus-visible") || !this.#settings().length));
    for (const type of ["pointerleave", "blur"]) this.addEventListener(type, () => this.#light(false));
    this.addEventListener("click", () => this.#apply());
    this.addEventListener("keydown", (event) => {
      if (this.role !== "button" || !["Enter", " "].includes(event.key)) return;
      // The page would scroll, or a slide show go on.
      event.preventDefault();
      event.stopPropagation();
      this.click();
    });
  }

  connectedCallback() {
    const { signal } = (this.#stay = new AbortController());
    // The figure may come later in the page, so its news is heard at the root.
    const hear = (/** @type {Event} */ event) => /** @type {Element} */ (event.target).id === this.getAttribute("for") && this.#follow();
    this.getRootNode().addEventListener("cbc-facts", hear, { signal });
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.#tint(), { signal });
    this.#dress();
  }

  disconnectedCallback() {
    this.#stay?.abort();
    this.#stay = undefined;
  }

  attributeChangedCallback() {
    if (this.#stay) this.#dress();
  }

  /** @returns {ExplorerElement | undefined} */
  get #figure() {
    const element = /** @type {Document | ShadowRoot} */ (this.getRootNode()).getElementById?.(this.getAttribute("for") ?? "");
    return element && "facts" in element ? /** @type {ExplorerElement} */ (element) : undefined;
  }

  #settings() {
    return [...this.attributes].filter(({ name }) => ATTRIBUTES.includes(name));
  }

  #dress() {
    const applies = this.#settings().length > 0;
    if (applies || this.hasAttribute("items") || this.hasAttribute("servers")) this.tabIndex = 0;
    if (applies) {
      this.role = "button";
      this.setAttribute("aria-controls", this.getAttribute("for") ?? "");
    }
    this.#face.className = "root";
    // Asking for a colour makes the browser work out styles, so all phrases ask in one go.
    if (this.hasAttribute("tabindex") || this.hasAttribute("colour")) {
      requestAnimationFrame(() => this.#tint());
    }
    this.#follow();
  }

  /** The page need not follow the system's theme, so the colour of its text decides. */
  #tint() {
    const colour = this.getAttribute("colour") ?? "";
    const tint = /^[1-9]\d*$/.test(colour) ? `c${(Number(colour) - 1) % 10}` : { special: "special", item: "plain" }[colour];
    this.#face.className = `root ${hasLightText(this) ? "dark" : "light"} ${tint ?? ""}`;
  }

  #follow() {
    const name = this.getAttribute("show");
    const figure = name !== null || this.hasAttribute("when") ? this.#figure : undefined;
    const facts = figure?.facts && { ...figure.state, ...figure.facts };
    if (!facts) return;
    if (name !== null) {
      const text = String((Object.hasOwn(facts, name) ? facts[name] : null) ?? "…");
      if (this.textContent !== text) this.textContent = text;
    }
    if (this.hasAttribute("when")) {
      const rivals = [...(this.parentNode?.children ?? [])].filter((other) => other.matches("cbc-ref[when]") && other.getAttribute("for") === figure.id);
      const fits = (/** @type {Element} */ other) => (other.getAttribute("when")?.match(/\S+/g) ?? []).every((condition) => holds(condition, facts));
      this.hidden = rivals.find(fits) !== this;
    }
  }

  /** @param {boolean} on */
  #light(on) {
    const [items, servers] = [this.getAttribute("items") ?? this.getAttribute("select"), this.getAttribute("servers") ?? this.getAttribute("down")];
    const figure = items || servers ? this.#figure : undefined;
    if (!figure) return;
    const state = figure.state ?? {};
    const sameCode = CODE.every((name) => !this.hasAttribute(name) || this.getAttribute(name) === String(state[name] ?? USUAL[name]));
    figure.light(on && sameCode ? { items, servers } : null);
  }

  #apply() {
    const [figure, settings] = [this.#figure, this.#settings()];
    if (!figure || settings.length === 0) return;
    // A file or a packed code would outrank the construction that is asked for.
    if (this.hasAttribute("construction")) for (const name of ["code", "src", "groups"]) figure.removeAttribute(name);
    // Setting an attribute applies it again, even with the value that it has.
    for (const { name, value } of settings) figure.setAttribute(name, value);
    figure.light(null);
    figure.scrollIntoView({ block: "nearest", behavior: matchMedia("(prefers-reduced-motion: reduce)").matches ? "auto" : "smooth" });
  }
}

if (!customElements.get("cbc-ref")) customElements.define("cbc-ref", CbcRef);
