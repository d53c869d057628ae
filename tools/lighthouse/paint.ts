/** Gives a pixel's colour, or nothing to leave it as it is. */
export type Paint = number | ((x: number, y: number) => number | undefined);
export type Level = number | ((x: number, y: number) => number);

// The bright colours, but for the two that say otherwise. Bit 3 is BRIGHT.
export const BLACK = 0;
export const DIM_BLUE = 1;
export const DIM_WHITE = 7;
export const BLUE = 9;
export const RED = 10;
export const MAGENTA = 11;
export const GREEN = 12;
export const CYAN = 13;
export const YELLOW = 14;
export const WHITE = 15;

const BAYER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];
// Few tones make long repeats, which pack well.
const TONES = [0, 1, 2, 4, 8, 12, 16];

/** Whether an ordered dither of a level from 0 to 1 has ink at a pixel. */
export function inked(level: number, x: number, y: number): boolean {
  const tone = TONES.findLast((tone) => tone <= level * 16 + 0.5) ?? 0;
  return BAYER[(y & 3) * 4 + (x & 3)]! < tone;
}

export function shade(ink: number, level: Level, paper = BLACK) {
  return (x: number, y: number) => inked(typeof level === "number" ? level : level(x, y), x, y) ? ink : paper;
}

/** 1 at a point, falling to 0 at the given distances from it. */
export function glow(centreX: number, centreY: number, reachX: number, reachY = reachX) {
  return (x: number, y: number) => Math.max(0, 1 - Math.hypot((x - centreX) / reachX, (y - centreY) / reachY));
}

/** A fixed random number from 0 to 1 for each pair of whole numbers. */
export function chance(x: number, y: number): number {
  let hash = Math.imul(x + 57, 0x2c1b3c6d) ^ Math.imul(y + 131, 0x297a2d39);
  hash = Math.imul(hash ^ hash >>> 15, 0x85ebca6b);
  return ((hash ^ hash >>> 13) >>> 0) / 2 ** 32;
}

/** Smooth hills from 0 to 1, about one unit across. */
export function noise(x: number, y: number): number {
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const blend = (from: number, to: number, part: number) => from + (to - from) * part * part * (3 - 2 * part);
  const along = (row: number) => blend(chance(left, row), chance(left + 1, row), x - left);
  return blend(along(top), along(top + 1), y - top);
}
