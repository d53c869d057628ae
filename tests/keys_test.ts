import { assertEquals, assertThrows } from "@std/assert";
import { KeysError, parseKeys, playKeys, Playthrough, writeKeys } from "../lib/play/mod.ts";
import { build, type Options, shown, TARGETS } from "./harness.ts";

async function played(code: string, keys: string, options?: Options) {
  const play = new Playthrough(await build(`[[${code}]]`, options));
  return { ...playKeys(play, keys), text: shown(play), play };
}

function prints(code: string, keys: string, text: string, options?: Options): void {
  Deno.test(`keys "${keys}" print ${text} ${options?.target ?? ""}`, async () => {
    const result = await played(code, keys, options);
    assertEquals([result.text, result.unplayed], [text, []]);
  });
}

const MENU = "MENUCONFIG 0, 1, 0, 0 : OPTION GOTO a : OPTION GOTO a : OPTION GOTO a";
prints(`${MENU} : CHOOSE : #a : PRINT OPTIONSEL()`, "A caps+6 q down fire", "2");
prints(`${MENU} : CHOOSE IF WAIT 60000 THEN GOTO a : #a : PRINT OPTIONSEL()`, "a wait", "255");
prints("WAIT 60000 : PAUSE 99 : PAUSE 100 : PRINT INKEY()", "space sym+k", "43");
prints("PRINT RANDOM() : WAITKEY : PRINT RANDOM(1, 6) : PRINT RANDOM(1, 6)", "random=200 enter random=6*2", "200 66");
prints("PRINT INKEY(1) : PRINT KEMPSTON() : PRINT INKEY(1)", "held=a held=none joy=left+up", "97100");
prints("DO : SET 0 TO INKEY(1) : UNTIL (@0 > 0) : PRINT @0", "b", "98");
for (const target of TARGETS) {
  const story = "SET 0 TO INKEY() : LOAD 1 : PRINT SAVERESULT() : PRINT @0 : SAVE 1 : PRINT SAVERESULT()";
  prints(story, "a load=other-game save=fail", "2971", { target });
  prints(story, "a load=fail save=ok restart b load=fail save=ok restart c load=1", "0970", { target });
  prints(story, "a load=fail restart b load=ok", "0970", { target });
  prints(story, "a load=fail restart b", "0970", { target });
}

Deno.test("words that have no effect are told, and so is a number left to chance", async () => {
  const { unplayed, dependsOnSeed, situation } = await played("PRINT RANDOM(1, 6)", "random=7 held=a enter");
  assertEquals([unplayed, dependsOnSeed, situation], [["random=7", "held=a", "enter"], true, { kind: "ended" }]);
});

Deno.test("the story's TYPERATE holds once the keys are played", async () => {
  const { play } = await played("TYPERATE 514 : WAITKEY", "");
  assertEquals(play.probe.word("typerate"), 514);
});

Deno.test("a list is written as it is read, and a bad word is refused", () => {
  const words = ["a", "a", "a", "a", "enter", "enter", "held=none"];
  assertEquals(writeKeys(words), "a*4 enter enter held=none");
  assertEquals(parseKeys(writeKeys(words)).map(({ text }) => text), words);
  for (
    const bad of ["entr", "a+", "*", "a*", "a*99999", "random=256", "random=", "held=up", "joy=a", "load=0", "x=1"]
  ) {
    assertThrows(() => parseKeys(bad), KeysError);
  }
});
