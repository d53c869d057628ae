/** Fills with bytes that look random and are the same every time. */
export function fillWithNoise(bytes: Uint8Array): void {
  let state = 0x2545f491;
  for (let at = 0; at < bytes.length; at++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    bytes[at] = state >>> 11;
  }
}
