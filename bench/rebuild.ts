// From saving a story to its new tape, through a real watcher on real files.
//   deno run -A --v8-flags=--expose-gc bench/rebuild.ts STORY.cyd [REBUILDS]
import { join } from "@std/path";
import type { BuildResult } from "../lib/project/build.ts";
import { watchProject } from "../lib/project/watch.ts";

export interface RebuildFigures {
  rebuilds: number;
  medianMs: number;
  /** Nineteen rebuilds in twenty are at least this quick. */
  slowMs: number;
  /** After the first tenth of the rebuilds, and after the last. The heap is exact only with --expose-gc. */
  heapMegabytes: [early: number, late: number];
  residentMegabytes: [early: number, late: number];
}

function memoryInUse() {
  (globalThis as { gc?: () => void }).gc?.();
  const { heapUsed, external, rss } = Deno.memoryUsage();
  return { heap: Math.round((heapUsed + external) / 1e5) / 10, resident: Math.round(rss / 1e6) };
}

/** A writer's edit: a few words put into a passage, a different one each time. */
function edited(story: string, edit: number): string {
  const at = story.indexOf("]]", Math.floor(story.length * (edit * 0.618 % 1)));
  const place = at < 0 ? story.length : at + 2;
  return `${story.slice(0, place)}Edit ${edit}. ${story.slice(place)}`;
}

export async function measureRebuilds(story: string, rebuilds = 1000): Promise<RebuildFigures> {
  const root = await Deno.makeTempDir({ prefix: "cyd-bench-" });
  const save = (text: string) => Deno.writeTextFileSync(join(root, "story.cyd"), text);
  const stop = new AbortController();
  let built = Promise.withResolvers<BuildResult>();
  const nextTape = async () => {
    const { ok, diagnostics } = await built.promise;
    built = Promise.withResolvers();
    if (!ok) throw new Error(`the story does not build: ${JSON.stringify(diagnostics[0])}`);
  };

  save(story);
  const watching = watchProject({ root, flags: {}, signal: stop.signal, listeners: [(one) => built.resolve(one)] });
  try {
    await nextTape();
    const times: number[] = [];
    let early = memoryInUse();
    for (let edit = 1; edit <= rebuilds; edit++) {
      const text = edited(story, edit);
      // Lets the watcher come to rest, as it does between a writer's saves.
      await new Promise((resume) => setTimeout(resume, 40));
      const saved = performance.now();
      save(text);
      await nextTape();
      times.push(Math.round(performance.now() - saved));
      if (edit === Math.ceil(rebuilds / 10)) early = memoryInUse();
    }
    const late = memoryInUse();
    times.sort((a, b) => a - b);
    return {
      rebuilds,
      medianMs: times[rebuilds >> 1]!,
      slowMs: times[Math.floor(rebuilds * 0.95)]!,
      heapMegabytes: [early.heap, late.heap],
      residentMegabytes: [early.resident, late.resident],
    };
  } finally {
    stop.abort();
    await watching;
    await Deno.remove(root, { recursive: true });
  }
}

if (import.meta.main) {
  const [path = "", rebuilds = "1000"] = Deno.args;
  console.log(await measureRebuilds(await Deno.readTextFile(path), Number(rebuilds)));
}
