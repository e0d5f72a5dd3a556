// A line of a derivation, with a field for each of its holes.

import { button, make } from "./dom";
import type { Parts } from "./protocol";
import { say } from "./words";

const hole = "?";

export function shown(parts: Parts): HTMLElement {
  return make("code", {}, ...parts.flatMap((part, index) => (index === 0 ? part : [make("span", { className: "hole" }, hole), part])));
}

const plainText = { type: "text", spellcheck: false, autocapitalize: "off", autocomplete: "off" } as const;

/** Returns a form that fills in the holes, and that can be turned into one for the whole line. */
export function blanksForm(parts: Parts, onFill: (text: string) => void): HTMLFormElement {
  const form = make("form", { className: "blanks" });
  const offer = (line: HTMLElement, text: () => string, ...buttons: HTMLElement[]) => {
    form.replaceChildren(line, ...buttons);
    form.onsubmit = (event) => {
      event.preventDefault();
      onFill(text());
    };
  };
  const submit = make("button", {}, say("fillIn"));
  const fields = parts.slice(1).map((_, index) => {
    const field = make("input", { ...plainText, size: 8, placeholder: hole, ariaLabel: say("hole", index + 1) });
    field.oninput = () => {
      field.size = Math.max(8, field.value.length + 1);
    };
    return field;
  });
  const filled = () => parts.map((part, index) => part + (fields[index] ? fields[index].value.trim() || hole : "")).join("");
  const editWhole = button(say("editWhole"), () => {
    const field = make("input", { ...plainText, className: "whole", value: filled(), ariaLabel: say("wholeLine") });
    offer(field, () => field.value, submit);
    field.focus();
  });
  const line = make("code", {}, ...parts.flatMap((part, index) => [part, fields[index] ?? ""]));
  offer(line, filled, ...(fields.length > 0 ? [submit] : []), editWhole);
  return form;
}
