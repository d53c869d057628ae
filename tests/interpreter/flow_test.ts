import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { start } from "../harness.ts";

/** Variables 1 to 8 count the loops at each depth. Variable 0 digests every mark that is passed, in order. */
type Variables = number[];
/** `run` gives true when it leaves the routine by GOTO. */
type Piece = { source(depth: number, exit: string): string; run(variables: Variables, depth: number): boolean | void };

const PADDING = Array(50).fill("SET 20 TO 1").join(" : ");

function sequence(pieces: Piece[]): Piece {
  return {
    source: (depth, exit) => pieces.map((piece) => piece.source(depth, exit)).join("\n"),
    run: (variables, depth) => pieces.some((piece) => piece.run(variables, depth)),
  };
}

function mark(number: number): Piece {
  return {
    source: () => `SET 0 TO ((@0 << 1) & 127) + (@0 >> 6) + ${number}`,
    run: (variables) => void (variables[0] = (variables[0]! << 1 & 127) + (variables[0]! >> 6) + number),
  };
}

function leaveIf(limit: number, separator: string): Piece {
  return {
    source: (_, exit) => `IF @0 < ${limit} THEN${separator}GOTO ${exit}${separator}ENDIF`,
    run: (variables) => variables[0]! < limit,
  };
}

function choice(limit: number, [first, second, third]: Piece[]): Piece {
  return {
    source: (...at) =>
      `IF @0 > ${limit} THEN\n${first!.source(...at)}\nELSEIF @0 & 1 = 1 THEN\n${second!.source(...at)}\n` +
      `ELSE\n${third!.source(...at)}\nENDIF`,
    run: (variables, depth) =>
      (variables[0]! > limit ? first : variables[0]! & 1 ? second : third)!.run(variables, depth),
  };
}

function selection([first, second]: Piece[]): Piece {
  return {
    source: (...at) => `SELECT @0 & 3\nCASE 0, 2\n${first!.source(...at)}\nCASE 1\n${second!.source(...at)}\nENDSELECT`,
    run: (variables, depth) => [first, second, first][variables[0]! & 3]?.run(variables, depth),
  };
}

const LOOPS = {
  WHILE: (v: number, turns: number, body: string) =>
    `SET ${v} TO 0 : WHILE (@${v} < ${turns}) LET ${v} += 1\n${body}\nWEND`,
  DO: (v: number, turns: number, body: string) =>
    `SET ${v} TO 0 : DO LET ${v} += 1\n${body}\nUNTIL (@${v} >= ${turns})`,
  FOR: (v: number, turns: number, body: string) => `FOR ${v} = 1 TO ${turns}\n${body}\nNEXT`,
};

function loop(kind: keyof typeof LOOPS, turns: number, body: Piece): Piece {
  return {
    source: (depth, exit) => LOOPS[kind](depth, turns, body.source(depth + 1, exit)),
    run: (variables, depth) =>
      Array.from({ length: kind === "DO" ? Math.max(turns, 1) : turns }).some(() => body.run(variables, depth + 1)),
  };
}

const { block } = fc.letrec<{ block: Piece; piece: Piece }>((tie) => ({
  block: fc.array(tie("piece"), { maxLength: 3 }).map(sequence),
  piece: fc.oneof(
    { maxDepth: 3 },
    fc.nat(100).map(mark),
    fc.nat(100).map(mark),
    fc.constant({ source: () => PADDING, run: () => {} }),
    fc.tuple(fc.nat(60), fc.constantFrom(" ", "\n")).map((args) => leaveIf(...args)),
    fc.tuple(fc.nat(200), fc.tuple(tie("block"), tie("block"), tie("block"))).map((args) => choice(...args)),
    fc.tuple(tie("block"), tie("block")).map(selection),
    {
      weight: 2,
      arbitrary: fc.tuple(fc.constantFrom("WHILE", "DO", "FOR"), fc.nat(3), tie("block")).map((args) => loop(...args)),
    },
  ),
}));

for (const [target, routineCount] of [["48k", 145], ["128k", 500], ["plus3", 900]] as const) {
  Deno.test(`random blocks run as written, wherever memory cuts them, on ${target}`, async () => {
    const routines = fc.sample(block, { seed: routineCount, numRuns: routineCount });
    const variables = Array(256).fill(0);
    const expected = routines.map((
      routine,
      index,
    ) => (variables[0] = index & 255, routine.run(variables, 1), variables[0]));
    const story = [
      ...routines.map((_, index) =>
        `SET 0 TO ${index & 255} : GOSUB r${index} : LET results${index >> 8}(${index & 255}) = @0`
      ),
      "DIM results0(256) : DIM results1(256) : DIM results2(256) : DIM results3(256) : WAITKEY",
      ...routines.map((routine, index) => `#r${index}\n${routine.source(1, `x${index}`)}\n#x${index} : RETURN`),
    ];
    const play = await start(`[[${story.join("\n")}]]`, { target, disk720: target === "plus3" });
    const results = play.game.map.arrays.flatMap((
      { offset, size },
    ) => [...play.machine.ram.subarray(offset, offset + size)]);
    assertEquals(results.slice(0, routineCount), expected);
  });
}
