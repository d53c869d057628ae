import icons from "../../templates/font/icons.txt" with { type: "text" };
import narrow from "../../templates/font/narrow.txt" with { type: "text" };
import wide from "../../templates/font/wide.txt" with { type: "text" };
import { copyFont, FIRST_ICON, type Font, GLYPH_COUNT, GLYPH_HEIGHT, NARROW_OFFSET, setGlyph } from "./font.ts";
import { readSheet } from "./sheet.ts";

const FIRST_LETTER = 16;

let drawn: Font | undefined;

/** A fresh copy, which the caller may change. */
export function defaultFont(): Font {
  return copyFont(drawn ??= drawFont());
}

function drawFont(): Font {
  const font: Font = {
    shapes: new Uint8Array(GLYPH_COUNT * GLYPH_HEIGHT),
    widths: new Uint8Array(GLYPH_COUNT).fill(8).fill(6, 0, FIRST_LETTER),
    characters: new Map(),
  };
  drawSheet(font, wide, FIRST_LETTER);
  drawSheet(font, icons, FIRST_ICON + 1);
  drawSheet(font, narrow, FIRST_LETTER + NARROW_OFFSET);
  return font;
}

function drawSheet(font: Font, sheet: string, firstCode: number): void {
  let code = firstCode;
  for (const glyph of readSheet(sheet).values()) setGlyph(font, code++, glyph);
}
