// Bytes as text, and places in a text as Go and an editor count them.

export function toBase64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
}

/** Reads a stream to its end. It tells of the count so far after each piece, and stops if that throws. */
export async function readAll(stream: ReadableStream<Uint8Array<ArrayBuffer>>, onCount: (count: number) => void): Promise<Blob> {
  const reader = stream.getReader();
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  let count = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    pieces.push(piece.value);
    count += piece.value.length;
    onCount(count);
  }
  return new Blob(pieces);
}

/** Go counts a text in bytes of UTF-8, and an editor in units of UTF-16. */
export class Places {
  /** The offset of each unit, and then that of the end. */
  private readonly offsets: Uint32Array;

  constructor(text: string) {
    this.offsets = new Uint32Array(text.length + 1);
    let index = 0;
    let offset = 0;
    for (const character of text) {
      const code = character.codePointAt(0) ?? 0;
      offset += code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
      this.offsets.fill(offset, index + 1, index + 1 + character.length);
      index += character.length;
    }
  }

  offsetOf(index: number): number {
    return this.offsets[index] ?? 0;
  }

  indexOf(offset: number): number {
    let low = 0;
    let high = this.offsets.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.offsetOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
