// The piece of work that is open. Every part of the page reads it here, and changes it here.

import { notify } from "./dom";
import type { Ask, Catalog, Example, Language } from "./protocol";
import { type Entry, Shelf } from "./shelf";
import { say } from "./words";
import { emptyWork, type Work } from "./work";

export interface Listener {
  /** Another piece of work is open. */
  opened?(): void;
  /** This follows `opened` too. */
  changed?(): void;
}

export class Desk {
  readonly shelf = new Shelf();
  work: Work = emptyWork;
  /** The rule set as the latest check found it, which for an edited one is not in the catalog. */
  language: Language | null = null;
  /** Whether the user has written nothing in the work, so that nothing is lost with it. */
  isBorrowed = true;
  private readonly listeners: Listener[] = [];

  constructor(
    readonly ask: Ask,
    public catalog: Catalog,
  ) {}

  get builtIn(): Language | undefined {
    return this.catalog.languages.find((language) => language.name === this.work.language);
  }

  listen(listener: Listener): void {
    this.listeners.push(listener);
  }

  /** Opens work that gets an entry of its own once the user writes in it. */
  borrow(work: Work): void {
    this.shelf.borrow(work);
    this.open(work);
  }

  borrowExample(example: Example, language: string, rules = ""): void {
    this.borrow({ ...emptyWork, language, rules, name: example.name, program: example.text, mode: this.work.mode });
  }

  /** Leaves the work's entry as it is. What the user writes from here on gets another. */
  setAside(): void {
    this.shelf.borrow(this.work);
    this.isBorrowed = true;
  }

  takeOut(entry: Entry): void {
    this.open(this.shelf.take(entry));
  }

  /** Opens what the user had last, or else the example that the catalog opens on. */
  resume(): void {
    const work = this.shelf.resume();
    if (work) {
      this.open(work);
      return;
    }
    for (const language of this.catalog.languages) {
      const example = language.examples.find(({ name }) => name === this.catalog.opening);
      if (example) this.borrowExample(example, language.name);
    }
  }

  /** Changes how the work is looked at. */
  choose(change: Partial<Work>): void {
    this.work = { ...this.work, ...change };
    if (this.isBorrowed) this.shelf.borrow(this.work);
    else if (!this.shelf.save(this.work)) notify(say("cannotKeep"));
    this.announce();
  }

  /** Changes its text. */
  write(change: Partial<Work>): void {
    this.isBorrowed = false;
    this.choose(change);
  }

  announce(): void {
    for (const listener of this.listeners) listener.changed?.();
  }

  private open(work: Work): void {
    this.work = work;
    this.isBorrowed = this.shelf.currentId === undefined;
    for (const listener of this.listeners) listener.opened?.();
    this.announce();
  }
}
