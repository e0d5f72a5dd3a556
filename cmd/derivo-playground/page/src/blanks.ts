// A line of a derivation, with a field for each of its holes.

import { button, make } from "./dom";
import type { Parts } from "./protocol";
import { say } from "./words";

const hole = "?";

export function shown(parts: Parts): HTMLElement {
  return make("code", {}, ...parts.flatMap((part, index) => (index === 0 ? part : [make("span", { className: "hole" }, hole), part])));
}

const plainText = { type: "text", spellcheck: false, autocapitalize: "off", autocomplete: "off" } as const;

/** A form that fills in the holes of a line, and that can be turned into one for the whole line. */
export class Blanks {
  readonly form = make("form", { className: "blanks" });
  private readonly submit = make("button", {}, say("fillIn"));
  private text: () => string;

  constructor(
    private readonly parts: Parts,
    onSubmit: () => void,
  ) {
    const fields = parts.slice(1).map((_, index) => {
      const field = make("input", { ...plainText, size: 8, placeholder: hole, ariaLabel: say("hole", index + 1) });
      field.oninput = () => {
        field.size = Math.max(8, field.value.length + 1);
      };
      return field;
    });
    this.text = () => parts.map((part, index) => part + (fields[index] ? fields[index].value.trim() || hole : "")).join("");
    const line = make("code", {}, ...parts.flatMap((part, index) => [part, fields[index] ?? ""]));
    this.form.append(
      line,
      ...(fields.length > 0 ? [this.submit] : []),
      button(say("editWhole"), () => this.editWhole()),
    );
    this.form.onsubmit = (event) => {
      event.preventDefault();
      onSubmit();
    };
  }

  /** Returns the line as it has been typed, or null if nothing has. */
  get typed(): string | null {
    return this.text() === this.parts.join(hole) ? null : this.text();
  }

  editWhole(): void {
    const field = make("input", { ...plainText, className: "whole", value: this.text(), ariaLabel: say("wholeLine") });
    this.text = () => field.value;
    this.form.replaceChildren(field, this.submit);
    field.focus();
  }
}
