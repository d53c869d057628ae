// A .mus file does not say where its streams start, so they are found and checked here, and the player gets a track:
//   tempo; 1 if it loops; the drum channel; the mixer for a drum's noise;
//   for each stream, a word: the distance from that word's second byte to the stream;
//   each stream and its terminator, then a word: the distance back from its second byte to the loop point, or 0.
import { fail } from "../diagnostics/mod.ts";
import type { SourceFile } from "../sources/mod.ts";
import { setWord, wordAt } from "./bytes.ts";
import type { WyzInstruments } from "./wyz_instruments.ts";

const HEADER_SIZE = 12;
const STREAMS = ["channel A", "channel B", "channel C", "the drum channel"];
const NOISE_MIXERS = [0xb1, 0xaa, 0x9c];
const SET_INSTRUMENT = 0x3f;
const START_DRUM = 0x7f;
const SET_ENVELOPE = 0xbf;
/** The tracker writes at most two events that take no time before a note. The limit bounds the player's frame. */
const MOST_UNTIMED = 8;
const EXPORT_AGAIN = "export it again from WYZTracker 2, uncompressed";

function damaged(file: SourceFile, cause: string): never {
  fail(`this WYZ song is damaged, cut short or compressed: ${cause}`, { file: file.path }, EXPORT_AGAIN);
}

function checkHeader(file: SourceFile): void {
  if (file.bytes.length < HEADER_SIZE) damaged(file, "it has no whole header");
  const channels = file.bytes[1]! >> 4 & 7;
  if (channels === 0) {
    fail("this song is in an older WYZTracker's layout, or is compressed", { file: file.path }, EXPORT_AGAIN);
  }
  if (channels !== 3) {
    const message =
      `this is compressed, or not a WYZ song for one AY chip: its header gives ${channels} channels, not 3`;
    fail(message, { file: file.path }, EXPORT_AGAIN);
  }
  if ((file.bytes[1]! >> 1 & 3) === 3) damaged(file, "its drums are on a channel that does not exist");
}

interface Walk {
  terminator: number;
  takesTime: boolean;
  lastInstrument: number;
  lastDrum: number;
}

function walkStream(file: SourceFile, stream: number, start: number): Walk {
  const walk = { terminator: start, takesTime: false, lastInstrument: -1, lastDrum: -1 };
  for (let untimed = 0;;) {
    const code = file.bytes[walk.terminator] ?? damaged(file, `${STREAMS[stream]} runs past the end of the file`);
    const operand = file.bytes[walk.terminator + 1] ?? 0;
    if (code === 0) return walk;
    const timed = code !== SET_INSTRUMENT && code !== SET_ENVELOPE;
    const melodic = !timed || ((code & 63) >= 2 && (code & 63) <= 61);
    untimed = timed ? 0 : untimed + 1;
    if (code === 0x3e || code === 0xff || (melodic && stream === 3) || untimed > MOST_UNTIMED) {
      damaged(file, `${STREAMS[stream]} makes no sense at byte ${walk.terminator}`);
    }
    if (code === SET_INSTRUMENT) walk.lastInstrument = Math.max(walk.lastInstrument, operand);
    if (code === START_DRUM) walk.lastDrum = Math.max(walk.lastDrum, operand & 63);
    walk.takesTime ||= timed;
    walk.terminator += code === SET_INSTRUMENT ? 3 : code === SET_ENVELOPE || code === START_DRUM ? 2 : 1;
  }
}

function checkSounds(file: SourceFile, walks: Walk[], instruments: WyzInstruments): void {
  const missing = (sound: string) =>
    fail(
      `this song uses ${sound}, which is not in ${instruments.path}`,
      { file: file.path },
      "all the songs share that file, so export them with the same instruments",
    );
  for (const { lastInstrument, lastDrum } of walks) {
    if (lastInstrument >= instruments.instrumentCount) missing(`instrument ${lastInstrument}`);
    if (lastDrum >= instruments.drumCount) missing(`drum effect ${lastDrum}`);
  }
}

/** Checks a `.mus` file and gives the track that the player reads. */
export function readWyzSong(file: SourceFile, instruments: WyzInstruments): Uint8Array {
  checkHeader(file);
  const { bytes } = file;
  const drumChannel = bytes[1]! >> 1 & 3;
  const track = new Uint8Array(bytes.length + 2 * STREAMS.length);
  track.set([bytes[0]!, bytes[1]! & 1, drumChannel, NOISE_MIXERS[drumChannel]!]);
  const walks: Walk[] = [];
  let start = HEADER_SIZE;
  for (const [stream, name] of STREAMS.entries()) {
    const headerWord = 4 + 2 * stream;
    const whole = walkStream(file, stream, start);
    const loopPoint = start + wordAt(bytes, headerWord);
    const loop = loopPoint <= whole.terminator ? walkStream(file, stream, loopPoint) : undefined;
    if (loop?.terminator !== whole.terminator) damaged(file, `${name} loops to a place outside it`);
    const shift = 2 * stream;
    setWord(track, headerWord, start + shift - (headerWord + 1));
    track.set(bytes.subarray(start, whole.terminator), start + shift);
    setWord(track, whole.terminator + shift + 1, loop.takesTime ? whole.terminator + 2 - loopPoint : 0);
    walks.push(whole, loop);
    start = whole.terminator + 1;
  }
  checkSounds(file, walks, instruments);
  return track.slice(0, start + 2 * STREAMS.length);
}
