// Starting the author's emulator, which only --run does. Names reach it as arguments or in the environment, never as
// part of a command's text.
import { type Diagnostic, warning } from "../diagnostics/mod.ts";
import type { BuiltGame } from "./build.ts";
import { attempt, causeOf, statOf } from "./file_errors.ts";
import { dirname, join } from "./paths.ts";
import type { Project } from "./project.ts";

interface Launch {
  program: string;
  args: string[];
  cwd?: string;
  env?: Record<string, string>;
}

const IS_WINDOWS = Deno.build.os === "windows";
const ZESARUX = IS_WINDOWS ? "zesarux.exe" : "zesarux";

/** Hands a file or an address to whichever program the system has for it. */
export function systemOpener(target: string): Launch {
  return { program: IS_WINDOWS ? "explorer.exe" : Deno.build.os === "darwin" ? "open" : "xdg-open", args: [target] };
}

function zesarux({ sources, options }: Project, { target, path }: BuiltGame): Launch {
  const tools = sources.locate("tools");
  const bundled = (attempt(() => [...Deno.readDirSync(tools)]) ?? []).map(({ name }) => join(tools, name));
  const stated = options.zesaruxPath === undefined ? [] : [sources.locate(options.zesaruxPath)];
  const found = [...stated, ...[...stated, tools, ...bundled.sort().reverse()].map((folder) => join(folder, ZESARUX))]
    .find((candidate) => statOf(candidate)?.isFile);
  // ZEsarUX looks for its ROMs in the current folder.
  const args = ["--machine", target === "plus3" ? "P3SP41" : target, path];
  return { program: found ?? ZESARUX, args, cwd: found && dirname(found) };
}

function custom(command: string, { settings }: Project, { target, path }: BuiltGame): Launch {
  const env: Record<string, string> = { OUTPUT_FILE: path, TARGET: target, GAME: settings.name };
  if (!IS_WINDOWS) {
    // With no field splitting and no patterns, a path with spaces stays one word even where it is not quoted.
    const script = `IFS=; set -f; ${command.replace(/'(\$\{(?:OUTPUT_FILE|TARGET|GAME)\})'/g, '"$1"')}`;
    return { program: "sh", args: ["-c", script], env };
  }
  const [program = "", ...args] = (command.match(/(?:"[^"]*"|\S)+/g) ?? [])
    .map((word) => word.replaceAll('"', "").replace(/\$\{(\w+)\}/g, (whole, name) => env[name] ?? whole));
  return { program, args };
}

/** Runs the emulator on a game until it ends. One that is missing or fails is only a warning. */
export async function runEmulator(project: Project, built: BuiltGame): Promise<Diagnostic[]> {
  const { customEmulatorCmd: command, runEmulator: kind = "custom" } = project.options;
  const { program, ...launch } = built.target !== "web" && kind === "internal"
    ? zesarux(project, built)
    : built.target !== "web" && kind === "custom" && command
    ? custom(command, project, built)
    : systemOpener(built.path);
  const hint = "name yours in cyd_project.ini, as in 'custom_emulator_cmd = fuse ${OUTPUT_FILE}'";
  try {
    // Standard output is kept for cyd's own report.
    const options = { ...launch, cwd: launch.cwd ?? project.sources.root, stdout: "null" } as const;
    const { code } = await new Deno.Command(program, options).spawn().status;
    // Explorer ends with 1 even when it has opened the file.
    if (code === 0 || program === "explorer.exe") return [];
    return [warning("emulator", `the emulator ended with status ${code}`, {}, hint)];
  } catch (problem) {
    const cause = problem instanceof Deno.errors.NotFound ? "it was not found" : causeOf(problem);
    return [warning("emulator", `${program} could not be started: ${cause}`, {}, hint)];
  }
}
