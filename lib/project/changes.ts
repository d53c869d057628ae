// File events only say when to look. Whether anything has changed is decided by asking again all that a build asked,
// so the build's own output, editors' temporary files and saves that alter nothing are never mistaken for changes.
import type { SourceFile } from "../sources/mod.ts";
import { DiskSources } from "./disk_sources.ts";
import { attempt } from "./file_errors.ts";

/** The names in a folder that a build could take an interest in. */
const NOTABLE = /\.cyd$|^\d+\.(scr|csc|png|pt3|mus)$|^(images\.json|instruments\.asm)$/i;

/** "lost" means that a file is gone or empty, which is often the first half of a save. */
export type Change = "none" | "changed" | "lost";

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

function fileChange(before: SourceFile | Error | undefined, now: SourceFile | Error | undefined): Change {
  if (before === undefined || before instanceof Error) return String(before) === String(now) ? "none" : "changed";
  if (now === undefined || now instanceof Error) return "lost";
  if (now.path === before.path && sameBytes(now.bytes, before.bytes)) return "none";
  return now.bytes.length === 0 ? "lost" : "changed";
}

function describe(listing: string[] | Error | undefined): string {
  return Array.isArray(listing) ? `/${listing.filter((name) => NOTABLE.test(name)).join("/")}` : String(listing);
}

/** Compares the disk with what `seen` saw. `now` has looked at the same things afresh. */
export function changeSince(seen: DiskSources): { change: Change; now: DiskSources } {
  const now = new DiskSources(seen.root);
  const changes = new Set<Change>();
  for (const [path, before] of seen.reads) {
    attempt(() => now.read(path));
    const after = now.reads.get(path);
    const isNewAndEmpty = !before && after !== undefined && "bytes" in after && after.bytes.length === 0;
    changes.add(isNewAndEmpty ? "lost" : fileChange(before, after));
  }
  for (const [folder, before] of seen.listings) {
    attempt(() => now.list(folder));
    if (describe(now.listings.get(folder)) !== describe(before)) changes.add("changed");
  }
  return { change: changes.has("lost") ? "lost" : changes.has("changed") ? "changed" : "none", now };
}
