import type { Glyph } from "./font.ts";

/**
 * Reads a sheet of templates/font. Blank lines part it into strips: a line of names over eight lines of drawings, in
 * which `#` is ink. A strip that starts with `// ` is a comment.
 */
export function readSheet(sheet: string): Map<string, Glyph> {
  const glyphs = new Map<string, Glyph>();
  for (const strip of sheet.trimEnd().split(/\r?\n\r?\n/)) {
    if (strip.startsWith("// ")) continue;
    const [names = [], ...lines] = strip.split(/\r?\n/).map((line) => line.split(/ +/));
    names.forEach((name, place) => {
      const shape = lines.map((line) => inkBits(line[place]!));
      glyphs.set(name, { shape, width: lines[0]![place]!.length });
    });
  }
  return glyphs;
}

function inkBits(drawing: string): number {
  let bits = 0;
  for (let x = drawing.indexOf("#"); x >= 0; x = drawing.indexOf("#", x + 1)) bits |= 0x80 >> x;
  return bits;
}
