// Opening files, and downloading them.

import { fromBase64, toBase64 } from "./bytes";
import type { Desk } from "./desk";
import { box, button, field, find, guarded, notify } from "./dom";
import { messageOf, Problem, say } from "./words";
import { emptyWork, withEnding } from "./work";

const mostMegabytes = 1;

export function save(name: string, content: string | Uint8Array<ArrayBuffer>): void {
  const link = document.createElement("a");
  // With this type a browser only saves the file, and leaves its name alone.
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** The builder takes a file of steps, so that opening one can be undone. */
export function startFiles(desk: Desk, openSteps: (text: string) => void): void {
  const chooser = field("file");
  box("open").onclick = box("open-steps").onclick = () => chooser.click();
  chooser.onchange = guarded(async () => {
    const [file] = chooser.files ?? [];
    chooser.value = ""; // or the same file could not be chosen again
    if (file) await open(desk, file, openSteps);
  });
  box("download").onclick = () => offerDownloads(desk);
}

async function open(desk: Desk, file: File, openSteps: (text: string) => void): Promise<void> {
  if (file.size > mostMegabytes * 1e6) throw new Problem(say("fileTooLarge", file.name, mostMegabytes));
  const { kind, text, language } = await desk.ask("open", { name: file.name, data: toBase64(new Uint8Array(await file.arrayBuffer())) });
  const { work } = desk;
  notify(kind === "steps" || desk.isBorrowed ? "" : say("earlierWorkIsKept"));
  if (kind === "steps") return openSteps(text);
  if (kind === "rules") {
    desk.borrow({ ...work, rules: text || "\n", goal: "", steps: "", mode: "rules" });
  } else {
    // A program for rules of the user's own has their ending, that of the system which they started from, or none that is known.
    const isForOwnRules = language === "" || language === work.language || file.name.endsWith(desk.language?.ending ?? "");
    const rules = isForOwnRules ? work.rules : "";
    desk.borrow({ ...emptyWork, language: language || work.language, rules, name: file.name, program: text, mode: work.mode });
  }
  desk.write({});
}

function offerDownloads(desk: Desk): void {
  const { work, language } = desk;
  const rules = work.rules || desk.builtIn?.rules;
  const texts = [
    [work.name || "program.txt", work.program],
    [`${language?.name ?? "edited"}.rules`, rules],
    [withEnding(work.name, ".steps"), work.steps],
  ] as const;
  box("own-files").replaceChildren(...texts.flatMap(([name, text]) => (text ? button(name, () => save(name, text)) : [])));
  const exports = (language?.formats ?? []).map(({ name, ending }) =>
    button(`${name}: ${withEnding(work.name, ending)}`, async () => {
      try {
        box("download-problem").textContent = "";
        save(withEnding(work.name, ending), fromBase64((await desk.ask("export", { format: name }, work)).data));
      } catch (error) {
        box("download-problem").textContent = messageOf(error);
      }
    }),
  );
  box("formats").replaceChildren(...exports);
  box("download-problem").textContent = "";
  find("downloads", HTMLDialogElement).showModal();
}
