import { assertEquals } from "@std/assert";
import type { Playthrough } from "../../lib/play/mod.ts";
import { printed, shown, start } from "../harness.ts";

const SAVE = "[[SET 0 TO 7 : SAVE 1 : WAITKEY]]";
const LOAD = "[[SET 9 TO INKEY() : LOAD 1 : PRINT SAVERESULT() : TAB 1 : PRINT @0 : SET 9 TO INKEY()]]";

function tapeBlock(saved: Uint8Array): Uint8Array {
  return Uint8Array.of(0xff, ...saved, saved.reduce((parity, byte) => parity ^ byte, 0xff));
}

const MEDIA = {
  "48k": {
    saved: (play: Playthrough) => play.machine.tape.blocks[0]!.slice(1, -1),
    insert: (play: Playthrough, saved: Uint8Array) => play.machine.tape.record(tapeBlock(saved)),
  },
  plus3: {
    saved: (play: Playthrough) =>
      [...play.machine.drive!.files].find(([name]) => name.endsWith(".SAV"))![1].slice(0, 277),
    insert: (play: Playthrough, saved: Uint8Array) => play.machine.drive!.setFile("001.SAV", saved),
  },
};

for (const target of ["48k", "plus3"] as const) {
  const { saved, insert } = MEDIA[target];

  Deno.test(`a saved game has the original's format, on ${target}`, async () => {
    const expected = new Uint8Array(277);
    expected.set(new TextEncoder().encode("story"));
    expected.set([1, 0, 0, 7], 16);
    expected.set([0xd7, 0x99], 275);
    assertEquals(saved(await start(SAVE, { target })), expected);
  });

  Deno.test(`LOAD checks the sum, the game and the slot, on ${target}`, async () => {
    const load = async (bytes: Uint8Array) => {
      const play = await start(LOAD, { target });
      insert(play, bytes);
      play.tap("x");
      return shown(play);
    };
    const good = saved(await start(SAVE, { target }));
    assertEquals(await load(good), "0 7");
    assertEquals(await load(good.slice(0, 100)), "1 0");
    assertEquals(await load(good.with(19, 8)), "4 0");
    assertEquals(await load(saved(await start(SAVE, { target, name: "story2" }))), "2 0");
    assertEquals(await load(saved(await start(SAVE.replace("SAVE 1", "SAVE 2"), { target }))), "3 0");
  });
}

Deno.test("a protected disk can be loaded from but not saved to, and its motor stops", async () => {
  const story =
    "[[SAVE 1 : SET 0 TO INKEY() : SAVE 1 : PRINT SAVERESULT() : LOAD 1 : PRINT SAVERESULT() : SET 0 TO INKEY()]]";
  const play = await start(story, { target: "plus3" }), drive = play.machine.drive!;
  drive.writeProtected = true;
  play.tap("x");
  assertEquals([shown(play), drive.motorOn], ["10", false]);
});

Deno.test("the store has a place for each variable, and RAMSAVE clears the others", async () => {
  const story = `[[SET 4 TO {1, 2, 3} : SET 255 TO 8 : RAMSAVE : RAMSAVE 5, 1 : SET 4 TO {9, 9, 9} : RAMLOAD 5, 2
    PRINT @4 : PRINT @5 : PRINT @6 : RAMSAVE 250, 99 : SET 255 TO 0 : RAMLOAD 255 : PRINT @255`;
  assertEquals(await printed(story), "9208");
});
