// The worker runs the Go code, so that a long check never holds up the editor.

import "go-runtime";
import type { FromWorker, ToWorker } from "./protocol";

declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

/** It gives nothing if Go ends during the call, as it does when it has no memory left. */
declare function derivoAnswer(request: string): string | undefined;

let started: Promise<void> | undefined;

async function start(module: WebAssembly.Module): Promise<void> {
  const go = new Go();
  void go.run(await WebAssembly.instantiate(module, go.importObject)); // it has defined derivoAnswer when it first waits
}

async function answer(request: string): Promise<FromWorker> {
  try {
    await started;
    const reply = derivoAnswer(request);
    return reply === undefined ? { crash: "crashed" } : { reply };
  } catch (error) {
    // Browsers word it in their own ways, and Firefox has a class of its own for it.
    return { crash: error instanceof Error && /call stack|recursion/i.test(error.message) ? "tooDeep" : "crashed" };
  }
}

addEventListener("message", async ({ data }: MessageEvent<ToWorker>) => {
  if (typeof data === "string") postMessage(await answer(data));
  else started = start(data);
});
