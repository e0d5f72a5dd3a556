// Choosing a rule, by its name or from a list.

import { button, make } from "./dom";
import type { Rule } from "./protocol";
import { say } from "./words";

const plain = (text: string) => text.toLowerCase().replace(/[-_\s]/g, "");

/** Returns the rules that have a text in a name or their title, with one of just that name first. */
function matching(rules: Rule[], text: string): Rule[] {
  const isNamed = (rule: Rule) => rule.names.some((name) => plain(name) === plain(text));
  const found = rules.filter((rule) => [...rule.names, rule.title].some((name) => plain(name).includes(plain(text))));
  return found.sort((a, b) => Number(isNamed(b)) - Number(isNamed(a)));
}

export function ruleChooser(rules: Rule[], current: string, onChoose: (name: string) => void): HTMLFormElement {
  const search = make("input", {
    className: "find-rule",
    placeholder: say("findRule"),
    ariaLabel: say("findRule"),
    spellcheck: false,
    autocapitalize: "off",
  });
  const list = make("div", { className: "rule-list", tabIndex: -1 });
  const figure = make("pre", { className: "rule-figure" });
  const preview = (rule?: Rule) => {
    figure.textContent = rule?.figure ?? "";
  };
  let buttons: HTMLButtonElement[] = [];

  search.oninput = () => {
    const found = matching(rules, search.value);
    buttons = found.map((rule) => {
      const choice = button(rule.name, () => onChoose(rule.name), rule.name === current ? "chosen" : "");
      choice.onfocus = choice.onpointerenter = () => preview(rule);
      choice.tabIndex = -1; // the arrow keys lead to them, since there may be scores
      return choice;
    });
    list.replaceChildren(...(buttons.length > 0 ? buttons : [say("noSuchRule")]));
    preview(search.value ? found[0] : rules.find((rule) => rule.name === current));
  };
  search.dispatchEvent(new Event("input"));

  const form = make("form", { className: "rule-chooser" }, search, list, figure);
  form.onsubmit = (event) => {
    event.preventDefault();
    if (search.value.trim()) buttons[0]?.click();
  };
  form.onkeydown = (event) => {
    const order: HTMLElement[] = [search, ...buttons];
    const at = order.indexOf(event.target as HTMLElement);
    const by = { ArrowDown: 1, ArrowUp: -1, ...(at > 0 && { ArrowRight: 1, ArrowLeft: -1 }) }[event.key];
    if (!by) return;
    event.preventDefault();
    order[at + by]?.focus();
  };
  return form;
}
