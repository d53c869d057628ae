import { codecId, seal, type TextCodec, withEnd } from "./codec.ts";
import { type Dictionary, END, entriesByState } from "./dictionary.ts";
import { mostEntries, Splitter } from "./splitter.ts";
import { readDictionary, type Tables, tablesAssembly, tableSize, tablesToBytes } from "./tables.ts";

export function packedCodec(tables: Tables): TextCodec {
  const dictionary = readDictionary(tables), content = tablesToBytes(tables);
  const splitter = new Splitter(dictionary);
  const codec: TextCodec = {
    encode(fragment) {
      const glyphs = withEnd(fragment), split = new Uint16Array(mostEntries(glyphs.length));
      return writeCodes(dictionary, glyphs, split.subarray(0, splitter.split(glyphs, split, 0)));
    },
    decode: (bytes) => readCodes(dictionary, bytes),
    covering: () => codec,
    phrases: () => phrasesOf(dictionary),
    longestExpansion: dictionary.entries.reduce((most, entry) => Math.max(most, entry.text.length), 1),
    tableBytes: tableSize(tables),
    id: codecId(content),
    assembly: tablesAssembly(tables),
    serialize: () => seal(content),
  };
  return codec;
}

/** A literal's byte goes between the bytes of bits, just where the reader will be when it wants it. */
function writeCodes({ entries }: Dictionary, glyphs: Uint8Array, split: Uint16Array): Uint8Array {
  const bytes: number[] = [];
  let openByte = 0, freeBits = 0, position = 0;
  for (let at = 0; at < split.length; at++) {
    const { kind, bits, code, text } = entries[split[at]!]!;
    for (let left = bits; left > 0;) {
      if (freeBits === 0) {
        openByte = bytes.push(0) - 1;
        freeBits = 8;
      }
      const taken = Math.min(left, freeBits);
      left -= taken;
      freeBits -= taken;
      bytes[openByte]! |= (code >>> left & (1 << taken) - 1) << freeBits;
    }
    if (kind === "literal") bytes.push(glyphs[position++]!);
    position += text.length;
  }
  return new Uint8Array(bytes);
}

function readCodes(dictionary: Dictionary, bytes: Uint8Array): Uint8Array {
  const states = entriesByState(dictionary), glyphs: number[] = [];
  let at = 0, openByte = 0, unreadBits = 0;

  function readByte(): number {
    if (at === bytes.length) throw new Error("the packed text has no end");
    return bytes[at++]!;
  }

  function readBit(): number {
    if (unreadBits === 0) [openByte, unreadBits] = [readByte(), 8];
    return openByte >> --unreadBits & 1;
  }

  for (let state = dictionary.firstState;;) {
    let code = 0, bits = 0;
    const entry = states[state]!.find((candidate) => {
      for (; bits < candidate.bits; bits++) code = 2 * code + readBit();
      return candidate.code === code;
    })!;
    if (entry.kind === "literal") glyphs.push(readByte());
    for (const glyph of entry.text) {
      if (glyph === END) return new Uint8Array(glyphs);
      glyphs.push(glyph.charCodeAt(0));
    }
    state = entry.next;
  }
}

/** A code's length gives its chance within its state. Running the machine for a while gives each state's chance. */
function phrasesOf({ entries, stateCount }: Dictionary): { text: string; share: number }[] {
  let chances = new Float64Array(stateCount).fill(1 / stateCount);
  for (let step = 0; step < 8; step++) {
    const after = new Float64Array(stateCount);
    for (const { state, next, bits } of entries) after[next]! += chances[state]! / 2 ** bits;
    chances = after;
  }
  return entries.map(({ text, state, bits }) => ({ text: text.replace(END, ""), share: chances[state]! / 2 ** bits }));
}
