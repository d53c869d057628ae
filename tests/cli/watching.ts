import { assert, assertEquals } from "@std/assert";
import type { BuildResult } from "../../lib/project/build.ts";
import { watchProject } from "../../lib/project/watch.ts";
import type { Folder } from "./folder.ts";

const GIVE_UP_MS = 30_000;

export function pause(ms: number): Promise<void> {
  return new Promise((resume) => setTimeout(resume, ms));
}

/** A real watcher on a folder, for `await using`. By default it never polls, so only file events wake it. */
export class Watching {
  readonly #results: BuildResult[] = [];
  readonly #stop = new AbortController();
  readonly #ended: Promise<void>;
  /** The slow work that builds have announced. */
  readonly activities: string[] = [];

  constructor({ root }: Folder, pollMs = 10 * GIVE_UP_MS) {
    this.#ended = watchProject({
      root,
      flags: {},
      pollMs,
      signal: this.#stop.signal,
      progress: (activity) => this.activities.push(activity),
      listeners: [(result) => void this.#results.push(result)],
    });
  }

  async next(): Promise<BuildResult> {
    for (const started = Date.now(); this.#results.length === 0; await pause(5)) {
      assert(Date.now() - started < GIVE_UP_MS, "no build came");
    }
    return this.#results.shift()!;
  }

  async nextGood(): Promise<BuildResult> {
    const result = await this.next();
    assert(result.ok, JSON.stringify(result.diagnostics));
    return result;
  }

  async assertQuiet(): Promise<void> {
    await pause(150);
    assertEquals(this.#results.length, 0, "a build came unasked");
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#stop.abort();
    await this.#ended;
  }
}
