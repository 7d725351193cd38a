// `import "batch-codes/element"` defines <cbc-explorer> and <cbc-ref>. The manual's "Embedding" explains each name.

import type { CheckReport } from "./batch-codes.js";

/** The attributes of `<cbc-explorer>` that are also its properties. */
export interface ExplorerAttributes {
  construction?: string;
  order?: "paper" | "natural" | "rising";
  code?: string;
  family?: string;
  src?: string;
  reading?: string;
  select?: string;
  down?: string;
  exercise?: string;
  exercises?: string;
  tab?: string;
  picture?: string;
  theme?: "auto" | "light" | "dark";
  panels?: string;
  without?: string;
  removed?: string;
  extra?: string;
  arithmetic?: string;
  slopes?: string;
  intercepts?: string;
  square?: string;
  overlay?: string;
  placement?: string;
  buttons?: string;
  q?: number | string;
  groups?: number | string;
  n?: number | string;
  m?: number | string;
  k?: number | string;
  reads?: number | string;
  tour?: number | string;
  seed?: number | string;
  failures?: number | string;
  repeats?: number | string;
  attempts?: number | string;
  derivation?: number | string;
  stage?: number | string;
  modulus?: number | string;
  draw?: number | string;
  draws?: number | string;
  fill?: boolean | "";
  locked?: boolean | "";
  bare?: boolean | "";
  plain?: boolean | "";
  remember?: boolean | "";
}

/** A view or some work, as JSON. */
export type State = Record<string, string | number>;
/** Numbers for a page to quote. One that is not known is null. */
export type Facts = Record<string, number | boolean | null>;
/** The exercises that were set. The score is from 0 to 1. */
export interface Homework {
  score: number;
  state: State;
  link: string;
}

export interface ExplorerElement extends HTMLElement, ExplorerAttributes {
  /** Resolves once it is drawn, and rejects if it cannot start. */
  readonly ready: Promise<void>;
  readonly report: CheckReport | null;
  readonly facts: Facts | null;
  readonly homework: Homework | null;
  get state(): State;
  set state(value: unknown);
  /** The state as the part of an address after "#". */
  link: string;
  /** Lights items and servers as a hover does, or with null nothing. */
  light(spot: { items?: string | number[] | null; servers?: string | number[] | null } | null): void;
  /** Merges a saved state into the homework. No score falls. */
  resume(state: unknown): Promise<void>;
}

export interface ExplorerEvents {
  "cbc-change": CustomEvent<CheckReport>;
  "cbc-state": CustomEvent<null>;
  "cbc-facts": CustomEvent<null>;
  "cbc-score": CustomEvent<{ score: number; state: State }>;
}

/** What JSX allows on every element, without the types of one framework. */
interface CommonProps<Element> {
  key?: string | number;
  ref?: { current: Element | null } | ((element: Element | null) => void);
  id?: string;
  class?: string;
  className?: string;
  style?: object | string;
  hidden?: boolean;
  children?: unknown;
}

type Handlers = { [Type in keyof ExplorerEvents as `on${Type}`]?: (event: ExplorerEvents[Type]) => void };

interface JsxElements {
  "cbc-explorer": ExplorerAttributes & Handlers & CommonProps<ExplorerElement> & { loading?: "lazy" };
  "cbc-ref": ExplorerAttributes & CommonProps<HTMLElement> & { for: string } & Partial<Record<"items" | "servers" | "show" | "when" | "colour", string>>;
}

declare global {
  interface HTMLElementTagNameMap {
    "cbc-explorer": ExplorerElement;
  }
  interface HTMLElementEventMap extends ExplorerEvents {}
  namespace JSX {
    interface IntrinsicElements extends JsxElements {}
  }
}

declare module "react" {
  namespace JSX {
    interface IntrinsicElements extends JsxElements {}
  }
}
