import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { printed, shown, TARGETS } from "../harness.ts";
import { assertSameBytes, LibraryRig, noise } from "./library_rig.ts";

const [DIGITS, A, B, C, CMP] = [224, 236, 240, 244, 253];
const DIGITS_SIZE = 11;

/** The first variable, the number of bytes, and the value, which wraps round. */
type Write = [number, number, bigint];

const low = (value: bigint) => value & 0xffffn;
const order = (a: bigint, b: bigint) => a < b ? 0n : a === b ? 1n : 2n;

const EFFECTS: Record<string, (a: bigint, b: bigint) => Write[]> = {
  add16: (a, b) => [[A, 2, a + b]],
  add32: (a, b) => [[A, 4, a + b]],
  sub16: (a, b) => [[A, 2, a - b]],
  sub32: (a, b) => [[A, 4, a - b]],
  shl16: (a) => [[A, 2, a * 2n]],
  shl32: (a) => [[A, 4, a * 2n]],
  shr16: (a) => [[A, 2, low(a) / 2n]],
  shr32: (a) => [[A, 4, a / 2n]],
  cmp16: (a, b) => [[CMP, 1, order(low(a), low(b))]],
  cmp32: (a, b) => [[CMP, 1, order(a, b)]],
  mul1632: (a, b) => [[C, 4, low(a) * low(b)]],
  mul32: (a, b) => [[C, 4, a * b]],
  div32: (a, b) => b === 0n ? [[A, 4, -1n], [C, 4, a]] : [[A, 4, a / b], [C, 4, a % b]],
};

const EDGES = [0n, 1n, 0xffffn, 0x10000n, 0x80000000n, 0xffffffffn];
const anyWidth = fc.tuple(fc.bigInt(0n, 0xffffffffn), fc.bigInt(0n, 31n)).map(([value, shift]) => value >> shift);
const PAIRS = [
  ...EDGES.flatMap((a) => EDGES.map((b) => [a, b] as const)),
  ...fc.sample(fc.tuple(anyWidth, anyWidth), { seed: 1, numRuns: 60, unbiased: true }),
];

function written(variables: Uint8Array, writes: Write[]): Uint8Array {
  const result = variables.slice();
  for (const [first, size, value] of writes) {
    for (let byte = 0; byte < size; byte++) result[first + byte] = Number(value >> BigInt(8 * byte) & 255n);
  }
  return result;
}

for (const target of TARGETS) {
  const pairs = PAIRS.filter((_, index) => target === "48k" || index % 8 === 0);

  Deno.test(`each sum changes its result and no other variable, on ${target}`, async () => {
    const rig = await LibraryRig.of("math16_32.cyd", Object.keys(EFFECTS), target);
    for (const [routine, effect] of Object.entries(EFFECTS)) {
      pairs.forEach(([a, b], seed) => {
        const before = written(noise(seed, 256), [[A, 4, a], [B, 4, b]]);
        assertSameBytes(rig.call(routine, before), written(before, effect(a, b)), `${routine} of ${a} and ${b}`);
      });
    }
  });

  Deno.test(`numbers print in decimal, and spoil only the digits' variables, on ${target}`, async () => {
    const rig = await LibraryRig.of("math16_32.cyd", ["print16", "print32"], target);
    const values = [...EDGES, 9n, 10n, 1000000000n, 2560n, ...pairs.slice(-8).map(([a]) => a)];
    for (const value of values) {
      for (const [routine, expected] of [["print16", low(value)], ["print32", value]] as const) {
        const before = written(noise(Number(value), 256), [[A, 4, value]]),
          after = rig.call(routine, before, "cleared");
        assertEquals(shown(rig.play), String(expected));
        before.set(after.subarray(DIGITS, DIGITS + DIGITS_SIZE), DIGITS);
        assertSameBytes(after, before, `${routine} of ${value}`);
      }
    }
  });
}

Deno.test("a number is not wrapped as a word", async () => {
  const story = '[[INCLUDE LIB "math16_32.cyd" : MARGINS 0, 0, 4, 4]]ab[[SET mlA0 TO WORD 54321 : GOSUB print16]]';
  assertEquals(await printed(story), "ab543\n21");
});
