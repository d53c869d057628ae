// A CSC file: its length less 2 (a word), its lines, its rows with bit 7 for "mirrored", then two ZX0 streams.

import { fail } from "../diagnostics/mod.ts";
import type { SourceFile } from "../sources/mod.ts";
import { looksSymmetric, reflected, withoutRightHalf } from "./mirror.ts";
import { ATTRIBUTE_BYTES, COLUMNS, lineCount, MAX_LINES, type Picture, PIXEL_BYTES, rowsFor } from "./picture.ts";
import { packZx0 } from "./zx0_pack.ts";
import { unpackZx0, Zx0Error } from "./zx0_unpack.ts";

const HEADER_BYTES = 4;
const MIRRORED = 0x80;

export function isMirrored(csc: Uint8Array): boolean {
  return (csc[3]! & MIRRORED) !== 0;
}

export function writeCsc(picture: Picture, forceMirror: boolean): Uint8Array {
  const mirrored = forceMirror || looksSymmetric(picture);
  const stored = mirrored ? withoutRightHalf(picture) : picture;
  const pixels = packZx0(stored.pixels), attributes = packZx0(stored.attributes);
  const csc = new Uint8Array(HEADER_BYTES + pixels.length + attributes.length);
  const length = csc.length - 2, lines = lineCount(picture);
  csc.set([length & 0xff, length >> 8, lines, rowsFor(lines) | (mirrored ? MIRRORED : 0)]);
  csc.set(pixels, HEADER_BYTES);
  csc.set(attributes, HEADER_BYTES + pixels.length);
  return csc;
}

/** Checks a file as strictly as the Z80 unpacker needs. `csc` is the file less any padding that a disk added. */
export function readCsc({ path, bytes }: SourceFile): { picture: Picture; csc: Uint8Array } {
  function damaged(cause: string): never {
    fail(`this packed picture is damaged: ${cause}`, { file: path }, "make it again from its .scr or .png file");
  }
  if (bytes.length < HEADER_BYTES) damaged("it is too short to have a header");
  const length = 2 + bytes[0]! + 256 * bytes[1]!, lines = bytes[2]!, rows = bytes[3]! & ~MIRRORED;
  if (length > bytes.length) damaged(`its header promises ${length} bytes, but it has ${bytes.length}`);
  if (lines < 1 || lines > MAX_LINES) damaged(`its header gives ${lines} lines, not 1 to ${MAX_LINES}`);
  if (rows !== rowsFor(lines)) damaged(`its header gives ${rows} attribute rows for ${lines} lines`);

  const csc = bytes.subarray(0, length);
  let place = HEADER_BYTES;
  function unpack(part: string, shown: number, room: number): Uint8Array {
    try {
      const { bytes, end } = unpackZx0(csc, place, room);
      if (bytes.length < shown) damaged(`its ${part} data unpacks to ${bytes.length} bytes, but ${shown} are shown`);
      place = end;
      return bytes.subarray(0, shown);
    } catch (cause) {
      if (cause instanceof Zx0Error) damaged(`its ${part} data ${cause.message}`);
      throw cause;
    }
  }
  const stored = {
    pixels: unpack("pixel", lines * COLUMNS, PIXEL_BYTES),
    attributes: unpack("attribute", rows * COLUMNS, ATTRIBUTE_BYTES),
  };
  return { picture: isMirrored(csc) ? reflected(stored) : stored, csc };
}
