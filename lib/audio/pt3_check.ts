// The player trusts its module, so the compiler walks every row that the player could ever read. What the song never
// uses may be anything: real modules have damaged titles, and stale offsets for unused samples.
import { fail } from "../diagnostics/mod.ts";
import type { SourceFile } from "../sources/mod.ts";
import { textAt, wordAt } from "./bytes.ts";
import { otherFormat } from "./pt3_other_formats.ts";

const LOOP_POSITION = 102;
const PATTERNS = 103;
const SAMPLES = 105;
const ORNAMENTS = 169;
const POSITIONS = 201;

const EFFECT_PARAMETERS = [0, 3, 5, 1, 1, 2, 0, 0, 3, 1];
/** A tracker writes one effect and at most seven codes. These limits bound the player's stack and time. */
const MOST_EFFECTS = 12;
const MOST_CODES = 48;
/** Several times what two passes of the longest song need. */
const MOST_EVENTS = 2_000_000;

class Damage extends Error {}

interface Channel {
  stream: number;
  spacing: number;
  countdown: number;
}

class SongWalker {
  private readonly channels: Channel[] = [0, 1, 2].map(() => ({ stream: 0, spacing: 256, countdown: 1 }));
  private events = 0;

  constructor(private readonly bytes: Uint8Array) {}

  /** Plays on until a position starts just as it has before: B and C may carry their timing over from the last. */
  walk(): void {
    const positions = this.positions();
    const seen = new Set<string>();
    for (let at = 0;; at = at + 1 < positions.length ? at + 1 : this.bytes[LOOP_POSITION]!) {
      const state = `${at} ${this.channels.map(({ spacing, countdown }) => [spacing, countdown])}`;
      if (seen.has(state)) return;
      seen.add(state);
      this.walkPattern(positions[at]! / 3);
    }
  }

  private positions(): Uint8Array {
    const end = this.bytes.indexOf(0xff, POSITIONS);
    if (end < 0) throw new Damage("it ends before its list of positions does");
    const positions = this.bytes.subarray(POSITIONS, end);
    const loop = this.bytes[LOOP_POSITION]!;
    if (positions.length === 0) throw new Damage("it has no positions to play");
    if (positions.some((byte) => byte % 3 !== 0)) throw new Damage("its list of positions is garbled");
    if (loop >= positions.length) throw new Damage(`it loops to position ${loop}, past its last one`);
    return positions;
  }

  private walkPattern(pattern: number): void {
    const entry = wordAt(this.bytes, PATTERNS) + 6 * pattern;
    if (entry < POSITIONS || entry + 6 > this.bytes.length) throw new Damage(`pattern ${pattern} is missing`);
    for (const [n, channel] of this.channels.entries()) channel.stream = wordAt(this.bytes, entry + 2 * n);
    const a = this.channels[0]!;
    do {
      for (const channel of this.channels) if (channel.countdown === 1) this.readEvent(channel, pattern);
      const rows = Math.min(...this.channels.map(({ countdown }) => countdown)) - 1;
      for (const channel of this.channels) channel.countdown -= rows;
    } while (a.countdown > 1 || this.bytes[a.stream] !== 0);
  }

  private readEvent(channel: Channel, pattern: number): void {
    const take = (count = 1) => {
      if (channel.stream < POSITIONS) throw new Damage(`pattern ${pattern} is missing`);
      channel.stream += count;
      if (channel.stream > this.bytes.length) throw new Damage(`pattern ${pattern} runs past the end of the file`);
      return this.bytes[channel.stream - 1]!;
    };
    let parameters = 0;
    for (let codes = 0, effects = 0;; codes++) {
      if (codes > MOST_CODES || effects > MOST_EFFECTS) throw new Damage(`pattern ${pattern} is garbled`);
      const code = take();
      if ((code >= 0x50 && code < 0xb0) || code === 0xc0 || code === 0xd0) break;
      if (code < EFFECT_PARAMETERS.length) {
        effects++;
        parameters += EFFECT_PARAMETERS[code]!;
      }
      if ((code > 0x10 && code < 0x20) || (code > 0xb1 && code < 0xc0)) take(2);
      if (code >> 4 === 0x4 || code >> 4 === 0xf) this.checkOrnament(code & 15);
      if (code >> 4 === 0x1 || code >> 4 === 0xf) this.checkSample(take());
      if (code > 0xd0 && code < 0xf0) this.checkSample(2 * (code - 0xd0));
      if (code === 0xb1) channel.spacing = take() || 256;
    }
    take(parameters);
    channel.countdown = channel.spacing + 1;
    if (++this.events > MOST_EVENTS) throw new Damage("its channels never fall into step");
  }

  private checkSample(twiceNumber: number): void {
    if (twiceNumber % 2 !== 0 || twiceNumber > 62) throw new Damage("a pattern asks for a sample that cannot exist");
    if (this.runsOut(SAMPLES + twiceNumber, 4, 64)) {
      throw new Damage(`sample ${twiceNumber / 2} runs past the end of the file`);
    }
  }

  private checkOrnament(number: number): void {
    if (this.runsOut(ORNAMENTS + 2 * number, 1, 255)) {
      throw new Damage(`ornament ${number} runs past the end of the file`);
    }
  }

  /** An offset of 0 is an empty sample or ornament, which songs do select. */
  private runsOut(entry: number, lineSize: number, mostLines: number): boolean {
    const start = wordAt(this.bytes, entry);
    return start !== 0 && start + 2 + lineSize * Math.min(this.bytes[start + 1] ?? 0, mostLines) > this.bytes.length;
  }
}

/** Fails unless the file is a PT3 module for one chip that can be played for ever. */
export function checkPt3({ path, bytes }: SourceFile): void {
  const place = { file: path };
  const other = otherFormat(bytes);
  if (other) fail(`this is ${other.name}, not a PT3 module for one AY chip`, place, other.hint);
  try {
    new SongWalker(bytes).walk();
  } catch (damage) {
    if (!(damage instanceof Damage)) throw damage;
    const what = /^(ProTracker 3|Vortex Tracker)/.test(textAt(bytes, 0, 14))
      ? "this PT3 module is damaged or cut short"
      : "this is not a PT3 module, or it is damaged";
    fail(`${what}: ${damage.message}`, place, "save it again from Vortex Tracker II as .pt3");
  }
}
