// MurmurHash3 (x86, 128 bits; Austin Appleby's public-domain design). Web Crypto is asynchronous, and importing
// node:crypto takes longer than a small build. Keys need to withstand accidents only.

const MULTIPLIERS = [0x239b961b, 0xab0e9789, 0x38b34ae5, 0xa1e38b93] as const;
const ADDENDS = [0x561ccd1b, 0x0bcaa747, 0x96cd1c35, 0x32ac3b17] as const;

function rotate(word: number, bits: number): number {
  return word << bits | word >>> 32 - bits;
}

function scramble(word: number, lane: number): number {
  return Math.imul(rotate(Math.imul(word, MULTIPLIERS[lane]!), 15 + lane), MULTIPLIERS[lane + 1 & 3]!);
}

function avalanche(word: number): number {
  word = Math.imul(word ^ word >>> 16, 0x85ebca6b);
  word = Math.imul(word ^ word >>> 13, 0xc2b2ae35);
  return word ^ word >>> 16;
}

function mingle(lanes: Int32Array): void {
  lanes[0]! += lanes[1]! + lanes[2]! + lanes[3]!;
  for (let lane = 1; lane < 4; lane++) lanes[lane]! += lanes[0]!;
}

/** The hash as 32 hexadecimal digits. */
export function murmur128(bytes: Uint8Array): string {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const lanes = new Int32Array(4);
  const whole = bytes.length & ~15;
  for (let at = 0; at < whole; at += 4) {
    const lane = at >> 2 & 3;
    const mixed = rotate(lanes[lane]! ^ scramble(words.getInt32(at, true), lane), 19 - 2 * lane);
    lanes[lane] = Math.imul(mixed + lanes[lane + 1 & 3]!, 5) + ADDENDS[lane]!;
  }
  const tail = new Int32Array(4);
  for (let at = whole; at < bytes.length; at++) tail[at >> 2 & 3]! |= bytes[at]! << 8 * (at & 3);
  tail.forEach((word, lane) => lanes[lane]! ^= scramble(word, lane) ^ bytes.length);
  mingle(lanes);
  lanes.set(lanes.map(avalanche));
  mingle(lanes);
  return Array.from(lanes, (word) => (word >>> 0).toString(16).padStart(8, "0")).join("");
}

/** A name, fit for a file, that changes whenever any of the parts does. */
export function contentKey(...parts: (string | number | boolean | Uint8Array)[]): string {
  const pieces = parts.map((part) => part instanceof Uint8Array ? part : new TextEncoder().encode(String(part)));
  const joined = new Uint8Array(pieces.reduce((size, piece) => size + 4 + piece.length, 0));
  const lengths = new DataView(joined.buffer);
  let at = 0;
  for (const piece of pieces) {
    lengths.setUint32(at, piece.length);
    joined.set(piece, at + 4);
    at += 4 + piece.length;
  }
  return murmur128(joined);
}
