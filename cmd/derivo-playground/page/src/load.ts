// Downloading the Go code.

import { readAll } from "./bytes";
import { box, find } from "./dom";
import { locale, say } from "./words";

/**
 * The file is compressed already, since not every host would compress it. Some hosts tell the browser to
 * unpack such a file, so it may arrive in either form.
 */
export async function loadProgram(): Promise<WebAssembly.Module> {
  showProgress(0);
  const response = await fetch(`derivo.wasm.gz?${BUILD}`);
  if (!response.ok || !response.body) throw new Error(`HTTP ${response.status}`);
  const mayBeUnpacked = response.headers.has("Content-Encoding");
  const file = await readAll(response.body, (count) => showProgress(count / (mayBeUnpacked ? UNPACKED_SIZE : PACKED_SIZE)));
  const unpacked = file.size === UNPACKED_SIZE ? file.stream() : file.stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}

function showProgress(share: number): void {
  const megabytes = (bytes: number) => (bytes / 1e6).toLocaleString(locale, { minimumFractionDigits: 1, maximumFractionDigits: 1 });
  find("progress", HTMLProgressElement).value = share;
  box("loading-text").textContent = say("loading", megabytes(share * PACKED_SIZE), megabytes(PACKED_SIZE));
}
