/** The little-endian word at `offset`. Bytes past the end read as 0. */
export function wordAt(bytes: Uint8Array, offset: number): number {
  return (bytes[offset] ?? 0) | (bytes[offset + 1] ?? 0) << 8;
}

export function setWord(bytes: Uint8Array, offset: number, value: number): void {
  bytes[offset] = value;
  bytes[offset + 1] = value >> 8;
}

export function toSigned(byte: number): number {
  return byte << 24 >> 24;
}

/** The bytes as Latin-1, for finding signatures. */
export function textAt(bytes: Uint8Array, offset: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(offset, offset + length));
}
