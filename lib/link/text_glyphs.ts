// What the fast printer may take for granted about the glyphs of a story's text.
import { type Font, type Glyph, glyphAt, NARROW_OFFSET } from "../font/font.ts";

/** A word with this code, or a lower one, is drawn a glyph at a time. */
const LAST_CONTROL = 13;

/** The width that all the glyphs have, or 0 if they differ. */
function pitchOf(glyphs: Glyph[]): number {
  return glyphs.every(({ width }) => width === glyphs[0]!.width) ? glyphs[0]!.width : 0;
}

function hasStrayPixels({ shape, width }: Glyph): boolean {
  return Array.from(shape).some((line) => line & 0xff >> width);
}

/** Symbols for the assembler. `inText` is 1 at each code that stands in text. Each CHARSET has its own pitch. */
export function describeTextGlyphs(font: Font, inText: Uint8Array, usesCharset: boolean): Record<string, number> {
  const codes = [...inText.keys()].filter((code) => inText[code] && code > LAST_CONTROL);
  const glyphsAt = (offset: number) => codes.map((code) => glyphAt(font, code ^ offset));
  const first = glyphsAt(0), second = usesCharset ? glyphsAt(NARROW_OFFSET) : first;
  const all = [...first, ...second], widths = all.map(({ width }) => width);
  return {
    FIRST_PITCH: pitchOf(first),
    SECOND_PITCH: pitchOf(second),
    NARROWEST_IN_TEXT: Math.min(...widths),
    TEXT_HAS_WIDE_GLYPHS: Number(widths.includes(8)),
    TEXT_HAS_ODD_WIDTHS: Number(widths.some((width) => width % 2 === 1)),
    TEXT_HAS_STRAY_PIXELS: Number(all.some(hasStrayPixels)),
  };
}
