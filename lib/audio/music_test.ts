import { assert, assertEquals, assertMatch } from "@std/assert";
import fc from "fast-check";
import { memorySources } from "../sources/mod.ts";
import { loadMusic } from "./mod.ts";
import { damaged } from "./testing/arbitraries.ts";
import { assertPlaysLike, type Files, Jukebox, musicOf, verdictOn } from "./testing/jukebox.ts";
import { Pt3Model } from "./testing/pt3_model.ts";
import { anyPt3, simplePt3 } from "./testing/pt3_tunes.ts";
import { anyMus, writeInstruments, writeMus } from "./testing/wyz_tunes.ts";

const INSTRUMENTS = writeInstruments(Array(4).fill([15, 0, 0x81]), Array(3).fill([1, 2, 3, 255]));
const SONG = writeMus({ streams: [[0x3f, 0, 0, 10, 11]] });

const verdict = (files: Files) => verdictOn(() => musicOf(files));
const onPt3 = (module: Uint8Array | string) => verdict({ "000.pt3": module });
const onWyz = (song: Uint8Array, instruments = INSTRUMENTS) =>
  verdict({ "000.mus": song, "instruments.asm": instruments });
const padded = (bytes: Uint8Array, length: number) => Uint8Array.from({ length }, (_, n) => bytes[n] ?? 0);

Deno.test("tracks are found by number, in any case, and other files are left alone", () => {
  const module = simplePt3();
  const sources = memorySources({ "t/000.PT3": module, "t/255.pt3": module, "t/256.pt3": "", "t/theme.pt3": "" });
  assertEquals(loadMusic(sources, "t", false)!.tracks, [
    { number: 0, path: "t/000.PT3", bytes: module },
    { number: 255, path: "t/255.pt3", bytes: module },
  ]);
  assertEquals(loadMusic(sources, "t", true), undefined);
  assertEquals(verdictOn(() => loadMusic(sources, "tunes", false)), "tunes: the tracks folder does not exist");
});

Deno.test("every bad track is reported", () => {
  assertMatch(verdict({ "001.pt3": "", "002.pt3": simplePt3(), "003.pt3": "x" }), /^TRACKS\/001.*\nTRACKS\/003.*$/);
});

Deno.test("a track may fill a bank, but no more", () => {
  assertEquals(onPt3(padded(simplePt3(), 16384)), "accepted");
  assertMatch(onPt3(padded(simplePt3(), 16385)), /^TRACKS\/000.pt3: this track is too large: it takes 16385 bytes/);
  assertMatch(onWyz(writeMus({ streams: [Array(16400).fill(10)] })), /000.mus: this track is too large/);
});

Deno.test("other formats are named", () => {
  const pt2 = padded(Uint8Array.of(6, 2, 0), 300).with(99, 134).with(133, 0xff);
  assertMatch(onPt3(pt2), /PT2/);
  assertMatch(onPt3("[Module]\r\nVortexTrackerII=1\r\n"), /text file/);
  assertMatch(onPt3(Uint8Array.of(...simplePt3(), ...simplePt3())), /TurboSound/);
  assertMatch(onPt3(simplePt3({ version: 7 }).with(98, 2)), /TurboSound/);
  assertMatch(onPt3("Not music. ".repeat(50)), /not a PT3 module/);
});

Deno.test("a file cut short anywhere is refused", () => {
  const module = simplePt3();
  for (let length = 0; length < module.length; length++) {
    assertMatch(onPt3(module.slice(0, length)), /000.pt3: .*damaged/);
  }
  for (let length = 0; length < SONG.length - 1; length++) {
    assertMatch(onWyz(SONG.slice(0, length)), /000.mus: .*cut short/);
  }
});

Deno.test("damage to a PT3 module is named", () => {
  const withStream = (stream: number[]) => simplePt3({ patterns: [[[0x50], stream, [0xd0]]] });
  assertMatch(onPt3(simplePt3({ positions: [] })), /no positions/);
  assertMatch(onPt3(simplePt3({ loop: 1 })), /loops to position 1/);
  assertMatch(onPt3(simplePt3({ positions: [0, 40] })), /pattern 40 is missing/);
  assertMatch(onPt3(simplePt3().with(201, 1)), /positions is garbled/);
  assertMatch(onPt3(simplePt3().with(108, 9)), /sample 1 runs past the end/);
  assertMatch(onPt3(withStream([0x43, 0x50]).with(176, 9)), /ornament 3 runs past the end/);
  assertMatch(onPt3(withStream([0x10, 3, 0x50])), /sample that cannot exist/);
  assertMatch(onPt3(withStream([...Array(40).fill(6), 0x50])), /pattern 0 is garbled/);
});

Deno.test("a PT3 fault that only the second pass would meet is found", () => {
  const first = [[0xb1, 2, 0x50], [0xd0, ...Array(60).fill(0x20)], [0xb1, 2, 0xd0]];
  const second = [[0x50], [0xb1, 1, 0xd0, 0xd0], [0xd0]];
  const timed = [[0xb1, 2, 0x50], [0xb1, 2, 0xd0], [0xb1, 2, 0xd0]];
  const tune = { patterns: [timed, first, second], positions: [0, 1, 2] };
  assertEquals(onPt3(simplePt3({ ...tune, loop: 0 })), "accepted");
  assertMatch(onPt3(simplePt3({ ...tune, loop: 1 })), /pattern 1 is garbled/);
});

Deno.test("harmless oddities of real modules are accepted, and play", () => {
  const odd = [
    simplePt3().fill(0xe5, 0, 99),
    simplePt3().with(101, 77),
    simplePt3().fill(0xee, 111, 201),
    simplePt3({ patterns: [[[0xb1, 9, 0xd7, 0x45, 0x50], [0xb1, 9, 0, 0xd0], [0xb1, 9, 0xd0]]] }),
  ];
  for (const module of odd) assertPlaysLike(new Jukebox({ "000.pt3": module }).start(), new Pt3Model(module), 20);
});

Deno.test("damage to a WYZ song is named", () => {
  assertMatch(onWyz(SONG.with(1, 0x07)), /older WYZTracker's layout/);
  assertMatch(onWyz(SONG.with(1, 0x61)), /compressed.*6 channels/);
  assertMatch(onWyz(SONG.with(1, 0x37)), /drums are on a channel that does not exist/);
  assertMatch(onWyz(SONG.with(6, 2)), /channel B loops to a place outside it/);
  assertMatch(onWyz(SONG.with(15, 0xff)), /channel A makes no sense at byte 15/);
  assertMatch(onWyz(SONG.with(13, 4)), /uses instrument 4, which is not in TRACKS\/instruments.asm/);
  assertMatch(onWyz(writeMus({ streams: [[0x7f, 3]] })), /uses drum effect 3/);
});

Deno.test("faults in the instruments file are named", () => {
  assertMatch(verdict({ "000.mus": SONG }), /^TRACKS\/instruments.asm: .*missing/);
  assertMatch(onWyz(SONG, ""), /instruments.asm: the label TABLA_PAUTAS is missing/);
  assertMatch(onWyz(SONG, INSTRUMENTS.replace("PAUTA_1,", "PAUTA_9,")), /instruments.asm:2: .*PAUTA_9/);
  assertMatch(onWyz(SONG, INSTRUMENTS.replace("PAUTA_1,", "7,")), /entry 1 of TABLA_PAUTAS points outside/);
  assertMatch(onWyz(SONG, INSTRUMENTS.replaceAll(",255", ",0,0,0")), /drum effect 0 does not end/);
  assertMatch(onWyz(SONG, INSTRUMENTS.slice(0, -10)), /DATOS_NOTAS is cut short/);
  assert(!/PAUTA|SONIDO/.test(musicOf({ "000.mus": SONG, "instruments.asm": INSTRUMENTS }).assembly));
});

Deno.test("a damaged file is refused, or plays without a crash or a hang", () => {
  const folders = fc.oneof(
    damaged(anyPt3).map((module): Files => ({ "000.pt3": module })),
    damaged(anyMus).map((song): Files => ({ "000.mus": song, "instruments.asm": INSTRUMENTS })),
  );
  const accepted = fc.sample(folders, { seed: 1, numRuns: 80 }).filter((files) => verdict(files) === "accepted");
  assert(accepted.length > 10 && accepted.length < 70, `${accepted.length} accepted`);
  for (const files of accepted) {
    const jukebox = new Jukebox(files).start();
    jukebox.frames(200);
    assert(jukebox.slowestFrame < 20_000);
  }
});
