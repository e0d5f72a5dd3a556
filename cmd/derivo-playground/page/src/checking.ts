// The two editors and the tree, which follow the work as it is written.

import type { Desk } from "./desk";
import { box, button, columnsIn, field, find, sentence } from "./dom";
import { Editor } from "./editor";
import { type Engine, latestOnly } from "./engine";
import { openPane, type Pane } from "./pane";
import type { Check } from "./protocol";
import { locale, messageOf, say } from "./words";

/** Returns the editor of the program. */
export async function startChecking(desk: Desk, engine: Engine, onLanguage: () => void): Promise<Editor> {
  const pane: Pane = await openPane(find("tree", HTMLIFrameElement), {
    onChoose: (phrase) => program.light(phrase),
    onLeave: (phrase) => program.goTo(phrase),
  });
  const program = new Editor(box("program"), "program", {
    onEdit: (text) => desk.write({ program: text }),
    onMove: (offset) => {
      program.light(null);
      pane.follow(offset);
    },
    onJump: (offset) => pane.focusAt(offset),
  });
  // To the Go code, no text at all means the built-in rules.
  const rules = new Editor(box("rules"), "rulesFile", { onEdit: (text) => desk.write({ rules: text || "\n" }) });

  function show(check: Check): void {
    const { mode } = desk.work;
    program.annotate(check.program);
    program.light(null);
    if (mode === "rules") rules.annotate(check.rules);
    field("call").placeholder = check.call;
    if (check.language && JSON.stringify(check.language) !== JSON.stringify(desk.language)) {
      desk.language = check.language;
      onLanguage();
    }
    showOutcome(check.summary, check.holds, check.problem);
    pane.show(check.tree);
  }

  const check = latestOnly(async (isStale) => {
    const { work } = desk;
    const request = { showsTree: work.mode !== "build", showsRules: work.mode === "rules", columns: columnsIn(box("output")) };
    document.body.ariaBusy = "true";
    try {
      const reply = await desk.ask("check", request, work);
      if (!isStale()) show(reply);
    } catch (error) {
      if (!isStale()) showOutcome(messageOf(error), false, messageOf(error));
    }
    document.body.ariaBusy = String(isStale());
  });

  let checked = "";
  desk.listen({
    opened() {
      checked = "";
      program.show(desk.work.program);
      pane.scrollToTop();
    },
    changed() {
      showRules(desk, rules);
      // A step of a derivation that is being built, or a letter of a call, changes nothing here.
      const wanted = JSON.stringify([locale, { ...desk.work, steps: "", call: "" }]);
      if (wanted === checked) return;
      checked = wanted;
      void check();
      engine.dropIfSlow();
    },
  });
  return program;
}

function showOutcome(summary: string, holds: boolean, problem: string): void {
  box("summary").className = holds ? "held" : "failed";
  box("summary").replaceChildren(holds ? "✓ " : "✗ ", ...sentence(summary));
  box("problem").textContent = problem;
  box("problem").hidden = problem === "";
}

/** Shows the rules file, or for a language that has none, the systems to start from. */
function showRules(desk: Desk, editor: Editor): void {
  const text = desk.work.rules || (desk.builtIn?.rules ?? "");
  if (editor.text !== "" || text !== "\n") editor.show(text);
  box("rules").hidden = text === "";
  box("no-rules").hidden = text !== "";
  if (text !== "" || desk.work.mode !== "rules") return;
  box("no-rules-text").textContent = say("notARulesFile", desk.work.language);
  const starts = desk.catalog.languages.flatMap(({ name, rules, examples: [first] }) =>
    rules && first ? button(name, () => desk.borrowExample(first, name)) : [],
  );
  box("systems").replaceChildren(...starts);
}
