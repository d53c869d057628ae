import { type TextCodec, withEnd } from "./codec.ts";
import { chooseContexts, P } from "./contexts.ts";
import { ENTRY_BYTES } from "./dictionary.ts";
import { Draft } from "./draft.ts";
import { grow } from "./grow.ts";
import { packedCodec } from "./packed_codec.ts";
import { plainCodec } from "./plain_codec.ts";
import { prune } from "./prune.ts";
import { layOut, type Tables, tableSize } from "./tables.ts";

export interface TrainingOptions {
  /** With 0, text is stored plain. */
  maxTableBytes: number;
  effort: "normal" | "thorough";
}

/** How much larger the unpacker is than the reader of plain text. */
const UNPACKER_BYTES = 100;
/** Plain text is read six times as fast, which is worth this many bytes until the story is short of room. */
const WORTHWHILE_SAVING = 256;
const SAMPLE_SIZE = 400_000;
/** A state's address and a typical list of code counts. */
const STATE_BYTES = 12;
const SMALLEST_TABLES = 32;

export function trainCodec(fragments: readonly Uint8Array[], { maxTableBytes, effort }: TrainingOptions): TextCodec {
  const plainBytes = fragments.reduce((sum, fragment) => sum + fragment.length + 1, 0);
  const mustSave = UNPACKER_BYTES + (effort === "normal" ? WORTHWHILE_SAVING : 0);
  // Prose this short never packs to less than two thirds, with its tables.
  if (plainBytes < (effort === "normal" ? 3 : 1) * mustSave) return plainCodec();

  const sample = takeSample(fragments, plainBytes);
  const scale = plainBytes / sample.reduce((sum, glyphs) => sum + glyphs.length, 0);
  for (let budget = maxTableBytes; budget >= SMALLEST_TABLES; budget *= 0.85) {
    const { tables, textBytes } = trainTables(sample, scale, budget, effort);
    const size = tableSize(tables);
    if (size <= maxTableBytes) return size + textBytes + mustSave < plainBytes ? packedCodec(tables) : plainCodec();
    budget = Math.min(budget, size);
  }
  return plainCodec();
}

/** All the text, or pieces spread evenly through it. Each ends with a 0. */
function takeSample(fragments: readonly Uint8Array[], plainBytes: number): Uint8Array[] {
  if (plainBytes <= SAMPLE_SIZE) return fragments.map(withEnd);
  const pieceLength = 2048, sample: Uint8Array[] = [];
  let owed = 0;
  for (const fragment of fragments) {
    for (let at = 0; at <= fragment.length; at += pieceLength) {
      const piece = fragment.subarray(at, at + pieceLength);
      owed += (piece.length + 1) * SAMPLE_SIZE / plainBytes;
      if (owed > 0) owed -= sample[sample.push(withEnd(piece)) - 1]!.length;
    }
  }
  return sample;
}

/** `scale` is how many times longer the story is than the sample. */
function trainTables(
  sample: Uint8Array[],
  scale: number,
  budget: number,
  effort: TrainingOptions["effort"],
): { tables: Tables; textBytes: number } {
  const contexts = chooseContexts(sample, {
    mostStates: Math.max(1, Math.min(P.ms ?? 64, Math.floor(budget / 120))),
    leastGlyphCount: P.o1 ?? 300,
    leastInitialCount: P.w2 ?? 250,
  });
  const draft = new Draft(sample, contexts);
  const mostEntries = (budget - STATE_BYTES * draft.stateCount) / ENTRY_BYTES;
  const price = 8 * ENTRY_BYTES / scale;
  const thorough = effort === "thorough";
  const prices = new Float64Array(draft.stateCount).fill(price * (thorough ? P.p0 ?? 0.4 : P.n0 ?? 0.7));
  const share = P.share ?? 0.25;
  while (grow(draft, { prices, overflow: 0, mostEntries, share }) > (P.stop ?? 0));

  function respell(): void {
    draft.estimateBits();
    draft.respell();
  }

  for (let round = 0; round < (thorough ? P.rounds ?? 10 : 0); round++) {
    respell();
    const prices = prune(draft, price).map((least) => least - price * (P.sl ?? 0.25));
    respell();
    for (let pass = 0; pass < (P.passes ?? 3); pass++) {
      grow(draft, { prices, overflow: P.over ?? 20, mostEntries, share });
    }
  }
  for (let round = 0; round < (thorough ? 3 : 1); round++) {
    if (thorough || P.pre) respell();
    prune(draft, price);
  }
  respell();
  if (thorough) {
    draft.assignCodes();
    draft.respell();
  }
  draft.assignCodes();
  const bits = draft.entries.reduce(
    (sum, { count, bits, kind }) => sum + (count && count * (kind === "literal" ? bits + 8 : bits)),
    0,
  );
  prune(draft, Number.MIN_VALUE);
  return { tables: layOut(draft), textBytes: scale * (bits + 3.5 * sample.length) / 8 };
}
