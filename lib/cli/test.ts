import { type Exploration, explore, type Finding, type Tally } from "../analysis/explorer/mod.ts";
import { grouped, unsilenced } from "../diagnostics/mod.ts";
import { UsageError } from "../flags/mod.ts";
import { PROJECT_FLAGS } from "../project/mod.ts";
import { buildInMemory } from "./build_in_memory.ts";
import { defineCommand, JSON_FLAG, PATH_OPERAND } from "./command.ts";
import { commandLine } from "./command_line.ts";
import { count, report } from "./report.ts";
import { harmless, print, progressDisplay } from "./terminal.ts";
import { withProject } from "./with_project.ts";

/** A log gets one line of progress in this many. */
const LOG_EVERY = 10;

const STOPS = {
  time: "stopped early: time ran out (see --time)",
  memory: "stopped early: there are too many states to hold",
  native: "stopped early: native code reads a port or the R register, or calls the ROM",
};

function tallied({ states, lines, linesRun }: Tally): string {
  return `${count(states, "state")}, ${grouped(linesRun)} of ${count(lines, "line")} run`;
}

function summary(found: Exploration, findings: Finding[]): string[] {
  const errors = findings.filter(({ severity }) => severity === "error").length;
  return [
    `${count(errors, "error")}, ${count(findings.length - errors, "warning")}`,
    `${found.stoppedBy ? STOPS[found.stoppedBy] : "saw every state"}`,
    `${tallied(found)}, ${count(found.endings, "ending")} reached`,
    ...found.unconfirmed > 0 ? [`left out ${count(found.unconfirmed, "finding")} that a replay did not show`] : [],
  ];
}

function withKeysInHint(finding: Finding, play: string): Finding {
  if (finding.keys === undefined) return finding;
  return {
    ...finding,
    hint: [finding.hint, `to see it: ${play} --keys "${finding.keys}"`].filter(Boolean).join("\n"),
  };
}

export const command = defineCommand({
  ...PATH_OPERAND,
  about: "Plays every branch of the project at PATH, and reports what goes wrong. It writes nothing.",
  flags: {
    seed: { names: ["--seed"], value: "N", range: [0, 2 ** 32 - 1], help: "vary the order of the search (0)" },
    time: { names: ["--time"], value: "SECONDS", range: [1, Infinity], help: "stop the search after this long (60)" },
    ...JSON_FLAG,
    ...PROJECT_FLAGS,
  },
  run([path], { seed, time, ...flags }) {
    if ((flags.target?.length ?? 0) > 1) throw new UsageError("test takes one --target");
    return withProject(path, flags, async (project) => {
      const { sources, settings, options: { maxErrors } } = project, { json } = flags, started = performance.now();
      const { game, story, diagnostics } = await buildInMemory(project);
      if (!game) return report({ diagnostics, sources, ms: performance.now() - started }, { json, maxErrors });

      const display = progressDisplay(), every = Deno.stderr.isTerminal() ? 1 : LOG_EVERY;
      let calls = 0;
      const progress = (tally: Tally) => calls++ % every === 0 && display.progress(`playing: ${tallied(tally)}`);
      const found = explore(game, story!, { seed, seconds: time, progress });
      display.done();

      const { findings: all, ...figures } = found;
      const findings = unsilenced(all, settings.silenced), play = commandLine("play", path, PROJECT_FLAGS, flags);
      const status = report(
        {
          diagnostics: json ? findings : findings.map((one) => withKeysInHint(one, play)),
          sources,
          ms: performance.now() - started,
        },
        { json, maxErrors, extra: { complete: found.stoppedBy === undefined, ...figures } },
      );
      if (!json) print(`${harmless(settings.main)} (${project.targets[0]}): ${summary(found, findings).join("\n")}`);
      return status;
    });
  },
});
