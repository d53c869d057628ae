export interface Font {
  /** Eight bytes for each of the 256 codes, top line first. */
  shapes: Uint8Array;
  /** The width of each code, 1 to 8. */
  widths: Uint8Array;
  /** The codes that stand for characters other than their usual ones. */
  characters: Map<number, string>;
}

export interface Glyph {
  /** Eight bytes, top line first, with bit 7 leftmost. */
  shape: ArrayLike<number>;
  width: number;
}

export const GLYPH_COUNT = 256;
export const GLYPH_HEIGHT = 8;
/** What CHARSET 1 adds to a code. */
export const NARROW_OFFSET = 128;
/** The unselected option's blank, which the bullet's and the wait icon's frames follow. */
export const FIRST_ICON = 127;
export const LAST_ICON = 143;

export function copyFont({ shapes, widths, characters }: Font): Font {
  return { shapes: shapes.slice(), widths: widths.slice(), characters: new Map(characters) };
}

export function glyphAt(font: Font, code: number): Glyph {
  return { shape: font.shapes.subarray(code * GLYPH_HEIGHT, (code + 1) * GLYPH_HEIGHT), width: font.widths[code]! };
}

export function setGlyph(font: Font, code: number, { shape, width }: Glyph): void {
  font.shapes.set(shape, code * GLYPH_HEIGHT);
  font.widths[code] = width;
}

export function isWholeBetween(value: unknown, least: number, most: number): value is number {
  return typeof value === "number" && Number.isInteger(value) && value >= least && value <= most;
}
