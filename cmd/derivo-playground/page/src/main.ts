// The playground's page. See docs/playground.md.

import { Builder } from "./building";
import { startChecking } from "./checking";
import { showMenus, startChoices } from "./choices";
import { Desk } from "./desk";
import { box, guarded, menu, notify } from "./dom";
import { Engine } from "./engine";
import { startFiles } from "./files";
import { loadProgram } from "./load";
import { startRunning } from "./running";
import { startSharing } from "./sharing";
import { locale, messageOf, say, setLocale, translatePage } from "./words";

async function start(): Promise<void> {
  const engine = new Engine(await loadProgram());
  const desk = new Desk(engine.ask, await engine.ask("catalog", {}));
  const program = await startChecking(desk, engine, () => showMenus(desk));
  const builder = new Builder(desk);
  startChoices(desk, program);
  startRunning(desk, program);
  startFiles(desk, (steps) => builder.replace(steps));
  menu("locale").value = locale;
  menu("locale").onchange = guarded(async () => {
    setLocale(menu("locale").value === "es" ? "es" : "en");
    desk.catalog = await desk.ask("catalog", {});
    desk.announce();
  });
  box("dismiss").onclick = () => notify("");
  document.body.classList.remove("loading");
  await startSharing(desk);
}

translatePage();
start().catch((error: unknown) => {
  box("loading-text").textContent = say("cannotLoad", messageOf(error));
  box("progress").hidden = true;
});
