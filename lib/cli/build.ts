import { diagnosticsOf, unsilenced } from "../diagnostics/mod.ts";
import { backUp } from "../project/backup.ts";
import { buildProject, type BuildResult } from "../project/build.ts";
import { findProject, type OutputTarget, type Project, statOf, TARGETS } from "../project/mod.ts";
import { UsageError } from "../flags/mod.ts";
import { BUILD_FLAGS, gameSummary, MAX_BUILD_WARNINGS, nearPath } from "./build_output.ts";
import { defineCommand } from "./command.ts";
import { report } from "./report.ts";
import { isTargetWord, readTarget } from "./target_word.ts";
import { harmless, print, progressDisplay } from "./terminal.ts";
import { withProject } from "./with_project.ts";

/** The original's builder takes a target and a path, in either order. */
function splitOperands(operands: string[]): { path: string; target?: OutputTarget } {
  const index = operands.findIndex((word) => isTargetWord(word) && (operands.length > 1 || !statOf(word)));
  const [path = ".", another] = operands.filter((_, at) => at !== index);
  if (another !== undefined) throw new UsageError(`'${another}' is one argument too many`);
  return { path, target: index < 0 ? undefined : readTarget(operands[index]!, TARGETS) };
}

function describe({ sources, settings, targets, outputFolder, warnings }: Project, json?: boolean): number {
  const described = {
    ROOT: sources.root,
    MAIN: settings.main,
    NAME: settings.name,
    TARGET: targets.join(";"),
    OUTPUT: outputFolder,
    IMAGES: settings.imagesFolder,
    TRACKS: settings.tracksFolder,
    SFX: settings.effectsFile,
    LOAD_SCR: settings.loadingScreenFile,
    CHARSET: settings.charsetFile,
    TOKENS: settings.tokensFile,
    IMAGE_LINES: settings.imageLines,
  };
  const pairs = Object.entries(described).map(([key, value]) => [key, String(value ?? "")] as const);
  if (!json) print(pairs.map(([key, value]) => harmless(`${key}=${value}`)).join("\n"));
  return report({ diagnostics: warnings, sources }, { json, extra: { settings: Object.fromEntries(pairs) } });
}

/** The game is built by now, so a backup that fails is only a warning. */
function backUpIfAsked({ ok, project, diagnostics }: BuildResult): void {
  try {
    if (ok && project?.options.backup) backUp(project);
  } catch (problem) {
    const warnings = diagnosticsOf(problem).map((one) => ({ ...one, severity: "warning", code: "backup" } as const));
    diagnostics.push(...unsilenced(warnings, project?.options.silenced));
  }
}

export const command = defineCommand({
  operands: "[PATH]",
  operandCount: [0, 2],
  about: "Builds the project folder or main script at PATH, by default the current folder.\n" +
    "With --target given more than once, each game goes in a folder of its own.",
  flags: {
    report: { names: ["--report"], help: "show where the bytes go" },
    run: { names: ["--run"], help: "then start your emulator, by the project's command for it" },
    describe: { names: ["--describe"], help: "print the main settings, and build nothing" },
    ...BUILD_FLAGS,
  },
  async run(operands, flags) {
    const { path, target } = splitOperands(operands);
    if (target) flags.target = [target, ...flags.target ?? []];
    if (flags.describe) return withProject(path, flags, (project) => describe(project, flags.json));

    const { progress, done } = progressDisplay();
    const result = await buildProject({ ...findProject(path), flags, progress }).finally(done);
    backUpIfAsked(result);
    const { project, games } = result;
    const { maxErrors, showBytecode, verbose } = project?.options ?? flags;
    const memory = flags.report && Object.fromEntries(games.map(({ target, game }) => [target, game.memory]));
    const status = report(result, { json: flags.json, maxErrors, maxWarnings: MAX_BUILD_WARNINGS, extra: { memory } });
    for (const { compilation, path, target } of flags.json ? [] : games) {
      const heading = `Built ${nearPath(path)} for ${target} in ${result.ms} ms`;
      print(gameSummary(compilation, heading, { showBytecode, expenses: flags.report ?? verbose }));
    }
    if (flags.run && project && games[0]) {
      const { runEmulator } = await import("../project/emulator.ts");
      report({ diagnostics: unsilenced(await runEmulator(project, games[0]), project.options.silenced) });
    }
    return status;
  },
});
