import type { Emitter } from "./emitter.ts";

const SPACE = 32, NEWLINE = 13;
/** The longest word that the interpreter measures for itself, in its buffer. */
const LONGEST_BUFFERED_WORD = 120;
/** Pieces of about this many characters are cheap for the linker to cut again at the end of a bank. */
const PIECE = 3000;
/** Tells `make_room` that a word is too wide for any line. */
const NEVER_FITS = 0x80;

export function endsWord(code: number): boolean {
  return code === SPACE || code === NEWLINE;
}

/**
 * Emits a fragment of text, in pieces that end between words and so are laid out just as the whole would be. A word too
 * long for the buffer is measured here.
 */
export function emitFragment(out: Emitter, codes: Uint8Array): void {
  let emitted = 0;
  const emitUpTo = (end: number) => {
    if (end > emitted) out.text("text", codes.subarray(emitted, end));
    emitted = end;
  };
  for (let start = 0, end = 0; end <= codes.length; end++) {
    if (end < codes.length && !endsWord(codes[end]!)) continue;
    if (end - start > LONGEST_BUFFERED_WORD) {
      emitUpTo(start);
      emitLongWord(out, codes.subarray(start, end));
      emitted = end;
    } else if (end - emitted >= PIECE) {
      emitUpTo(end);
    }
    start = end + 1;
  }
  emitUpTo(codes.length);
}

function emitLongWord(out: Emitter, word: Uint8Array): void {
  out.command("long_word", ...measure(out, word, 0), ...measure(out, word, 128));
  for (let start = 0; start < word.length; start += PIECE) out.text("word_piece", word.subarray(start, start + PIECE));
}

function measure(out: Emitter, word: Uint8Array, charset: number): [number, number] {
  const width = word.reduce((sum, code) => sum + out.surroundings.glyphWidths[code ^ charset]!, 0);
  return [width & 255, width > 255 ? NEVER_FITS : 0];
}

export function longestWord(codes: Uint8Array): number {
  let longest = 0;
  for (let index = 0, length = 0; index < codes.length; index++) {
    length = endsWord(codes[index]!) ? 0 : length + 1;
    if (length > longest) longest = length;
  }
  return longest;
}
