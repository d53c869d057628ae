// A .chr file is bare glyph shapes from code 0, with no header and no widths.
import { fail } from "../diagnostics/mod.ts";
import type { SourceFile } from "../sources/mod.ts";
import { defaultFont } from "./default_font.ts";
import { FIRST_ICON, type Font, GLYPH_COUNT, GLYPH_HEIGHT, isWholeBetween, LAST_ICON } from "./font.ts";

export interface ChrWidths {
  /** For the file's glyphs below code 127. The default is 6. */
  lowWidth?: number;
  /** For the file's glyphs above code 143. The default is 4. */
  highWidth?: number;
}

/** Glyphs past the file's end are the default font's. */
export function readChr({ path, bytes }: SourceFile, { lowWidth = 6, highWidth = 4 }: ChrWidths = {}): Font {
  for (const width of [lowWidth, highWidth]) {
    if (!isWholeBetween(width, 1, 8)) fail(`a glyph's width must be from 1 to 8, not ${width}`, { file: path });
  }
  const count = bytes.length / GLYPH_HEIGHT;
  if (!isWholeBetween(count, 1, GLYPH_COUNT)) {
    fail(`a font file holds 1 to 256 glyphs of 8 bytes each, but this one has ${bytes.length} bytes`, { file: path });
  }
  const font = defaultFont();
  font.shapes.set(bytes);
  font.widths.subarray(0, count).fill(lowWidth, 0, FIRST_ICON).fill(highWidth, LAST_ICON + 1);
  return font;
}

export function writeChr(font: Font): Uint8Array {
  return font.shapes.slice();
}
