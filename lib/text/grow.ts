// Adds entries for the pairs of neighbours that save most. Many are added in one pass over the text.
import { END, Entry, LONGEST_ENTRY } from "./dictionary.ts";
import type { Draft } from "./draft.ts";
import { pairGain } from "./gain.ts";

export interface Growth {
  /** The bits that a pair must save, for each state. */
  prices: Float64Array;
  /** Bits credited to a pair for each use. */
  bonus: number;
  /** How far a state may overflow, to be pruned later. */
  overflow: number;
  mostEntries: number;
}

interface Candidate {
  left: number;
  right: number;
  gain: number;
}

const GONE = 0xffff;
/** Pairs that save less than this share of the best one wait for a later round. */
const LEAST_SHARE = 0.05;

/** Returns the bits that it expects to have saved. */
export function grow(draft: Draft, growth: Growth): number {
  const { entries } = draft;
  const uses = new Uses(draft);
  const candidates = findCandidates(draft, uses, growth).sort((a, b) => b.gain - a.gain);
  const least = (candidates[0]?.gain ?? 0) * LEAST_SHARE;
  // An entry taken as a left half and as a right half would have its uses counted twice.
  const isLeft = new Uint8Array(entries.length), isRight = new Uint8Array(entries.length);
  let saved = 0;
  for (const { left, right, gain } of candidates) {
    if (gain < least || entries.length >= growth.mostEntries) break;
    const first = entries[left]!, second = entries[right]!;
    if (isRight[left] || isLeft[right] || draft.sizes[first.state]! >= draft.capacity + growth.overflow) continue;
    isLeft[left] = isRight[right] = 1;
    saved += gain;
    const pair = Entry.pair(first, second);
    pair.count = uses.join(left, right, draft.add(pair));
    first.count -= pair.count;
    second.count -= pair.count;
    draft.totals[second.state]! -= pair.count;
  }
  draft.spelling = closeGaps(draft.spelling);
  return saved;
}

/** Where each entry is used. */
class Uses {
  readonly spelling: Uint16Array;
  readonly starts: Int32Array;
  readonly places: Int32Array;

  constructor({ entries, spelling }: Draft) {
    this.spelling = spelling;
    this.starts = new Int32Array(entries.length + 1);
    this.places = new Int32Array(spelling.length);
    let total = 0;
    entries.forEach((entry, index) => this.starts[index] = total += entry.count);
    this.starts[entries.length] = total;
    sortPlaces(spelling, this.starts, this.places);
  }

  /** Returns how many times the pair was replaced. */
  join(left: number, right: number, pair: number): number {
    const { spelling, starts, places } = this;
    let count = 0;
    for (let at = starts[left]!; at < starts[left + 1]!; at++) {
      const place = places[at]!;
      if (spelling[place + 1] !== right || spelling[place] !== left) continue;
      spelling[place] = pair;
      spelling[place + 1] = GONE;
      count++;
    }
    return count;
  }

  /** Adds to `counts` what follows `left`, and lists those seen twice or more. Returns the length of the list. */
  countFollowers(left: number, counts: Int32Array, countedFor: Int32Array, repeated: Uint16Array): number {
    const { spelling, starts, places } = this;
    let length = 0;
    for (let at = starts[left]!; at < starts[left + 1]!; at++) {
      const right = spelling[places[at]! + 1]!;
      if (countedFor[right] !== left) {
        countedFor[right] = left;
        counts[right] = 1;
      } else if (++counts[right]! === 2) repeated[length++] = right;
    }
    return length;
  }
}

/** Turns the ends of the entries' stretches into their starts, as it fills them. */
function sortPlaces(spelling: Uint16Array, bounds: Int32Array, places: Int32Array): void {
  for (let place = spelling.length - 1; place >= 0; place--) places[--bounds[spelling[place]!]!] = place;
}

function findCandidates({ entries, totals }: Draft, uses: Uses, { prices, bonus }: Growth): Candidate[] {
  const counts = new Int32Array(entries.length), countedFor = new Int32Array(entries.length).fill(-1);
  const repeated = new Uint16Array(entries.length), candidates: Candidate[] = [];
  for (let left = 0; left < entries.length; left++) {
    const first = entries[left]!;
    if (first.count < 2 || first.kind === "literal" || first.text.endsWith(END)) continue;
    const length = uses.countFollowers(left, counts, countedFor, repeated);
    for (let at = 0; at < length; at++) {
      const right = repeated[at]!, second = entries[right]!;
      if (second.text === "" || first.text.length + second.text.length > LONGEST_ENTRY) continue;
      // In a run of one entry, only every other pair can be replaced, and the rest are right halves.
      const count = left === right ? counts[right]! + 1 >> 1 : counts[right]!;
      const leftCount = left === right ? Math.max(count, first.count - count) : first.count;
      const saving = pairGain(count, leftCount, second.count, totals[second.state]!);
      const gain = saving + count * bonus - prices[first.state]!;
      if (gain > 0) candidates.push({ left, right, gain });
    }
  }
  return candidates;
}

function closeGaps(spelling: Uint16Array): Uint16Array {
  let length = 0;
  for (let at = 0; at < spelling.length; at++) {
    if (spelling[at] !== GONE) spelling[length++] = spelling[at]!;
  }
  return spelling.subarray(0, length);
}
