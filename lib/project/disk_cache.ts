// One file for each entry: a checksum, then the bytes. Whatever goes wrong with it, the entry is simply missing.
import { type Cache, contentKey, memoryCache } from "../cache/mod.ts";
import { attempt, statOf } from "./file_errors.ts";
import { join } from "./paths.ts";
import { VERSION } from "./version.ts";
import { writeAtomically } from "./write.ts";

const CHECKSUM_SIZE = 32;
const EXTENSION = ".cache";
/** What even the smallest file takes on most disks. */
const BLOCK_SIZE = 4096;

/** Deletes the entries unused for longest, until the rest take three quarters of the limit. Gives their size. */
function prune(folder: string, limit: number): number {
  const entries = (attempt(() => [...Deno.readDirSync(folder)]) ?? [])
    .filter(({ name }) => name.endsWith(EXTENSION))
    .map(({ name }) => {
      const info = statOf(join(folder, name));
      return { name, size: Math.max(info?.size ?? 0, BLOCK_SIZE), used: info?.mtime?.getTime() ?? 0 };
    });
  let total = entries.reduce((sum, { size }) => sum + size, 0);
  if (total <= limit) return total;
  for (const { name, size } of entries.sort((a, b) => a.used - b.used)) {
    if (total <= limit * 0.75) break;
    attempt(() => Deno.removeSync(join(folder, name)));
    total -= size;
  }
  return total;
}

/** The folder is made when something is first stored. `memory` holds the values that never go to disk. */
export function diskCache(folder: string, memory: Cache = memoryCache(), limit = 8 * 2 ** 20): Cache {
  const pathOf = (key: string) => join(folder, encodeURIComponent(key) + EXTENSION);
  const checksum = (key: string, bytes: Uint8Array) => contentKey(VERSION, key, bytes);
  let size = Infinity;
  return {
    remember: memory.remember,
    load(key) {
      const file = attempt(() => Deno.readFileSync(pathOf(key)));
      if (!file) return undefined;
      const bytes = file.slice(CHECKSUM_SIZE);
      if (String.fromCharCode(...file.subarray(0, CHECKSUM_SIZE)) !== checksum(key, bytes)) return undefined;
      attempt(() => Deno.utimeSync(pathOf(key), new Date(), new Date()));
      return bytes;
    },
    store(key, bytes) {
      const content = new Uint8Array(CHECKSUM_SIZE + bytes.length);
      new TextEncoder().encodeInto(checksum(key, bytes), content);
      content.set(bytes, CHECKSUM_SIZE);
      attempt(() => writeAtomically({ path: pathOf(key), content }));
      size += Math.max(content.length, BLOCK_SIZE);
      if (size > limit) size = prune(folder, limit);
    },
  };
}
