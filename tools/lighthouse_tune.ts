// Writes the example game's tune: a shanty in D minor and 6/8 time, one row to a quaver.
import { type Pt3Loop, writePt3 } from "./pt3_writer.ts";

export const TUNE_FILE = new URL("../examples/lighthouse/TRACKS/000.pt3", import.meta.url);

/** Four bars to a pattern. A bar is its chord, then its six quavers, of which `-` holds and `.` rests. */
const PATTERNS = [
  ["Dm D4 - F4 A4 - A4", "Dm G4 A4 F4 D4 - -", "C E4 - G4 C5 - G4", "C A4 G4 E4 C4 - E4"],
  ["Dm D4 - F4 A4 - D5", "F C5 - A4 F4 - G4", "Am A4 G4 F4 E4 - C4", "Dm D4 - - - . A4"],
  ["Bb D5 - - D5 - C5", "F A4 - C5 F5 - -", "C E5 - D5 C5 - G4", "Am A4 C5 E5 A4 - -"],
  ["Bb F5 - D5 Bb4 - D5", "F C5 - A4 F4 - -", "Gm G4 A4 Bb4 A4 - E4", "Dm D4 - - - - ."],
  ["Dm . - - - - -", "Dm - - - - - -", "C - - - - - -", "Am - - - - - A3"],
];
const POSITIONS = [4, 0, 1, 0, 1, 2, 3, 2, 3];

const [WHISTLE, BASS, SQUEEZEBOX, SPRAY] = [1, 2, 3, 4];
const [PLAIN, MINOR, MAJOR] = [0, 1, 2];
const [HOLD, REST, EVERY_ROW] = [[0xd0], [0xc0], [0xb1, 1]];

function tone(levels: number[], loop = levels.length - 1, bends: number[] = []): Pt3Loop {
  const bend = (line: number) => bends[line - loop] ?? 0;
  return { loop, lines: levels.map((level, line) => [1, 0x80 | level, bend(line), bend(line) >> 8]) };
}

const SAMPLES = {
  [WHISTLE]: tone([11, 13, 13, 12, 12, 12, ...Array(6).fill(11), ...Array(8).fill(10)], 12, [
    0,
    1,
    2,
    1,
    0,
    -1,
    -2,
    -1,
  ]),
  [BASS]: tone([13, 13, 12, 12, 11, 11, 10, 10, 10, 9, 9, 9, 8, 8, 8, 7, 7, 6, 5, 4, 0]),
  [SQUEEZEBOX]: tone([9, 10, 10, 9, 9, 8, 7, 6, 5, 4, 3, 0]),
  [SPRAY]: { loop: 5, lines: [7, 6, 4, 3, 2, 0].map((level) => [4 << 1 | 1, 0x10 | level, 0, 0]) },
};

const arpeggio = (...semitones: number[]): Pt3Loop => ({ loop: 0, lines: semitones.map((semitone) => [semitone]) });
const semitoneOf = (name: string) => "C D EF G A B".indexOf(name[0]!) - Number(name[1] === "b");

function play(sample: number, semitone: number, octave: number, ornament = PLAIN): number[] {
  return [0xf0 + ornament, 2 * sample, 0x50 + 12 * (octave - 1) + semitone];
}

function melodyNote(name: string): number[] {
  return name === "-" ? HOLD : name === "." ? REST : play(WHISTLE, semitoneOf(name), Number(name.at(-1)));
}

/** Channels A, B and C: bass, melody, and chords off the beat. */
function arrange(bar: string): number[][] {
  const [chord = "", ...melody] = bar.split(" ");
  const root = semitoneOf(chord);
  const stab = play(SQUEEZEBOX, root, root > 5 ? 3 : 4, chord.endsWith("m") ? MINOR : MAJOR);
  return [
    [play(BASS, root, 2), HOLD, HOLD, play(BASS, (root + 7) % 12, 2), HOLD, HOLD],
    melody.map(melodyNote),
    [REST, HOLD, stab, play(SPRAY, 0, 4), HOLD, stab],
  ].map((events) => events.flat());
}

export function lighthouseTune(): Uint8Array {
  return writePt3({
    title: "Keep the Lamp Alight",
    author: "cyd",
    speed: 10,
    positions: POSITIONS,
    patterns: PATTERNS.map((bars) => [0, 1, 2].map((n) => [...EVERY_ROW, ...bars.flatMap((bar) => arrange(bar)[n]!)])),
    samples: SAMPLES,
    ornaments: { [PLAIN]: arpeggio(0), [MINOR]: arpeggio(0, 3, 7), [MAJOR]: arpeggio(0, 4, 7) },
  });
}

if (import.meta.main) Deno.writeFileSync(TUNE_FILE, lighthouseTune());
