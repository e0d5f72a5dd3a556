// Building a derivation by hand. Its state is the text of a .steps file, which only the Go code reads or changes.

import type { Desk } from "./desk";
import { box, field, find, make, menu, sentence } from "./dom";
import { Editor } from "./editor";
import { latestOnly } from "./engine";
import { save } from "./files";
import type { Change, Draft } from "./protocol";
import { focusSelected, showSteps } from "./step-list";
import { messageOf, say } from "./words";
import { type Blank, withEnding } from "./work";

export class Builder {
  private draft: Draft | null = null;
  private selected = 0;
  private hints = 0;
  private past: string[] = [];
  private future: string[] = [];
  /** The change to make at the next request. */
  private pending: Change | null = null;
  /** Whether the next reply should move the selection to where there is work. */
  private movesOn = true;
  private isSaving = false;
  private readonly text = new Editor(box("steps-text"), "stepsText", { onEdit: (steps) => this.desk.write({ steps }) });

  constructor(private readonly desk: Desk) {
    box("undo").onclick = () => this.travel(this.past, this.future);
    box("redo").onclick = () => this.travel(this.future, this.past);
    box("start-again").onclick = () => this.replace("");
    box("save-steps").onclick = () => save(withEnding(desk.work.name, ".steps"), this.draft?.steps ?? desk.work.steps);
    menu("blank").onchange = () => desk.choose({ blank: menu("blank").value as Blank });
    field("as-text").onchange = () => {
      if (field("as-text").checked) this.remember();
      void this.refresh();
    };
    box("building").onkeydown = (event) => this.undoByKey(event);
    desk.listen({
      opened: () => {
        [this.past, this.future, this.pending, this.selected, this.movesOn] = [[], [], null, 0, true];
      },
      changed: () => {
        if (desk.work.mode === "build" && !this.isSaving) void this.refresh();
      },
    });
  }

  /** Puts another answer in the place of this one, in a way that can be undone. */
  replace(steps: string): void {
    this.remember();
    [this.selected, this.movesOn] = [0, true];
    this.desk.write({ steps, mode: "build" });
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

  private change(change: Change): void {
    if (box("building").ariaBusy === "true") return; // it would be about steps that are about to be renumbered
    this.pending = change;
    void this.refresh();
  }

  private readonly refresh = latestOnly(async (isStale) => {
    const { work } = this.desk;
    const change = this.pending;
    this.pending = null;
    box("building").ariaBusy = "true";
    try {
      const draft = await this.desk.ask("draft", { steps: work.steps, blank: work.blank, step: this.selected, change: change ?? {} }, work);
      if (!isStale()) this.take(draft, change);
    } catch (error) {
      if (!isStale()) this.showProblem(messageOf(error));
    }
    box("building").ariaBusy = String(isStale());
  });

  private take(draft: Draft, change: Change | null): void {
    const isClue = change?.hint !== undefined && change.hint < draft.mostHints;
    const hadFocus = change !== null || box("step-view").contains(document.activeElement);
    if (change && !isClue) {
      this.remember();
      this.isSaving = true;
      this.desk.write({ steps: draft.steps });
      this.isSaving = false;
    }
    if ((change && !isClue) || this.movesOn || this.selected >= draft.lines.length) this.selected = draft.next;
    [this.draft, this.hints, this.movesOn] = [draft, isClue ? (change.hint ?? 0) : 0, false];
    this.show(draft);
    if (hadFocus) focusSelected(draft.lines[this.selected], isClue);
  }

  private show(draft: Draft): void {
    this.showProblem("");
    box("marks").textContent = say("marks", draft.earned, draft.possible);
    box("marks").className = draft.earned === draft.possible ? "held" : "";
    box("task").replaceChildren(...sentence(draft.task));
    const remarks = [...(this.hints === 0 && draft.hint ? [draft.hint] : []), ...(this.desk.work.steps ? draft.remarks : [])];
    box("remarks").replaceChildren(...remarks.map((remark) => make("li", {}, ...sentence(remark))));
    const isText = field("as-text").checked;
    box("steps-text").hidden = !isText;
    box("step-view").hidden = isText;
    if (isText) this.showText(draft);
    else
      showSteps(draft, {
        selected: this.selected,
        hints: this.hints,
        onSelect: (step) => this.select(draft, step),
        onChange: (c) => this.change(c),
      });
  }

  private select(draft: Draft, step: number): void {
    [this.selected, this.hints] = [step, 0];
    this.show({ ...draft, hint: "" });
    focusSelected(draft.lines[step], false);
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
    find("undo", HTMLButtonElement).disabled = this.past.length === 0;
    find("redo", HTMLButtonElement).disabled = this.future.length === 0;
  }
}
