import { assertEquals, assertThrows } from "@std/assert";
import extraNarrow from "../../templates/font/extra_narrow.txt" with { type: "text" };
import extraWide from "../../templates/font/extra_wide.txt" with { type: "text" };
import narrow from "../../templates/font/narrow.txt" with { type: "text" };
import wide from "../../templates/font/wide.txt" with { type: "text" };
import { type Font, glyphAt, setGlyph } from "./font.ts";
import { canDraw, defaultFont, sameShape, withLentGlyphs } from "./mod.ts";
import { readSheet } from "./sheet.ts";

const ALPHABETS = {
  Russian: "абвгдеёжзийклмнопрстуфхцчшщъыьэюя№",
  Ukrainian: "ґєіїʼ",
  French: "àâæçéèêëîïôœùûüÿ«»‹›€…",
  German: "äöüßẞ„“‚–§",
  Portuguese: "áâãàçéêíóôõúªº",
  Polish: "ąćęłńóśźż„”",
  Italian: "àèéìíîòóùú°",
  Catalan: "àçèéíïòóúü·ŀ",
};
const COVERED_BY_THE_ORIGINAL = /[ª«»áéíóúçüÇÜÁÉÍÓÚ -~]/;
const BOX = [0xf0, 0x90, 0x90, 0x90, 0x90, 0x90, 0x90, 0xf0];

const drawing = (font: Font, code: number) => [Array.from(glyphAt(font, code).shape), font.widths[code]];

for (const [language, letters] of Object.entries(ALPHABETS)) {
  Deno.test(`the font draws ${language} in both cases`, () => {
    const all = [...letters + letters.toUpperCase()];
    assertEquals(all.filter((letter) => !COVERED_BY_THE_ORIGINAL.test(letter) && !canDraw(letter)), []);
  });
}

Deno.test("characters with a code or a stand-in of their own, and unknown ones, are not lent", () => {
  assertEquals([..."aéñÁÉÍÓÚýÝ—’中😀"].filter(canDraw), []);
});

Deno.test("every extra character has both widths and a shape of its own", () => {
  assertEquals([...readSheet(extraNarrow).keys()], [...readSheet(extraWide).keys()]);
  for (const [width, ...sheets] of [[6, wide, extraWide], [4, narrow, extraNarrow]] as const) {
    const owners = new Map<string, string>();
    for (const [name, glyph] of sheets.flatMap((sheet) => [...readSheet(sheet)])) {
      assertEquals([name, glyph.width, glyph.shape.length], [name, width, 8]);
      assertEquals(owners.get(String(glyph.shape)), undefined, `${name} repeats a shape at width ${width}`);
      owners.set(String(glyph.shape), name);
    }
  }
});

Deno.test("sameShape names an ASCII twin, and nothing else", () => {
  assertEquals([..."оНу£жёo中"].map(sameShape), ["o", "H", "y", "`", undefined, undefined, undefined, undefined]);
  const font = withLentGlyphs(defaultFont(), new Map([[1, "Н"]]), true);
  assertEquals([drawing(font, 1), drawing(font, 129)], [drawing(font, 72), drawing(font, 200)]);
});

Deno.test("a lent character is drawn at its code, and 128 higher only when asked", () => {
  const base = defaultFont();
  const lent = new Map([[20, "Г"]]);
  const both = withLentGlyphs(base, lent, true);
  assertEquals(drawing(both, 20), [[0xf8, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0], 6]);
  assertEquals(drawing(both, 148), [[0xe0, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0], 4]);
  assertEquals([...both.characters], [[20, "Г"], [148, "Г"]]);
  const wideOnly = withLentGlyphs(base, lent, false);
  assertEquals([drawing(wideOnly, 148), [...wideOnly.characters]], [drawing(base, 148), [[20, "Г"]]]);
  assertEquals(base, defaultFont());
});

Deno.test("a narrow code that is lent becomes 6 wide", () => {
  assertEquals(withLentGlyphs(defaultFont(), new Map([[200, "ж"]]), true).widths[200], 6);
});

Deno.test("a code that the author has named keeps the author's glyph", () => {
  const font = defaultFont();
  for (const [code, letter] of [[20, "Г"], [21, "λ"], [22, "ж"], [150, "ж"]] as const) {
    setGlyph(font, code, { shape: BOX, width: 5 });
    font.characters.set(code, letter);
  }
  const result = withLentGlyphs(font, new Map([[20, "Г"], [21, "λ"], [22, "ж"]]), true);
  for (const code of [20, 21, 22, 149, 150]) assertEquals(drawing(result, code), [BOX, 5]);
  assertEquals(result.widths[148], 4);
});

Deno.test("lending a character that nobody has drawn is refused", () => {
  assertThrows(() => withLentGlyphs(defaultFont(), new Map([[1, "λ"]]), false), Error, "no drawing of 'λ'");
});
