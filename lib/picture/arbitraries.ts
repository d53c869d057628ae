// Random inputs for this folder's tests.

import fc from "fast-check";
import { COLUMNS, MAX_LINES, type Picture, rowsFor } from "./picture.ts";

/** Bytes that are the same for the same seed. */
export function noise(length: number, seed: number): Uint8Array {
  let state = seed * 2 + 1;
  return new Uint8Array(length).map(() => (state = Math.imul(state, 1664525) + 1013904223 | 0) >>> 24);
}

/** Literals and copies of every size, near and far, with offsets that come back. */
export function patterned(length: number, seed: number): Uint8Array {
  const bytes = noise(length, seed), dice = noise(4 * length, ~seed);
  for (let place = 1, offset = 1, roll = 0; place < length; roll += 4) {
    const [kind = 0, size = 0, high = 0, low = 0] = dice.subarray(roll);
    if (kind & 1) offset = 1 + ((high << 8 | low) >> (kind >> 4)) % place;
    const end = Math.min(length, place + 1 + (3 * size >> (kind >> 1 & 7) + (low & 3)));
    for (; place < end; place++) bytes[place] = bytes[place - offset]!;
    place += high < 250 ? high & low & 3 : size;
  }
  return bytes;
}

export function samplePicture(lines: number, seed: number): Picture {
  return { pixels: patterned(lines * COLUMNS, seed), attributes: patterned(rowsFor(lines) * COLUMNS, seed + 1) };
}

export const anyPicture: fc.Arbitrary<Picture> = fc.tuple(fc.integer({ min: 1, max: MAX_LINES }), fc.nat())
  .map(([lines, seed]) => samplePicture(lines, seed));
