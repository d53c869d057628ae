import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { noise, patterned } from "./arbitraries.ts";
import { packZx0, unpackZx0, Zx0Error } from "./mod.ts";

const ABAB = Uint8Array.of(0x39, 0x61, 0x62, 0xfc, 0xd5, 0x55, 0x60);

function assertRoundTrip(data: Uint8Array): number {
  const stream = packZx0(data), { bytes, end } = unpackZx0(stream);
  assertEquals([bytes.length, bytes.findIndex((byte, place) => byte !== data[place])], [data.length, -1]);
  assertEquals(end, stream.length);
  return stream.length;
}

/** The size of the shortest stream, by trying every block at every place with every offset. */
function shortestSize(data: Uint8Array): number {
  const number = (value: number) => 2 * Math.floor(Math.log2(value)) + 1;
  // By place and offset: the bits of the cheapest prefix that ends in a match, and of that which ends in literals.
  const table = () => Array.from({ length: data.length + 1 }, () => new Array<number>(data.length + 1).fill(Infinity));
  const matched = table(), literal = table();
  const lower = (row: number[], offset: number, bits: number) => row[offset] = Math.min(row[offset]!, bits);
  matched[0]![1] = -1;
  for (let place = 0; place < data.length; place++) {
    const least = Math.min(...matched[place]!, ...literal[place]!);
    for (let offset = 1; offset <= data.length; offset++) {
      const newOffset = least + 8 + number(Math.ceil(offset / 128));
      for (let count = 1, matches = true; place + count <= data.length; count++) {
        const end = place + count;
        lower(literal[end]!, offset, matched[place]![offset]! + 1 + number(count) + 8 * count);
        matches &&= data[end - 1] === data[end - 1 - offset];
        if (matches) lower(matched[end]!, offset, literal[place]![offset]! + 1 + number(count));
        if (matches && count > 1) lower(matched[end]!, offset, newOffset + number(count - 1));
      }
    }
  }
  return Math.ceil((Math.min(...matched.at(-1)!, ...literal.at(-1)!) + 1 + number(256)) / 8);
}

Deno.test("a known stream unpacks, and is what the packer writes", () => {
  const text = new TextEncoder().encode("abababab");
  assertEquals(unpackZx0(ABAB), { bytes: text, end: ABAB.length });
  assertEquals(packZx0(text), ABAB);
});

Deno.test("unpacking undoes packing", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 3000 }), fc.nat(), (length, seed) => {
      assertRoundTrip(patterned(length, seed));
    }),
    { seed: 1 },
  );
});

Deno.test("no stream is shorter than the packer's", () => {
  const fewValues = fc.integer({ min: 1, max: 5 })
    .chain((max) => fc.uint8Array({ minLength: 1, maxLength: 40, max, size: "max" }));
  const farOffsets = fc.nat().map((seed) => patterned(170, seed));
  const isShortest = (data: Uint8Array) => assertEquals(assertRoundTrip(data), shortestSize(data));
  fc.assert(fc.property(fewValues, isShortest), { seed: 2, numRuns: 300 });
  fc.assert(fc.property(farOffsets, isShortest), { seed: 3, numRuns: 6 });
});

Deno.test("blank, periodic and random screens pack to the sizes that the format allows", () => {
  assertEquals(assertRoundTrip(new Uint8Array(6144)), 7);
  assertEquals(assertRoundTrip(new Uint8Array(6144).map((_, place) => place % 32)), 40);
  assert(assertRoundTrip(noise(6144, 1)) <= 6144 + 6);
  assert(assertRoundTrip(noise(6144, 1).map((byte) => byte >> 7)) < 1500);
});

Deno.test("a copy reaches 32,640 bytes back, and no further", () => {
  const repeatedAfter = (offset: number) => Uint8Array.of(...noise(offset, 5), ...noise(500, 5));
  assert(assertRoundTrip(repeatedAfter(32640)) < 32640 + 20);
  assert(assertRoundTrip(repeatedAfter(32641)) > 32640 + 400);
});

Deno.test("a faulty stream is refused with its cause", () => {
  assertThrows(() => unpackZx0(ABAB.subarray(0, 6)), Zx0Error, "stops before its end marker");
  assertThrows(() => unpackZx0(ABAB, 0, 7), Zx0Error, "more than 7 bytes");
  assertThrows(() => unpackZx0(ABAB.with(3, 0xfa)), Zx0Error, "before its own start");
  assertThrows(() => unpackZx0(ABAB.with(6, 0x20)), Zx0Error, "impossible offset");
  assertThrows(() => packZx0(new Uint8Array()), RangeError);
});
