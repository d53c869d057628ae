import type { Cache } from "../cache/mod.ts";
import type { Compilation, Progress } from "../compile/compilation.ts";
import { type Diagnostic, diagnosticsOf, hasErrors } from "../diagnostics/mod.ts";
import type { Game } from "../link/game.ts";
import { compilerFor } from "./compiler.ts";
import { DiskSources } from "./disk_sources.ts";
import { type Options, type OutputTarget, toSettings } from "./options.ts";
import { join } from "./paths.ts";
import { type Project, type ProjectPlace, readProject } from "./project.ts";
import { debugMap, exportedFiles } from "./side_files.ts";
import { type OutputFile, writeAtomically } from "./write.ts";

export interface BuiltGame {
  target: OutputTarget;
  compilation: Compilation;
  game: Game;
  /** Absolute. */
  path: string;
}

export interface BuildResult {
  ok: boolean;
  ms: number;
  diagnostics: Diagnostic[];
  /** One for each target, or none if the build failed. */
  games: BuiltGame[];
  /** Every file written, by absolute path. */
  outputs: string[];
  /** The files as this build saw them. */
  sources: DiskSources;
  /** Absent if even the settings were wrong. */
  project?: Project;
}

export interface BuildRequest extends ProjectPlace {
  flags: Options;
  /** Carries parsed files and the like from one build to the next. */
  memory?: Cache;
  progress?: Progress;
}

async function gameFile(target: OutputTarget, game: Game, folder: string, name: string): Promise<OutputFile> {
  const path = join(folder, `${name}.${{ "48k": "tap", "128k": "tap", plus3: "dsk", web: "html" }[target]}`);
  return {
    path,
    content: target === "web" ? await (await import("../preview/mod.ts")).webPage(game, name) : game.file,
  };
}

/** Compiles for every target and, only if all succeed, writes the games. */
async function buildTargets(project: Project, result: BuildResult, progress?: Progress): Promise<void> {
  const { sources, options, targets } = project;
  const games: BuiltGame[] = [];
  const files: OutputFile[] = [];
  for (const target of targets) {
    const settings = toSettings(project.settings.main, target, options);
    const compiler = await compilerFor(settings);
    const compilation = await compiler(sources, settings, project.cache, progress);
    result.diagnostics = result.diagnostics.concat(compilation.diagnostics);
    const { game } = compilation;
    if (!game) return;
    const folder = targets.length > 1 ? join(project.outputFolder, target) : project.outputFolder;
    const file = await gameFile(target, game, folder, settings.name);
    files.push(file, ...debugMap(compilation, settings, folder, settings.name));
    games.push({ target, compilation, game, path: file.path });
  }
  files.push(...exportedFiles(games[0]!.compilation, sources, options));
  writeAtomically(...files);
  result.games = games;
  result.outputs = files.map(({ path }) => path);
}

/** One whole build, from reading the settings to writing the games. A failure is a result, never thrown. */
export async function buildProject({ root, script, flags, memory, progress }: BuildRequest): Promise<BuildResult> {
  const started = performance.now();
  const sources = new DiskSources(root);
  const result: BuildResult = { ok: false, ms: 0, diagnostics: [], games: [], outputs: [], sources };
  try {
    result.project = readProject(sources, script, flags, memory);
    result.diagnostics = result.project.warnings;
    await buildTargets(result.project, result, progress);
  } catch (problem) {
    result.diagnostics = result.diagnostics.concat(diagnosticsOf(problem));
  }
  // Several targets share one story, and so most of their warnings.
  const diagnostics = [...new Map(result.diagnostics.map((one) => [JSON.stringify(one), one])).values()];
  return { ...result, diagnostics, ok: !hasErrors(diagnostics), ms: Math.round(performance.now() - started) };
}
