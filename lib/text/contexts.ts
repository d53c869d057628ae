// Chooses the dictionary's states: what is worth remembering about the glyphs just shown. The guesses about letters and
// spaces suit the default font. With any other they cost a few bits, and nothing else.
import { ROOT } from "./dictionary.ts";

export interface Contexts {
  stateCount: number;
  firstState: number;
  wordEndState: number;
  /** Where each state's escape leads. */
  fallbacks: number[];
  /** The next state, by `state << 8 | glyph`, unless the glyph ends a word. */
  transitions: Uint8Array;
  isLetter: Uint8Array;
}

const NEWLINE = 13;
const SPACE = 32;
const BEFORE_WORDS = [SPACE, NEWLINE, 34];

/** A glyph seen fewer times does not pay for a state, and leads to the root. */
const LEAST_GLYPH_COUNT = 300;
/** With more words than this, those worth an entry overflow the space's state. States for first letters relieve it. */
const MANY_WORDS = 8000;
const LEAST_INITIAL_COUNT = 400;

export function chooseContexts(fragments: readonly Uint8Array[], mostStates: number): Contexts {
  const kin = kindredGlyphs();
  const counts = new Int32Array(256), initialCounts = new Int32Array(256);
  for (const glyphs of fragments) countGlyphs(glyphs, kin, counts, initialCounts);

  const fallbacks = [ROOT];
  const addState = (fallback: number) => fallbacks.length + 1 <= mostStates ? fallbacks.push(fallback) - 1 : fallback;
  const wordEndState = counts[SPACE]! >= LEAST_GLYPH_COUNT && mostStates >= 3 ? addState(ROOT) : ROOT;
  const after = new Uint8Array(256).fill(ROOT);
  for (const glyph of commonest(counts, LEAST_GLYPH_COUNT)) after[glyph] = addState(ROOT);
  const afterInitial = after.slice();
  for (const glyph of counts[SPACE]! > MANY_WORDS ? commonest(initialCounts, LEAST_INITIAL_COUNT) : []) {
    afterInitial[glyph] = addState(after[glyph]!);
  }

  const transitions = new Uint8Array(fallbacks.length << 8);
  const withinWord = kin.map((glyph) => after[glyph]!), startingWord = kin.map((glyph) => afterInitial[glyph]!);
  for (let state = 0; state < fallbacks.length; state++) {
    const startsWord = state !== ROOT && BEFORE_WORDS.some((glyph) => after[glyph] === state);
    transitions.set(startsWord ? startingWord : withinWord, state << 8);
  }
  const isLetter = kin.map((glyph) => +(glyph >= 97 && glyph <= 122 || glyph >= 26 && glyph <= 31 || glyph >= 128));
  return { stateCount: fallbacks.length, firstState: after[NEWLINE]!, wordEndState, fallbacks, transitions, isLetter };
}

/** For each glyph, the one whose state it shares because much the same things follow both. */
function kindredGlyphs(): Uint8Array {
  const kin = new Uint8Array(256).map((_, glyph) => glyph >= 65 && glyph <= 90 ? glyph + 32 : glyph);
  const glyphs = "\0?!;:\x15\x16\x17\x18\x19", heads = "\r..,,aeiou";
  for (let at = 0; at < glyphs.length; at++) kin[glyphs.charCodeAt(at)] = heads.charCodeAt(at);
  return kin;
}

function countGlyphs(glyphs: Uint8Array, kin: Uint8Array, counts: Int32Array, initialCounts: Int32Array): void {
  for (let at = 0, last = NEWLINE; at < glyphs.length; at++) {
    const glyph = kin[glyphs[at]!]!;
    counts[glyph]!++;
    if (last === SPACE) initialCounts[glyph]!++;
    last = glyph;
  }
}

function commonest(counts: Int32Array, least: number): number[] {
  return [...counts.keys()].filter((glyph) => counts[glyph]! >= least).sort((a, b) => counts[b]! - counts[a]!);
}
