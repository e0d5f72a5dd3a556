// The steps of a derivation that is being built, with the tools for the one that is selected.

import { Blanks, shown } from "./blanks";
import { box, button, make, sentence } from "./dom";
import type { Change, Context, Draft, Line } from "./protocol";
import { ruleChooser } from "./rule-chooser";
import { say } from "./words";

export interface StepTools {
  selected: number;
  /** How many hints the selected step has had. */
  hints: number;
  /** Both are also given what has been typed into blanks, so that none of it is lost. */
  onSelect(index: number, typed: Change[]): void;
  onChange(changes: Change[]): void;
}

const outcomes = { right: ["✓", "right"], wrong: ["✗", "wrong"], open: ["○", "openStep"] } as const;

export class StepList {
  private readonly contexts = new Map<string, Blanks>();
  private judgment: Blanks | null = null;

  constructor(
    private readonly draft: Draft,
    private readonly tools: StepTools,
  ) {
    box("steps").replaceChildren(...draft.lines.map((line, index) => this.row(line, index)));
    // Those that the selected step needs filled in are among its tools instead.
    box("contexts").replaceChildren(
      ...draft.contexts.filter(({ name }) => !this.contexts.has(name)).map((context) => this.definition(context)),
    );
  }

  /** Puts the focus where the selected step needs something, which depends on the change that led here. */
  focus(after: Change | undefined): void {
    const line = this.draft.lines[this.tools.selected];
    const within = (selector: string) => box("steps").querySelector<HTMLElement>(selector);
    const needsRule = line?.rule === "" || line?.outcome === "wrong";
    if (this.tools.hints > 0) within(".hint")?.focus();
    else if (line?.outcome === "wrong" && after?.judgment !== undefined) this.judgment?.editWhole();
    else ((needsRule ? null : within(".blanks input")) ?? within(".find-rule") ?? within(".step"))?.focus({ preventScroll: true });
    within("li:has(.toolbox)")?.scrollIntoView({ block: "nearest" });
  }

  private typed(): Change[] {
    const contexts = Array.from(this.contexts).flatMap(([name, { typed }]) =>
      typed === null ? [] : { context: { name, entries: [typed] } },
    );
    const judgment = this.judgment?.typed ?? null;
    return judgment === null ? contexts : [...contexts, { judgment }];
  }

  private change(...changes: Change[]): void {
    const all = [...this.typed(), ...changes];
    if (all.length > 0) this.tools.onChange(all);
  }

  private definition({ name, entries }: Context): HTMLElement {
    const blanks = new Blanks(entries, () => this.change());
    this.contexts.set(name, blanks);
    return make("li", { className: "context" }, make("code", {}, `${name} =`), blanks.form);
  }

  private row(line: Line, index: number): HTMLElement {
    const [sign, outcome] = outcomes[line.outcome];
    const isSelected = index === this.tools.selected;
    const head = make(
      "button",
      {
        type: "button",
        className: "step",
        tabIndex: index === Math.max(this.tools.selected, 0) ? 0 : -1,
        ariaExpanded: String(isSelected),
      },
      make("span", { className: "sign", role: "img", ariaLabel: say(outcome) }, sign),
      shown(line.judgment),
      make("span", { className: "rule" }, line.fails ? `${line.rule} ${say("fails")}` : line.rule),
    );
    head.onclick = () => this.tools.onSelect(index, this.typed());
    head.onkeydown = (event) => {
      const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (!by) return;
      event.preventDefault();
      box("steps").querySelectorAll<HTMLElement>(".step")[index + by]?.focus();
    };
    const reasons = line.reasons.map((reason) => make("p", { className: "reason" }, ...sentence(reason)));
    const item = make("li", { className: line.outcome }, head, ...reasons, ...(isSelected ? [this.toolbox(line)] : []));
    item.style.setProperty("--depth", String(line.depth));
    return item;
  }

  private toolbox(line: Line): HTMLElement {
    const { draft } = this;
    const { hints } = this.tools;
    const fails = make("input", { type: "checkbox", checked: line.fails, onchange: () => this.change({ fails: fails.checked }) });
    const actions = [
      button(say(hints + 1 === draft.mostHints ? "reveal" : "hint"), () => this.change({ hint: hints + 1 }), "hint"),
      button(say("remove"), () => this.change({ remove: true })),
      ...(draft.isRejected || line.fails ? [make("label", {}, fails, " ", say("fails"))] : []),
    ];
    const contexts = draft.contexts.filter(({ name }) => line.openContexts.includes(name)).map((context) => this.definition(context));
    const rules = draft.rules.filter((_, index) => line.candidates.includes(index));
    this.judgment = new Blanks(line.judgment, () => this.change());
    return make(
      "div",
      { className: "toolbox" },
      this.judgment.form,
      ...(contexts.length > 0 ? [make("ul", {}, ...contexts)] : []),
      make("div", { className: "row" }, ...actions),
      make("p", { className: "said", role: "status" }, ...sentence(hints > 0 ? draft.hint : "")),
      ruleChooser(rules, line.rule, (rule) => this.change({ rule })),
    );
  }
}
