import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { shown, TARGETS } from "../harness.ts";
import { assertSameBytes, LibraryRig, noise } from "./library_rig.ts";

const [BASE, LENGTH, SCRATCH, SECOND, RESULT] = [216, 217, 218, 222, 223];
const SCRATCH_SIZE = 4;

interface Buffers {
  base: number;
  length: number;
  second: number;
}

function stringAt(variables: Uint8Array, base: number, length: number): string {
  return String.fromCharCode(...variables.subarray(base, base + length)).split("\0")[0]!;
}

const EFFECTS: Record<string, (variables: Uint8Array, buffers: Buffers) => void> = {
  strClear: (variables, { base, length }) => void variables.fill(0, base, base + length),
  strLen: (variables, { base, length }) => void (variables[RESULT] = stringAt(variables, base, length).length),
  strCopy(variables, { base, length, second }) {
    const count = Math.min(length, 256 - base, 256 - second);
    for (let index = 0; index < count; index++) variables[second + index] = variables[base + index]!;
  },
  strCmp(variables, { base, length, second }) {
    const a = stringAt(variables, base, length), b = stringAt(variables, second, length);
    variables[RESULT] = a < b ? 0 : a === b ? 1 : 2;
  },
};

const place = fc.oneof(fc.nat(255), fc.integer({ min: 248, max: 255 }), fc.nat(6));
const BUFFERS: Buffers[] = [
  { base: 0, length: 0, second: 9 },
  { base: 0, length: 255, second: 1 },
  { base: 255, length: 255, second: 0 },
  { base: 254, length: 2, second: 255 },
  { base: 255, length: 1, second: 254 },
  ...fc.sample(fc.record({ base: place, length: fc.oneof(fc.nat(8), fc.nat(255)), second: place }), {
    seed: 2,
    numRuns: 60,
  }),
];

/** Few different codes, so that strings often start alike. */
const ALPHABETS = [[65], [0, 65, 65, 65, 65, 200], [1, 127, 128, 255]];

function variablesFor({ base, length, second }: Buffers, alphabet: number[], seed = 0): Uint8Array {
  const variables = noise(seed, 256).map((byte) => alphabet[byte % alphabet.length]!);
  return Object.assign(variables, { [BASE]: base, [LENGTH]: length, [SECOND]: second });
}

function assertOnlyScratchDiffers(actual: Uint8Array, expected: Uint8Array, what: string): void {
  expected.set(actual.subarray(SCRATCH, SCRATCH + SCRATCH_SIZE), SCRATCH);
  assertSameBytes(actual, expected, what);
}

for (const target of TARGETS) {
  Deno.test(`strings are cleared, measured, copied and compared, on ${target}`, async () => {
    const rig = await LibraryRig.of("strings.cyd", Object.keys(EFFECTS), target);
    for (const [routine, effect] of Object.entries(EFFECTS)) {
      BUFFERS.slice(0, target === "48k" ? undefined : 10).forEach((buffers, seed) => {
        for (const alphabet of ALPHABETS) {
          const variables = variablesFor(buffers, alphabet, seed), after = rig.call(routine, variables);
          effect(variables, buffers);
          assertSameBytes(after, variables, `${routine} of ${JSON.stringify(buffers)}`);
        }
      });
    }
  });

  Deno.test(`a string prints up to a 0, its buffer's end or the last variable, on ${target}`, async () => {
    const rig = await LibraryRig.of("strings.cyd", ["strPrint"], target);
    const cases = [[10, 9, "Hi you\0x", "Hi you"], [0, 3, "abcd", "abc"], [253, 9, "xyz", "xyz"], [
      5,
      0,
      "a",
      "",
    ]] as const;
    for (const [base, length, stored, expected] of cases) {
      const variables = variablesFor({ base, length, second: 0 }, [35]);
      variables.set(new TextEncoder().encode(stored), base);
      assertOnlyScratchDiffers(rig.call("strPrint", variables, "cleared"), variables, stored);
      assertEquals(shown(rig.play), expected);
    }
  });

  Deno.test(`typing fills the buffer, and DELETE takes back, on ${target}`, async () => {
    const rig = await LibraryRig.of("strings.cyd", ["strInput"], target);
    const cases = [
      [10, 6, "caps+0 caps+a b caps+0 space caps+5 sym+a 7", "A 7"],
      [10, 2, "a b c caps+0 d", "ad"],
      [10, 3, "a caps+0 caps+0", ""],
      [254, 9, "x y z", "xy"],
      [10, 0, "a", ""],
    ] as const;
    for (const [base, length, keys, expected] of cases) {
      const variables = variablesFor({ base, length, second: 0 }, [35, 36]);
      rig.call("strInput", variables, "cleared");
      for (const key of keys.split(" ")) rig.play.tap(key);
      assertEquals(shown(rig.play), `${expected}_`);
      rig.play.tap("enter");
      assertEquals(shown(rig.play), expected);
      variables.fill(0, base, base + length).set(new TextEncoder().encode(expected), base);
      assertOnlyScratchDiffers(rig.play.probe.variables, variables, keys);
    }
  });
}
