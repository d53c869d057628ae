import { blamedStep } from "../analysis/explorer/mod.ts";
import { error } from "../diagnostics/mod.ts";
import { UsageError } from "../flags/mod.ts";
import { describeFault, KeysError, parseKeys, playKeys, Playthrough, writeKeys } from "../play/mod.ts";
import { type Project, PROJECT_FLAGS, resolve, writeAtomically } from "../project/mod.ts";
import { buildInMemory } from "./build_in_memory.ts";
import { defineCommand, PATH_OPERAND } from "./command.ts";
import { report } from "./report.ts";
import { harmless, print, printError } from "./terminal.ts";
import { withProject } from "./with_project.ts";

async function playUnseen(project: Project, keys: string, picture?: string): Promise<number> {
  const { sources, options: { maxErrors } } = project;
  const { game, story, diagnostics } = await buildInMemory(project);
  if (!game) return report({ diagnostics, sources }, { maxErrors, maxWarnings: 0 });

  const play = new Playthrough(game), { situation, unplayed } = playKeys(play, keys);
  print(play.screenText.map((row) => harmless(row).trimEnd()).join("\n").trimEnd());
  if (picture !== undefined) {
    const { screenshot } = await import("../machine/screenshot.ts");
    writeAtomically({ path: resolve(picture), content: screenshot(play.machine) });
  }

  const span = story!.steps[blamedStep(story!.steps, play.probe, play.probe.step ?? -1)]?.span,
    fault = describeFault(situation);
  if (unplayed.length > 0) printError(`not played: ${writeKeys(unplayed)}`);
  if (situation.kind === "running" || situation.kind === "delay") printError("the game is still running");
  return report({ diagnostics: fault ? [error(fault, span)] : [], sources });
}

export const command = defineCommand({
  ...PATH_OPERAND,
  about: "Plays the project at PATH in the browser.\n" +
    "With --keys or --screenshot it opens no window, and prints the screen's text.",
  flags: {
    keys: { names: ["--keys"], value: "KEYS", help: 'what to press, such as "a enter caps+6"' },
    screenshot: { names: ["--screenshot"], value: "FILE", help: "write the last screen to a .png file" },
    ...PROJECT_FLAGS,
  },
  run([path], { keys, screenshot, ...flags }) {
    if ((flags.target?.length ?? 0) > 1) throw new UsageError("play takes one --target");
    if (screenshot !== undefined && !/\.png$/i.test(screenshot)) throw new UsageError(`'${screenshot}' must be .png`);
    try {
      parseKeys(keys ?? "");
    } catch (problem) {
      throw problem instanceof KeysError ? new UsageError(problem.message) : problem;
    }
    if (keys === undefined && screenshot === undefined) {
      const open = async (project: Project) => (await import("./open_player.ts")).openPlayer(project);
      return withProject(path, { ...flags, target: flags.target ?? ["web"] }, open);
    }
    return withProject(path, flags, (project) => playUnseen(project, keys ?? "", screenshot));
  },
});
