import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import fc from "fast-check";
import { InputError } from "../diagnostics/mod.ts";
import { charsetJson, defaultFont, readCharset } from "./mod.ts";

const LINES = [1, 2, 3, 4, 5, 6, 7, 8];
const GLYPH = { Id: 65, Character: LINES, Width: 7 };

const readText = (text: string) => readCharset({ path: "charset.json", bytes: new TextEncoder().encode(text) });
const read = (json: unknown) => readText(JSON.stringify(json));
const faultIn = (text: string) => assertThrows(() => readText(text), InputError).diagnostics[0];

function defaultWith(...changes: [code: number, width: number][]) {
  const font = defaultFont();
  for (const [code, width] of changes) {
    font.shapes.set(LINES, code * 8);
    font.widths[code] = width;
  }
  return font;
}

Deno.test("each entry goes to its Id, whatever the order and the gaps", () => {
  assertEquals(read([{ ...GLYPH, Id: 255, Width: 1 }, GLYPH]), defaultWith([65, 7], [255, 1]));
  assertEquals(read([]), defaultFont());
});

Deno.test("both early forms count from code 0", () => {
  const expected = defaultWith([0, 3], [1, 8]);
  assertEquals(read([{ Character: LINES, Width: 3 }, { Character: LINES, Width: 8 }]), expected);
  assertEquals(read({ Character: [...LINES, ...LINES], Width: [3, 8] }), expected);
});

Deno.test("Letter names the character that a glyph draws", () => {
  const font = read([{ ...GLYPH, Letter: "ж" }, { ...GLYPH, Id: 1, Letter: "a\u0300" }, {
    ...GLYPH,
    Id: 2,
    Letter: "🗝",
  }]);
  assertEquals([...font.characters], [[65, "ж"], [1, "à"], [2, "🗝"]]);
});

const MISTAKES: [json: unknown, message: string][] = [
  [null, "must be a list of glyphs"],
  [GLYPH, "must be a list of glyphs"],
  [[7], "entry 1: 7 is not a glyph"],
  [Array(257).fill(GLYPH), "at most 256 glyphs, but this one has 257"],
  [[GLYPH, GLYPH], 'entry 2: an earlier entry has the "Id" 65 too'],
  [[{ Character: LINES, Width: 6 }, GLYPH], 'entry 1: "Id" is missing'],
  [[{ Id: 1, Character: LINES }], '"Width" is missing'],
  [[{ ...GLYPH, width: 6 }], 'unknown key "width"'],
  [[{ ...GLYPH, Id: 256 }], '"Id" must be a whole number from 0 to 255, not 256'],
  [[{ ...GLYPH, Id: "1" }], 'not "1"'],
  [[{ ...GLYPH, Width: 0 }], "from 1 to 8, not 0"],
  [[{ ...GLYPH, Width: 9 }], "from 1 to 8, not 9"],
  [[{ ...GLYPH, Character: [1] }], "a list of 8 numbers, not a list of 1"],
  [[{ ...GLYPH, Character: LINES.with(3, 1.5) }], "from 0 to 255, not 1.5"],
  [[{ ...GLYPH, Character: LINES.with(3, 256) }], "from 0 to 255, not 256"],
  [[{ ...GLYPH, Letter: "ab" }], 'one visible character, not "ab"'],
  [[{ ...GLYPH, Letter: "\n" }], "one visible character"],
  [{ Character: LINES, Width: [6, 6] }, "16 in all, but has 8"],
  [{ Character: LINES, Width: [9] }, 'glyph 0: "Width"'],
  [{ Character: LINES, Width: [6], Id: 0 }, 'unknown key "Id"'],
];

Deno.test("a wrong charset is refused with its cause", () => {
  for (const [json, message] of MISTAKES) assertStringIncludes(faultIn(JSON.stringify(json)).message, message);
  assertStringIncludes(faultIn("[{").message, "not valid JSON");
});

Deno.test("an error points at its entry", () => {
  const tricky = JSON.stringify({ ...GLYPH, Letter: "]" });
  const { file, line, column } = faultIn(`[\n${tricky},\n\n  {"Id": 1}\n]`);
  assertEquals([file, line, column], ["charset.json", 4, 3]);
});

Deno.test("any font survives being written and read", () => {
  const fonts = fc.record({
    shapes: fc.uint8Array({ minLength: 2048, maxLength: 2048 }),
    widths: fc.uint8Array({ minLength: 256, maxLength: 256, min: 1, max: 8 }),
    characters: fc.array(fc.tuple(fc.nat(255), fc.constantFrom(...'ж"\\ß'))).map((pairs) => new Map(pairs)),
  }, { noNullPrototype: true });
  fc.assert(fc.property(fonts, (font) => assertEquals(readText(charsetJson(font)), font)), { seed: 1, numRuns: 10 });
});

Deno.test("a written charset lists all 256 glyphs with the original's three keys", () => {
  const entries = JSON.parse(charsetJson(defaultWith([65, 7])));
  assertEquals([entries.length, entries[65]], [256, GLYPH]);
});
