import { assertEquals, assertStringIncludes } from "@std/assert";
import { debugMapText } from "../../lib/link/mod.ts";
import { Playthrough } from "../../lib/play/mod.ts";
import { compileStory, shown, start, TARGETS } from "../harness.ts";

const ERRORS: [number, string][] = [
  [1, "PICTURE 9"],
  [2, "MENUCONFIG 0, 1, 0, 0 : #again : OPTION GOTO again : GOTO again"],
  [3, "CHARSET 1 : TYPERATE 255 : CHOOSE"],
  [7, "DIM a(3) : SET 0 TO 3 : PRINT a(@0)"],
  [7, "DIM a(3) : IF @0 = 1 AND a(3) = 0 THEN END ENDIF"],
  [7, "DIM a(1) : LET a(1) = 0"],
  [8, "#x : OPTION GOTO x : NEWLINE 24"],
  [9, "RETURN"],
];
for (const [number, story] of ERRORS) {
  Deno.test(`error ${number}: ${story}`, async () => {
    const play = await start(`[[MARGINS 2, 2, 9, 9 : ${story}]]`);
    assertEquals(play.situation, { kind: "error", disk: false, number });
    assertEquals([shown(play), play.machine.screen[6911]], [`SYSTEM ERROR No:${number}`, 0xf2]);
  });
}

Deno.test("a picture that a disk lacks is disk error 23", async () => {
  const play = await start("[[PICTURE 9]]", { target: "plus3" });
  assertEquals([shown(play), play.machine.drive!.motorOn], ["DISK ERROR No:23", false]);
});

Deno.test("a debugging game stops when the GOSUB stack is full", async () => {
  assertEquals(shown(await start("[[#again : GOSUB again]]", { debugStack: true })), "SYSTEM ERROR No:10");
});

for (const target of TARGETS) {
  Deno.test(`an error's place leads to its line through the map file, on ${target}`, async () => {
    const { game, story } = await compileStory("[[DIM a(1)\nCLEAR\nPRINT a(@0 + 1)\nCLEAR]]", {
      target,
      debugErrors: true,
    });
    const play = new Playthrough(game!);
    play.settle();
    const address = Number(/^SYSTEM ERROR No:7 at 0:(\d+)$/.exec(shown(play))![1]);
    const culprit = debugMapText(game!, story!).split("\n").findLast((line) =>
      line && parseInt(line.slice(2)) <= address
    );
    assertStringIncludes(culprit!, "\tstory.cyd:3\tPRINT\t1");
    assertEquals(story!.steps[play.probe.step!]!.span.line, 3);
  });

  Deno.test(`an empty story ends at once, on ${target}`, async () => {
    assertEquals((await start("", { target })).situation.kind, "ended");
  });
}
