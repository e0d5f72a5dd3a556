// A link's fragment is its format's version, a full stop, and then a piece of work: as JSON, compressed with
// zlib, whose checksum shows any damage, and in base64url. docs/playground.md describes it.

import { fromBase64, readAll, toBase64 } from "./bytes";
import { Problem, say } from "./words";
import { type Work, workFrom } from "./work";

const version = 1;
const mostCharacters = 100_000;
const mostBytes = 1_000_000;

/** A link sets an exercise, so it leaves out the answer. */
export async function fragmentOf(work: Work): Promise<string> {
  const json = new Blob([JSON.stringify({ ...work, steps: undefined })]);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const fragment = `#v${version}.${toBase64(new Uint8Array(packed)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  if (fragment.length > mostCharacters || json.size > mostBytes) throw new Problem(say("tooLargeToShare"));
  return fragment;
}

export async function workIn(fragment: string): Promise<Work> {
  if (fragment.length > mostCharacters) throw new Problem(say("linkTooLarge"));
  const [, stated, packed] = /^#v(\d+)\.(.*)$/.exec(fragment) ?? [];
  if (Number(stated) > version) throw new Problem(say("linkTooNew", String(stated).slice(0, 9), version));
  const work = Number(stated) === version && packed ? workFrom(await unpack(packed)) : null;
  if (!work) throw new Problem(say("linkDamaged"));
  return work;
}

/** Gives null for what is damaged. A small link can unpack to any size, so it stops at the limit. */
async function unpack(packed: string): Promise<unknown> {
  try {
    const bytes = fromBase64(packed.replaceAll("-", "+").replaceAll("_", "/"));
    const json = await readAll(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")), (count) => {
      if (count > mostBytes) throw new Problem(say("linkTooLarge"));
    });
    return JSON.parse(await json.text());
  } catch (error) {
    if (error instanceof Problem) throw error;
    return null;
  }
}
