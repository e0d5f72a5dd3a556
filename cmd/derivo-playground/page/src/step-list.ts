// The steps of a derivation that is being built, with the tools for the one that is selected.

import { blanksForm, shown } from "./blanks";
import { box, button, make, sentence } from "./dom";
import type { Change, Draft, Line } from "./protocol";
import { ruleChooser } from "./rule-chooser";
import { say } from "./words";

export interface StepTools {
  selected: number;
  /** How many hints the selected step has had. */
  hints: number;
  onSelect(index: number): void;
  onChange(change: Change): void;
}

const outcomes = { right: ["✓", "right"], wrong: ["✗", "wrong"], open: ["○", "openStep"] } as const;

export function showSteps(draft: Draft, tools: StepTools): void {
  const contexts = draft.contexts.map(({ name, entries }) => {
    const form = blanksForm(entries, (text) => tools.onChange({ context: { name, entries: [text] } }));
    return make("li", {}, make("code", {}, `${name} = `), form);
  });
  box("contexts").replaceChildren(...contexts);
  box("steps").replaceChildren(...draft.lines.map((line, index) => row(draft, line, index, tools)));
}

function row(draft: Draft, line: Line, index: number, tools: StepTools): HTMLElement {
  const [sign, outcome] = outcomes[line.outcome];
  const isSelected = index === tools.selected;
  const head = make(
    "button",
    { type: "button", className: "step", tabIndex: index === Math.max(tools.selected, 0) ? 0 : -1, ariaExpanded: String(isSelected) },
    make("span", { className: "sign", role: "img", ariaLabel: say(outcome) }, sign),
    shown(line.judgment),
    make("span", { className: "rule" }, line.fails ? `${line.rule} ${say("fails")}` : line.rule),
  );
  head.onclick = () => tools.onSelect(index);
  head.onkeydown = (event) => {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!by) return;
    event.preventDefault();
    box("steps").querySelectorAll<HTMLElement>(".step")[index + by]?.focus();
  };
  const reasons = line.reasons.map((reason) => make("p", { className: "reason" }, ...sentence(reason)));
  const item = make("li", { className: line.outcome }, head, ...reasons, ...(isSelected ? [toolbox(draft, line, tools)] : []));
  item.style.setProperty("--depth", String(line.depth));
  return item;
}

function toolbox(draft: Draft, line: Line, { hints, onChange }: StepTools): HTMLElement {
  const fails = make("input", { type: "checkbox", checked: line.fails, onchange: () => onChange({ fails: fails.checked }) });
  const actions = [
    button(say(hints + 1 === draft.mostHints ? "reveal" : "hint"), () => onChange({ hint: hints + 1 }), "hint"),
    button(say("remove"), () => onChange({ remove: true }), "remove"),
    ...(draft.isRejected || line.fails ? [make("label", {}, fails, " ", say("fails"))] : []),
  ];
  return make(
    "div",
    { className: "toolbox" },
    blanksForm(line.judgment, (judgment) => onChange({ judgment })),
    make("div", { className: "row" }, ...actions),
    make("p", { className: "said", role: "status" }, ...sentence(hints > 0 ? draft.hint : "")),
    ruleChooser(
      draft.rules.filter((_, index) => line.candidates.includes(index)),
      line.rule,
      (rule) => onChange({ rule }),
    ),
  );
}

/** Puts the focus where the selected step needs something: its rule, a hole in it, or a hole in a context. */
export function focusSelected(line: Line | undefined, isHinted: boolean): void {
  const within = (selector: string) => box("building").querySelector<HTMLElement>(selector);
  const needed = line?.rule === "" || line?.outcome === "wrong" ? null : (within(".toolbox .blanks input") ?? within("#contexts input"));
  const target = isHinted ? within(".toolbox .hint") : (needed ?? within(".find-rule") ?? within(".step"));
  target?.focus({ preventScroll: true });
  within("li:has(.toolbox)")?.scrollIntoView({ block: "nearest" });
}
