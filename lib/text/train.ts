import { type TextCodec, withEnd } from "./codec.ts";
import { chooseContexts } from "./contexts.ts";
import { ENTRY_BYTES } from "./dictionary.ts";
import { Draft } from "./draft.ts";
import { packedCodec } from "./packed_codec.ts";
import { plainCodec } from "./plain_codec.ts";
import { anneal, growFromSingles, settle } from "./search.ts";
import { layOut, tableSize } from "./tables.ts";

export interface TrainingOptions {
  /** With 0, text is stored plain. */
  maxTableBytes: number;
  /** Ask for "thorough" when the story does not fit otherwise. */
  effort: "normal" | "thorough";
}

/** How much larger the unpacker is than the reader of plain text. */
const UNPACKER_BYTES = 103;
/** Plain text is read six times as fast, which is worth this many bytes while the story fits. */
const PRICE_OF_SPEED = 2048;
/** The tables are full long before a story is this long, so more text would only take more time. */
const SAMPLE_SIZE = 400_000;
const SAMPLE_PIECE = 2048;
/** The glyphs that a thorough search may go over, in all its rounds. */
const THOROUGH_WORK = 3_000_000;
const MOST_ROUNDS = 30;
const MOST_STATES = 60;
/** A state's address and its code counts, and the least room in which a state is of any use. */
const STATE_HEADER_BYTES = 14;
const STATE_BYTES = 130;

export function trainCodec(fragments: readonly Uint8Array[], { maxTableBytes, effort }: TrainingOptions): TextCodec {
  const thorough = effort === "thorough";
  const plainBytes = fragments.reduce((sum, fragment) => sum + fragment.length + 1, 0);
  const bytesToBeat = plainBytes - UNPACKER_BYTES - (thorough ? 0 : PRICE_OF_SPEED);
  if (bytesToBeat <= 0 || maxTableBytes < STATE_HEADER_BYTES) return plainCodec();

  const sample = plainBytes > SAMPLE_SIZE ? takeSample(fragments, SAMPLE_SIZE / plainBytes) : fragments.map(withEnd);
  const draft = new Draft(sample, chooseContexts(sample, Math.min(MOST_STATES, maxTableBytes / STATE_BYTES)));
  const sampleSize = draft.spelling.length, sampled = sampleSize / plainBytes;
  const limits = {
    price: 8 * ENTRY_BYTES * sampled,
    mostEntries: (maxTableBytes - STATE_HEADER_BYTES * draft.stateCount) / ENTRY_BYTES,
  };
  growFromSingles(draft, limits);
  if (thorough) anneal(draft, limits, Math.min(MOST_ROUNDS, Math.floor(THOROUGH_WORK / sampleSize)));
  let tables;
  do {
    settle(draft, limits, thorough ? 3 : 1);
    tables = layOut(draft);
    limits.mostEntries = draft.size - (tableSize(tables) - maxTableBytes) / ENTRY_BYTES;
  } while (tableSize(tables) > maxTableBytes);
  return tableSize(tables) + draft.textBytes() / sampled < bytesToBeat ? packedCodec(tables) : plainCodec();
}

/** Pieces spread evenly through the text, each with a 0 after it. */
function takeSample(fragments: readonly Uint8Array[], share: number): Uint8Array[] {
  const sample: Uint8Array[] = [];
  let owed = 0;
  for (const fragment of fragments) {
    for (let at = 0; at <= fragment.length; at += SAMPLE_PIECE) {
      const piece = fragment.subarray(at, at + SAMPLE_PIECE);
      owed += (piece.length + 1) * share;
      if (owed <= 0) continue;
      owed -= piece.length + 1;
      sample.push(withEnd(piece));
    }
  }
  return sample;
}
