// The two editors and the tree, which follow the work as it is written.

import type { Desk } from "./desk";
import { box, button, columnsIn, field, find, guarded, sentence } from "./dom";
import { Editor } from "./editor";
import { type Engine, latestOnly } from "./engine";
import { openPane, type Pane } from "./pane";
import type { Check } from "./protocol";
import { locale, messageOf, say } from "./words";

/** Returns the editor of the program. */
export async function startChecking(desk: Desk, engine: Engine, onLanguage: () => void): Promise<Editor> {
  let isExcerpt = false;
  /** Whether the user has asked for all of a large tree, since the work last changed. */
  let isWhole = false;
  /** Whether the cursor has moved since then. Until it does, an excerpt is around the first failure. */
  let hasMoved = false;
  /** What to do once the next tree is drawn. */
  let then: ((check: Check) => void) | null = null;
  const drawAll = (afterwards: () => void) => {
    [isWhole, then] = [true, afterwards];
    void check();
  };
  const pane: Pane = await openPane(find("tree", HTMLIFrameElement), {
    onChoose: (phrase) => program.light(phrase),
    onLeave: (phrase) => program.goTo(phrase),
    onRule: (name) => guarded(async () => pane.showRule((await desk.ask("rule", { name }, desk.work)).page))(),
    onMore: drawAll,
  });
  const followCursor = () => pane.follow(program.cursor);
  const program: Editor = new Editor(box("program"), "program", {
    onEdit: (text) => {
      desk.write({ program: text });
      then = ({ holds }) => (holds ? followCursor() : pane.scrollToTop());
    },
    onMove: () => {
      program.light(null);
      hasMoved = true;
      if (!isExcerpt) return followCursor();
      then = followCursor;
      void check();
    },
    onJump: () => pane.focusAt(program.cursor),
  });
  // To the Go code, no text at all means the built-in rules.
  const rules = new Editor(box("rules"), "rulesFile", { onEdit: (text) => desk.write({ rules: text || "\n" }) });
  box("draw-all").onclick = () => drawAll(followCursor);

  function show(check: Check): void {
    program.annotate(check.program);
    if (desk.work.mode === "rules") rules.annotate(check.rules);
    const mistake = check.rules.marks.find(({ severity }) => severity === "error");
    box("to-mistake").hidden = !mistake;
    box("to-mistake").onclick = () => mistake && rules.goTo(mistake);
    field("call").placeholder = check.call;
    if (check.language && JSON.stringify(check.language) !== JSON.stringify(desk.language)) {
      desk.language = check.language;
      onLanguage();
    }
    showOutcome(check.summary, check.holds, check.problem);
    isExcerpt = check.drawn < check.steps;
    box("excerpt").hidden = !isExcerpt;
    box("excerpt-text").textContent = say("excerpt", check.drawn, check.steps);
    pane.show(check.tree, isExcerpt);
    then?.(check);
    then = null;
  }

  const check = latestOnly(async (isStale) => {
    const { work } = desk;
    const shows = { showsTree: work.mode !== "build", showsRules: work.mode === "rules" };
    document.body.ariaBusy = "true";
    try {
      const reply = await desk.ask(
        "check",
        { ...shows, columns: columnsIn(box("output")), cursor: program.cursor, isWhole, prefersFailure: !hasMoved },
        work,
      );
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
      [checked, isWhole, hasMoved, then] = [wanted, false, false, null];
      engine.outdate();
      void check();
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
