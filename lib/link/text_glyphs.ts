// What the fast printer may take for granted about the glyphs of a story's text.
import { type Font, glyphAt, NARROW_OFFSET } from "../font/font.ts";

/**
 * Symbols for the assembler. `inText` is 1 at each code that stands in text. A pitch is the width that all of them have
 * in one CHARSET, or 0 if they differ.
 */
export function describeTextGlyphs(font: Font, inText: Uint8Array, usesCharset: boolean): Record<string, number> {
  const codes = [...inText.keys()].filter((code) => inText[code]);
  const glyphsAt = (offset: number) => codes.map((code) => glyphAt(font, code ^ offset));
  const first = glyphsAt(0), second = usesCharset ? glyphsAt(NARROW_OFFSET) : first, all = [...first, ...second];
  const pitchOf = (glyphs: typeof all) =>
    glyphs.every(({ width }) => width === glyphs[0]!.width) ? glyphs[0]!.width : 0;
  const strays = all.some(({ shape, width }) => Array.from(shape).some((line) => line & 0xff >> width));
  return {
    FIRST_PITCH: pitchOf(first),
    SECOND_PITCH: pitchOf(second),
    TEXT_HAS_WIDE_GLYPHS: Number(all.some(({ width }) => width === 8)),
    TEXT_HAS_STRAY_PIXELS: Number(strays),
  };
}
