import { setWord, wordAt } from "./bytes.ts";

/** BeepFX's table of effects and all that follows it, as assembled for `address`. */
export interface EffectData {
  bytes: Uint8Array;
  address: number;
}

export interface EffectLayout {
  /** Each effect's offsets in the data. `end` is past its closing byte. */
  effects: { start: number; end: number }[];
  /** The offset of every word that holds an address within the data. */
  pointers: Set<number>;
}

const SAMPLE = 3;
const BLOCK_SIZES = [undefined, 11, 7, 6];
const ROM_SIZE = 0x4000;

/** Where the effects are, or what is wrong with them. The table ends where the first effect starts. */
export function layOutEffects({ bytes, address }: EffectData): EffectLayout | string {
  const layout: EffectLayout = { effects: [], pointers: new Set() };
  let tableEnd = bytes.length;
  for (let entry = 0; entry + 2 <= tableEnd; entry += 2) {
    const effect = `effect ${entry / 2}`;
    const start = wordAt(bytes, entry) - address;
    if (start < entry + 2 || start >= bytes.length) return `${effect} lies outside the file`;
    tableEnd = Math.min(tableEnd, start);
    layout.pointers.add(entry);
    let block = start;
    for (let size; (size = BLOCK_SIZES[bytes[block]!]); block += size) {
      if (block + size >= bytes.length) return `the file is cut short in ${effect}`;
      const sample = wordAt(bytes, block + 3);
      if (bytes[block] !== SAMPLE || (sample < ROM_SIZE && sample < address)) continue;
      const sampleEnd = sample + (wordAt(bytes, block + 1) || 0x10000);
      if (sample < address || sampleEnd > address + bytes.length) return `the sample of ${effect} is cut short`;
      layout.pointers.add(block + 3);
    }
    layout.effects.push({ start, end: block + 1 });
  }
  return layout.effects.length > 0 ? layout : "there are no effects in it";
}

export function moveEffects({ bytes, address }: EffectData, layout: EffectLayout, newAddress: number): Uint8Array {
  const moved = bytes.slice();
  for (const pointer of layout.pointers) setWord(moved, pointer, wordAt(bytes, pointer) - address + newAddress);
  return moved;
}
