import { assert, assertEquals } from "@std/assert";
import { simplePt3 } from "../../lib/audio/testing/pt3_tunes.ts";
import { writeInstruments, writeMus } from "../../lib/audio/testing/wyz_tunes.ts";
import type { Playthrough } from "../../lib/play/mod.ts";
import { compileStory, type Options, start, TARGETS } from "../harness.ts";

function noise(seed: number): Uint8Array {
  return new Uint8Array(6912).map(() => (seed = Math.imul(seed, 1103515245) + 12345) >>> 24);
}

const PICTURES = { "I/000.scr": noise(1), "I/007.scr": noise(2), "I/255.scr": new Uint8Array(6912).fill(0x47) };
const KEY = "SET 9 TO INKEY()";

for (const target of TARGETS) {
  Deno.test(`pictures are found by a computed number, and shown, on ${target}`, async () => {
    const story =
      `[[DIM order() = {7, 255, 0} : WHILE (@0 < 3) PICTURE order(@0) : DISPLAY 1 : ${KEY} : LET 0 += 1 WEND]]`;
    const play = await start(story, { target, imagesFolder: "I", files: PICTURES });
    for (const name of ["I/007.scr", "I/255.scr", "I/000.scr"] as const) {
      assertEquals(play.machine.screen, PICTURES[name]);
      play.tap("x");
    }
  });

  Deno.test(`an effect sounds its edges and keeps the border, and one past the last is silent, on ${target}`, async () => {
    const files = {
      "SFX.asm": "SoundEffectsData:\n defw Effect0\nEffect0:\n defb 1\n defw 10,1000,1000,0,128\n defb 0\n",
    };
    const play = await start(`[[BORDER 3 : SFX 1 : ${KEY} : SFX 0 : ${KEY}]]`, {
      target,
      effectsFile: "SFX.asm",
      files,
    });
    assertEquals(play.machine.speakerEdges, 0);
    play.tap("x");
    assertEquals([play.machine.border, play.machine.speakerEdges >> 1], [3, 153]);
  });
}

Deno.test("the early DISPLAY shows the picture only for 0", async () => {
  const play = await start(`[[PICTURE 0 : DISPLAY 1 : ${KEY} : DISPLAY @0 : ${KEY}]]`, {
    dialect: "early",
    imagesFolder: "I",
    files: PICTURES,
  });
  assertEquals(play.machine.screen[0], 0);
  play.tap("x");
  assertEquals(play.machine.screen, PICTURES["I/000.scr"]);
});

const MUSIC: Record<string, Options> = {
  PT3: { files: { "T/003.pt3": simplePt3() } },
  WYZ: {
    wyz: true,
    files: {
      "T/003.mus": writeMus({ streams: [[0x3f, 0, 0, 10, 20]] }),
      "T/instruments.asm": writeInstruments([[15, 0, 0x81]]),
    },
  },
};

/** Both tunes change their note in every frame. */
function assertKeepsTime(play: Playthrough, frames: number): void {
  const { machine } = play;
  for (let frame = 0; frame < frames; frame++) {
    const before = machine.ay.registers[0];
    machine.runFrame();
    assert(machine.ay.registers[0] !== before && machine.ay.registers[8] === 15, `frame ${frame}`);
  }
}

for (const target of ["128k", "plus3"] as const) {
  for (const [kind, music] of Object.entries(MUSIC)) {
    const options = { ...music, target, tracksFolder: "T" };

    Deno.test(`${kind} keeps time under printing, scrolling and pictures, and END silences it, on ${target}`, async () => {
      const busy = `PICTURE 0 : DISPLAY 1 : REPCHAR 65, 0 : NEWLINE 30 : CLEAR`;
      const story = `[[TRACK 3 : PLAY 1 : WAIT 5 : ${KEY} : ${busy} : ${KEY}]]`;
      const play = await start(story, { ...options, imagesFolder: "I", files: { ...music.files, ...PICTURES } });
      play.machine.press("x");
      assertKeepsTime(play, 3);
      play.machine.release();
      assertKeepsTime(play, 200);
      assertEquals(play.tap("x").kind, "ended");
      assertEquals([...play.machine.ay.registers.subarray(8, 11)], [0, 0, 0]);
    });

    Deno.test(`${kind} needs a track that exists, on ${target}`, async () => {
      const disk = target === "plus3" && kind === "PT3",
        outcome = async (code: string) => (await start(`[[${code} : ${KEY}]]`, options)).situation;
      assertEquals(await outcome("TRACK 4"), { kind: "error", disk, number: disk ? 23 : 1 });
      assertEquals(await outcome("PLAY 1"), { kind: "error", disk: false, number: 5 });
      assertEquals((await outcome("LOOP 1 : PLAY 0")).kind, kind === "WYZ" ? "key" : "error");
    });

    Deno.test(`${kind} plays on under the error for a missing track, on ${target}`, async () => {
      const play = await start("[[TRACK 3 : PLAY 1 : WAIT 5 : TRACK 4]]", options);
      assertEquals(play.situation.kind, "error");
      assertKeepsTime(play, 20);
    });
  }
}

Deno.test("WYZ songs that fit one bank only when packed take no more than that, and play", async () => {
  const song = (number: number) =>
    writeMus({ streams: [[0x3f, 0, 0, ...Array.from({ length: 3000 }, (_, row) => row % 2 ? 2 + number : 60)]] });
  const songs = Array.from({ length: 50 }, (_, number) => [`T/${String(number).padStart(3, "0")}.mus`, song(number)]);
  const files = { ...MUSIC.WYZ!.files, ...Object.fromEntries(songs) };
  for (const smallRoutines of [false, true]) {
    const story = `[[DO : TRACK @0 : PLAY 1 : WAIT 5 : ${KEY} : LET 0 += 7 : UNTIL ()]]`;
    const play = await start(story, { target: "128k", wyz: true, tracksFolder: "T", files, smallRoutines });
    assertEquals(play.game.memory.areas.filter(({ used }) => used > 0).length, 2);
    for (let number = 0; number < 50; number += 7) {
      const periods = [0, 1].map(() => (play.machine.runFrame(), play.machine.ay.registers[0]));
      assertEquals(new Set(periods), new Set([2 + number, 60].map((note) => 4500 - 71 * note & 255)));
      play.tap("x");
    }
  }
});

Deno.test("tracks on a 48K are a warning, and their commands still work out their arguments", async () => {
  const options = { ...MUSIC.PT3, tracksFolder: "T" }, story = "[[TRACK INKEY() : PLAY 1]]";
  assertEquals(
    (await compileStory(story, options)).diagnostics.map(({ code }) => code).filter((code) => code === "no-music")
      .length,
    1,
  );
  assertEquals((await start(story, options)).situation.kind, "key");
});
