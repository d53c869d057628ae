// A dictionary is a machine of states. Each state has its own entries and its own code for them; an entry shows some
// glyphs and leads to another state. docs/text-packing.md says why.

/** The state that every escape ends in. It alone has the literal, so any glyph can be reached from anywhere. */
export const ROOT = 0;
/** Stands after the last glyph of a fragment. */
export const END = "\0";
/** Each glyph of an entry may hold two bytes of the Z80's stack. */
export const LONGEST_ENTRY = 20;
export const ENTRY_BYTES = 2;

export type EntryKind = "glyph" | "pair" | "escape" | "end" | "literal";

export class Entry {
  /** The length of its code, or Infinity if it serves only as half of other entries. */
  bits = Infinity;
  code = 0;
  /** Uses in the training text. */
  count = 0;
  /** The pairs of which it is a half. */
  parents = 0;
  removed = false;
  left: Entry | undefined = undefined;
  right: Entry | undefined = undefined;

  /** `text` has a character for each glyph code. */
  constructor(readonly kind: EntryKind, readonly state: number, readonly next: number, readonly text: string) {}

  static pair(left: Entry, right: Entry): Entry {
    const pair = new Entry("pair", left.state, right.next, left.text + right.text);
    pair.setHalves(left, right);
    return pair;
  }

  setHalves(left: Entry, right: Entry): void {
    this.releaseHalves();
    (this.left = left).parents++;
    (this.right = right).parents++;
  }

  releaseHalves(): void {
    if (this.left) this.left.parents--;
    if (this.right) this.right.parents--;
    this.left = this.right = undefined;
  }

  /** Whether it needs a code even if the training text never uses it. */
  get essential(): boolean {
    return this.kind === "escape" || this.kind === "literal" || this.kind === "end" && this.state === ROOT;
  }
}

export interface Dictionary {
  stateCount: number;
  firstState: number;
  /** Follows the last letter of a word. The root, if there is no such state. */
  wordEndState: number;
  entries: Entry[];
}

/** An entry's first byte is either a state or one of a state's entries, so the two share its 256 values. */
export function stateCapacity(stateCount: number): number {
  return 255 - stateCount;
}

export function entriesByState({ stateCount, entries }: Dictionary): Entry[][] {
  const states = Array.from({ length: stateCount }, (): Entry[] => []);
  for (const entry of entries) states[entry.state]!.push(entry);
  return states;
}
