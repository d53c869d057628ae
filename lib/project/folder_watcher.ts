import { attempt, statOf } from "./file_errors.ts";
import { dirname } from "./paths.ts";

/** A missing folder is awaited in its parent. One that is made again has the same path, but another identity. */
function nearestFolder(path: string): [folder: string, identity: string] {
  const info = statOf(path);
  if (!info?.isDirectory && dirname(path) !== path) return nearestFolder(dirname(path));
  return [path, `${info?.ino}:${info?.birthtime?.getTime()}`];
}

/** Tells when something happens in a changing set of folders. Watching folders, not files, survives saving by rename. */
export class FolderWatcher {
  readonly #watchers = new Map<string, { identity: string; events: Deno.FsWatcher }>();
  #isStirred = false;
  #wake?: () => void;

  watch(folders: ReadonlySet<string>): void {
    const identities = new Map([...folders].map(nearestFolder));
    for (const [folder, { identity }] of this.#watchers) if (identities.get(folder) !== identity) this.#drop(folder);
    for (const [folder, identity] of identities) {
      const events = this.#watchers.has(folder) ? undefined : attempt(() => Deno.watchFs(folder, { recursive: false }));
      if (!events) continue;
      this.#watchers.set(folder, { identity, events });
      this.#listen(folder, events).catch(() => this.#drop(folder));
    }
  }

  /** Waits at most `ms` for an event, and says whether one has come since the last call. */
  async stirred(ms: number): Promise<boolean> {
    if (!this.#isStirred) {
      const { promise, resolve } = Promise.withResolvers<void>();
      this.#wake = resolve;
      const timer = setTimeout(resolve, ms);
      await promise;
      clearTimeout(timer);
    }
    const wasStirred = this.#isStirred;
    this.#isStirred = false;
    return wasStirred;
  }

  close(): void {
    this.watch(new Set());
    this.#wake?.();
  }

  async #listen(folder: string, events: Deno.FsWatcher): Promise<void> {
    for await (const { kind, paths } of events) {
      if (kind === "access") continue;
      if (kind === "remove" && paths.includes(folder)) this.#drop(folder);
      this.#isStirred = true;
      this.#wake?.();
    }
  }

  #drop(folder: string): void {
    attempt(() => this.#watchers.get(folder)?.events.close());
    this.#watchers.delete(folder);
  }
}
