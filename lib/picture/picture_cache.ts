import { type Cache, contentKey } from "../cache/mod.ts";
import type { Diagnostic } from "../diagnostics/mod.ts";

/** A picture as packed, and the warnings that packing it gave. */
export interface Packed {
  csc: Uint8Array;
  diagnostics: Diagnostic[];
}

// An entry is a checksum, then the CSC file (which states its own length), then the warnings as JSON.

function checksum(key: string, body: Uint8Array): Uint8Array {
  return new TextEncoder().encode(contentKey(key, body));
}

export function storePacked(cache: Cache, key: string, { csc, diagnostics }: Packed): void {
  const body = Uint8Array.of(...csc, ...new TextEncoder().encode(JSON.stringify(diagnostics)));
  cache.store(key, Uint8Array.of(...checksum(key, body), ...body));
}

/** Nothing if the entry is missing or damaged. */
export function loadPacked(cache: Cache, key: string): Packed | undefined {
  const entry = cache.load(key);
  if (entry === undefined) return undefined;
  const body = entry.subarray(contentKey().length);
  if (!checksum(key, body).every((byte, place) => entry[place] === byte)) return undefined;
  const length = 2 + body[0]! + 256 * body[1]!;
  return { csc: body.subarray(0, length), diagnostics: JSON.parse(new TextDecoder().decode(body.subarray(length))) };
}
