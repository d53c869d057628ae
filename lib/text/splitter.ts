// Finds the run of entries that spells a fragment in the fewest bits: a shortest path over (position, state).
// At one position the text allows only four states, so each has a slot: the root, the state for the last glyph, the
// state for the last two, and the end of a word.
import { type Dictionary, ROOT } from "./dictionary.ts";

const SLOTS = 4;
const NONE = -1;
const UNREACHED = 1e30;

export class Splitter {
  /** A trie for each state, all in one hash table. A node is a place in the table; the roots are numbered after them. */
  private readonly keys: Int32Array;
  private readonly shift: number;
  /** The entries with a node's text, as a linked list. */
  private readonly firstAt: Int32Array;
  private readonly nextAlike: Int32Array;
  private readonly bits: Float64Array;
  private readonly lengths: Uint8Array;
  private readonly nextStates: Uint8Array;
  private readonly fromSlots: Uint8Array;
  private readonly toSlots: Uint8Array;
  private readonly firstState: number;
  private readonly firstSlot: number;
  private literal = NONE;
  private costs = new Float64Array(0);
  private arrivals = new Int32Array(0);

  constructor({ entries, stateCount, firstState, wordEndState }: Dictionary) {
    const slots = new Uint8Array(stateCount);
    let glyphs = 0;
    for (const entry of entries) {
      glyphs += entry.text.length;
      if (entry.kind === "escape") slots[entry.state] = entry.next === ROOT ? 1 : 2;
    }
    if (wordEndState !== ROOT) slots[wordEndState] = 3;
    this.firstState = firstState;
    this.firstSlot = slots[firstState]!;
    this.shift = Math.clz32(2 * glyphs + 2);
    this.keys = new Int32Array(2 ** (32 - this.shift)).fill(NONE);
    this.firstAt = new Int32Array(this.keys.length + stateCount).fill(NONE);
    this.nextAlike = new Int32Array(entries.length);
    this.bits = new Float64Array(entries.length);
    this.lengths = new Uint8Array(entries.length);
    this.nextStates = new Uint8Array(entries.length);
    this.fromSlots = new Uint8Array(entries.length);
    this.toSlots = new Uint8Array(entries.length);
    entries.forEach(({ kind, state, next, text, bits }, index) => {
      this.bits[index] = kind === "literal" ? bits + 8 : bits;
      this.lengths[index] = kind === "literal" ? 1 : text.length;
      this.nextStates[index] = next;
      this.fromSlots[index] = slots[state]!;
      this.toSlots[index] = slots[next]!;
      if (kind === "literal") this.literal = index;
      else if (bits < Infinity) this.insert(state, text, index);
    });
  }

  /**
   * Writes the indexes of the entries from `at` on, and returns where they stop. `glyphs` ends with a 0, and `output`
   * has room for `mostEntries(glyphs.length)`.
   */
  split(glyphs: Uint8Array, output: Uint16Array, at: number): number {
    const size = SLOTS * (glyphs.length + 1);
    if (this.costs.length < size) {
      this.costs = new Float64Array(size);
      this.arrivals = new Int32Array(size);
    }
    const { costs, arrivals, lengths, fromSlots } = this;
    costs.fill(UNREACHED, 0, size);
    costs[this.firstSlot] = 0;
    arrivals[this.firstSlot] = NONE;
    for (let position = 0; position < glyphs.length; position++) this.leave(glyphs, position);

    let stop = at, position = glyphs.length;
    for (let entry = arrivals[SLOTS * position + this.firstSlot]!; entry !== NONE;) {
      output[stop++] = entry;
      position -= lengths[entry]!;
      entry = arrivals[SLOTS * position + fromSlots[entry]!]!;
    }
    output.subarray(at, stop).reverse();
    return stop;
  }

  /** Tries every entry that starts at this position. Escapes lead to lower slots, so those come last. */
  private leave(glyphs: Uint8Array, position: number): void {
    const { costs, arrivals, keys, firstAt, nextAlike, bits, toSlots, literal } = this;
    for (let slot = SLOTS * position + SLOTS - 1; slot >= SLOTS * position; slot--) {
      const cost = costs[slot]!;
      if (cost === UNREACHED) continue;
      const arrival = arrivals[slot]!;
      const state = arrival === NONE ? this.firstState : this.nextStates[arrival]!;
      if (state === ROOT && glyphs[position] !== 0 && cost + bits[literal]! < costs[slot + SLOTS]!) {
        costs[slot + SLOTS] = cost + bits[literal]!;
        arrivals[slot + SLOTS] = literal;
      }
      for (let node = keys.length + state, end = position;; end++) {
        for (let entry = firstAt[node]!; entry !== NONE; entry = nextAlike[entry]!) {
          const target = SLOTS * end + toSlots[entry]!, total = cost + bits[entry]!;
          if (total < costs[target]!) {
            costs[target] = total;
            arrivals[target] = entry;
          }
        }
        if (end === glyphs.length) break;
        node = this.placeOf(node << 8 | glyphs[end]!);
        if (keys[node] === NONE) break;
      }
    }
  }

  private placeOf(key: number): number {
    const { keys } = this;
    let place = Math.imul(key, 0x9e3779b1) >>> this.shift;
    while (keys[place] !== key && keys[place] !== NONE) place = place + 1 & keys.length - 1;
    return place;
  }

  private insert(state: number, text: string, entry: number): void {
    let node = this.keys.length + state;
    for (let at = 0; at < text.length; at++) {
      const key = node << 8 | text.charCodeAt(at);
      node = this.placeOf(key);
      this.keys[node] = key;
    }
    this.nextAlike[entry] = this.firstAt[node]!;
    this.firstAt[node] = entry;
  }
}

/** Every glyph may need two escapes before it. */
export function mostEntries(glyphs: number): number {
  return 3 * glyphs;
}
