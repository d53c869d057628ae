// Shows which Z80 routines a game spends its T-states in, from its start until a list of keys has been played.
//   deno task profile PATH [--keys "a enter"] [--rows 30] [--small] [the flags of cyd build]
import { buildInMemory } from "../lib/cli/build_in_memory.ts";
import { report } from "../lib/cli/report.ts";
import { withProject } from "../lib/cli/with_project.ts";
import { diagnosticsOf, error } from "../lib/diagnostics/mod.ts";
import { parseFlags, UsageError } from "../lib/flags/mod.ts";
import type { Game } from "../lib/link/mod.ts";
import { formatProfile, Profiler, type RoutineCost } from "../lib/machine/mod.ts";
import { describeFault, KeysError, parseKeys, playKeys, Playthrough, type Replay } from "../lib/play/mod.ts";
import { PROJECT_FLAGS } from "../lib/project/mod.ts";

const USAGE = 'deno task profile PATH [--keys "a enter"] [--rows 30] [--small] [--target 48k]';
const FLAGS = {
  keys: { names: ["--keys"], value: "KEYS", help: "what to press, as for cyd play" },
  rows: { names: ["--rows"], value: "N", range: [1, 1000], help: "how many routines to list" },
  small: { names: ["--small"], help: "use the small routines, even if the fast ones fit" },
  ...PROJECT_FLAGS,
} as const;

/** The time spent waiting is left out. */
export function profileGame(game: Game, keys: string): Replay & { costs: RoutineCost[] } {
  // The font's base address is that of glyph 0, which is left out, so it falls among the code.
  const { glyph_shapes: _, workspace_end, ...labels } = game.map.symbols, play = new Playthrough(game);
  const profiler = new Profiler(play.machine, { ...labels, "(effects and native code)": workspace_end! });
  const replay = playKeys(play, keys);
  return { ...replay, costs: profiler.stop().filter(({ name }) => name !== "(halted)") };
}

function run(args: string[]): Promise<number> {
  const { operands, flags: { keys = "", rows, small, ...flags } } = parseFlags(args, FLAGS);
  if (operands.length !== 1) throw new UsageError("name one project or script");
  parseKeys(keys);
  return withProject(operands[0], flags, async (project) => {
    const { sources } = project, settings = { ...project.settings, smallRoutines: small };
    const { game, diagnostics } = await buildInMemory({ ...project, settings });
    if (!game) return report({ diagnostics, sources }, { maxWarnings: 0 });
    const { costs, situation, unplayed } = profileGame(game, keys), fault = describeFault(situation);
    console.log(`${settings.target}, with the ${game.map.symbols.FAST ? "fast" : "small"} routines`);
    console.log(formatProfile(costs, rows));
    if (unplayed.length > 0) console.error(`not played: ${unplayed.join(" ")}`);
    return report({ diagnostics: fault ? [error(fault)] : [] });
  });
}

if (import.meta.main) {
  try {
    Deno.exitCode = await run(Deno.args);
  } catch (problem) {
    const misused = problem instanceof UsageError || problem instanceof KeysError;
    report({ diagnostics: misused ? [error(problem.message, {}, USAGE)] : diagnosticsOf(problem) });
    Deno.exitCode = misused ? 2 : 1;
  }
}
