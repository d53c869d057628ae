import { END_MARKER, magnitude, offsetHighPart } from "./zx0_format.ts";
import { cheapestMatches } from "./zx0_parse.ts";

/** The shortest ZX0 version 2 stream for some bytes. The format cannot hold none. */
export function packZx0(data: Uint8Array): Uint8Array {
  if (data.length === 0) throw new RangeError("ZX0 cannot pack an empty block");
  const stream: number[] = [];
  let bitsPlace = 0, bitsLeft = 0;

  function writeBit(bit: number): void {
    if (bitsLeft === 0) {
      bitsPlace = stream.push(0) - 1;
      bitsLeft = 8;
    }
    stream[bitsPlace]! |= bit << --bitsLeft;
  }
  function writeNumberAfterFirstBit(value: number, inversion = 0): void {
    for (let place = magnitude(value) - 1; place >= 0; place--) {
      writeBit(value >> place & 1 ^ inversion);
      writeBit(place === 0 ? 1 : 0);
    }
  }
  function writeNumber(value: number, inversion = 0): void {
    writeBit(value === 1 ? 1 : 0);
    writeNumberAfterFirstBit(value, inversion);
  }
  function writeLiterals(start: number, end: number): void {
    if (start === end) return;
    if (start > 0) writeBit(0);
    writeNumber(end - start);
    for (let place = start; place < end; place++) stream.push(data[place]!);
  }

  let done = 0, lastOffset = 1;
  for (const { start, end, offset } of cheapestMatches(data)) {
    writeLiterals(done, start);
    if (start > done && offset === lastOffset) {
      writeBit(0);
      writeNumber(end - start);
    } else {
      const high = offsetHighPart(offset);
      writeBit(1);
      writeNumber(high, 1);
      stream.push((128 * high - offset) * 2 + (end - start === 2 ? 1 : 0));
      writeNumberAfterFirstBit(end - start - 1);
    }
    done = end;
    lastOffset = offset;
  }
  writeLiterals(done, data.length);
  writeBit(1);
  writeNumber(END_MARKER, 1);
  return Uint8Array.from(stream);
}
