import type { Font } from "../../font/mod.ts";

export const NORMAL = 0;
export const NARROW = 1;
/** Bullets and the wait icon, which go with either set. */
export const ICON = 2;

export interface KnownGlyph {
  text: string;
  set: typeof NORMAL | typeof NARROW | typeof ICON;
  /** Has enough of a shape that a picture would rarely hold it by chance. */
  distinctive: boolean;
}

/** A tree in which a glyph's columns, from left to right, lead to it. A column's bit 0 is its top pixel. */
export interface GlyphIndex {
  next: Map<number, GlyphIndex>;
  glyphs: KnownGlyph[];
}

const SPANISH = "ª¡¿«»áéíóúñÑçÇüÜ";
const UNLIKE_ASCII: Record<number, string> = { 94: "↑", 96: "£" };
const [OPTION, FIRST_WAIT_ICON, FIRST_NARROW] = [127, 136, 144];

function isIcon(code: number): boolean {
  return code >= OPTION && code < FIRST_NARROW;
}

/** A drawing that stands for no character reads as a space. */
function usualText(code: number): string {
  if (isIcon(code)) return code === OPTION ? " " : code < FIRST_WAIT_ICON ? ">" : "▼";
  const letter = code & 127;
  if (letter < 16 || letter === 127) return " ";
  return SPANISH[letter - 16] ?? UNLIKE_ASCII[letter] ?? String.fromCharCode(letter);
}

/** One column of eight lines that lie `stride` apart. */
export function pixelColumn(lines: Uint8Array, top: number, stride: number, x: number): number {
  let column = 0;
  for (let line = 0; line < 8; line++) column |= (lines[top + line * stride]! >> 7 - x & 1) << line;
  return column;
}

function isDistinctive(columns: number[]): boolean {
  const pixels = columns.map((column) => column.toString(2).replaceAll("0", "")).join("").length;
  return pixels >= 6 && new Set(columns.filter((column) => column !== 0)).size >= 2;
}

export function indexGlyphs(font: Font): GlyphIndex {
  const root: GlyphIndex = { next: new Map(), glyphs: [] };
  for (let code = 0; code < 256; code++) {
    const length = isIcon(code) ? 8 : font.widths[code]!;
    const columns = Array.from({ length }, (_, x) => pixelColumn(font.shapes, code * 8, 1, x));
    if (columns.every((column) => column === 0)) continue;
    let node = root;
    for (const column of columns) {
      if (!node.next.has(column)) node.next.set(column, { next: new Map(), glyphs: [] });
      node = node.next.get(column)!;
    }
    const text = font.characters.get(code) ?? usualText(code);
    // A story with no narrow text lends the narrow codes to letters of the normal width.
    const isNormal = code < OPTION || font.characters.has(code) && !font.characters.has(code & 127);
    const set = isIcon(code) ? ICON : isNormal ? NORMAL : NARROW;
    node.glyphs.push({ text, set, distinctive: isDistinctive(columns) });
  }
  return root;
}
