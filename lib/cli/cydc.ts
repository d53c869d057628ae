// The command line of the original's compiler, so that makefiles and editors set up for it go on working.
import { memoryCache } from "../cache/mod.ts";
import type { Compilation } from "../compile/compilation.ts";
import { checkStory, compile } from "../compile/mod.ts";
import type { Target } from "../compile/settings.ts";
import { fail } from "../diagnostics/mod.ts";
import { type Flags, type FlagValues, UsageError } from "../flags/mod.ts";
import {
  attempt,
  COMPILER_FLAGS,
  dirname,
  DiskSources,
  join,
  MACHINES,
  mapPaths,
  resolve,
  statOf,
  toSettings,
  writeAtomically,
} from "../project/mod.ts";
import { debugMap, exportedFiles } from "../project/side_files.ts";
import { gameSummary, MAX_BUILD_WARNINGS, nearPath } from "./build_output.ts";
import { defineCommand } from "./command.ts";
import { report, reportingMistakes } from "./report.ts";
import { readTarget } from "./target_word.ts";
import { print, progressDisplay } from "./terminal.ts";

const ANY_NUMBER = [-Infinity, Infinity] as const;

/** The original's status for these numbers out of range is 1, not 2, so they are checked after parsing. */
const CHECKED_LATE = ["imageLines", "minLength", "maxLength", "supersetLimit"] as const;

const FLAGS = {
  ...COMPILER_FLAGS,
  // Without make_adventure.py's spellings, which would make the prefixes of others ambiguous.
  charset: { ...COMPILER_FLAGS.charset, names: ["-c", "--import-charset"] },
  tokens: { ...COMPILER_FLAGS.tokens, names: ["-t", "--import-tokens-file"] },
  imageLines: { ...COMPILER_FLAGS.imageLines, range: ANY_NUMBER },
  minLength: { ...COMPILER_FLAGS.minLength, range: ANY_NUMBER },
  maxLength: { ...COMPILER_FLAGS.maxLength, range: ANY_NUMBER },
  supersetLimit: { ...COMPILER_FLAGS.supersetLimit, range: ANY_NUMBER },
  check: { names: ["--check"], help: "report errors and warnings, and write nothing" },
  projectRoot: { names: ["--project-root"], value: "DIR", help: "the root for INCLUDE and for messages" },
} as const satisfies Flags;

type CydcFlags = FlagValues<typeof FLAGS>;

function checkValues(flags: CydcFlags, model: Target): void {
  for (const key of CHECKED_LATE) {
    const { names: [name], range: [least, most] } = COMPILER_FLAGS[key];
    const value = flags[key] ?? least;
    if (value < least) fail(`${name} must be at least ${least}, not ${value}`);
    if (value > most) fail(`${name} must be at most ${most}, not ${value}`);
  }
  if (flags.disk720 && model !== "plus3") fail(`-720 asks for a disk, but ${model} games come on tape`);
}

function existingFolder(path: string): string {
  const location = new DiskSources(Deno.cwd()).locate(path);
  return statOf(location)?.isDirectory ? location : fail("there is no such folder", { file: path });
}

/** As the original does. They are never read back, so a folder that cannot be written to does no harm. */
function leavePackedPictures({ pictures }: Compilation, sources: DiskSources): void {
  for (const { path, csc } of pictures.filter(({ path }) => !/\.csc$/i.test(path))) {
    attempt(() => writeAtomically({ path: sources.locate(path.replace(/\.\w+$/, ".csc")), content: csc }));
  }
}

async function build(sources: DiskSources, script: string, model: Target, flags: CydcFlags, outputPath: string) {
  const options = mapPaths(flags, (path) => sources.shown(resolve(path)));
  const settings = toSettings(sources.shown(script), model, options);
  const { maxErrors, showBytecode, verbose } = flags;
  if (flags.check) {
    // As in the original, a check needs none of the flags that name pictures, tracks and effects.
    if (settings.imagesFolder === undefined) settings.silenced.push("missing-picture");
    if (settings.tracksFolder === undefined) settings.silenced.push("missing-track");
    if (settings.effectsFile === undefined) settings.silenced.push("missing-effect");
    return report({ ...await checkStory(sources, settings, memoryCache()), sources }, { maxErrors });
  }

  const folder = existingFolder(outputPath);
  const { progress, done } = progressDisplay();
  const compilation = await compile(sources, settings, memoryCache(), progress).finally(done);
  const status = report({ diagnostics: compilation.diagnostics, sources }, {
    maxErrors,
    maxWarnings: MAX_BUILD_WARNINGS,
  });
  const { game } = compilation;
  if (!game) return status;

  const path = join(folder, `${game.name}.${model === "plus3" ? "DSK" : "tap"}`);
  const others = [
    ...debugMap(compilation, settings, folder, game.name),
    ...exportedFiles(compilation, sources, options),
  ];
  writeAtomically({ path, content: game.file }, ...others);
  leavePackedPictures(compilation, sources);
  print(gameSummary(compilation, `Built ${nearPath(path)} for ${model}`, { showBytecode, expenses: verbose }));
  return status;
}

export const command = defineCommand({
  operands: "MODEL INPUT SJASMPLUS_PATH OUTPUT_PATH",
  // Older makefiles name a second tool before OUTPUT_PATH.
  operandCount: [2, 5],
  about: "Compiles INPUT for MODEL (48k, 128k or plus3) into the folder OUTPUT_PATH.\n" +
    "SJASMPLUS_PATH is ignored. So are -l, -L, -s, -S, -trim, -dce, -autoboot, --token-format and --keep-temp.",
  flags: FLAGS,
  run([modelName, input, ...paths], flags) {
    const model = readTarget(modelName!, MACHINES);
    if (paths.length < 2 && !flags.check) throw new UsageError("cydc needs SJASMPLUS_PATH and OUTPUT_PATH");
    checkValues(flags, model);
    const script = new DiskSources(Deno.cwd()).locate(input!);
    if (statOf(script)?.isDirectory !== false) fail("there is no such file", { file: input });
    const sources = new DiskSources(flags.projectRoot ? existingFolder(flags.projectRoot) : dirname(script));
    return reportingMistakes(sources, flags, () => build(sources, script, model, flags, paths.at(-1) ?? "."));
  },
});
