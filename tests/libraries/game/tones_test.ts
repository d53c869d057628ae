import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { TIMINGS } from "../../../lib/machine/mod.ts";
import { TARGETS } from "../../harness.ts";
import { GameRig, type Values } from "./game_rig.ts";

/** A twentieth of a semitone, and a fifth. The ULA holds up each move of the speaker, which tells on high tones. */
const IN_TUNE = 0.003, SHRILL = 0.012;

/** The times of the speaker's moves, in seconds. The last may only be its return to rest, so it is left out. */
function listen(rig: GameRig, step: string, values: Values): number[] {
  const { machine } = rig.play, times: number[] = [];
  const speakerMoved = () => void times.push(machine.tStates / TIMINGS[machine.model].clock);
  machine.board.listener = { speakerMoved, ayWritten() {}, frameEnded() {} };
  rig.call(step, values, step === "tonePlayNote" ? ["toneHz"] : []);
  assertEquals([machine.border, machine.board.speakerHigh], [3, false]);
  return times.slice(0, -1);
}

function pitchOf(times: number[]): number {
  return (times.length - 1) / 2 / (times.at(-1)! - times[0]!);
}

for (const target of TARGETS) {
  Deno.test(`tones, on ${target}`, async (test) => {
    const rig = await GameRig.of("tones", ["tonePlay", "toneSweep", "tonePlayNote"], target, "BORDER 3");

    await test.step("have their pitch and length", () => {
      for (const toneHz of [30, 110, 440, 1000, 3520, 8000, 60000]) {
        const times = listen(rig, "tonePlay", { toneHz, toneTime: 20 }), hertz = Math.min(toneHz, 8000);
        assertAlmostEquals(
          pitchOf(times) / hertz,
          1,
          hertz < 4000 ? IN_TUNE : SHRILL,
          `${toneHz} Hz is ${pitchOf(times)}`,
        );
        assertAlmostEquals(times.length / 2 / hertz, 0.4, 0.005 + 1 / hertz);
      }
    });

    await test.step("can be rests", () => {
      const before = rig.play.machine.frames;
      assertEquals(listen(rig, "tonePlay", { toneHz: 0, toneTime: 50 }), []);
      assertAlmostEquals(rig.play.machine.frames - before, 51, 1);
      assertEquals(listen(rig, "tonePlay", { toneHz: 440, toneTime: 0 }), []);
    });

    await test.step("can be named as notes", () => {
      for (let toneNote = 0; toneNote < 122; toneNote++) {
        listen(rig, "tonePlayNote", { toneNote, toneTime: 0 });
        const hertz = toneNote && 440 * 2 ** ((Math.min(toneNote, 119) - 69) / 12);
        assertAlmostEquals(rig.get("toneHz")[0]!, hertz, 0.6, `note ${toneNote}`);
      }
      assertAlmostEquals(pitchOf(listen(rig, "tonePlayNote", { toneNote: 69, toneTime: 10 })), 440, 440 * IN_TUNE);
    });

    await test.step("sweep evenly, up or down, again and again", () => {
      for (
        const [toneHz, toneEndHz, toneRepeats] of [[500, 3000, 0], [4000, 900, 3], [1000, 1010, 1], [1010, 990, 2]]
      ) {
        const times = listen(rig, "toneSweep", {
          toneHz: toneHz!,
          toneEndHz: toneEndHz!,
          toneRepeats: toneRepeats!,
          toneTime: 25,
        });
        const seconds = 0.5 * (toneRepeats || 1);
        assertAlmostEquals(times.at(-1)! - times[0]!, seconds, seconds / 100);
        for (let tenth = 0; tenth < 10 * seconds; tenth++) {
          const heard = pitchOf(times.filter((time) => Math.floor(10 * (time - times[0]!)) === tenth));
          const expected = toneHz! + (toneEndHz! - toneHz!) * (tenth % 5 + 0.5) / 5;
          const slack = IN_TUNE * expected + Math.abs(toneEndHz! - toneHz!) / 50;
          assert(Math.abs(heard - expected) < slack, `${toneHz} to ${toneEndHz}: ${heard}, not ${expected}`);
        }
      }
    });
  });
}
