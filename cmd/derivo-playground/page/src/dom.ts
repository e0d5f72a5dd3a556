// Finding and making elements. Nothing here takes markup, so a user's text stays text.

import { messageOf } from "./words";

export function find<E extends HTMLElement>(id: string, type: new () => E): E {
  const element = document.getElementById(id);
  if (!(element instanceof type)) throw new Error(`the page has no ${type.name} #${id}`);
  return element;
}

export const box = (id: string) => find(id, HTMLElement);
export const field = (id: string) => find(id, HTMLInputElement);
export const menu = (id: string) => find(id, HTMLSelectElement);

type Tags = HTMLElementTagNameMap;

export function make<T extends keyof Tags>(tag: T, properties: Partial<Tags[T]> = {}, ...children: (Node | string)[]): Tags[T] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function button(text: string, onclick: () => void, className = ""): HTMLButtonElement {
  return make("button", { type: "button", className, onclick }, text);
}

/** Shows what is between backticks in one of derivo's messages as code. */
export function sentence(text: string): (Node | string)[] {
  return text.split("`").map((stretch, index) => (index % 2 === 1 ? make("code", {}, stretch) : stretch));
}

/** Returns how many characters of a report fit in an element. */
export function columnsIn(element: HTMLElement): number {
  const characterWidth = 7.9;
  const padding = 40;
  return Math.floor((element.clientWidth - padding) / characterWidth);
}

/** Shows a message at the top of the page, or takes it away if it is "". */
export function notify(message: string, ...offers: HTMLButtonElement[]): void {
  box("offers").replaceChildren(...offers);
  box("notice").hidden = message === "";
  box("notice-text").textContent = message;
}

/** Returns a listener that shows whatever goes wrong in it. */
export function guarded(action: () => Promise<void>): () => void {
  return () => void action().catch((error: unknown) => notify(messageOf(error)));
}
