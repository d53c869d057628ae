import type { Contexts } from "./contexts.ts";
import { type Dictionary, END, entriesByState, Entry, ROOT, stateCapacity } from "./dictionary.ts";
import { codeLengths } from "./huffman.ts";
import { mostEntries, Splitter } from "./splitter.ts";

/** Added to `state << 8 | glyph` for a letter that ends its word. */
const WORD_END = 1 << 15;

/** A dictionary in training, with the training text spelled in its entries. */
export class Draft implements Dictionary {
  readonly stateCount: number;
  readonly firstState: number;
  readonly wordEndState: number;
  readonly capacity: number;
  entries: Entry[] = [];
  /** Indexes into `entries`. */
  spelling: Uint16Array;
  /** For each state, the uses of its entries. */
  readonly totals: Int32Array;
  /** For each state, how many entries it has. */
  readonly sizes: Int32Array;
  size = 0;
  private readonly room: Uint16Array;

  /** Starts with one entry for each glyph in each state where it occurs. Each fragment ends with a 0. */
  constructor(private readonly fragments: readonly Uint8Array[], readonly contexts: Contexts) {
    this.stateCount = contexts.stateCount;
    this.firstState = contexts.firstState;
    this.wordEndState = contexts.wordEndState;
    this.capacity = stateCapacity(this.stateCount);
    this.totals = new Int32Array(this.stateCount);
    this.sizes = new Int32Array(this.stateCount);
    const length = fragments.reduce((sum, glyphs) => sum + glyphs.length, 0);
    this.room = new Uint16Array(mostEntries(length));
    this.spelling = this.room.subarray(0, length);

    this.add(new Entry("literal", ROOT, ROOT, ""));
    for (let state = 1; state < this.stateCount; state++) {
      this.add(new Entry("escape", state, contexts.fallbacks[state]!, ""));
    }
    const singles = new Uint16Array(2 * WORD_END);
    singles[ROOT << 8] = this.addSingle(ROOT << 8);
    let at = 0;
    for (const glyphs of fragments) at = this.spellSingly(glyphs, singles, at);
    // An escape is of use only if the glyph is there after it. The loop also meets the entries that it adds.
    for (const { state, text } of this.entries) {
      if (state === ROOT || text === "") continue;
      const key = contexts.fallbacks[state]! << 8 | text.charCodeAt(0);
      singles[key] ||= this.addSingle(key);
    }
    this.recount();
  }

  add(entry: Entry): number {
    this.sizes[entry.state]!++;
    this.size++;
    return this.entries.push(entry) - 1;
  }

  /** It stays among `entries` until `sweep`. */
  remove(entry: Entry): void {
    entry.removed = true;
    entry.releaseHalves();
    this.sizes[entry.state]!--;
    this.size--;
  }

  /** The spelling is then stale until `respell`. */
  sweep(): void {
    this.entries = this.entries.filter((entry) => !entry.removed);
  }

  /** Finds the cheapest spelling at the entries' present `bits`. */
  respell(): void {
    const splitter = new Splitter(this);
    let length = 0;
    for (const glyphs of this.fragments) length = splitter.split(glyphs, this.room, length);
    this.spelling = this.room.subarray(0, length);
    this.recount();
  }

  /** Gives every entry, used or not, the bits of an ideal code. */
  estimateBits(): void {
    for (const entry of this.entries) {
      entry.bits = Math.max(1, Math.log2((this.totals[entry.state]! + 4) / (entry.count || 0.5)));
    }
  }

  /** Gives real codes to the entries that need one. */
  assignCodes(): void {
    for (const entries of entriesByState(this)) {
      const coded = entries.filter((entry) => entry.count > 0 || entry.essential);
      const lengths = codeLengths(coded.map((entry) => entry.count || 1));
      for (const entry of entries) entry.bits = Infinity;
      coded.forEach((entry, index) => entry.bits = lengths[index]!);
    }
  }

  /** The size of the training text under the assigned codes. On average each fragment wastes 3.5 bits. */
  textBytes(): number {
    let total = 3.5 * this.fragments.length;
    for (const { count, bits, kind } of this.entries) {
      if (count > 0) total += count * (kind === "literal" ? bits + 8 : bits);
    }
    return total / 8;
  }

  private recount(): void {
    const counts = tally(this.spelling, this.entries.length);
    this.totals.fill(0);
    this.entries.forEach((entry, index) => this.totals[entry.state]! += entry.count = counts[index]!);
  }

  private addSingle(key: number): number {
    const state = key % WORD_END >> 8, glyph = key & 255;
    if (glyph === 0) return this.add(new Entry("end", state, this.firstState, END));
    return this.add(
      new Entry(
        "glyph",
        state,
        key >= WORD_END ? this.wordEndState : this.contexts.transitions[key]!,
        String.fromCharCode(glyph),
      ),
    );
  }

  private spellSingly(glyphs: Uint8Array, singles: Uint16Array, start: number): number {
    const { room, contexts: { transitions, isLetter, wordEndState } } = this;
    for (let at = 0, state = this.firstState; at < glyphs.length; at++) {
      const key = state << 8 | glyphs[at]!;
      const endsWord = isLetter[glyphs[at]!] === 1 && isLetter[glyphs[at + 1]!] === 0 && wordEndState !== ROOT;
      const variant = endsWord ? WORD_END + key : key;
      room[start + at] = singles[variant] ||= this.addSingle(variant);
      state = endsWord ? wordEndState : transitions[key]!;
    }
    return start + glyphs.length;
  }
}

function tally(values: Uint16Array, size: number): Int32Array {
  const counts = new Int32Array(size);
  for (let at = 0; at < values.length; at++) counts[values[at]!]!++;
  return counts;
}
