// Runs the Z80 unpacker as the printer does, for tests and benchmarks.
import unpackText from "../../z80src/unpack_text.asm" with { type: "text" };
import { assemble } from "../assembler/mod.ts";
import { loadRoutines } from "../machine/mod.ts";
import type { TextCodec } from "./codec.ts";

export interface Unpacked {
  glyphs: Uint8Array;
  /** How far past the fragment's start the unpacker says that it ends. */
  bytesRead: number;
  /** How far past the limit it wrote. */
  overrun: number;
  stackBytes: number;
  tStates: number;
}

const BUFFER = 0xbe10;
const STACK_FLOOR = 0xbf00;
const STACK_TOP = 0xc000;
const FRAGMENT = 0xc000;
const UNTOUCHED = 0xa5;

export function z80Unpacker(codec: TextCodec, origin = 0x8000, fillLength = 64) {
  const limit = BUFFER + fillLength;
  const { bytes, symbols, diagnostics } = assemble(unpackText + codec.assembly, {
    file: "unpack_text.asm",
    origin,
    symbols: { TEXT_FILL_LIMIT: limit },
  });
  if (diagnostics.length > 0) throw new Error(JSON.stringify(diagnostics));
  const { machine, call } = loadRoutines({ bytes, origin });
  const read = (from: number, to: number) => Array.from({ length: to - from }, (_, at) => machine.peek(from + at));

  function unpack(packed: Uint8Array): Unpacked {
    machine.pokeBytes(FRAGMENT, packed);
    machine.pokeBytes(STACK_FLOOR, new Uint8Array(STACK_TOP - STACK_FLOOR).fill(UNTOUCHED));
    const glyphs: number[] = [];
    let { tStates } = call(symbols.get("text_open")!, { hl: FRAGMENT }), overrun = 0;
    for (let junk = 1;; junk = junk * 75 % 65537 & 0xffff) {
      const spoiled = { af: junk, bc: junk, hl: junk, altBc: junk, altDe: junk, altHl: junk };
      const { registers, tStates: spent } = call(symbols.get("text_fill")!, { ...spoiled, de: BUFFER });
      tStates += spent;
      overrun = Math.max(overrun, registers.de - limit);
      glyphs.push(...read(BUFFER, registers.de));
      if (registers.af & 1) {
        const stackBytes = STACK_TOP - STACK_FLOOR - read(STACK_FLOOR, STACK_TOP).findIndex((b) => b !== UNTOUCHED);
        return { glyphs: new Uint8Array(glyphs), bytesRead: registers.hl - FRAGMENT, overrun, stackBytes, tStates };
      }
      if (glyphs.length > 1 << 20) throw new Error("the fragment never ends");
    }
  }
  return { size: bytes.length, unpack };
}
