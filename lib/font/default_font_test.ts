import { assertEquals } from "@std/assert";
import narrow from "../../templates/font/narrow.txt" with { type: "text" };
import wide from "../../templates/font/wide.txt" with { type: "text" };
import { glyphAt } from "./font.ts";
import { defaultFont } from "./mod.ts";
import { readSheet } from "./sheet.ts";

const font = defaultFont();
const codes = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, i) => first + i);
const shape = (code: number) => Array.from(glyphAt(font, code).shape);

Deno.test("the default widths are the original's", () => {
  const expected = codes(0, 255).map((code) => code < 127 ? 6 : code < 144 || code === 255 ? 8 : 4);
  assertEquals([...font.widths], expected);
});

Deno.test("both sheets hold codes 16 to 126 in order", () => {
  const ascii = codes(33, 126).map((code) => String.fromCharCode(code));
  for (const sheet of [wide, narrow]) {
    assertEquals([...readSheet(sheet).keys()], [..."ª¡¿«»áéíóúñÑçÇüÜ", "space", ...ascii]);
  }
});

Deno.test("a drawing becomes bytes, top line first and leftmost pixel highest", () => {
  assertEquals(shape(76), [0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0xf8, 0]);
  assertEquals(shape(76 + 128), [0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0xe0, 0]);
});

Deno.test("only the unused codes, the spaces and the unselected option are blank", () => {
  const blank = codes(0, 255).filter((code) => shape(code).every((line) => line === 0));
  assertEquals(blank, [...codes(0, 15), 32, 127, 160, 255]);
});

Deno.test("no glyph has ink beyond its width", () => {
  assertEquals(codes(0, 255).filter((code) => shape(code).some((line) => line & 0xff >> font.widths[code]!)), []);
});

Deno.test("the glyphs of each set, and the icons' frames, all differ", () => {
  for (const set of [codes(16, 126), codes(144, 254), codes(127, 143)]) {
    assertEquals(new Set(set.map((code) => shape(code).join())).size, set.length);
  }
});

Deno.test("changing one copy of the font leaves the next alone", () => {
  const changed = defaultFont();
  changed.shapes[0] = 1;
  changed.widths[0] = 1;
  changed.characters.set(0, "ж");
  const fresh = defaultFont();
  assertEquals([fresh.shapes[0], fresh.widths[0], fresh.characters.size], [0, 6, 0]);
});
