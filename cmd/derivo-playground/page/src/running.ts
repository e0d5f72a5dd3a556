// Running a method.

import type { Desk } from "./desk";
import { box, columnsIn, field, find } from "./dom";
import type { Editor } from "./editor";
import { messageOf } from "./words";

export function startRunning(desk: Desk, program: Editor): void {
  const report = box("run-report");
  const show = (text: string, hasReturned: boolean) => {
    report.textContent = text;
    report.className = hasReturned ? "returned" : "";
    report.hidden = text === "";
  };
  let ran = ""; // the program that the report is about
  field("call").oninput = () => desk.choose({ call: field("call").value });
  box("run-form").onsubmit = async (event) => {
    event.preventDefault();
    const { work } = desk;
    const options = { settings: field("settings").value, trace: field("trace").checked, anyway: field("anyway").checked };
    show("", false);
    ran = work.program;
    try {
      const run = await desk.ask("run", { call: work.call, columns: columnsIn(box("running")), ...options }, work);
      if (desk.work.program !== work.program) return;
      show(run.report, run.hasReturned);
      program.light(run.fault);
    } catch (error) {
      show(messageOf(error), false);
    }
    report.scrollIntoView({ block: "nearest" });
  };
  desk.listen({
    opened() {
      field("call").value = desk.work.call;
      find("running", HTMLDetailsElement).open ||= desk.work.call !== "";
      show("", false);
    },
    changed() {
      if (desk.work.program !== ran) show("", false);
    },
  });
}
