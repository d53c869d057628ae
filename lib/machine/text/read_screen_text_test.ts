import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { defaultFont, type Font, withLentGlyphs } from "../../font/mod.ts";
import { readScreenText } from "../mod.ts";
import { fillWithNoise } from "../noise.ts";
import { lineOffset } from "../screen_layout.ts";

const FONT = defaultFont();

function blankScreen(): Uint8Array {
  return new Uint8Array(6912).fill(7, 6144);
}

function plot(screen: Uint8Array, x: number, y: number): void {
  screen[lineOffset(y) + (x >> 3)]! |= 0x80 >> (x & 7);
}

function codesOf(text: string, narrow = false): number[] {
  return [...text].map((character) => {
    const spanish = "ª¡¿«»áéíóúñÑçÇüÜ".indexOf(character);
    return (spanish >= 0 ? 16 + spanish : character === "£" ? 96 : character.charCodeAt(0)) + (narrow ? 128 : 0);
  });
}

function draw(screen: Uint8Array, row: number, x: number, codes: number[], font: Font = FONT): Uint8Array {
  for (const code of codes) {
    for (let bit = 0; bit < 64; bit++) {
      if (font.shapes[code * 8 + (bit >> 3)]! & 0x80 >> (bit & 7)) plot(screen, x + (bit & 7), row * 8 + (bit >> 3));
    }
    x += font.widths[code]!;
  }
  return screen;
}

const readRow = (x: number, codes: number[], font = FONT) =>
  readScreenText(draw(blankScreen(), 9, x, codes, font), font)[9]!;

Deno.test("any text reads back, from any pixel, in either set", () => {
  const ascii = Array.from({ length: 94 }, (_, at) => String.fromCharCode(33 + at)).filter((c) => !"^`".includes(c));
  const text = fc.string({ unit: fc.constantFrom(...ascii, ..."    £ª¡¿«»áéíóúñÑçÇüÜ"), maxLength: 30, size: "max" });
  const property = fc.property(text, fc.nat(30), fc.boolean(), (middle, x, narrow) => {
    assertEquals(readRow(x, codesOf(`We ${middle} go`, narrow)).trimStart(), `We ${middle} go`);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

Deno.test("sets can be mixed, and indents are kept", () => {
  assertEquals(readRow(12, [...codesOf("Big, "), ...codesOf("small. ", true), ...codesOf("Big")]), "  Big, small. Big");
  assertEquals(readRow(0, codesOf("...")), "...");
  assertEquals(readRow(0, codesOf("I")), "I");
});

Deno.test("every frame of the bullet and of the wait icon is read", () => {
  for (let frame = 0; frame < 8; frame++) {
    assertEquals(readRow(0, [128 + frame, ...codesOf("Open"), 127, ...codesOf("Shut"), 136 + frame]), ">Open Shut▼");
    assertEquals(readRow(0, [136 + frame]), "▼");
  }
});

Deno.test("a font's own characters are used", () => {
  const font = withLentGlyphs(FONT, new Map([[1, "ß"]]), true);
  assertEquals(readRow(0, [...codesOf("Stra"), 1, ...codesOf("e")], font), "Straße");
});

Deno.test("text in its paper's colour is not read", () => {
  const screen = draw(blankScreen(), 0, 0, codesOf("seen hidden"));
  assertEquals(readScreenText(screen.fill(0x49, 6148), FONT)[0], "seen");
});

Deno.test("pictures give no text, and text beside one is still read", () => {
  const noise = new Uint8Array(128 * 192);
  fillWithNoise(noise);
  const pictures: ((x: number, y: number) => boolean)[] = [
    ...[2, 10, 40, 128].map((density) => (x: number, y: number) => noise[y * 128 + x]! < density),
    (x, y) => (x + y) % 2 === 0,
    (x, y) => y % 11 === 0 || x % 6 === 2,
    (x, y) => Math.round(Math.hypot(x - 60, y - 90)) % 13 === 0,
  ];
  for (const isInk of pictures) {
    const screen = draw(blankScreen(), 5, 128, codesOf("A door."));
    noise.forEach((_, at) => isInk(at & 127, at >> 7) && plot(screen, at & 127, at >> 7));
    assertEquals(readScreenText(screen, FONT).join("").trim(), "A door.");
  }
});
