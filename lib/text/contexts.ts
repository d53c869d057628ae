// Chooses the dictionary's states: what is worth remembering about the glyphs just shown.
import { ROOT } from "./dictionary.ts";
export const P: Record<string, number> = {};

export interface Contexts {
  stateCount: number;
  firstState: number;
  /** Where each state's escape leads. */
  fallbacks: number[];
  /** By `state << 8 | glyph`. */
  transitions: Uint8Array;
}

export interface ContextLimits {
  mostStates: number;
  /** A glyph seen fewer times leads to the root. */
  leastGlyphCount: number;
  /** The same, for the first letter of a word. */
  leastInitialCount: number;
}

const SPACE = 32;
const NEWLINE = 13;

/** Glyphs that tend to be followed by the same things share a state. A poor guess costs only a few bits. */
function kindredGlyphs(): Uint8Array {
  const kin = new Uint8Array(256).map((_, glyph) => glyph >= 65 && glyph <= 90 ? glyph + 32 : glyph);
  const glyphs = "\0?!;:\x15\x16\x17\x18\x19", heads = "\r..,,aeiou";
  for (let at = 0; at < glyphs.length; at++) kin[glyphs.charCodeAt(at)] = heads.charCodeAt(at);
  return kin;
}

export function chooseContexts(fragments: readonly Uint8Array[], limits: ContextLimits): Contexts {
  const kin = kindredGlyphs();
  const pairCounts = new Int32Array(1 << 16), counts = new Int32Array(256);
  for (const glyphs of fragments) countPairs(glyphs, kin, counts, pairCounts);

  const frequent = Array.from(counts.keys())
    .filter((glyph) => counts[glyph]! >= limits.leastGlyphCount)
    .sort((a, b) => counts[b]! - counts[a]!)
    .slice(0, limits.mostStates - 1);
  const stateAfter = new Uint8Array(256).fill(ROOT);
  frequent.forEach((glyph, rank) => stateAfter[glyph] = rank + 1);
  const fallbacks = [ROOT, ...frequent.map(() => ROOT)];

  // A state has room for some 200 entries, too few for all the words that follow a space. States for their first
  // letters take the load. In a long story other glyphs need the same relief.
  const pairs: { key: number; load: number }[] = [];
  for (const first of frequent) {
    for (const second of frequent) {
      const key = first << 8 | second;
      const load = first === SPACE ? pairCounts[key]! : second === SPACE ? 0 : pairCounts[key]! / (P.o2 ?? 12);
      if (load >= limits.leastInitialCount && counts[first]! > (P.busy ?? 4000)) pairs.push({ key, load });
    }
  }
  const pairStates = new Map<number, number>();
  for (const { key } of pairs.sort((a, b) => b.load - a.load).slice(0, limits.mostStates - fallbacks.length)) {
    pairStates.set(key, fallbacks.push(stateAfter[key & 255]!) - 1);
  }

  const transitions = new Uint8Array(fallbacks.length << 8);
  fallbacks.forEach((fallback, state) => {
    let last = frequent[(fallback || state) - 1] ?? 0;
    if (P.open !== 0 && [NEWLINE, 34].includes(last)) last = SPACE;
    for (let glyph = 0; glyph < 256; glyph++) {
      transitions[state << 8 | glyph] = pairStates.get(last << 8 | kin[glyph]!) ?? stateAfter[kin[glyph]!]!;
    }
  });
  return { stateCount: fallbacks.length, firstState: stateAfter[NEWLINE]!, fallbacks, transitions };
}

function countPairs(glyphs: Uint8Array, kin: Uint8Array, counts: Int32Array, pairCounts: Int32Array): void {
  for (let at = 0, last = NEWLINE; at < glyphs.length; at++) {
    const glyph = kin[glyphs[at]!]!;
    counts[glyph]!++;
    pairCounts[last << 8 | glyph]!++;
    last = glyph;
  }
}
