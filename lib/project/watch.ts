import { memoryCache } from "../cache/mod.ts";
import { buildProject, type BuildRequest, type BuildResult } from "./build.ts";
import { changeSince } from "./changes.ts";
import type { DiskSources } from "./disk_sources.ts";
import { FolderWatcher } from "./folder_watcher.ts";
import { mapPaths } from "./options.ts";
import { resolve } from "./paths.ts";

/** A save is over when its folder has been quiet this long, */
const QUIET_MS = 15;
/** unless it has left a file missing or empty. That is believed only after this long. */
const PATIENCE_MS = 500;
/** Network drives and some containers send no events, so the files are also looked at this often. */
const POLL_MS = 1000;

export type BuildListener = (result: BuildResult) => void | Promise<void>;

export interface WatchRequest extends Omit<BuildRequest, "memory"> {
  /** Told of every build, good or bad, in this order. The next build waits for them. */
  listeners: BuildListener[];
  /** Ends the watch, after any build in hand. */
  signal?: AbortSignal;
  pollMs?: number;
}

async function nextSave(seen: DiskSources, watcher: FolderWatcher, { signal, pollMs = POLL_MS }: WatchRequest) {
  let lostAt: number | undefined;
  let folders = seen.folders;
  while (!signal?.aborted) {
    // Watching comes before looking, so that nothing falls between the two.
    watcher.watch(folders);
    const busyUntil = performance.now() + PATIENCE_MS;
    while (await watcher.stirred(QUIET_MS) && performance.now() < busyUntil);
    const { change, now } = changeSince(seen);
    lostAt = change === "lost" ? lostAt ?? performance.now() : undefined;
    if (change === "changed" || lostAt !== undefined && performance.now() - lostAt >= PATIENCE_MS) return;
    const hasNewFolders = !now.folders.isSubsetOf(folders);
    folders = now.folders;
    if (!hasNewFolders && !signal?.aborted) await watcher.stirred(lostAt === undefined ? pollMs : PATIENCE_MS / 4);
  }
}

/** Builds now, and again whenever anything that the last build read or looked for has changed. */
export async function watchProject(request: WatchRequest): Promise<void> {
  const memory = memoryCache();
  // The current folder may not outlast the watch.
  const flags = mapPaths(request.flags, (path) => resolve(path));
  const watcher = new FolderWatcher();
  request.signal?.addEventListener("abort", () => watcher.close(), { once: true });
  try {
    while (!request.signal?.aborted) {
      const result = await buildProject({ ...request, flags, memory });
      for (const listener of request.listeners) await listener(result);
      await nextSave(result.sources, watcher, request);
    }
  } finally {
    watcher.close();
  }
}
