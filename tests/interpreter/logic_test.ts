import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { build, printed, start, TARGETS } from "../harness.ts";

/** Source text, and what it is worth when the variables and the array hold VALUES. */
type Term<T> = [source: string, value: T];

const VALUES = [0, 1, 2, 7, 100, 200, 254, 255];
const OPERATORS: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => Math.min(a + b, 255),
  "-": (a, b) => Math.max(a - b, 0),
  "*": (a, b) => Math.min(a * b, 255),
  "/": (a, b) => b === 0 ? 255 : Math.floor(a / b),
  "%": (a, b) => b === 0 ? a : a % b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "<<": (a, b) => b > 7 ? 0 : a << b & 255,
  ">>": (a, b) => b > 7 ? 0 : a >> b,
};
const COMPARISONS: Record<string, (a: number, b: number) => boolean> = {
  "=": (a, b) => a === b,
  "<>": (a, b) => a !== b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
};

const index = fc.integer({ min: 0, max: 7 });
const constant = fc.constantFrom(...VALUES.slice(1)).map((value): Term<number> => [`${value}`, value]);
const { value, condition } = fc.letrec<{ value: Term<number>; operand: Term<number>; condition: Term<boolean> }>((
  tie,
) => ({
  operand: fc.oneof(constant, tie("value")),
  value: fc.oneof(
    { maxDepth: 4 },
    index.map((at): Term<number> => [`@${at}`, VALUES[at]!]),
    index.map((at): Term<number> => [`list(${at})`, VALUES[at]!]),
    fc.integer({ min: 0, max: 5 }).map((at): Term<number> => [`list(@2 + ${at})`, VALUES[at + 2]!]),
    tie("value").map(([source, value]): Term<number> => [`[${source} & 7]`, VALUES[value & 7]!]),
    tie("value").map(([source, value]): Term<number> => [`list(${source} & 7)`, VALUES[value & 7]!]),
    tie("value").map(([source, value]): Term<number> => [`(!${source})`, 255 - value]),
    fc.tuple(tie("value"), tie("operand")).map((
      [a, b],
    ): Term<number> => [`MIN(${a[0]}, ${b[0]})`, Math.max(a[1], b[1])]),
    fc.tuple(tie("operand"), tie("value")).map((
      [a, b],
    ): Term<number> => [`MAX(${a[0]}, ${b[0]})`, Math.min(a[1], b[1])]),
    {
      weight: 8,
      arbitrary: fc.tuple(tie("value"), fc.constantFrom(...Object.keys(OPERATORS)), tie("operand"), fc.boolean())
        .map(([first, operator, second, swap]): Term<number> => {
          const [a, b] = swap ? [second, first] : [first, second];
          return [`(${a[0]} ${operator} ${b[0]})`, OPERATORS[operator]!(a[1], b[1])];
        }),
    },
  ),
  condition: fc.oneof(
    { maxDepth: 3 },
    fc.tuple(tie("operand"), fc.constantFrom(...Object.keys(COMPARISONS)), tie("operand"))
      .map(([a, test, b]): Term<boolean> => [`${a[0]} ${test} ${b[0]}`, COMPARISONS[test]!(a[1], b[1])]),
    tie("condition").map(([source, truth]): Term<boolean> => [`(NOT ${source})`, !truth]),
    fc.tuple(tie("condition"), tie("condition")).map((
      [a, b],
    ): Term<boolean> => [`(${a[0]} AND ${b[0]})`, a[1] && b[1]]),
    fc.tuple(tie("condition"), tie("condition")).map(([a, b]): Term<boolean> => [`(${a[0]} OR ${b[0]})`, a[1] || b[1]]),
  ),
}));

async function results(statements: string[]): Promise<number[]> {
  const setUp = `DIM list() = {${VALUES}} : SET 0 TO {${VALUES}}`;
  const play = await start(`[[${setUp}\n${statements.join("\n")}\nWAITKEY]]`);
  assertEquals(play.situation.kind, "confirm");
  return [...play.probe.variables.subarray(10, 10 + statements.length)];
}

Deno.test("expressions have the values that the language gives them", async () => {
  for (const seed of [1, 2, 3]) {
    const terms = fc.sample(value, { seed, numRuns: 200 });
    assertEquals(
      await results(terms.map(([source], at) => `SET ${10 + at} TO ${source}`)),
      terms.map(([, value]) => value),
    );
  }
});

Deno.test("conditions choose the right branch, near or far", async () => {
  const padding = Array(45).fill("SET 9 TO 1").join(" : ");
  for (const seed of [1, 2, 3]) {
    const terms = fc.sample(condition, { seed, numRuns: 200 });
    const statements = terms.map(([source], at) =>
      `IF ${source} THEN SET ${10 + at} TO 1 : ${at % 4 ? "" : padding} ELSE SET ${10 + at} TO 2 ENDIF`
    );
    assertEquals(await results(statements), terms.map(([, truth]) => truth ? 1 : 2));
  }
});

const PRINTS: [string, string][] = [
  ["SET 0 TO 250 : LET 0 += 9 : PRINT @0 : LET 0 += 1 : PRINT @0 : LET 0 -= 200 : LET 0 -= 60 : PRINT @0", "2552550"],
  ["SET 0 TO {5, 9} : SET [0] TO 30 : LET [0] -= @1 : PRINT @5", "21"],
  [
    "DIM a(3) = {9, 9, 9} : DATA 1, 2, 0 : SET 0 TO 4 : LET a(@1 + 1) -= @0 : LET a(2) += @0 : PRINT a(1) : PRINT a(2)",
    "513",
  ],
  ["DIM a(2) = {9, 9} : LET a(RANDOM(1)) -= 4 : PRINT a(0) + a(1)", "14"],
  ["SET 0 TO {2, 7, 8} : SWAP 1, [0] : PRINT @1 : PRINT @2", "87"],
  ["WHILE (@0 < 3) PRINT @0 : LET 0 += 1 WEND : WHILE (@0 < 3) PRINT 9 WEND : DO PRINT 7 UNTIL (@0 = 3)", "0127"],
  ["FOR 0 = 2 TO 0 STEP -1 : PRINT @0 : NEXT : FOR 0 = 250 TO 255 STEP 4 : NEXT : PRINT @0", "210254"],
  [
    "DATA 1, 2 : READ 0 : READ 1 : PRINT DATAEND() : READ 2 : PRINT @0 : PRINT @1 : PRINT @2 : PRINT DATAEND()",
    "11210",
  ],
  ["READ 0 : PRINT @0 : PRINT DATAEND()", "01"],
  ["FILLATTR 30, 22, 9, 9, 71 : PUTATTR 2, 7 AT 99, 99 : PRINT GETATTR(31, 23) : PRINT GETATTR(29, 23)", "667"],
  ["FILLATTR 0, 9, 2, 2, 255 : FADEOUT 1, 9, 1, 99 : PRINT GETATTR(0, 9) : PRINT GETATTR(1, 10)", "255192"],
];
for (const [story, expected] of PRINTS) {
  Deno.test(story, async () => assertEquals(await printed(`[[${story}`), expected));
}

Deno.test("a condition waits for every key in it", async () => {
  assertEquals(await printed("[[IF @0 = 1 AND INKEY() = 97 THEN PRINT 1 ELSE PRINT 2 ENDIF"), "");
  assertEquals(await printed("[[IF INKEY() = 97 OR INKEY() = 97 THEN PRINT 1 ENDIF", "a b"), "1");
});

Deno.test("RANDOM gives every value of its range, and no other", async () => {
  const play = await start("[[DO : SET 0 TO RANDOM(20, 25) : LET [0] += 1 : LET 1 += 1 UNTIL (@1 = 240) : WAITKEY]]");
  const counts = [...play.probe.variables.subarray(19, 27)];
  assertEquals(counts.map((count) => count > 20), [false, true, true, true, true, true, true, false]);
  assertEquals(counts.reduce((sum, count) => sum + count), 240);
});

for (const target of TARGETS) {
  Deno.test(`GOSUB goes 300 deep after any number of leaks, on ${target}`, async () => {
    const story = `[[#again : GOSUB leak
      #leak : LET 0 += 1 : IF @0 = 250 THEN SET 0 TO 0 : LET 1 += 1 ENDIF : IF @1 < 3 THEN GOTO again ENDIF
      GOSUB deep : PRINT @4 : PRINT @5 : GOTO done
      #deep : IF @2 < 200 THEN LET 2 += 1 : GOSUB deep : LET 4 += 1
      ELSEIF @3 < 99 THEN LET 3 += 1 : GOSUB deep : LET 5 += 1 ENDIF : RETURN
      #done`;
    assertEquals(await printed(story, "", { target }), "20099");
  });
}

Deno.test("a story that uses every command in every form still has its opcodes", async () => {
  const one =
    "PRINT CHAR TAB NEWLINE BACKSPACE INK PAPER BORDER BRIGHT FLASH PAGEPAUSE WINDOW CHARSET PICTURE DISPLAY LOAD MENUJOY";
  const forms = ["1", "@0", "@0 + 1"].flatMap((e) => [
    ...one.split(" ").map((name) => `${name} ${e}`),
    `AT ${e}, 1 : REPCHAR ${e}, 1 : MARGINS ${e}, 1, 1, 1 : FADEOUT ${e}, 1, 1, 1 : MENUCONFIG ${e}, 1 : MENUKEY ${e}, 1`,
    `BLIT ${e}, 1, 1, 1 AT 1, 1 : FILLATTR ${e}, 1, 1, 1, 1 : PUTATTR ${e} AT 1, 1 : SAVE ${e} : PRINT GETATTR(${e}, 1) + INKEY(${e})`,
    `SET [1] TO [${e}] : LET list(${e}) -= list(${e}) + list(@2) : LET 1 -= 2 : LET 1 += 2 : LET 1 += 1 : SWAP 1, 2`,
  ]);
  const rest =
    `CLEAR : CENTER : WAITKEY : CLEAROPTIONS : WAIT 1 : PAUSE 1 : TYPERATE 1 : RANDOMIZE : RAMSAVE : RAMLOAD : RESTORE : READ 1
    PRINT XPOS() + YPOS() + KEMPSTON() + OPTIONSEL() + OPTIONVAL() + NUMOPTIONS() + SAVERESULT() + DATAEND() + RANDOM()
    OPTION GOTO all : OPTION GOSUB all : OPTION VALUE(1) GOTO all : OPTION VALUE(1) GOSUB all : DATA 1 : GOSUB all
    CHOOSE : CHOOSE IF WAIT 1 THEN GOSUB all : CHOOSE IF CHANGED THEN GOSUB all : LET list(RANDOM(1)) += 1 : RETURN`;
  const logic = fc.sample(condition, { seed: 1, numRuns: 150 }).map(([source]) => `IF ${source} THEN PRINT 1 ENDIF`);
  const story = `[[DIM list(8) : SET 0 TO 65 : GOTO main\n#all\n${[...forms, ...logic].join("\n")}\n${rest}
    #main : CHAR @0 : CHAR 66 : TAB 1 : PRINT @0 : PRINT 7`;
  const { symbols } = (await build(story)).map;
  assertEquals(symbols.DISPATCH_SIZE, 256);
  assertEquals(await printed(story), "AB 657");
});
