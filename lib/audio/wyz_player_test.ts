import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { assertPlaysLike, Jukebox, UNWRITTEN } from "./testing/jukebox.ts";
import { WyzModel } from "./testing/wyz_model.ts";
import { anyInstruments, anyMus, writeInstruments, writeMus, type WyzTune } from "./testing/wyz_tunes.ts";

const INSTRUMENTS = writeInstruments([[15, 0, 12, 0, 0x81]], [[0x34, 0x29, 7, 255]]);
const SELECT = [0x3f, 0, 0];

function jukeboxOf(tune: WyzTune, instruments = INSTRUMENTS): Jukebox {
  return new Jukebox({ "000.mus": writeMus(tune), "instruments.asm": instruments }).start();
}

/** The note on channel A in each frame, or 0 for silence. */
function heard(jukebox: Jukebox, count: number): number[] {
  return jukebox.frames(count).map(([low, high, ...rest]) => rest[6] ? (4500 - low! - 256 * high!) / 71 : 0);
}

Deno.test("a row is heard two frames after it is read, and a drum takes over its channel", () => {
  const frames = jukeboxOf({ tempo: 9, streams: [[...SELECT, 10], [0xc1], [0xc1], [0x7f, 0]] }).frames(4);
  assertEquals(frames.slice(1), [
    [0, 0, 0, 0, 0, 0, 0, 0xb8, 0, 0, 0, 0, 0, UNWRITTEN],
    [0x34, 2, 0, 0, 0, 0, 7, 0xb1, 9, 0, 0, 0, 0, UNWRITTEN],
    [0xce, 0x0e, 0, 0, 0, 0, 0, 0xb8, 12, 0, 0, 0, 0, UNWRITTEN],
  ]);
});

Deno.test("random songs give the model's registers in every frame, across a stop, at any address", () => {
  const playsRight = fc.property(anyMus, anyInstruments, fc.nat(0x3000), (song, instruments, offset) => {
    const jukebox = new Jukebox({ "000.mus": song, "instruments.asm": instruments }, 0xc000 + offset).start();
    const model = new WyzModel(song, instruments);
    assertPlaysLike(jukebox, model, 150);
    jukebox.call("play", 0);
    model.stop();
    assertPlaysLike(jukebox, model, 3);
    jukebox.call("play", 1);
    jukebox.call("loop", 1);
    model.playing = model.looping = true;
    assertPlaysLike(jukebox, model, 150);
  });
  fc.assert(playsRight, { seed: 1, numRuns: 40 });
});

Deno.test("a looping song still loops after a pause", () => {
  const jukebox = jukeboxOf({ streams: [[...SELECT, 10, 11, 12]] });
  jukebox.frames(1);
  jukebox.call("play", 0);
  jukebox.call("play", 1);
  assertEquals(heard(jukebox, 6), [0, 0, 11, 12, 10, 11]);
});

Deno.test("LOOP overrides the header until the next load", () => {
  const jukebox = jukeboxOf({ streams: [[...SELECT, 10, 11, 12, 13]] });
  jukebox.call("loop", 0);
  assertEquals(heard(jukebox, 7), [0, 0, 10, 11, 0, 0, 0]);
  assertEquals(heard(jukebox.start(), 7), [0, 0, 10, 11, 12, 13, 10]);
});

Deno.test("a song does not inherit the instruments of the one before", () => {
  const jukebox = new Jukebox({
    "003.mus": writeMus({ streams: [[0x3f, 0, 3, 10]] }),
    "200.MUS": writeMus({ streams: [[10]] }),
    "Instruments.ASM": INSTRUMENTS,
  });
  assertEquals(heard(jukebox.start(3), 3), [0, 0, 10]);
  assertEquals(heard(jukebox.start(200), 4), [0, 0, 0, 0]);
});

Deno.test("a stream whose loop takes no time stays idle", () => {
  for (const streamB of [[1], [1, ...SELECT]]) {
    const jukebox = jukeboxOf({ streams: [[...SELECT, 10, 11], streamB, [1], [1]], loops: [0, 1, 1, 1] });
    assertEquals(heard(jukebox, 7), [0, 0, 10, 11, 10, 11, 10]);
  }
});

Deno.test("zeros and 0x3F among the operands do not hide a stream's end", () => {
  const jukebox = jukeboxOf({
    flags: 0x35,
    streams: [[0xbf, 0, 0x7f, 0, 0x3f, 0, 0x3f, 1], [...SELECT, 10]],
    tempo: 4,
  });
  assertEquals(jukebox.frames(3)[2]!.slice(2, 4), [0xce, 0x0e]);
});

Deno.test("a semitone offset beyond the table plays the nearest note", () => {
  const jukebox = jukeboxOf({ tempo: 9, streams: [[...SELECT, 50]] }, writeInstruments([[0x1f, 30, 0x1f, -44, 0x82]]));
  assertEquals(heard(jukebox, 4), [0, 0, 61, 6]);
});

Deno.test("the player keeps to its budget with all that the tracker can put in a row", () => {
  const busy = [0x3f, 0, 0x60, 0xbf, 7, 0xc9];
  const instruments = writeInstruments([[0x3f, 1, 0x81]], [[1, 2, 0x83, 4, 5, 8, 255]]);
  for (const stream of [busy, busy.toSpliced(3, 2)]) {
    const jukebox = jukeboxOf({ streams: [stream, stream, stream, [0x7f, 0]] }, instruments);
    jukebox.frames(20);
    assert(jukebox.size <= 1632, `${jukebox.size} bytes`);
    assert(jukebox.slowestFrame <= 11500, `${jukebox.slowestFrame} T-states`);
  }
});
