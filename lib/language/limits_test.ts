import { assertEquals } from "@std/assert";
import { LIMITS } from "./limits.ts";
import { errorsOf, stepsOf, storyOf } from "./test_support.ts";

function nested(open: string, core: string, close: string, depth: number): string {
  return open.repeat(depth) + core + close.repeat(depth);
}

Deno.test("brackets of every kind nest up to the limit", () => {
  for (const [open, close] of [["(", ")"], ["[", "]"], ["!", ""], ["a(", ")"], ["MIN(1,", ")"]] as const) {
    const script = (depth: number) => `[[DIM a(1) : PRINT ${nested(open, "@0", close, depth)}`;
    assertEquals(errorsOf(script(LIMITS.bracketDepth)), []);
    assertEquals(errorsOf(script(20_000)), ["this is nested more than 100 deep"]);
  }
  assertEquals(errorsOf(`[[DO UNTIL (${"NOT ".repeat(20_000)}@0 = 1)`), ["this is nested more than 100 deep"]);
});

Deno.test("a mistake deep in brackets is not tried again at each level", () => {
  assertEquals(errorsOf(`[[IF ${nested("(", "@0 = ", ")", 99)} THEN ENDIF`), ["IF needs a value here, not ')'"]);
});

Deno.test("blocks nest up to the limit", () => {
  assertEquals(errorsOf(`[[${nested("DO ", "", "UNTIL () ", LIMITS.blockDepth)}`), []);
  assertEquals(errorsOf(`[[${nested("DO ", "", "UNTIL () ", 2000)}`), ["blocks are nested more than 1000 deep"]);
});

Deno.test("long chains do not deepen the stack", () => {
  assertEquals(storyOf(`[[IF @0=1 THEN ${"ELSEIF @0=1 THEN ".repeat(10_000)}ENDIF`).steps.length, 30_003);
  assertEquals(stepsOf(`[[PRINT 7${" + 1 - 1".repeat(10_000)}`), "PRINT 7");
  const constants = Array.from({ length: 10_000 }, (_, index) => `CONST c${index} = c${index + 1} | c${index + 1}\n`);
  assertEquals(stepsOf(`[[${constants.join("")}CONST c10000 = 9 : PRINT c0`), "PRINT 9");
  assertEquals(errorsOf(`[[PRINT @0${" + 1".repeat(LIMITS.operators)}`), []);
  const tooMany = ["this statement has more than 1000 operators"];
  assertEquals(errorsOf(`[[PRINT @0${" + 1".repeat(20_000)}`), tooMany);
  assertEquals(errorsOf(`[[DO UNTIL (@0=1${" OR @0=1".repeat(10_000)})`), tooMany);
});

Deno.test("constants cannot grow without end", () => {
  for (const value of ["1 << 99999999999", "9".repeat(100_000), `3${" * 99999".repeat(2000)}`]) {
    assertEquals(errorsOf(`[[CONST A = ${value}`), ["this number has more than 4096 bits"]);
  }
});

Deno.test("includes that multiply, or go too deep, are refused", () => {
  const files = (count: number, text: (next: string) => string) => ({
    ...Object.fromEntries(Array.from({ length: count }, (_, index) => [`f${index}`, text(`f${index + 1}`)])),
    [`f${count}`]: "x",
    "main.cyd": '[[INCLUDE "f0"',
  });
  const twice = (next: string) => `[[INCLUDE "${next}" : INCLUDE "${next}"]]`;
  assertEquals(errorsOf(files(50, twice)), ["the story has over 10000 INCLUDEs"]);
  assertEquals(errorsOf(files(12, (next) => twice(next) + "x".repeat(10_000))), [
    "the story, with all that it includes, is over 8000000 characters long",
  ]);
  assertEquals(errorsOf(files(90, (next) => `[[INCLUDE "${next}"`)), []);
  assertEquals(errorsOf(files(200, (next) => `[[INCLUDE "${next}"`)), ["files include one another more than 100 deep"]);
});

Deno.test("a flood of errors is cut short", () => {
  assertEquals(errorsOf(`[[${"?\n".repeat(50_000)}`).length, LIMITS.errors);
});
