// Making and opening links, and the list of the work that is kept.

import type { Desk } from "./desk";
import { box, button, field, find, guarded, make, notify } from "./dom";
import { fragmentOf, workIn } from "./link";
import type { Entry } from "./shelf";
import { locale, messageOf, say } from "./words";
import type { Work } from "./work";

export async function startSharing(desk: Desk): Promise<void> {
  box("share").onclick = guarded(async () => {
    field("link").value = location.origin + location.pathname + (await fragmentOf(desk.work));
    box("copy-outcome").textContent = "";
    find("sharing", HTMLDialogElement).showModal();
    field("link").select();
  });
  box("copy").onclick = async () => {
    field("link").select();
    try {
      await navigator.clipboard.writeText(field("link").value);
      box("copy-outcome").textContent = say("copied");
    } catch {
      box("copy-outcome").textContent = say("copyByHand"); // a page has the clipboard only over HTTPS
    }
  };
  box("your-work").onclick = () => {
    listWork(desk);
    find("shelf", HTMLDialogElement).showModal();
  };
  addEventListener("hashchange", () => void openLink(desk));
  if (!(await openLink(desk))) desk.resume();
}

/** Reports whether the address had a link that could be opened. */
async function openLink(desk: Desk): Promise<boolean> {
  const fragment = location.hash;
  if (fragment === "") return false;
  // From here on the tab remembers what it has open, and a reload must show that, whatever it has become.
  history.replaceState(null, "", location.pathname + location.search);
  try {
    desk.borrow(await workIn(fragment));
    tellOfEarlierWork(desk);
    return true;
  } catch (error) {
    notify(messageOf(error));
    return false;
  }
}

/** Someone who follows the link to an exercise again may well want their answer back. */
function tellOfEarlierWork(desk: Desk): void {
  const entries = desk.shelf.entries();
  const exerciseOf = (work: Work) => JSON.stringify({ ...work, steps: "", mode: "", call: "" });
  const answer = entries.find(({ work }) => work.steps !== "" && exerciseOf(work) === exerciseOf(desk.work));
  if (answer)
    notify(
      say("hasAnswer"),
      button(say("goOn"), () => reopen(desk, answer)),
    );
  else notify(entries.length > 0 ? say("earlierWorkIsKept") : "");
}

function reopen(desk: Desk, entry: Entry): void {
  desk.takeOut(entry);
  notify("");
}

function listWork(desk: Desk): void {
  const rows = desk.shelf.entries().map((entry) => {
    const { name, mode } = entry.work;
    const when = new Date(entry.savedAt).toLocaleString(locale, { dateStyle: "medium", timeStyle: "medium" });
    const open = button(`${name} · ${say(mode)} · ${when}`, () => {
      reopen(desk, entry);
      find("shelf", HTMLDialogElement).close();
    });
    open.append(make("code", { className: "faint" }, entry.work.program.trim().slice(0, 200)));
    const remove = button(say("delete"), () => {
      if (!confirm(say("reallyDelete", name))) return;
      desk.shelf.remove(entry.id);
      listWork(desk);
    });
    return make("li", {}, open, entry.id === desk.shelf.currentId ? make("span", { className: "faint" }, say("inUse")) : remove);
  });
  box("entries").replaceChildren(...(rows.length > 0 ? rows : [make("li", {}, say("nothingKept"))]));
}
