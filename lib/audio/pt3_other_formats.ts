import { textAt, wordAt } from "./bytes.ts";

const CHIPS = 98;

function isPt3Header(bytes: Uint8Array, offset: number): boolean {
  return /^(ProTracker 3\.|Vortex Tracker II)/.test(textAt(bytes, offset, 17)) &&
    /^ by $/i.test(textAt(bytes, offset + 62, 4));
}

/** Two modules end to end, with or without a trailer, or one that holds the patterns of both chips. */
function isTurboSound(bytes: Uint8Array): boolean {
  if (textAt(bytes, Math.max(bytes.length - 4, 0), 4) === "02TS") return true;
  if (isPt3Header(bytes, 0) && ![undefined, 0, 0x20].includes(bytes[CHIPS])) return true;
  return bytes.some((byte, offset) => offset > CHIPS && (byte === 0x50 || byte === 0x56) && isPt3Header(bytes, offset));
}

/** PT2 has no signature, but starts with a speed, a length and a loop point, and lists its positions at 131. */
function isPt2(bytes: Uint8Array): boolean {
  const [speed = 0, length = 0, loop = 0] = bytes;
  const patterns = wordAt(bytes, 99);
  return speed > 0 && speed < 0x20 && loop < length && bytes.indexOf(0xff, 131) === 131 + length &&
    patterns > 131 + length && patterns < bytes.length;
}

/** The format of a file that is often mistaken for a PT3 module, if this is one. */
export function otherFormat(bytes: Uint8Array): { name: string; hint: string } | undefined {
  const convert = "open it in Vortex Tracker II and save it as .pt3";
  if (textAt(bytes, 0, 16).includes("[Module]")) return { name: "a Vortex Tracker text file", hint: convert };
  if (isTurboSound(bytes)) return { name: "a TurboSound module", hint: "arrange it for three channels" };
  if (isPt2(bytes)) return { name: "a Pro Tracker 2 (PT2) module", hint: convert };
}
