// Removes the entries that do not pay for their two bytes, or for which there is no room.
import { entriesByState, type Entry, ROOT } from "./dictionary.ts";
import type { Draft } from "./draft.ts";
import { pairGain } from "./gain.ts";

/** Guesses at the extra bits when a glyph must be a literal, and when it leads to a less apt state. */
const LITERAL_PENALTY = 9;
const LOST_CONTEXT_PENALTY = 2;
const NO_ENTRIES: Entry[] = [];

/** Returns, for each state, the most bits lost with an entry that left for lack of room. */
export function prune(draft: Draft, mostEntries: number, priceOf: (entry: Entry) => number): Float64Array {
  const pruner = new Pruner(draft);
  for (const entry of draft.entries) if (entry.kind === "pair") pruner.chooseHalves(entry);
  // An entry goes before those that would take over its uses.
  for (const entry of draft.entries.toSorted((a, b) => b.text.length - a.text.length || b.state - a.state)) {
    if (pruner.isLoose(entry) && pruner.worth(entry) < priceOf(entry)) pruner.remove(entry);
  }
  const floors = Float64Array.from(entriesByState(draft), (entries, state) => {
    const excess = () => draft.sizes[state]! - draft.capacity;
    // Other states' pairs may be holding this one's entries.
    return Math.max(pruner.cutBack(entries, excess), pruner.cutBack(draft.entries, excess));
  });
  const floor = pruner.cutBack(draft.entries, () => draft.size - mostEntries);
  draft.sweep();
  return floors.map((own) => Math.max(own, floor));
}

/** Removes what neither the text nor any other entry uses, so that codes stay as they are. */
export function dropUnused(draft: Draft): void {
  function consider(entry: Entry | undefined): void {
    if (!entry || entry.removed || entry.count > 0 || entry.parents > 0 || entry.essential) return;
    const { left, right } = entry;
    draft.remove(entry);
    consider(left);
    consider(right);
  }
  draft.entries.forEach(consider);
  draft.sweep();
}

class Pruner {
  /** For each state, its entries by their text. */
  private readonly index: Map<string, Entry[]>[];

  constructor(private readonly draft: Draft) {
    this.index = Array.from({ length: draft.stateCount }, () => new Map());
    for (const entry of draft.entries) {
      const alike = this.index[entry.state]!.get(entry.text);
      if (alike) alike.push(entry);
      else this.index[entry.state]!.set(entry.text, [entry]);
    }
  }

  /** Most pairs can be made in several ways. Prefer halves that would be kept anyway. */
  chooseHalves(pair: Entry): void {
    const { text, state, next } = pair;
    let left = pair.left!, right = pair.right!;
    pair.releaseHalves();
    let least = burden(left) + burden(right);
    for (let cut = 1; cut < text.length && least > 0; cut++) {
      for (const first of this.find(state, text.slice(0, cut))) {
        for (const second of this.find(first.next, text.slice(cut))) {
          const total = burden(first) + burden(second);
          if (second.next === next && total < least) [least, left, right] = [total, first, second];
        }
      }
    }
    pair.setHalves(left, right);
  }

  isLoose({ parents, essential, removed, kind, state, next }: Entry): boolean {
    // However seldom it is used, a whole text may lie behind the way out of the root.
    const leavesRoot = kind === "glyph" && state === ROOT && next !== ROOT && next !== this.draft.wordEndState;
    return parents === 0 && !essential && !removed && !leavesRoot;
  }

  /** The bits that the text would grow by without this entry. */
  worth(entry: Entry): number {
    const { count } = entry;
    if (count === 0) return 0;
    if (entry.state === ROOT && entry.kind === "glyph") return count * LITERAL_PENALTY;
    const first = this.firstStandIn(entry), second = this.secondStandIn(entry);
    const penalty = !second ? LITERAL_PENALTY : second.next !== entry.next ? LOST_CONTEXT_PENALTY : 0;
    const secondStateCount = this.draft.totals[first.next]! + count;
    return count * penalty + pairGain(count, first.count + count, (second?.count ?? 0) + count, secondStateCount);
  }

  remove(entry: Entry): void {
    if (entry.state !== ROOT || entry.kind === "pair") {
      const first = this.firstStandIn(entry), second = this.secondStandIn(entry);
      first.count += entry.count;
      if (second) second.count += entry.count;
      this.draft.totals[first.next]! += entry.count;
    }
    this.draft.remove(entry);
  }

  /** Removes the least useful of `entries` while there is an excess and it can. Returns the most that one was worth. */
  cutBack(entries: readonly Entry[], excess: () => number): number {
    let floor = 0;
    while (excess() > 0) {
      const ranked = entries.filter((entry) => this.isLoose(entry)).map((entry) => ({
        entry,
        bits: this.worth(entry),
      }));
      if (ranked.length === 0) break;
      // A few at a time, since each may set free a half that is worth less.
      for (const { entry, bits } of ranked.sort((a, b) => a.bits - b.bits).slice(0, Math.ceil(excess() / 3))) {
        this.remove(entry);
        floor = Math.max(floor, bits);
      }
    }
    return floor;
  }

  /** A pair's uses would go to its halves. A single glyph's would go to the escape, and the glyph's entry after it. */
  private firstStandIn(entry: Entry): Entry {
    return entry.left ?? this.find(entry.state, "")[0]!;
  }

  private secondStandIn({ right, state, text, next }: Entry): Entry | undefined {
    if (right) return right;
    const singles = this.find(this.draft.contexts.fallbacks[state]!, text);
    return singles.find((single) => single.next === next) ?? singles[0];
  }

  private find(state: number, text: string): Entry[] {
    return this.index[state]!.get(text) ?? NO_ENTRIES;
  }
}

/** Roughly the chance that the entry would be removed if nothing held it. */
function burden({ parents, essential, count }: Entry): number {
  return parents > 0 || essential ? 0 : 1 / (1 + count * count / 8);
}
