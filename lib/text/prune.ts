// Removes the entries that do not pay for their two bytes, or for which their state has no room.
import { entriesByState, type Entry, ROOT } from "./dictionary.ts";
import type { Draft } from "./draft.ts";
import { pairGain } from "./gain.ts";

/** For each state, its entries by their text. */
type Index = Map<string, Entry[]>[];

/** Guesses at the extra bits when a glyph must be a literal, and when it leads to a less apt state. */
const LITERAL_PENALTY = 9;
const LOST_CONTEXT_PENALTY = 2;
const NO_ENTRIES: Entry[] = [];

/** Returns, for each state, the most bits lost with an entry that left for lack of room. */
export function prune(draft: Draft, priceOf: (entry: Entry) => number): Float64Array {
  const index = indexByText(draft);
  for (const entry of draft.entries) if (entry.kind === "pair") chooseHalves(entry, index);

  const floors = new Float64Array(draft.stateCount);
  const removed = new Set<Entry>(), sizes = draft.sizes.slice();

  function remove(entry: Entry): void {
    removed.add(entry);
    sizes[entry.state]!--;
    if (entry.left && entry.right) {
      entry.left.count += entry.count;
      entry.right.count += entry.count;
      draft.totals[entry.right.state]! += entry.count;
    }
    entry.releaseHalves();
  }

  const isLoose = (entry: Entry) => entry.parents === 0 && !entry.essential && !removed.has(entry);
  for (const entry of draft.entries.toSorted((a, b) => b.text.length - a.text.length)) {
    if (isLoose(entry) && worth(entry, draft, index) < priceOf(entry)) remove(entry);
  }
  const states = entriesByState(draft);
  for (let state; (state = sizes.findIndex((size) => size > draft.capacity)) >= 0;) {
    let loose = states[state]!.filter(isLoose);
    if (loose.length === 0) loose = draft.entries.filter(isLoose);
    const ranked = loose.map((entry) => ({ entry, worth: worth(entry, draft, index) }));
    for (const { entry, worth } of ranked.sort((a, b) => a.worth - b.worth).slice(0, sizes[state]! - draft.capacity)) {
      remove(entry);
      floors[state] = Math.max(floors[state]!, worth);
    }
  }
  draft.remove(removed);
  return floors;
}

/** Removes what neither the text nor any other entry uses, so that codes stay as they are. */
export function dropUnused(draft: Draft): void {
  const removed = new Set<Entry>();
  function consider(entry: Entry | undefined): void {
    if (!entry || entry.count > 0 || entry.parents > 0 || entry.essential) return;
    const { left, right } = entry;
    removed.add(entry);
    entry.releaseHalves();
    consider(left);
    consider(right);
  }
  draft.entries.forEach(consider);
  draft.remove(removed);
}

function indexByText({ entries, stateCount }: Draft): Index {
  const index: Index = Array.from({ length: stateCount }, () => new Map());
  for (const entry of entries) {
    const alike = index[entry.state]!.get(entry.text);
    if (alike) alike.push(entry);
    else index[entry.state]!.set(entry.text, [entry]);
  }
  return index;
}

/** Most pairs can be made in several ways. Prefer halves that would be kept anyway. */
function chooseHalves(pair: Entry, index: Index): void {
  const { text, state, next } = pair;
  let left = pair.left!, right = pair.right!;
  pair.releaseHalves();
  let least = burden(left) + burden(right);
  for (let cut = 1; cut < text.length && least > 0; cut++) {
    for (const first of index[state]!.get(text.slice(0, cut)) ?? NO_ENTRIES) {
      for (const second of index[first.next]!.get(text.slice(cut)) ?? NO_ENTRIES) {
        const total = burden(first) + burden(second);
        if (second.next === next && total < least) [least, left, right] = [total, first, second];
      }
    }
  }
  pair.setHalves(left, right);
}

/** Roughly the chance that the entry would be removed if nothing held it. */
function burden({ parents, essential, count }: Entry): number {
  return parents > 0 || essential ? 0 : 1 / (1 + count * count / 8);
}

/** The bits that the text would grow by without this entry. */
function worth(entry: Entry, { totals, contexts }: Draft, index: Index): number {
  const { count, left, right, state } = entry;
  if (count === 0) return 0;
  if (left && right) return pairGain(count, left.count + count, right.count + count, totals[right.state]! + count);
  if (state === ROOT) return count * LITERAL_PENALTY;
  const escape = index[state]!.get("")![0]!, fallback = contexts.fallbacks[state]!;
  const singles = index[fallback]!.get(entry.text);
  const standIn = singles?.find(({ next }) => next === entry.next) ?? singles?.[0];
  const penalty = !standIn ? LITERAL_PENALTY : standIn.next !== entry.next ? LOST_CONTEXT_PENALTY : 0;
  const standInCount = (standIn?.count ?? 0) + count;
  return count * penalty + pairGain(count, escape.count + count, standInCount, totals[fallback]! + count);
}
