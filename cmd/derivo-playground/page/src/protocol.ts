// What the page asks of the Go code, and what it gets back. internal/service has the same types, and says what
// their fields mean. Every place in a text is an offset in UTF-8.

import type { Blank, Work } from "./work";

export interface Requests {
  catalog: Record<string, never>;
  check: { showsTree: boolean; showsRules: boolean; columns: number; cursor: number; isWhole: boolean; prefersFailure: boolean };
  rule: { name: string };
  run: { call: string; settings: string; trace: boolean; anyway: boolean; columns: number };
  export: { format: string };
  draft: { steps: string; blank: Blank; step: number; changes: Change[] };
  open: { name: string; data: string };
}

export interface Replies {
  catalog: Catalog;
  check: Check;
  rule: { page: string };
  run: { report: string; hasReturned: boolean; fault: Stretch | null };
  export: { data: string };
  draft: Draft;
  open: { kind: "program" | "rules" | "steps"; text: string; language: string };
}

export type Kind = keyof Requests;

export type Ask = <K extends Kind>(kind: K, request: Requests[K], work?: Work) => Promise<Replies[K]>;

export interface Catalog {
  languages: Language[];
  opening: string;
}

export interface Language {
  name: string;
  title: string;
  ending: string;
  examples: Example[];
  rules: string;
  goals: string[];
  takesContext: boolean;
  canRun: boolean;
  formats: { name: string; ending: string }[];
}

export interface Example {
  name: string;
  summary: string;
  text: string;
}

export interface Check {
  language: Language | null;
  program: Annotations;
  rules: Annotations;
  summary: string;
  holds: boolean;
  tree: string;
  problem: string;
  drawn: number;
  steps: number;
  call: string;
}

export interface Stretch {
  from: number;
  to: number;
}

export interface Annotations {
  styles: Record<string, number[]>;
  marks: Mark[];
}

export interface Mark extends Stretch {
  severity: "error" | "warning" | "hint";
  rule: string;
  message: string;
}

/** A text that is divided at its holes. */
export type Parts = string[];

export interface Change {
  rule?: string;
  judgment?: string;
  fails?: boolean;
  remove?: true;
  context?: Context;
  hint?: number;
}

export interface Context {
  name: string;
  entries: Parts;
}

export interface Draft {
  steps: string;
  lines: Line[];
  contexts: Context[];
  rules: Rule[];
  earned: number;
  possible: number;
  remarks: string[];
  next: number;
  isRejected: boolean;
  task: string;
  hint: string;
  mostHints: number;
}

export interface Line {
  judgment: Parts;
  rule: string;
  fails: boolean;
  depth: number;
  outcome: "right" | "wrong" | "open";
  reasons: string[];
  candidates: number[];
  openContexts: string[];
  place: Stretch;
}

export interface Rule {
  name: string;
  title: string;
  names: string[];
  figure: string;
}

/** A worker is first given the compiled program, and then requests in JSON. */
export type ToWorker = WebAssembly.Module | string;

/** A worker that has crashed is of no further use. */
export type FromWorker = { reply: string } | { crash: "tooDeep" | "crashed" };
