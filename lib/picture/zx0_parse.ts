// Finds the cheapest way to write some bytes in ZX0.
//
// A plain search visits every place with every offset. This one visits only runs (zx0_runs.ts). That loses nothing,
// because a literal costs 8 bits and lengthening a match at most 2, so:
// - a repeat starts where its run starts, and a match that literals follow ends where its run ends;
// - the cost of a prefix never falls as it grows, so a match with a new offset is either as long as it can be, or has
//   the greatest length for the size of its number: a power of two.
// Each offset keeps one *chain*: a match that brings the offset in, then a repeat for each of its later runs. (Letting
// a chain pass over a run could save two bits between long literals, but saved no byte on real screens.)

import { literalBits, type Match, numberBits, offsetBits, repeatBits } from "./zx0_format.ts";
import { RunFinder } from "./zx0_runs.ts";

const UNREACHED = 1 << 29;
/** Offsets cost 9, 11 … 23 bits. */
const PRICES = 8;
/** Stands for the start of the chain of offset 1 with which every stream opens. */
const OPENING = 0;

class Search {
  private readonly runs: RunFinder;

  /** By place: the bits of the cheapest prefix, and where its last match ends. */
  private readonly bits: Int32Array;
  private readonly lastMatchEnd: Int32Array;
  /** By place: the cheapest prefix that ends in a match, and the first run of that match's chain. */
  private readonly matchBits: Int32Array;
  private readonly matchOffset: Int32Array;
  private readonly matchChain: Int32Array;
  /** The places from which literals may yet be cheapest. */
  private readonly matchEnds = [0];

  /** By place and price of offset: the earliest run that reaches the place. */
  private readonly coverStart: Int32Array;
  private readonly coverOffset: Int32Array;
  /** By price: how far the runs at that price or less have reached. */
  private readonly reach = new Int32Array(PRICES);

  /** By offset: its latest run, but for single bytes passed over, and the chain that repeats through that run. */
  private readonly runStart: Int32Array;
  private readonly runEnd: Int32Array;
  private readonly chainStart: Int32Array;
  private readonly chainBits: Int32Array;
  /** By offset: where its very latest run ends, and a lower bound on (bits to there) - 8 × (bytes) - (its price). */
  private readonly promiseEnd: Int32Array;
  private readonly promise: Int32Array;

  constructor(private readonly data: Uint8Array) {
    const places = data.length + 1;
    this.runs = new RunFinder(data);
    this.bits = new Int32Array(places);
    this.lastMatchEnd = new Int32Array(places);
    this.matchBits = new Int32Array(places).fill(UNREACHED);
    this.matchOffset = new Int32Array(places);
    this.matchChain = new Int32Array(places);
    this.coverStart = new Int32Array(places * PRICES);
    this.coverOffset = new Int32Array(places * PRICES);
    this.runStart = new Int32Array(places);
    this.runEnd = new Int32Array(places);
    this.chainStart = new Int32Array(places).fill(OPENING);
    this.chainBits = new Int32Array(places);
    this.promise = new Int32Array(places).fill(UNREACHED);
    this.promiseEnd = new Int32Array(places);
    this.matchBits[0] = 0;
    this.promise[1] = -UNREACHED;
  }

  /** Settles the cheapest way to a place, then looks at the runs that start there. */
  advanceTo(place: number): void {
    this.tryNewOffsets(place);
    this.tryLiterals(place);
    if (place === this.data.length) return;
    this.runs.find(place);
    this.visitSingleRuns(place);
    this.visitLongRuns(place);
  }

  traceBack(): Match[] {
    const matches: Match[] = [];
    for (let end = this.lastMatchEnd.at(-1)!; end > 0;) end = this.lastMatchEnd[this.traceChain(end, matches)]!;
    return matches.reverse();
  }

  private tryNewOffsets(end: number): void {
    for (let cover = end * PRICES; cover < (end + 1) * PRICES; cover++) {
      const offset = this.coverOffset[cover]!, start = this.coverStart[cover]!;
      if (offset === 0) continue;
      const bits = this.newOffsetBits(start, end, offset);
      if (bits >= this.matchBits[end]!) continue;
      this.matchBits[end] = bits;
      this.matchOffset[end] = offset;
      this.matchChain[end] = start;
    }
  }

  private tryLiterals(end: number): void {
    const { matchBits, matchEnds } = this;
    let bits = matchBits[end]!, matchEnd = end;
    for (let index = 0; index < matchEnds.length; index++) {
      const start = matchEnds[index]!, total = matchBits[start]! + literalBits(end - start);
      if (total >= bits) continue;
      bits = total;
      matchEnd = start;
    }
    this.bits[end] = bits;
    this.lastMatchEnd[end] = matchEnd;
    if (matchBits[end] === UNREACHED) return;
    while (matchEnds.length > 0 && matchBits[matchEnds.at(-1)!]! + 8 * (end - matchEnds.at(-1)!) >= matchBits[end]!) {
      matchEnds.pop();
    }
    matchEnds.push(end);
  }

  /** Where a match with a new offset had best start, if it may start as early as `earliest`. */
  private bestStart(earliest: number, end: number): number {
    let start = earliest, bits = this.bits[start]! + numberBits(end - start - 1);
    for (let length = 2, lengthBits = 1; length < end - earliest; length *= 2, lengthBits += 2) {
      if (this.bits[end - length]! + lengthBits >= bits) continue;
      start = end - length;
      bits = this.bits[start]! + lengthBits;
    }
    return start;
  }

  private newOffsetBits(earliest: number, end: number, offset: number): number {
    const start = this.bestStart(earliest, end);
    return this.bits[start]! + offsetBits(offset) + numberBits(end - start - 1);
  }

  /** A busy screen has three million runs. `promise` shows at a glance that most are not worth a repeat. */
  private visitLongRuns(start: number): void {
    const { promise, promiseEnd, runStart, runEnd, chainBits } = this;
    const { offsets, ends, count } = this.runs;
    const bits = this.bits[start]!, beatsNewOffset = bits - 8 * start - 2;
    let furthest = start;
    for (let index = 0; index < count; index++) {
      const offset = offsets[index]!, end = ends[index]!, newPromise = bits + 1 - 8 * end;
      if (promise[offset]! + numberBits(start - promiseEnd[offset]!) < beatsNewOffset) {
        this.tryRepeat(start, end, offset);
        promise[offset] = Math.min(promise[offset]!, newPromise);
      } else {
        promise[offset] = newPromise;
        chainBits[offset] = UNREACHED;
        runStart[offset] = start;
        runEnd[offset] = promiseEnd[offset] = end;
      }
      if (end > furthest) this.cover(start, furthest = end, offset);
    }
  }

  private visitSingleRuns(start: number): void {
    const { promise, promiseEnd } = this;
    const { singles, singleCount } = this.runs;
    const beatsLiteral = this.bits[start]! - 8 * start + 2;
    for (let index = 0; index < singleCount; index++) {
      const offset = singles[index]!;
      // The bits of two more blocks, less those of a literal.
      const newPromise = promise[offset]! + numberBits(start - promiseEnd[offset]!) + 3 - 8;
      if (newPromise + offsetBits(offset) < beatsLiteral) {
        this.tryRepeat(start, start + 1, offset);
      } else {
        promise[offset] = newPromise;
        promiseEnd[offset] = start + 1;
      }
    }
  }

  private cover(start: number, end: number, offset: number): void {
    const price = offsetBits(offset) - 9 >> 1;
    for (let place = Math.max(this.reach[price]!, start + 1) + 1; place <= end; place++) {
      this.coverStart[place * PRICES + price] = start;
      this.coverOffset[place * PRICES + price] = offset;
    }
    for (let dearer = price; dearer < PRICES && this.reach[dearer]! < end; dearer++) this.reach[dearer] = end;
  }

  /** Brings an offset's chain up to date, and returns its bits once literals have taken it to `start`. */
  private chainBitsTo(start: number, offset: number): number {
    const { data } = this;
    const lastStart = this.runStart[offset]!;
    let end = this.runEnd[offset]!, bits = this.chainBits[offset]!;
    const afresh = end - lastStart >= 2 ? this.newOffsetBits(lastStart, end, offset) : UNREACHED;
    if (afresh < bits) {
      bits = afresh;
      this.chainStart[offset] = lastStart;
    }
    for (let single = end + 1, limit = this.promiseEnd[offset]!; single < limit; single++) {
      if (data[single] !== data[single - offset]) continue;
      bits += literalBits(single - end) + repeatBits(1);
      end = single + 1;
    }
    return bits + literalBits(start - end);
  }

  private tryRepeat(start: number, end: number, offset: number): void {
    const { matchBits } = this;
    const bits = this.chainBitsTo(start, offset);
    const endBits = bits + repeatBits(end - start), price = offsetBits(offset);
    this.runStart[offset] = start;
    this.runEnd[offset] = this.promiseEnd[offset] = end;
    this.chainBits[offset] = endBits;
    this.promise[offset] = endBits - 8 * end - price;
    if (bits + 1 >= this.bits[start]! + price) return;
    for (let place = start + 1; place <= end; place++) {
      const total = bits + repeatBits(place - start);
      if (total >= matchBits[place]!) continue;
      matchBits[place] = total;
      this.matchOffset[place] = offset;
      this.matchChain[place] = this.chainStart[offset]!;
    }
  }

  /** Adds the matches of the chain that ends at a place, last first, and returns where the chain starts. */
  private traceChain(end: number, matches: Match[]): number {
    const { data } = this;
    const offset = this.matchOffset[end]!, first = this.matchChain[end]!;
    while (end > first) {
      let start = end;
      while (start > Math.max(first, offset) && data[start - 1] === data[start - 1 - offset]) start--;
      if (start === first) {
        matches.push({ start: start = this.bestStart(first, end), end, offset });
        return start;
      }
      if (start < end) matches.push({ start, end, offset });
      end = start - 1;
    }
    return OPENING;
  }
}

/** The matches of the cheapest parse, in order. */
export function cheapestMatches(data: Uint8Array): Match[] {
  const search = new Search(data);
  for (let place = 1; place <= data.length; place++) search.advanceTo(place);
  return search.traceBack();
}
