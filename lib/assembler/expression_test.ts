import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { bytesOf } from "./test_support.ts";

function valueOf(expression: string, after = ""): number {
  return new DataView(new Uint8Array(bytesOf(` dd ${expression}\n${after}`)).buffer).getInt32(0, true);
}

Deno.test("numbers in every notation", () => {
  const spellings = "$A5 #a5 0xA5 0A5h 0a5H %10100101 0b10100101 10100101b %1010_0101 165 165d 245q 0q245 245o";
  for (const spelling of spellings.split(" ")) assertEquals(valueOf(spelling), 165, spelling);
  assertEquals(valueOf("0b1h"), 0xB1);
  assertEquals(valueOf("$FFFFFFFF"), -1);
  assertEquals(bytesOf(String.raw` dw 'c', "\n", 'ab', '''', ';'+1`), [99, 0, 10, 0, 98, 97, 39, 0, 60, 0]);
});

Deno.test("operators bind as in SjASMPlus, and true is -1", () => {
  // deno-fmt-ignore
  const values = {
    "1+2*3": 7, "1<<2+1": 8, "1|2&0": 1, "3^1|1": 3, "6&3==3": 6, "1<2==2<3": -1, "1||0&&0": -1, "10-3-2": 5,
    "-7/2": -3, "7 % %11": 1, "7 MOD 4": 3, "-8>>1": -4, "-1>>>28": 15, "1 shl 4 or 1": 17, "3<?5": 3, "3>?5": 5,
    "HIGH $1234+1": 0x13, "low($1234)": 0x34, "!0": -1, "!5": 0, "not 0": -1, "~5": -6, "2=2": -1, "2!=2": 0,
    "2<=2": -1, "2>=3": 0, "$+3": 3, "$10000*$10000": 0,
  };
  for (const [expression, value] of Object.entries(values)) assertEquals(valueOf(expression), value, expression);
  assertEquals(valueOf("x!=1", "x EQU 2"), -1);
});

Deno.test("random expressions have JavaScript's value, with their symbols defined before or after", () => {
  type Term = { text: string; value: number; rank: number };
  const operators: [string, number, (a: number, b: number) => number][] = [
    ["||", 1, (a, b) => a || b ? -1 : 0],
    ["&&", 2, (a, b) => a && b ? -1 : 0],
    ["|", 3, (a, b) => a | b],
    ["^", 4, (a, b) => a ^ b],
    ["&", 5, (a, b) => a & b],
    ["==", 6, (a, b) => a === b ? -1 : 0],
    ["<", 7, (a, b) => a < b ? -1 : 0],
    ["+", 8, (a, b) => a + b | 0],
    ["-", 8, (a, b) => a - b | 0],
    ["*", 9, Math.imul],
  ];
  const within = (term: Term, rank: number) => term.rank < rank ? `(${term.text})` : term.text;
  const { term } = fc.letrec<{ term: Term }>((tie) => ({
    term: fc.oneof(
      { maxDepth: 5 },
      fc.nat(70000).map((value) => ({ text: `${value}`, value, rank: 10 })),
      fc.constant({ text: "seven", value: 7, rank: 10 }),
      tie("term").map((inner) => ({ text: `~${within(inner, 10)}`, value: ~inner.value, rank: 10 })),
      {
        weight: 5,
        arbitrary: fc.tuple(tie("term"), fc.constantFrom(...operators), tie("term")).map((
          [a, [sign, rank, apply], b],
        ) => ({ text: within(a, rank) + sign + within(b, rank + 1), value: apply(a.value, b.value), rank })),
      },
    ),
  }));
  fc.assert(
    fc.property(term, ({ text, value }) => {
      assertEquals(valueOf(text, "seven EQU 7"), value);
      assertEquals(valueOf("x", `seven EQU 7\nx = ${text}`), value);
      assertEquals(valueOf("x", `x = ${text}\nseven EQU 7`), value);
    }),
    { seed: 80, numRuns: 300 },
  );
});
