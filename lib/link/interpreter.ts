import type { Assembly } from "../assembler/mod.ts";
import { type Cache, contentKey } from "../cache/mod.ts";
import type { Bytecode } from "../codegen/mod.ts";
import type { TextCodec } from "../text/mod.ts";
import { FIRST_LOADED, pictureBufferAddress } from "./memory.ts";
import type { Needs } from "./needs.ts";
import type { Parts, Plan } from "./parts.ts";
import { assembleOwn } from "./z80_sources.ts";

export const CHUNK_SIZE = 0x1000;
/** More than a +3 has room for. */
const MOST_SLOTS = 28;
/** How much text is unpacked at a time, unless a word is longer. */
const TEXT_FILL = { fast: 160, small: 40 };

/** The interpreter for one game, with blanks that the linker fills in. */
export class Interpreter {
  /** What is loaded, from FIRST_LOADED. */
  readonly bytes: Uint8Array;

  constructor(readonly assembly: Assembly, readonly settings: Record<string, number>) {
    const { bytes, origin } = assembly;
    this.bytes = bytes.slice(FIRST_LOADED - origin, this.address("workspace") - origin);
  }

  address(label: string): number {
    const address = this.assembly.symbols.get(label);
    if (address === undefined) throw new Error(`the interpreter has no label ${label}`);
    return address;
  }

  has(label: string): boolean {
    return this.assembly.symbols.has(label);
  }

  fill(label: string, bytes: ArrayLike<number>, offset = 0): void {
    this.bytes.set(bytes, this.address(label) + offset - FIRST_LOADED);
  }
}

export function buildInterpreter(
  { settings, font, music }: Parts,
  { opcodes }: Bytecode,
  needs: Needs,
  codec: TextCodec,
  plan: Plan,
  cache: Cache,
): Interpreter {
  const symbols = {
    ...needs.symbols,
    FAST: Number(plan.fast),
    PAGED: Number(plan.paged),
    FAR_ARRAYS: Number(plan.farArrays),
    CHUNK_SIZE,
    MOST_SLOTS,
    PICTURE_BUFFER: pictureBufferAddress(settings.target, plan.fast),
    TEXT_FILL: Math.max(plan.fast ? TEXT_FILL.fast : TEXT_FILL.small, needs.longestWord + 1),
    LONGEST_EXPANSION: codec.longestExpansion,
  };
  const texts = { opcodes: opcodes.assembly(), dictionary: codec.assembly, music: music?.assembly ?? "" };
  const binaries = {
    widths: font.widths.subarray(0, needs.lastGlyph + 1),
    shapes: font.shapes.subarray(8 * needs.firstGlyph, 8 * (needs.lastGlyph + 1)),
  };
  const key = contentKey(JSON.stringify(symbols), texts.opcodes, codec.id, texts.music, ...Object.values(binaries));
  const slot = `interpreter ${settings.target} ${JSON.stringify(plan)}`;
  return new Interpreter(cache.remember(slot, key, () => assembleOwn("main.asm", symbols, texts, binaries)), symbols);
}
