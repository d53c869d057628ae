import fc from "fast-check";
import { type Pt3Tune, writePt3 } from "../../../tools/pt3_writer.ts";
import { between, listOf, sequence } from "./arbitraries.ts";

/** Channel A plays C-1 then C-2, a frame each, at full level. */
export function simplePt3(changes: Partial<Pt3Tune> = {}): Uint8Array {
  return writePt3({
    speed: 1,
    positions: [0],
    patterns: [[[0xb1, 1, 0xd1, 0x50, 0x5c], [0xb1, 2, 0xd0], [0xb1, 2, 0xd0]]],
    samples: { 1: { loop: 0, lines: [[1, 0x8f, 0, 0]] } },
    ...changes,
  });
}

const byte = between(0, 255);
const few = between(0, 4);
const sample = fc.constantFrom(2, 4, 62);
const step = fc.oneof(between(-40, 40), between(-700, 700), fc.constantFrom(0, 256, -256)).map((n) => [n, n >> 8]);

const prefix = fc.oneof(
  sequence(0x10, sample),
  sequence(between(0x11, 0x1f), byte, byte, sample),
  sequence(between(0x20, 0x3f)),
  sequence(fc.constantFrom(0x40, 0x41, 0x4f, 0xb0, 0xd1, 0xd2, 0xef)),
  sequence(between(0xb2, 0xbf), byte, byte),
  sequence(between(0xc1, 0xcf)),
  sequence(fc.constantFrom(0xf0, 0xf1, 0xff), sample),
);

const effect = fc.oneof(
  sequence(1, few, step),
  sequence(2, few, byte, byte, step),
  sequence(2, 1, 0, 0, step),
  sequence(3, fc.oneof(few, between(60, 70))),
  sequence(4, few),
  sequence(5, few, few),
  sequence(8, few, step),
  sequence(9, between(1, 6)),
  sequence(fc.constantFrom(6, 7, 10, 15)),
);

const closing = fc.oneof(between(0x50, 0xaf), between(0x70, 0x78), fc.constantFrom(0xc0, 0xd0, 0xd0));
const event = fc.tuple(listOf(prefix, 0, 3), listOf(effect, 0, 2), closing).map(([prefixes, effects, closing]) => [
  ...prefixes.flat(),
  ...effects.map(([code]) => code!),
  closing,
  ...effects.toReversed().flatMap((effect) => effect.slice(1)),
]);

/** B and C have events to spare, so that their spacing need not match A's. */
const stream = (events: number) => sequence(0xf0, 2, 0xb1, between(1, 3), ...Array(events).fill(event));
const loopOf = (line: fc.Arbitrary<number[]>) => fc.record({ loop: few, lines: listOf(line, 1, 6) });
const sampleLines = loopOf(sequence(byte, byte, step));
const ornamentLines = loopOf(sequence(fc.oneof(between(-12, 12), byte)));

/** Modules that use every code and effect, with indexes that stray past the ends of samples and ornaments. */
export const anyPt3: fc.Arbitrary<Uint8Array> = fc.record({
  version: between(0, 9),
  table: between(0, 7),
  speed: between(1, 6),
  loop: between(0, 2),
  positions: listOf(between(0, 1), 3, 4),
  patterns: listOf(fc.tuple(stream(6), stream(18), stream(18)), 2, 2),
  samples: fc.record({ 1: sampleLines, 2: sampleLines, 31: sampleLines }),
  ornaments: fc.record({ 0: ornamentLines, 1: ornamentLines, 15: ornamentLines }),
}).map(writePt3);
