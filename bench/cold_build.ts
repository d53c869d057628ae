// A whole `cyd build` as an author first runs it: a new process, in a folder with no cache.
import { fromFileUrl, join } from "@std/path";

export interface BuildFigures {
  /** The median of the runs. */
  seconds: number;
  peakMegabytes: number;
}

const MAIN = fromFileUrl(new URL("../main.ts", import.meta.url));
const REPORT_MEMORY = fromFileUrl(new URL("report_memory.ts", import.meta.url));

async function buildOnce(story: string, flags: string[], denoFlags: string[] = []) {
  const cwd = await Deno.makeTempDir({ prefix: "cyd-bench-" });
  try {
    await Deno.writeTextFile(join(cwd, "story.cyd"), story);
    const args = ["run", "-A", ...denoFlags, MAIN, "build", ...flags], started = performance.now();
    const { success, stdout, stderr } = await new Deno.Command(Deno.execPath(), { args, cwd }).output();
    const seconds = (performance.now() - started) / 1000, decoder = new TextDecoder();
    if (!success) throw new Error(`the story does not build:\n${decoder.decode(stderr)}`);
    return { seconds, lastLine: decoder.decode(stdout).trimEnd().split("\n").at(-1) };
  } finally {
    await Deno.remove(cwd, { recursive: true });
  }
}

/** Memory is measured in a run of its own, which also warms Deno's own cache of the compiler's source. */
export async function measureColdBuild(story: string, flags: string[], runs: number): Promise<BuildFigures> {
  const { lastLine } = await buildOnce(story, flags, ["--preload", REPORT_MEMORY]), times: number[] = [];
  for (let run = 0; run < runs; run++) times.push((await buildOnce(story, flags)).seconds);
  return { seconds: times.sort((a, b) => a - b)[runs >> 1]!, peakMegabytes: Number(lastLine) / 1024 };
}
