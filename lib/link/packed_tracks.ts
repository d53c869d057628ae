import { type Cache, contentKey } from "../cache/mod.ts";
// Not through mod.ts, which every build would then have to load.
import { packZx0 } from "../picture/zx0_pack.ts";
import { BANK_SIZE } from "./memory.ts";
import type { Parts } from "./parts.ts";

/**
 * The original holds WYZ songs packed, in one bank with the room to unpack one. Songs that would take more than a bank of
 * a tape game are held in the same way, so that whatever fitted there fits here.
 */
export function withPackedTracks(parts: Parts, cache: Cache): Parts {
  const { music, settings } = parts;
  if (music?.kind !== "wyz" || settings.target !== "128k" || totalSize(music.tracks) <= BANK_SIZE) return parts;
  const trackRoom = Math.max(...music.tracks.map(({ bytes }) => bytes.length));
  const tracks = music.tracks.map((track) => ({ ...track, bytes: packTrack(track.bytes, cache) }));
  return trackRoom + totalSize(tracks) > BANK_SIZE ? parts : { ...parts, music: { ...music, tracks }, trackRoom };
}

export function totalSize(files: { bytes: Uint8Array }[]): number {
  return files.reduce((size, { bytes }) => size + bytes.length, 0);
}

function packTrack(bytes: Uint8Array, cache: Cache): Uint8Array {
  const key = `${contentKey(bytes)}.zx0`;
  let packed = cache.load(key);
  if (!packed) cache.store(key, packed = packZx0(bytes));
  return packed;
}
