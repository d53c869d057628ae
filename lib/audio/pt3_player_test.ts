import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { assertPlaysLike, Jukebox, UNWRITTEN } from "./testing/jukebox.ts";
import { Pt3Model } from "./testing/pt3_model.ts";
import { anyPt3, simplePt3 } from "./testing/pt3_tunes.ts";

const periodOfA = (frame: number[]) => frame[0]! + 256 * frame[1]!;
const heard = (jukebox: Jukebox, count: number) => jukebox.frames(count).map((frame) => frame[8] && periodOfA(frame));
const range = (count: number) => [...Array(count).keys()];
const QUIET = [0xb1, 0, 0xd0];

const NOTE_TABLES = [
  { table: 0, version: 3, sum: 55068 },
  { table: 0, version: 4, sum: 55113 },
  { table: 1, version: 3, sum: 67744 },
  { table: 1, version: 9, sum: 67744 },
  { table: 2, version: 0, sum: 60171 },
  { table: 2, version: 7, sum: 59355 },
  { table: 3, version: 3, sum: 58392 },
  { table: 3, version: 4, sum: 58391 },
];
const SCALES = NOTE_TABLES.map((table) =>
  simplePt3({ ...table, patterns: [[[0xb1, 1, 0xd1, ...range(96).map((note) => 0x50 + note)], QUIET, QUIET]] })
);
const EVERY_TABLE = Object.fromEntries(SCALES.map((module, n) => [`00${n}.pt3`, module]));

Deno.test("every note table is right, whether it is stored or built on loading", () => {
  const together = new Jukebox(EVERY_TABLE);
  for (const [n, { sum }] of NOTE_TABLES.entries()) {
    const stored = new Jukebox({ "000.pt3": SCALES[n]! }).start().frames(96).map(periodOfA);
    assertEquals(stored.reduce((a, b) => a + b), sum);
    assertEquals(together.start(n).frames(96).map(periodOfA), stored);
  }
});

Deno.test("every volume scales every level, in the older way and the newer", () => {
  const stream = [0xb1, 16, 0xd1, ...range(15).flatMap((volume) => [0xc1 + volume, 0x50])];
  const samples = { 1: { loop: 0, lines: range(16).map((level) => [1, 0x80 + level, 0, 0]) } };
  const moduleOf = (version: number) => simplePt3({ version, samples, patterns: [[stream, QUIET, QUIET]] });
  const together = new Jukebox({ "004.pt3": moduleOf(4), "005.pt3": moduleOf(5) });
  for (const version of [4, 5]) {
    const expected = range(240).map((n) => {
      const volume = (n >> 4) + 1, level = n & 15;
      return version === 4 ? (volume + 1) * level >> 4 : (17 * volume + (volume >> 3)) * level + 128 >> 8;
    });
    for (const jukebox of [new Jukebox({ "000.pt3": moduleOf(version) }).start(), together.start(version)]) {
      assertEquals(jukebox.frames(240).map((frame) => frame[8]), expected);
    }
  }
});

Deno.test("random modules give the model's registers in every frame, at any address", () => {
  const playsRight = fc.property(anyPt3, fc.integer({ min: 0xc000, max: 0xe000 }), (module, address) => {
    assertPlaysLike(new Jukebox({ "000.pt3": module }, address).start(), new Pt3Model(module), 300);
  });
  fc.assert(playsRight, { seed: 1, numRuns: 40 });
});

Deno.test("loading clears the chip, stops the music and rewinds", () => {
  const jukebox = new Jukebox({ "000.pt3": simplePt3() }).start();
  assertEquals(heard(jukebox, 3), [3344, 1672, 3344]);
  assertEquals(jukebox.load(0), Array(14).fill(0));
  assertEquals(heard(jukebox, 2), [0, 0]);
  jukebox.call("play", 128);
  assertEquals(heard(jukebox, 1), [3344]);
});

Deno.test("a pause mutes the levels alone, and the song then resumes", () => {
  const jukebox = new Jukebox({ "000.pt3": simplePt3() }).start();
  const playing = jukebox.call("frame");
  assertEquals(playing, [0x10, 0x0d, 0, 0, 0, 0, 0, 8, 15, 0, 0, 0, 0, UNWRITTEN]);
  jukebox.call("play", 0);
  assertEquals(jukebox.call("frame"), playing.with(8, 0));
  jukebox.call("play", 1);
  assertEquals(heard(jukebox, 1), [1672]);
  assertEquals(jukebox.call("silence")[8], 0);
  assertEquals(heard(jukebox, 1), [0]);
});

Deno.test("with looping turned off in a later pass the song plays to its end, and only looping restarts it", () => {
  const jukebox = new Jukebox({ "000.pt3": simplePt3({ positions: [0, 0] }) }).start();
  jukebox.frames(5);
  jukebox.call("loop", 0);
  assertEquals(heard(jukebox, 3), [1672, 3344, 1672]);
  assertEquals(jukebox.call("frame").slice(7, 11), [0, 0, 0, 0]);
  jukebox.call("play", 1);
  assertEquals(heard(jukebox, 2), [0, 0]);
  jukebox.call("loop", 1);
  assertEquals(heard(jukebox, 1), [0]);
  jukebox.call("play", 1);
  assertEquals(heard(jukebox, 2), [3344, 1672]);
});

Deno.test("looping stays off for the next track", () => {
  const jukebox = new Jukebox({ "000.pt3": simplePt3() }).start();
  jukebox.call("loop", 0);
  assertEquals(heard(jukebox.start(), 3), [3344, 1672, 0]);
});

Deno.test("an envelope shape read ahead waits through a pause", () => {
  const stream = [0xb1, 1, 0xd1, 0x50, 0xbd, 0, 9, 0x50];
  const jukebox = new Jukebox({ "000.pt3": simplePt3({ patterns: [[stream, QUIET, QUIET]] }) }).start();
  assertEquals(jukebox.call("frame")[13], UNWRITTEN);
  jukebox.call("play", 0);
  assertEquals(jukebox.call("frame").slice(11), [0, 0, UNWRITTEN]);
  jukebox.call("play", 1);
  assertEquals(jukebox.call("frame").slice(11), [9, 0, 12]);
});

Deno.test("the player keeps to its budget with every table, and with every column filled in every channel", () => {
  const columns = [0xb1, 1, 0x1e, 1, 2, 2, 0x41, 0x25, 0xc9];
  const glissando = [...columns, 1, 0x60, 1, 9, 0];
  const jukebox = new Jukebox({
    ...EVERY_TABLE,
    "100.pt3": simplePt3({
      speed: 2,
      patterns: [[[...columns, 2, 0x60, 1, 0, 0, 0xff, 0xff], glissando, glissando]],
      samples: { 1: { loop: 0, lines: [[0xfe, 0xef, 1, 0]] } },
      ornaments: { 1: { loop: 0, lines: [[100]] } },
    }),
  });
  jukebox.start(100).frames(10);
  assert(jukebox.size <= 2333, `${jukebox.size} bytes`);
  assert(jukebox.slowestFrame <= 9000, `${jukebox.slowestFrame} T-states`);
});
