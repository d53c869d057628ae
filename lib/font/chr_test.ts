import { assertEquals, assertThrows } from "@std/assert";
import { InputError } from "../diagnostics/mod.ts";
import { defaultFont, readChr, writeChr } from "./mod.ts";

const file = (size: number) => ({ path: "font.ch8", bytes: Uint8Array.from({ length: size }, (_, i) => i % 251) });

Deno.test("a short file lands on code 0, and the rest keep their default shapes and widths", () => {
  const font = readChr(file(768), { lowWidth: 8, highWidth: 5 });
  assertEquals(font.shapes.slice(0, 768), file(768).bytes);
  assertEquals(font.shapes.slice(768), defaultFont().shapes.slice(768));
  assertEquals([0, 95, 96, 144, 255].map((code) => font.widths[code]), [8, 8, 6, 4, 8]);
});

Deno.test("a whole file takes the two widths, with the icons always 8", () => {
  const edges = [126, 127, 143, 144, 255];
  const { widths } = readChr(file(2048), { lowWidth: 7, highWidth: 5 });
  assertEquals(edges.map((code) => widths[code]), [7, 8, 8, 5, 5]);
  assertEquals(edges.map((code) => readChr(file(2048)).widths[code]), [6, 8, 8, 4, 4]);
});

Deno.test("writing gives back the bytes that were read", () => {
  assertEquals(writeChr(readChr(file(2048))), file(2048).bytes);
});

Deno.test("a bad size or width is refused", () => {
  for (const size of [0, 7, 12, 2056]) assertThrows(() => readChr(file(size)), InputError, `has ${size} bytes`);
  assertThrows(() => readChr(file(8), { lowWidth: 0 }), InputError, "from 1 to 8, not 0");
  assertThrows(() => readChr(file(8), { highWidth: 9 }), InputError, "from 1 to 8, not 9");
});
