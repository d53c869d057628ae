// Glyphs lie at any pixel and in two widths, so a row can be cut up in many ways. This finds the cheapest, where pixels
// left unexplained cost most, and gaps that are not whole spaces and changes of set cost a little.
import { type GlyphIndex, ICON, type KnownGlyph } from "./glyph_index.ts";

export interface Match {
  start: number;
  end: number;
  /** All the glyphs with these pixels. */
  glyphs: KnownGlyph[];
  /** The width of a space in the set being used here. */
  spaceWidth: number;
}

export interface MatchedRow {
  matches: Match[];
  /** The columns that have pixels and lie in no glyph. */
  strays: number[];
}

const COST = { glyph: 10, space: 2, gap: 5, changeOfSet: 14, stray: 60 };
const WIDTH = 256;

/** `spaceWidths` is by set. */
export function matchRow(columns: Uint8Array, index: GlyphIndex, spaceWidths: readonly number[]): MatchedRow {
  // A state is a column × 2 + the set in use.
  const costs = new Float64Array((WIDTH + 1) * 2).fill(Infinity).fill(0, 0, 2);
  const cameFrom = new Int16Array(costs.length);
  const cameBy = new Array<GlyphIndex | undefined>(costs.length);
  const offer = (from: number, to: number, cost: number, node?: GlyphIndex) => {
    if (costs[from]! + cost >= costs[to]!) return;
    costs[to] = costs[from]! + cost;
    cameFrom[to] = from;
    cameBy[to] = node;
  };

  let nextInk = 0;
  for (let state = 0; state < WIDTH * 2; state++) {
    const x = state >> 1;
    const set = state & 1;
    while (nextInk < WIDTH && (nextInk < x || columns[nextInk] === 0)) nextInk++;
    offer(state, state + 2, nextInk === x ? COST.stray : COST.gap);
    if (x + spaceWidths[set]! <= nextInk) offer(state, state + 2 * spaceWidths[set]!, COST.space);
    if ((x | 7) < nextInk) offer(state, ((x | 7) + 1) * 2 + set, COST.gap);
    if (nextInk >= x + 8) continue;
    let node = index.next.get(columns[x]!);
    for (let end = x + 1; node && end <= WIDTH; node = node.next.get(columns[end++]!)) {
      // A glyph as wide as a cell is only ever drawn in one.
      if (end - x === 8 && x % 8 !== 0) break;
      for (const glyph of node.glyphs) {
        const keepsSet = glyph.set === set || glyph.set === ICON;
        offer(state, end * 2 + (keepsSet ? set : glyph.set), COST.glyph + (keepsSet ? 0 : COST.changeOfSet), node);
      }
    }
  }

  const row: MatchedRow = { matches: [], strays: [] };
  for (let state = WIDTH * 2 + Number(costs[WIDTH * 2 + 1]! < costs[WIDTH * 2]!); state > 1; state = cameFrom[state]!) {
    const start = cameFrom[state]! >> 1;
    const set = state & 1;
    const glyphs = cameBy[state]?.glyphs.filter((glyph) => glyph.set === set || glyph.set === ICON);
    if (glyphs) row.matches.unshift({ start, end: state >> 1, glyphs, spaceWidth: spaceWidths[set]! });
    else if (columns[start] !== 0) row.strays.push(start);
  }
  return row;
}
