// The work that the browser keeps. Each piece has an entry of its own, so a link, an example or a file starts
// another and overwrites none.

import { type Work, workFrom } from "./work";

const prefix = "derivo.work.";
const currentKey = "derivo.current";

export interface Entry {
  id: string;
  savedAt: number;
  work: Work;
}

/** A browser may refuse all storage, and then throws at the first mention of it. */
export function attempt<T>(use: () => T): T | null {
  try {
    return use();
  } catch {
    return null;
  }
}

function read(id: string): Entry | null {
  const data: unknown = attempt(() => JSON.parse(localStorage.getItem(prefix + id) ?? ""));
  if (typeof data !== "object" || data === null || !("work" in data && "savedAt" in data)) return null;
  const work = workFrom(data.work);
  return work && { id, savedAt: Number(data.savedAt), work };
}

export class Shelf {
  /** The entry that this tab writes to, as it last saw it. */
  private held: Entry | null = null;

  get currentId(): string | undefined {
    return this.held?.id;
  }

  /** Returns the latest first. */
  entries(): Entry[] {
    const keys = attempt(() => Object.keys(localStorage)) ?? [];
    const entries = keys.flatMap((key) => (key.startsWith(prefix) && read(key.slice(prefix.length))) || []);
    return entries.sort((a, b) => b.savedAt - a.savedAt);
  }

  /** Returns what this tab had before a reload, or in a new tab the latest work. */
  resume(): Work | null {
    const current: unknown = attempt(() => JSON.parse(sessionStorage.getItem(currentKey) ?? ""));
    const unsaved = workFrom(current);
    if (unsaved) return unsaved;
    const entry = (typeof current === "string" && read(current)) || this.entries()[0];
    return entry ? this.take(entry) : null;
  }

  take(entry: Entry): Work {
    this.held = entry;
    this.remember(entry.id);
    return entry.work;
  }

  /** Shows work that the user has not written in, and which so needs no entry yet. */
  borrow(work: Work): void {
    this.held = null;
    this.remember(work);
  }

  /** Reports whether the work could be kept. If another tab has changed its entry meanwhile, it gets a new one. */
  save(work: Work): boolean {
    const stored = this.held && read(this.held.id);
    const id = stored && stored.savedAt === this.held?.savedAt ? stored.id : crypto.getRandomValues(new Uint32Array(2)).join("-");
    const savedAt = Math.max(Date.now(), (stored?.savedAt ?? 0) + 1);
    const isKept = attempt(() => localStorage.setItem(prefix + id, JSON.stringify({ version: 1, savedAt, work }))) !== null;
    if (isKept) this.take({ id, savedAt, work });
    return isKept;
  }

  remove(id: string): void {
    attempt(() => localStorage.removeItem(prefix + id));
  }

  private remember(current: string | Work): void {
    attempt(() => sessionStorage.setItem(currentKey, JSON.stringify(current)));
  }
}
