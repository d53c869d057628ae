import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import fc from "fast-check";
import { deflateSync } from "node:zlib";
import { InputError } from "../../diagnostics/mod.ts";
import { anyPicture, samplePicture } from "../arbitraries.ts";
import { colourAt, lineCount, type Picture } from "../picture.ts";
import { type Chunk, writeChunks } from "./chunks.ts";
import { decodePng } from "./decode.ts";
import { readPng, writePng } from "./mod.ts";
import { channelsOf, rgbOf } from "./raster.ts";

const GREY = 0, RGB = 2, INDEXED = 3, GREY_ALPHA = 4, RGBA = 6;
/** The pass of each pixel in an interlaced tile of 8×8. */
const ADAM7 = ["16462646", "77777777", "56565656", "77777777", "36463646", "77777777", "56565656", "77777777"];

interface Layout {
  type?: number;
  depth?: number;
  interlaced?: boolean;
  extra?: Chunk[];
}

/** A PNG of any kind, written without the code under test. */
function png(width: number, height: number, samples: (x: number, y: number) => number[], layout: Layout = {}) {
  const { type = RGB, depth = 8, interlaced = false, extra = [] } = layout;
  const data: number[] = [];
  for (const pass of interlaced ? "1234567" : "1") {
    for (let y = 0; y < height; y++) {
      const columns = [...Array(width).keys()].filter((x) => !interlaced || ADAM7[y & 7]![x & 7] === pass);
      const bits = columns.flatMap((x) => samples(x, y)).map((value) => value.toString(2).padStart(depth, "0")).join(
        "",
      );
      if (bits !== "") data.push(0, ...bits.match(/.{1,8}/g)!.map((byte) => parseInt(byte.padEnd(8, "0"), 2)));
    }
  }
  const header = [width, height].flatMap((size) => [0, 0, size >> 8, size & 255]);
  return writeChunks([
    { type: "IHDR", data: Uint8Array.of(...header, depth, type, 0, 0, Number(interlaced)) },
    ...extra,
    { type: "IDAT", data: deflateSync(Uint8Array.from(data)) },
    { type: "IEND", data: new Uint8Array() },
  ]);
}

function drawn(width: number, height: number, rgbAt: (x: number, y: number) => number): Uint8Array {
  return png(width, height, (x, y) => channelsOf(rgbAt(x, y)));
}

function levels(normal: number, bright = 255, off = 0): number[] {
  return Array.from({ length: 16 }, (_, colour) => {
    const [red, green, blue] = [2, 4, 1].map((bit) => colour & bit ? colour < 8 ? normal : bright : off);
    return rgbOf(red!, green!, blue!);
  });
}

function looks(picture: Picture): string {
  return Array.from({ length: 256 * lineCount(picture) }, (_, place) => colourAt(picture, place & 255, place >> 8))
    .join();
}

const read = (bytes: Uint8Array, lines = 192) => readPng({ path: "a.png", bytes }, lines);
const USUAL = levels(0xd7);

function assertExact(bytes: Uint8Array, expected: Picture): void {
  const { picture, diagnostics } = read(bytes);
  assertEquals(diagnostics, []);
  assert(looks(picture) === looks(expected), "the colours differ");
}

Deno.test("a picture of any height survives being a PNG", () => {
  fc.assert(fc.property(anyPicture, (picture) => assertExact(writePng(picture), picture)), { seed: 1, numRuns: 8 });
});

Deno.test("every usual palette converts exactly", () => {
  const picture = samplePicture(21, 2);
  const television = [0x000000, 0x0022c7, 0xd62816, 0xd433c7, 0x00c525, 0x00c7c9, 0xccc82a, 0xcacaca]
    .concat([0x000000, 0x002bfb, 0xff331c, 0xff40fc, 0x00f92f, 0x00fbfe, 0xfffc36, 0xffffff]);
  const palettes = [0xa0, 0xaa, 0xb2, 0xc0, 0xcd, 0xd8, 0xee].map((normal) => levels(normal));
  for (const palette of [...palettes, levels(0xb6, 0xe6), levels(0xc8, 0xf8, 8), television]) {
    assertExact(drawn(256, 21, (x, y) => palette[colourAt(picture, x, y)]!), picture);
  }
});

Deno.test("a picture with one brightness keeps it", () => {
  for (const [rgb, colour] of [[0xc0c0c0, 7], [0xee0000, 2], [0xffffff, 15], [0x00f800, 12]] as const) {
    assertEquals(colourAt(read(drawn(256, 1, () => rgb)).picture, 0, 0), colour);
  }
});

Deno.test("enlargements, and screenshots with a border, convert exactly", () => {
  const short = samplePicture(10, 3), whole = samplePicture(192, 4);
  for (const scale of [2, 3]) {
    assertExact(drawn(256 * scale, 10 * scale, (x, y) => USUAL[colourAt(short, x / scale | 0, y / scale | 0)]!), short);
  }
  const inside = (x: number, y: number) => x >= 0 && x < 256 && y >= 0 && y < 192;
  assertExact(drawn(320, 240, (x, y) => USUAL[inside(x - 32, y - 24) ? colourAt(whole, x - 32, y - 24) : 1]!), whole);
});

Deno.test("an enlargement with plain edges is not taken for a screenshot", () => {
  const { picture } = read(drawn(512, 200, (x, y) => x >> 1 === 128 && y >> 1 === 50 ? 0xffffff : 0));
  assertEquals([lineCount(picture), colourAt(picture, 128, 50)], [100, 15]);
});

Deno.test("a stray dark shade does not make the normal colours bright", () => {
  const { picture, diagnostics } = read(drawn(256, 1, (x) => x === 9 ? 0xa00000 : 0xd70000));
  assertEquals([colourAt(picture, 0, 0), diagnostics.map(({ code }) => code)], [2, ["picture-colours"]]);
});

Deno.test("every colour type and depth is decoded, plain or interlaced", () => {
  const depths = {
    [GREY]: [1, 2, 4, 8, 16],
    [INDEXED]: [1, 2, 4, 8],
    [RGB]: [8, 16],
    [GREY_ALPHA]: [8, 16],
    [RGBA]: [8, 16],
  };
  const shape = (x: number, y: number) => (x * x + 3 * y) % 5 < 2;
  for (const type of [GREY, INDEXED, RGB, GREY_ALPHA, RGBA] as const) {
    for (const [depth, interlaced] of depths[type].flatMap((depth) => [[depth, false], [depth, true]] as const)) {
      const top = 2 ** depth - 1;
      const [on, off] = {
        [GREY]: [[top], [0]],
        [INDEXED]: [[0], [1]],
        [RGB]: [[top, top, top], [0, top, 0]],
        [GREY_ALPHA]: [[top, top], [top, 0]],
        [RGBA]: [[top, top, top, top], [top, 0, 0, 0]],
      }[type];
      const extra = type === INDEXED
        ? [{ type: "PLTE", data: Uint8Array.of(255, 255, 255, 9, 99, 9) }, {
          type: "tRNS",
          data: Uint8Array.of(255, 0),
        }]
        : type === RGB
        ? [{ type: "tRNS", data: Uint8Array.of(0, 0, top >> 8, 255, 0, 0) }]
        : [];
      const bytes = png(13, 9, (x, y) => shape(x, y) ? on! : off!, { type, depth, interlaced, extra });
      const expected = Int32Array.from({ length: 117 }, (_, at) => shape(at % 13, at / 13 | 0) ? 0xffffff : 0);
      assertEquals(decodePng({ path: "a.png", bytes }).pixels, expected, `type ${type}, depth ${depth}, ${interlaced}`);
    }
  }
});

Deno.test("a cell that breaks the rules loses its rarest colour and is named, unless it is not kept", () => {
  const colour = (x: number, y: number) => x === 20 && y === 9 ? 6 : x === 200 && y === 15 ? 15 : x & 1 ? 7 : 1;
  const bytes = drawn(256, 16, (x, y) => USUAL[colour(x, y)]!), { picture, diagnostics } = read(bytes);
  assertEquals(diagnostics.map(({ severity, file }) => [severity, file]), [["warning", "a.png"]]);
  assertStringIncludes(diagnostics[0]!.message, "2 cells");
  assertStringIncludes(diagnostics[0]!.message, "(2, 1), (25, 1)");
  const expected = looks(read(drawn(256, 16, (x) => USUAL[x & 1 ? 7 : 1]!)).picture).split(",");
  assertEquals(looks(picture).split(","), expected.with(9 * 256 + 20, "7").with(15 * 256 + 200, "7"));
  assertEquals(read(bytes, 9).diagnostics, []);
});

Deno.test("a gradient is dithered to the right lightness", () => {
  const { picture } = read(drawn(256, 8, (x) => rgbOf(x, x, x)));
  for (let left = 0; left < 256; left += 32) {
    const shown = Array.from({ length: 256 }, (_, at) => USUAL[colourAt(picture, left + at % 32, at >> 5)]! >> 8 & 255);
    const mean = shown.reduce((sum, level) => sum + level) / shown.length;
    assert(Math.abs(mean - (left + 16)) < 20, `${mean} at ${left}`);
  }
});

Deno.test("other sizes are shrunk or centred, with a warning", () => {
  for (const [width, height, lines, left] of [[64, 20, 20, 96], [300, 30, 26, 0], [100, 400, 192, 104]] as const) {
    const { picture, diagnostics } = read(drawn(width, height, () => 0xffffff));
    assertEquals([lineCount(picture), looks(picture).split(",").indexOf("15")], [lines, left]);
    assertEquals(diagnostics.map(({ code }) => code), ["picture-size"]);
  }
});

Deno.test("a damaged PNG is an error that names the cause", () => {
  const good = drawn(8, 8, () => 0);
  assertThrows(() => read(good.subarray(1)), InputError, "not a PNG");
  for (let length = 8; length < good.length; length++) {
    assertThrows(() => read(good.subarray(0, length)), InputError, "cut short");
  }
  assertThrows(() => read(good.with(45, ~good[45]!)), InputError, "checksum");
  assertThrows(() => read(png(8, 8, () => [0])), InputError, "pixels are missing");
  assertThrows(() => read(png(8, 8, () => [0], { type: INDEXED })), InputError, "palette is missing");
  assertThrows(() => read(png(0, 8, () => [])), InputError, "0×8");
});
