// The tree beside the editor. It is a frame with the styles and scripts of the HTML export, whose body is replaced.

import type { Stretch } from "./protocol";
import { say } from "./words";

/** What the scripts in render/page define. */
interface TreeWindow extends Window {
  findTrees(): void;
  foldAll(isFolded: boolean): void;
  reveal(judgment: HTMLElement): void;
  focusJudgment(judgment: HTMLElement): void;
  showRule(article: Element): void;
}

export interface Listeners {
  onChoose(phrase: Stretch): void;
  onLeave(phrase: Stretch): void;
  onRule(name: string): void;
  /** Asks for the steps that an excerpt lacks, and says what to do once they are there. */
  onMore(then: () => void): void;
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
  private isExcerpt = false;

  constructor(
    private readonly frame: TreeWindow,
    private readonly listeners: Listeners,
  ) {
    const page = frame.document;
    page.addEventListener("judgmentchosen", ({ target }) => {
      this.light(target as HTMLElement);
      listeners.onChoose(phraseOf(target as HTMLElement));
    });
    page.addEventListener("sourcewanted", ({ target }) => listeners.onLeave(phraseOf(target as HTMLElement)));
    page.addEventListener("click", (event) => this.onClick(event), { capture: true });
  }

  /** The markup is the Go code's, which escapes all of a user's text. The frame's policy runs no script that is in it. */
  show(markup: string, isExcerpt: boolean): void {
    if (markup === this.markup && isExcerpt === this.isExcerpt) return;
    const page = this.frame.document;
    [this.markup, this.isExcerpt] = [markup, isExcerpt];
    page.documentElement.lang = document.documentElement.lang;
    page.body.innerHTML = markup;
    for (const side of isExcerpt ? page.querySelectorAll(".step.closed > .side") : []) {
      side.append(Object.assign(page.createElement("button"), { className: "more", ariaLabel: say("drawAll") }));
    }
    if (markup !== "") this.frame.findTrees();
  }

  /** Takes the HTML export of a sheet with one rule. */
  showRule(sheet: string): void {
    const article = new DOMParser().parseFromString(sheet, "text/html").querySelector("article");
    if (article && this.markup !== "") this.frame.showRule(article);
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

  private onClick(event: MouseEvent): void {
    const control = (event.target as HTMLElement).closest<HTMLElement>("a[href], button.more, #unfold-all");
    if (!control || (control.id === "unfold-all" && !this.isExcerpt)) return;
    // To follow a link would add to the history of the page around the frame.
    event.preventDefault();
    event.stopPropagation();
    const link = control.matches("a") ? control : control.closest(".step")?.querySelector("a.judgment");
    const id = link?.getAttribute("href")?.slice(1) ?? "";
    if (control.matches(".rule")) this.listeners.onRule(control.textContent);
    else if (control.matches(".more")) this.listeners.onMore(() => this.unfold(id));
    else if (link) this.focus(id);
    else this.listeners.onMore(() => this.frame.foldAll(false));
  }

  private focus(id: string): HTMLElement | null {
    const judgment = this.frame.document.getElementById(id);
    if (judgment?.dataset.from) this.frame.focusJudgment(judgment);
    return judgment;
  }

  private unfold(id: string): void {
    this.focus(id)?.closest(".step")?.querySelector<HTMLElement>('button[aria-expanded="false"]')?.click();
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
