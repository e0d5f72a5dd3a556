// The tree beside the editor. It is a frame with the styles and scripts of the HTML export, whose body is replaced.

import type { Stretch } from "./protocol";

/** What the scripts in render/page define. */
interface TreeWindow extends Window {
  findTrees(): void;
  reveal(judgment: HTMLElement): void;
  focusJudgment(judgment: HTMLElement): void;
}

export interface Listeners {
  onChoose(phrase: Stretch): void;
  onLeave(phrase: Stretch): void;
}

const phraseOf = (judgment: HTMLElement): Stretch => ({ from: Number(judgment.dataset.from), to: Number(judgment.dataset.to) });

export async function openPane(frame: HTMLIFrameElement, listeners: Listeners): Promise<Pane> {
  await new Promise((resolve) => {
    frame.onload = resolve;
    frame.src = `tree.html?${BUILD}`;
  });
  return new Pane(frame.contentWindow as TreeWindow, listeners);
}

export class Pane {
  private markup = "";

  constructor(
    private readonly frame: TreeWindow,
    listeners: Listeners,
  ) {
    const page = frame.document;
    page.addEventListener("judgmentchosen", ({ target }) => {
      this.light(target as HTMLElement);
      listeners.onChoose(phraseOf(target as HTMLElement));
    });
    page.addEventListener("sourcewanted", ({ target }) => listeners.onLeave(phraseOf(target as HTMLElement)));
    // To follow a link would add to the history of the page around the frame.
    page.addEventListener("click", (event) => {
      const link = (event.target as HTMLElement).closest<HTMLAnchorElement>("a[href]:not(.rule)");
      if (!link) return;
      event.preventDefault();
      const target = page.getElementById(link.hash.slice(1));
      if (target?.dataset.from) frame.focusJudgment(target);
    });
  }

  /** The markup is the Go code's, which escapes all of a user's text. The frame's policy runs no script that is in it. */
  show(markup: string): void {
    if (markup === this.markup) return;
    const { scrollY } = this.frame;
    const page = this.frame.document;
    this.markup = markup;
    page.documentElement.lang = document.documentElement.lang;
    page.body.innerHTML = markup;
    if (markup === "") return;
    this.frame.findTrees();
    this.frame.scrollTo(0, scrollY);
  }

  scrollToTop(): void {
    this.frame.scrollTo(0, 0);
  }

  /** Shows the step about the smallest phrase at a place. It scrolls only the frame, and leaves the focus alone. */
  follow(offset: number): void {
    const judgment = this.judgmentAt(offset);
    this.light(judgment);
    if (!judgment) return;
    this.frame.reveal(judgment);
    const { top, bottom, left, right } = judgment.getBoundingClientRect();
    const { innerWidth, innerHeight } = this.frame;
    if (top < innerHeight / 8 || bottom > innerHeight) this.frame.scrollBy(0, top - innerHeight / 2);
    if (left < 0 || right > innerWidth) judgment.closest(".tree")?.scrollBy((left + right - innerWidth) / 2, 0);
  }

  focusAt(offset: number): void {
    const judgment = this.judgmentAt(offset);
    if (judgment) this.frame.focusJudgment(judgment);
  }

  private judgmentAt(offset: number): HTMLElement | null {
    let smallest: HTMLElement | null = null;
    let least = Infinity;
    for (const judgment of this.frame.document.querySelectorAll<HTMLElement>("a.judgment[id]")) {
      const { from, to } = phraseOf(judgment);
      if (from <= offset && offset <= to && from < to && to - from <= least) [smallest, least] = [judgment, to - from];
    }
    return smallest;
  }

  private light(judgment: HTMLElement | null): void {
    this.frame.document.querySelector(".lit")?.classList.remove("lit");
    judgment?.classList.add("lit");
  }
}
