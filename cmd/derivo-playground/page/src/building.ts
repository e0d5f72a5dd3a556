// Building a derivation by hand. Its state is the text of a .steps file, which only the Go code reads or changes.

import type { Desk } from "./desk";
import { box, field, make, menu, notify, sentence } from "./dom";
import { Editor } from "./editor";
import { latestOnly } from "./engine";
import { save } from "./files";
import type { Change, Draft } from "./protocol";
import { StepList } from "./step-list";
import { messageOf, say } from "./words";
import { type Blank, withEnding } from "./work";

export class Builder {
  private draft: Draft | null = null;
  private selected = 0;
  private hints = 0;
  private past: string[] = [];
  private future: string[] = [];
  /** The changes to make at the next request, and the step that the user has gone on to, if any. */
  private pending: { changes: Change[]; next?: number } = { changes: [] };
  /** Whether the next reply should move the selection to where there is work. */
  private movesOn = true;
  private isSaving = false;
  private readonly text = new Editor(box("steps-text"), "stepsText", { onEdit: (steps) => this.desk.write({ steps }) });

  constructor(private readonly desk: Desk) {
    box("undo").onclick = () => this.travel(this.past, this.future);
    box("redo").onclick = () => this.travel(this.future, this.past);
    box("start-again").onclick = () => this.replace("");
    box("save-steps").onclick = () => save(withEnding(desk.work.name, ".steps"), this.draft?.steps ?? desk.work.steps);
    menu("blank").onchange = () => this.replace("", menu("blank").value as Blank);
    field("as-text").onchange = () => {
      if (field("as-text").checked) this.remember();
      void this.refresh();
    };
    box("building").onkeydown = (event) => this.undoByKey(event);
    desk.listen({
      opened: () => {
        [this.past, this.future, this.pending, this.selected, this.movesOn] = [[], [], { changes: [] }, 0, true];
      },
      changed: () => {
        if (desk.work.mode === "build" && !this.isSaving) void this.refresh();
      },
    });
  }

  /** Puts another answer in the place of this one. That can be undone, and the old one keeps its entry besides. */
  replace(steps: string, blank = this.desk.work.blank): void {
    const hasAnswer = this.desk.work.steps !== "";
    if (hasAnswer) {
      this.desk.setAside();
      notify(say("earlierWorkIsKept"));
    }
    if (hasAnswer || steps !== "") this.remember();
    [this.selected, this.movesOn] = [0, true];
    if (steps === "") this.desk.choose({ steps, blank });
    else this.desk.write({ steps, blank, mode: "build" });
  }

  private remember(): void {
    this.past.push(this.desk.work.steps);
    this.future = [];
  }

  private travel(from: string[], to: string[]): void {
    const steps = from.pop();
    if (steps === undefined) return;
    to.push(this.desk.work.steps);
    this.movesOn = true;
    this.desk.write({ steps });
  }

  /** In a field that has some text, these keys are for that text. */
  private undoByKey(event: KeyboardEvent): void {
    const isTyping =
      event.defaultPrevented || (event.target instanceof HTMLInputElement && event.target.type === "text" && event.target.value !== "");
    if (isTyping || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
    event.preventDefault();
    box(event.shiftKey ? "redo" : "undo").click();
  }

  private change(changes: Change[], next?: number): void {
    if (box("building").ariaBusy === "true") return; // they would be about steps that are about to be renumbered
    this.pending = { changes, next };
    void this.refresh();
  }

  private readonly refresh = latestOnly(async (isStale) => {
    const { work } = this.desk;
    const { changes, next } = this.pending;
    this.pending = { changes: [] };
    box("building").ariaBusy = "true";
    try {
      const draft = await this.desk.ask("draft", { steps: work.steps, blank: work.blank, step: this.selected, changes }, work);
      if (!isStale()) this.take(draft, changes, next);
    } catch (error) {
      // A change that is refused leaves the steps as they are, with what was typed still there to mend.
      if (changes.length > 0) (box("steps").querySelector(".said") ?? box("build-problem")).replaceChildren(...sentence(messageOf(error)));
      else if (!isStale()) this.showProblem(messageOf(error));
    }
    box("building").ariaBusy = String(isStale());
  });

  private take(draft: Draft, changes: Change[], next?: number): void {
    const isClue = (change?: Change) => change?.hint !== undefined && change.hint < draft.mostHints;
    const last = changes.at(-1);
    const hadFocus = last !== undefined || box("step-view").contains(document.activeElement);
    if (!changes.every(isClue)) {
      this.remember();
      this.isSaving = true;
      this.desk.write({ steps: draft.steps });
      this.isSaving = false;
    }
    const movesOn = this.movesOn || (last !== undefined && !isClue(last)) || this.selected >= draft.lines.length;
    this.selected = next ?? (movesOn ? draft.next : this.selected);
    [this.draft, this.hints, this.movesOn] = [draft, isClue(last) ? (last?.hint ?? 0) : 0, false];
    const list = this.show(draft);
    if (hadFocus) list?.focus(last);
  }

  /** Returns the list of steps, unless they are shown as text. */
  private show(draft: Draft): StepList | null {
    this.showProblem("");
    box("marks").textContent = say("marks", draft.earned, draft.possible);
    box("marks").className = draft.earned === draft.possible ? "held" : "";
    box("task").replaceChildren(...sentence(draft.task));
    const remarks = [...(this.hints === 0 && draft.hint ? [draft.hint] : []), ...(this.desk.work.steps ? draft.remarks : [])];
    box("remarks").replaceChildren(...remarks.map((remark) => make("li", {}, ...sentence(remark))));
    const isText = field("as-text").checked;
    box("steps-text").hidden = !isText;
    box("step-view").hidden = isText;
    if (isText) {
      this.showText(draft);
      return null;
    }
    const onSelect = (step: number, typed: Change[]) => (typed.length > 0 ? this.change(typed, step) : this.select(draft, step));
    return new StepList(draft, { selected: this.selected, hints: this.hints, onSelect, onChange: (changes) => this.change(changes) });
  }

  private select(draft: Draft, step: number): void {
    [this.selected, this.hints] = [step, 0];
    this.show({ ...draft, hint: "" })?.focus(undefined);
  }

  private showText(draft: Draft): void {
    const isBeingEmptied = box("steps-text").contains(document.activeElement) && this.text.text.trim() === "";
    if (isBeingEmptied) return;
    this.text.show(draft.steps);
    const marks = draft.lines
      .filter((line) => line.outcome !== "right")
      .map(
        ({ place, outcome, reasons }) =>
          ({ ...place, severity: outcome === "wrong" ? "error" : "warning", rule: "", message: reasons.join("\n") }) as const,
      );
    this.text.annotate({ styles: {}, marks });
  }

  private showProblem(problem: string): void {
    box("build-problem").replaceChildren(...sentence(problem));
    box("answer").hidden = problem !== "";
    if (problem !== "") [this.draft, box("marks").textContent] = [null, ""];
    menu("blank").value = this.desk.work.blank;
    // A button that is truly disabled would drop the focus.
    box("undo").ariaDisabled = String(this.past.length === 0);
    box("redo").ariaDisabled = String(this.future.length === 0);
  }
}
