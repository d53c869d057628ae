// Merging states must never hide anything. Random stories are searched, then played at random on the real keyboard:
// whatever a player meets, a complete search must have met.
import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { explore } from "../lib/analysis/explorer/mod.ts";
import { playKeys, Playthrough } from "../lib/play/mod.ts";
import { compileStory } from "./harness.ts";

const PASSAGES = 5;
const small = fc.nat(2), passage = fc.nat(PASSAGES - 1).map((number) => `p${number}`);
const statement = fc.tuple(fc.nat(17), small, small, passage, passage).map(([kind, x, y, a, b]) =>
  [
    `SET ${x} TO ${y}`,
    `SET ${x} TO @${y}`,
    `SET ${x} TO (@${y} + 1) & 3`,
    `SET ${x} TO RANDOM(0, 2)`,
    `SET ${x} TO [@${y}]`,
    `SET ${x} TO cells(@${y})`,
    `LET cells(${x}) = @${y}`,
    `IF @${x} = ${y} THEN\nGOTO ${a}\nENDIF`,
    `IF @${x} > @${y} THEN\nINK 1\nENDIF`,
    `IF @${x} = ${y} THEN\nRETURN\nENDIF`,
    `GOSUB sub${y}`,
    `GOSUB sub${x}`,
    `CLEAR : OPTION GOTO ${a} : OPTION GOSUB sub${y} : OPTION GOTO ${b} : CHOOSE`,
    `CLEAR : OPTION GOTO ${a} : OPTION GOTO ${b} : CHOOSE IF CHANGED THEN GOSUB sub${y}`,
    `CLEAR : OPTION GOTO ${a} : GOSUB offer : CHOOSE IF WAIT 500 THEN GOSUB sub${y}`,
    "RAMSAVE",
    "RAMLOAD",
    "WAITKEY",
  ][kind]!
);
const block = fc.array(statement, { minLength: 2, maxLength: 5 });
const stories = fc.array(block, { minLength: PASSAGES + 3, maxLength: PASSAGES + 3 }).map((blocks) => {
  const texts = blocks.map((lines, at) =>
    at < PASSAGES
      ? `#p${at}\nWAITKEY\n${lines.join("\n")}${at === PASSAGES - 1 ? "\nGOTO p0" : ""}`
      : `#sub${at - PASSAGES}\n${lines.filter((line) => !/GOTO|GOSUB/.test(line)).join("\n")}\nRETURN`
  );
  return `[[DIM cells(3)\n${texts.join("\n")}\n#offer\nOPTION GOTO p1\nRETURN]]`;
});
const keyLists = fc.array(fc.constantFrom("enter", "enter", "enter", "a", "q", "wait"), {
  minLength: 60,
  maxLength: 60,
});

Deno.test("a player meets nothing that a complete search missed", async () => {
  let complete = 0;
  const property = fc.asyncProperty(stories, keyLists, fc.nat(65535), async (text, keys, seed) => {
    const { game, story } = await compileStory(text);
    let now = 0;
    const { findings, stoppedBy, unconfirmed } = explore(game!, story!, { seconds: 10, clock: () => now++ });
    assertEquals(unconfirmed, 0);
    if (stoppedBy) return;
    complete++;
    const play = new Playthrough(game!, seed), { probe } = play, lines = new Set<number | undefined>();
    const lineOf = (step = -1) => story!.steps[step]?.span.line;
    probe.watchOperations((place) => lines.add(lineOf(probe.stepAt(place))));
    const { situation } = playKeys(play, keys.join(" "));
    for (const { code, line, column } of findings) assert(code !== "never-run" || column! > 1 || !lines.has(line));
    if (situation.kind === "error") assert(findings.some(({ line, code }) => !code && line === lineOf(probe.step)));
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
  assert(complete > 30);
});
