import { END_MARKER } from "./zx0_format.ts";

/** A stream that cannot be unpacked. The message completes "the data …". */
export class Zx0Error extends Error {}

/** Unpacks the stream at `start` to at most `limit` bytes. `end` is the place after its last byte. */
export function unpackZx0(stream: Uint8Array, start = 0, limit = 0x10000): { bytes: Uint8Array; end: number } {
  const output = new Uint8Array(limit);
  let written = 0, place = start, bits = 0, bitsLeft = 0;

  function readByte(): number {
    if (place >= stream.length) throw new Zx0Error("stops before its end marker");
    return stream[place++]!;
  }
  function readBit(): number {
    if (bitsLeft === 0) {
      bits = readByte();
      bitsLeft = 8;
    }
    return bits >> --bitsLeft & 1;
  }
  function readNumber(firstBit = readBit(), inversion = 0): number {
    let value = 1;
    for (let last = firstBit; last === 0; last = readBit()) value = value * 2 + (readBit() ^ inversion);
    return value;
  }
  function endOfBlock(length: number): number {
    if (written + length > limit) throw new Zx0Error(`unpacks to more than ${limit} bytes`);
    return written + length;
  }
  function copy(offset: number, length: number): void {
    if (offset > written) throw new Zx0Error("copies from before its own start");
    for (const end = endOfBlock(length); written < end; written++) output[written] = output[written - offset]!;
  }

  for (let offset = 1;;) {
    for (const end = endOfBlock(readNumber()); written < end; written++) output[written] = readByte();
    if (readBit() === 0) {
      copy(offset, readNumber());
      if (readBit() === 0) continue;
    }
    do {
      const high = readNumber(readBit(), 1);
      if (high === END_MARKER) return { bytes: output.slice(0, written), end: place };
      if (high > END_MARKER) throw new Zx0Error("holds an impossible offset");
      const low = readByte();
      offset = 128 * high - (low >> 1);
      copy(offset, readNumber(low & 1) + 1);
    } while (readBit() === 1);
  }
}
