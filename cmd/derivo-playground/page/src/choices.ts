// The menus and fields that choose a rule set, an example, a mode and a part of the derivation.

import type { Desk } from "./desk";
import { box, field, make, menu } from "./dom";
import type { Editor } from "./editor";
import type { Example } from "./protocol";
import { say } from "./words";
import { modes, wholeSelection, withEnding } from "./work";

const texts = ["at", "in", "phrase", "depth", "hide"] as const;
const switches = ["isTextbook", "isBare"] as const;

export function startChoices(desk: Desk, program: Editor): void {
  const select = (change: Partial<typeof wholeSelection>) => desk.choose({ selection: { ...desk.work.selection, ...change } });
  for (const name of texts) field(name).oninput = () => select({ [name]: field(name).value });
  for (const name of switches) field(name).onchange = () => desk.choose({ [name]: field(name).checked });
  for (const mode of modes) field(`mode-${mode}`).onchange = () => desk.choose({ mode });
  field("failures").onchange = () => select({ failures: field("failures").checked });
  field("context").oninput = () => desk.write({ context: field("context").value });
  box("at-cursor").onclick = () => select({ at: program.cursorPosition });
  box("whole").onclick = () => select(wholeSelection);
  menu("goal").onchange = () => desk.choose({ goal: menu("goal").value });
  menu("language").onchange = () => chooseLanguage(desk, menu("language").value);
  desk.listen({ changed: () => showChoices(desk) });
}

/** What the user wrote is checked by the new rules. An example would mean nothing to them, so it gives way to one of theirs. */
function chooseLanguage(desk: Desk, name: string): void {
  const language = desk.catalog.languages.find((each) => each.name === name);
  const [first] = language?.examples ?? [];
  if (!language) return;
  const change = { language: name, rules: "", goal: "", name: withEnding(desk.work.name, language.ending) };
  if (desk.isBorrowed && first) desk.borrowExample(first, name);
  else if (desk.work.rules !== "")
    desk.borrow({ ...desk.work, ...change }); // so the edited rules stay in their entry
  else desk.choose(change);
}

function showChoices(desk: Desk): void {
  const { work } = desk;
  const set = (input: HTMLInputElement, value: string) => {
    if (input.value !== value) input.value = value;
  };
  for (const name of texts) set(field(name), work.selection[name]);
  for (const name of switches) field(name).checked = work[name];
  set(field("context"), work.context);
  field("context").disabled = !work.isBare;
  field("failures").checked = work.selection.failures;
  field(`mode-${work.mode}`).checked = true;
  document.body.dataset.mode = work.mode;
  box("file-name").textContent = work.name;
  box("selection-title").textContent = say(JSON.stringify(work.selection) === JSON.stringify(wholeSelection) ? "selection" : "selected");
  showMenus(desk);
}

let listed = "";

/** The menus are made again only if they differ, since one that is open would close. */
export function showMenus(desk: Desk): void {
  const { work, catalog, language } = desk;
  const edited = work.rules !== "" && (language?.name ?? work.language);
  const wanted = JSON.stringify([catalog.languages[0]?.title, say("example"), edited, language?.examples, language?.goals]);
  if (wanted !== listed) {
    listed = wanted;
    const languages = catalog.languages.map(({ name, title }) => make("option", { value: name, title }, name));
    menu("language").replaceChildren(...(edited ? [new Option(say("editedRules", edited), "")] : []), ...languages);
    menu("goal").replaceChildren(...(language?.goals ?? []).map((goal) => new Option(goal)));
    listExamples(desk, edited || "");
  }
  menu("language").value = edited ? "" : work.language;
  menu("language").title = language?.title ?? "";
  menu("goal").value = work.goal || (language?.goals[0] ?? "");
  menu("example").value = desk.isBorrowed && !edited ? work.name : "";
  if (menu("example").selectedIndex < 0) menu("example").value = "";
  box("goal-choice").hidden = (language?.goals.length ?? 0) < 2 && work.goal === "";
  box("bare-choice").hidden = !language?.takesContext && !work.isBare;
  box("running").hidden = !language?.canRun;
}

function listExamples(desk: Desk, edited: string): void {
  const openers: (() => void)[] = [() => {}];
  const group = (label: string, examples: Example[], open: (example: Example) => void) => {
    openers.push(...examples.map((example) => () => open(example)));
    return make("optgroup", { label }, ...examples.map(({ name, summary }) => new Option(summary ? `${name}: ${summary}` : name, name)));
  };
  const own = edited
    ? [group(say("editedRules", edited), desk.language?.examples ?? [], (e) => desk.borrowExample(e, desk.work.language, desk.work.rules))]
    : [];
  const builtIn = desk.catalog.languages.map(({ name, examples }) => group(name, examples, (example) => desk.borrowExample(example, name)));
  menu("example").replaceChildren(new Option(say("chooseExample"), ""), ...own, ...builtIn);
  menu("example").onchange = () => openers[menu("example").selectedIndex]?.();
}
