import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { InputError } from "../diagnostics/mod.ts";
import { samplePicture } from "./arbitraries.ts";
import { isMirrored, readCsc, writeCsc } from "./csc.ts";
import { reflected } from "./mirror.ts";
import { type Picture, topOf } from "./picture.ts";
import { packZx0 } from "./zx0_pack.ts";
import { unpackZx0 } from "./zx0_unpack.ts";

const read = (bytes: Uint8Array) => readCsc({ path: "001.csc", bytes });

function cscOf(lines: number, rows: number, pixels: Uint8Array, attributes: Uint8Array): Uint8Array {
  const streams = [...packZx0(pixels), ...packZx0(attributes)], length = streams.length + 2;
  return Uint8Array.of(length & 255, length >> 8, lines, rows, ...streams);
}

/** One line, black but for its two end cells. */
function ends(left: [pixels: number, attribute: number], right: [pixels: number, attribute: number]): Picture {
  const line = (part: 0 | 1) => new Uint8Array(32).with(0, left[part]).with(31, right[part]);
  return { pixels: line(0), attributes: line(1) };
}

Deno.test("a file is its header and two streams of just the shown bytes", () => {
  const picture = samplePicture(20, 1);
  assertEquals(writeCsc(picture, false), cscOf(20, 3, picture.pixels, picture.attributes));
});

Deno.test("a file may hold a whole screen, or be padded by a disk", () => {
  const whole = samplePicture(192, 2), csc = cscOf(20, 3, whole.pixels, whole.attributes);
  assertEquals(read(Uint8Array.of(...csc, 0xe5, 0xe5)), { picture: topOf(whole, 20), csc });
});

Deno.test("a mirrored picture stores zeros on its right, and is read as a reflection", () => {
  const csc = writeCsc(ends([0xc4, 0x0a], [0x55, 0x55]), true);
  assertEquals(csc[3], 0x81);
  assertEquals(unpackZx0(csc, 4).bytes, ends([0xc4, 0], [0, 0]).pixels);
  assertEquals(read(csc).picture, ends([0xc4, 0x0a], [0x23, 0x0a]));
});

Deno.test("a picture is mirrored when it looks symmetric", () => {
  const mirrors = (picture: Picture) => isMirrored(writeCsc(picture, false));
  assert(mirrors(reflected(samplePicture(30, 3))));
  assert(mirrors(ends([0xc0, 0x0a], [0xfc, 0x11])), "ink and paper change places");
  assert(mirrors(ends([0x00, 0x47], [0x00, 0x02])), "black has no brightness, and hidden ink does not count");
  assert(!mirrors(ends([0xc0, 0x0a], [0x01, 0x0a])), "one pixel differs");
  assert(!mirrors(ends([0x80, 0x42], [0x01, 0x02])), "brightness differs");
  assert(!mirrors(ends([0x00, 0x80], [0x00, 0x00])), "flash differs");
});

Deno.test("a damaged file is an error that names the cause", () => {
  const zeros = (length: number) => new Uint8Array(length), good = cscOf(8, 1, zeros(256), zeros(32));
  const cases: [Uint8Array, string][] = [
    [zeros(3), "too short"],
    [good.subarray(0, -1), `promises ${good.length} bytes`],
    [good.with(2, 0), "0 lines"],
    [good.with(2, 193), "193 lines"],
    [good.with(3, 2), "2 attribute rows for 8 lines"],
    [good.with(0, good[0]! - 1), "attribute data stops before its end marker"],
    [cscOf(8, 1, zeros(255), zeros(32)), "pixel data unpacks to 255 bytes"],
    [cscOf(8, 1, zeros(6145), zeros(32)), "pixel data unpacks to more than 6144 bytes"],
    [cscOf(8, 1, zeros(256), zeros(769)), "attribute data unpacks to more than 768 bytes"],
  ];
  for (const [bytes, cause] of cases) assertThrows(() => read(bytes), InputError, cause);
});

Deno.test("any changed byte gives a picture of the right size or an error with the file's name", () => {
  const good = writeCsc(samplePicture(24, 4), false);
  fc.assert(
    fc.property(fc.nat(good.length - 1), fc.nat(255), (place, byte) => {
      const bytes = good.with(place, byte);
      try {
        assertEquals(read(bytes).picture.pixels.length, 32 * bytes[2]!);
      } catch (cause) {
        if (!(cause instanceof InputError)) throw cause;
        assertEquals(cause.diagnostics[0]!.file, "001.csc");
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});
