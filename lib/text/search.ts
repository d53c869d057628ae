// The search for a good dictionary: grow it, prune it, and spell the text again.
import type { Draft } from "./draft.ts";
import { grow, type Growth } from "./grow.ts";
import { dropUnused, prune } from "./prune.ts";

export interface Limits {
  /** The bits of the training text that an entry must save, to pay for itself. */
  price: number;
  mostEntries: number;
}

/** A pair that saves nothing itself often opens the way to one that does. So growth is lenient, and pruning exact. */
const FIRST_DISCOUNT = 0.4;
/** Pruning chooses better than growth does, so growth may go this far past the room for tables. */
const FIRST_OVERGROWTH = 2;
const BONUS_BITS = 0.3;
const MOST_GROWTH_ROUNDS = 40;
/** Growth has ended when a round gains fewer bits than this for each symbol in the text. */
const SLIGHT_GAIN = 0.02;

export function growFromSingles(draft: Draft, { price, mostEntries }: Limits): void {
  const prices = new Float64Array(draft.stateCount).fill(price * (1 - FIRST_DISCOUNT));
  const growth: Growth = { prices, bonus: BONUS_BITS, overflow: 0, mostEntries: mostEntries * FIRST_OVERGROWTH };
  for (let round = 0; round < MOST_GROWTH_ROUNDS; round++) {
    if (grow(draft, growth) <= SLIGHT_GAIN * draft.spelling.length) break;
  }
}

/** Shakes the dictionary out of its first, greedy shape: by chance at first, and less so in each round. */
export function anneal(draft: Draft, { price, mostEntries }: Limits, rounds: number): void {
  let seed = 1;
  const random = () => (seed = seed * 48271 % 0x7fffffff) / 0x7fffffff;
  for (let round = 1; round <= rounds; round++) {
    const heat = Math.max(0, 1 - (round + 2) / rounds);
    draft.estimateBits();
    draft.respell();
    const floors = prune(
      draft,
      mostEntries,
      ({ kind }) => price * (kind === "pair" ? 1 + 3 * heat * random() ** 3 : 1),
    );

    draft.estimateBits();
    for (const entry of draft.entries) entry.bits += 3 * heat * (random() - 0.5) * Math.min(1, entry.bits / 2);
    draft.respell();
    const prices = floors.map((floor) => Math.max(floor, price) - price * (0.25 + heat / 2));
    for (let pass = 0; pass < 3; pass++) {
      grow(draft, { prices, bonus: 2 * BONUS_BITS * heat, overflow: 20, mostEntries: mostEntries * 1.2 });
    }
  }
}

/** Leaves only the entries that save `price`, with their final codes. */
export function settle(draft: Draft, { price, mostEntries }: Limits, rounds: number): void {
  for (let round = 0; round < rounds; round++) {
    prune(draft, mostEntries, () => price);
    draft.estimateBits();
    draft.respell();
  }
  draft.assignCodes();
  if (rounds > 1) {
    draft.respell();
    draft.assignCodes();
  }
  dropUnused(draft);
}
