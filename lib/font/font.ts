export interface Font {
  /** Eight bytes for each of the 256 codes, top line first. */
  shapes: Uint8Array;
  /** The width of each code, 1 to 8. */
  widths: Uint8Array;
  /** The codes that stand for characters other than their usual ones. */
  characters: Map<number, string>;
}
