// The project's benchmark. T-states are exact; for the rest, run it on a quiet machine.
//   deno task bench [PART…] [--story FILE] [--runs N]
import { alternatives, parseFlags, UsageError } from "../lib/flags/mod.ts";
import { measureColdBuild } from "./cold_build.ts";
import { measureDrawing, measureEmulator, T_STATES_A_SCROLL, T_STATES_A_STORE } from "./drawing.ts";
import { measureRebuilds } from "./rebuild.ts";
import { makeStory } from "./stories.ts";

const FLAGS = {
  story: { names: ["--story"], value: "FILE", help: "a story in one file, to measure in place of the generated one" },
  runs: { names: ["--runs"], value: "N", range: [1, 100], help: "how many cold builds to take the median of" },
} as const;
const STORY_BYTES = 150_000, REBUILDS = 200;
/** Ten times this is about the most that a 720K disk holds. */
const LARGEST_TO_SCALE = 150_000;
const MOST_GROWTH = 12, LEAST_EMULATOR_SPEED = 50, MOST_PREVIEW_MS = 500;

const figure = (value: number, digits = 0) =>
  value.toLocaleString("en", { minimumFractionDigits: digits, maximumFractionDigits: digits });
const kilobytes = (story: string) => `${figure(story.length / 1000)} KB`;

function show(name: string, value: string, note = ""): void {
  console.log(`${name.padEnd(32)}${value.padStart(14)}  ${note}`.trimEnd());
}

/** A bound that is missed is said so, and fails the task. */
function bound(isMet: boolean, text: string): string {
  if (!isMet) Deno.exitCode = 1;
  return isMet ? text : `${text}: MISSED`;
}

async function showColdBuild(name: string, story: string, flags: string[], runs: number) {
  const figures = await measureColdBuild(story, flags, runs);
  show(name, `${figure(figures.seconds, 2)} s`, `${figure(figures.peakMegabytes)} MB at most`);
  return figures;
}

const PARTS: Record<string, (story: string, runs: number) => Promise<void>> = {
  async build(story, runs) {
    await showColdBuild("cold build, one line", "Hello.[[WAITKEY]]", [], runs);
    await showColdBuild(`cold build, ${kilobytes(story)}`, story, [], runs);
  },

  async rebuild(story) {
    const { medianMs, slowMs, heapMegabytes: [early, late] } = await measureRebuilds(story, REBUILDS);
    show("rebuild", `${medianMs} ms`, `19 in 20 within ${slowMs} ms; heap ${early} MB, then ${late} MB`);
  },

  async preview(story) {
    const { CHROMIUM } = await import("../tests/preview/browser.ts");
    if (!CHROMIUM) return show("save to screen", "skipped", "there is no chromium on PATH");
    const { choices, medianMs, slowestMs, buildMs } = await (await import("./preview.ts")).measurePreview(story);
    const note = `${choices} choices deep; slowest ${slowestMs} ms; ${buildMs} ms of it is the build`;
    show(
      "save to screen",
      `${medianMs} ms`,
      `${note}; ${bound(medianMs <= MOST_PREVIEW_MS, `at most ${MOST_PREVIEW_MS}`)}`,
    );
  },

  async emulator(story) {
    const speed = await measureEmulator(story);
    const note = bound(speed >= LEAST_EMULATOR_SPEED, `a Spectrum's speed; at least ${LEAST_EMULATOR_SPEED}`);
    show("emulator", `${figure(speed)}×`, note);
  },

  async text(story) {
    for (const { name, glyphs, tStates, floorBytes, rowsScrolled } of await measureDrawing(story)) {
      const floor = floorBytes * T_STATES_A_STORE;
      const notes = [
        `${figure(glyphs)} glyphs`,
        `floor ${figure(floorBytes)} bytes, ${figure(floor)} T (${figure(tStates / floor, 1)}×)`,
      ];
      if (rowsScrolled) notes.push(`${rowsScrolled} single scrolls, ${figure(rowsScrolled * T_STATES_A_SCROLL)} T`);
      show(name, `${figure(tStates)} T`, notes.join("; "));
    }
  },

  // Both stories are generated, since copies of one story would pack too well. Only a disk holds the larger.
  async scale({ length }, runs) {
    const measure = (bytes: number) => {
      const story = makeStory(bytes);
      return showColdBuild(`cold build for +3, ${kilobytes(story)}`, story, ["--target", "plus3", "--disk-720"], runs);
    };
    const bytes = Math.min(length, LARGEST_TO_SCALE), one = await measure(bytes), ten = await measure(10 * bytes);
    for (const [name, key] of [["time", "seconds"], ["memory", "peakMegabytes"]] as const) {
      const growth = ten[key] / one[key];
      show(
        `${name} at ten times the size`,
        `${figure(growth, 1)}×`,
        bound(growth <= MOST_GROWTH, `at most ${MOST_GROWTH}`),
      );
    }
  },
};

try {
  const { operands, flags } = parseFlags(Deno.args, FLAGS), names = Object.keys(PARTS);
  const unknown = operands.find((name) => !names.includes(name));
  if (unknown !== undefined) throw new UsageError(`there is no part '${unknown}': use ${alternatives(names)}`);
  const story = flags.story === undefined ? makeStory(STORY_BYTES) : await Deno.readTextFile(flags.story);
  for (const name of operands.length > 0 ? operands : names) await PARTS[name]!(story, flags.runs ?? 5);
} catch (problem) {
  console.error(`error: ${problem instanceof Error ? problem.message : problem}`);
  Deno.exitCode = problem instanceof UsageError ? 2 : 1;
}
