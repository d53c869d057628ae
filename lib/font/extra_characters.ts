// The characters that have no code of their own. Most stories use none, so their sheets are read on first use.
import narrowSheet from "../../templates/font/extra_narrow.txt" with { type: "text" };
import wideSheet from "../../templates/font/extra_wide.txt" with { type: "text" };
import lookalikeList from "../../templates/font/lookalikes.txt" with { type: "text" };
import { defaultFont } from "./default_font.ts";
import { copyFont, type Font, type Glyph, glyphAt, NARROW_OFFSET, setGlyph } from "./font.ts";
import { readSheet } from "./sheet.ts";

interface ExtraCharacter {
  wide: Glyph;
  narrow: Glyph;
  asciiTwin?: string;
}

let extras: Map<string, ExtraCharacter> | undefined;

/** Whether the default font has a drawing to lend for a character that has no code of its own. */
export function canDraw(character: string): boolean {
  return extraCharacter(character) !== undefined;
}

/** The ASCII character that the default font draws in just the same way, at both widths. */
export function sameShape(character: string): string | undefined {
  return extraCharacter(character)?.asciiTwin;
}

/**
 * A copy of the font with each lent character drawn at its code and, with `narrowToo`, 128 higher in its narrow form.
 * A code that the font already names keeps the author's glyph.
 */
export function withLentGlyphs(font: Font, lentCodes: Map<number, string>, narrowToo: boolean): Font {
  const result = copyFont(font);
  const draw = (code: number, character: string, glyph: Glyph) => {
    if (font.characters.has(code)) return;
    setGlyph(result, code, glyph);
    result.characters.set(code, character);
  };
  for (const [code, character] of lentCodes) {
    const extra = extraCharacter(character);
    if (!extra && !font.characters.has(code)) throw new Error(`no drawing of '${character}' to lend to code ${code}`);
    // A letter that only the author has drawn is better too wide than missing.
    const forms = extra ?? { wide: glyphAt(font, code), narrow: glyphAt(font, code) };
    draw(code, character, forms.wide);
    if (narrowToo && code < NARROW_OFFSET) draw(code + NARROW_OFFSET, character, forms.narrow);
  }
  return result;
}

function extraCharacter(character: string): ExtraCharacter | undefined {
  return (extras ??= readExtras()).get(character);
}

function readExtras(): Map<string, ExtraCharacter> {
  const found = new Map<string, ExtraCharacter>();
  const narrowForms = readSheet(narrowSheet);
  for (const [character, wide] of readSheet(wideSheet)) {
    found.set(character, { wide, narrow: narrowForms.get(character)! });
  }
  const font = defaultFont();
  for (const pair of lookalikeList.replace(/^\/\/.*/, "").trim().split(/\s+/)) {
    const twin = pair.charAt(1);
    const code = pair.charCodeAt(1);
    found.set(
      pair.charAt(0),
      found.get(twin) ?? { wide: glyphAt(font, code), narrow: glyphAt(font, code + NARROW_OFFSET), asciiTwin: twin },
    );
  }
  return found;
}
