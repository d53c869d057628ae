// The settings that an author of the original keeps at the top of make_adv.sh or make_adv.cmd.
import { type Diagnostic, fail, warning } from "../diagnostics/mod.ts";
import { parseFlags } from "../flags/mod.ts";
import type { Sources } from "../sources/mod.ts";
import { COMPILER_FLAGS, type Options, OUTPUT_FLAG } from "./options.ts";
import { scriptVariables, type Variable } from "./script_variables.ts";
import { atPlace, state, type StatedOptions } from "./stated_options.ts";

type Variables = Map<string, Variable>;

/** Each variable's option, and its value as the original ships it. */
const VARIABLES: Record<string, [key: keyof Options, shipped?: string]> = {
  GAME: ["name", "test"],
  TARGET: ["target", "128k"],
  IMGLINES: ["imageLines", "192"],
  LOAD_SCR: ["loadScr", "./IMAGES/LOAD.scr"],
  BACKUP_CYD: ["backup", "no"],
  BACKUP_MAX_FILES: ["backupMaxFiles", "0"],
  RUN_EMULATOR: ["runEmulator", "none"],
  ZESARUX_PATH: ["zesaruxPath"],
};

const EXTRA_FLAGS = { ...COMPILER_FLAGS, ...OUTPUT_FLAG, lang: { names: ["--lang"], value: "LANGUAGE" } } as const;

/** The original ships both scripts, and an author edits the one for their system, which may not be this one. */
function signsOfUse(variables: Variables, sources: Sources): number {
  const edits = Object.entries(VARIABLES).filter(([name, [, shipped]]) => {
    return shipped !== undefined && (variables.get(name)?.text.replaceAll("\\", "/") ?? shipped) !== shipped;
  });
  const hasStory = sources.read(`${variables.get("GAME")?.value}.cyd`) !== undefined;
  return (hasStory ? 100 : 0) + edits.length + (variables.get("CYDC_EXTRA_PARAMS")?.text ? 1 : 0);
}

function stateExtraFlags(stated: StatedOptions, text: string, { place }: Variable): void {
  const words = (text.match(/(?:"[^"]*"|\S)+/g) ?? []).map((word) => word.replace(/"([^"]*)"/g, "$1"));
  const { flags, operands } = atPlace(place, () => parseFlags(words, EXTRA_FLAGS));
  if (operands.length > 0) fail(`CYDC_EXTRA_PARAMS holds flags, and '${operands[0]}' is not one`, place);
  stated.options = flags;
  for (const key of Object.keys(flags)) stated.places[key as keyof Options] = place;
}

export function readMakeAdv(sources: Sources, warnings: Diagnostic[]): StatedOptions {
  const stated: StatedOptions = { options: {}, places: {} };
  const scripts = Deno.build.os === "windows" ? ["make_adv.cmd", "make_adv.sh"] : ["make_adv.sh", "make_adv.cmd"];
  const [variables] = scripts.flatMap((name) => sources.read(name) ?? []).map(scriptVariables)
    .sort((a, b) => signsOfUse(b, sources) - signsOfUse(a, sources));
  if (!variables) return stated;

  const use = (name: string, take: (value: string, variable: Variable) => void) => {
    const variable = variables.get(name);
    if (variable?.value !== undefined) take(variable.value, variable);
    else if (variable && name !== "ZESARUX_PATH") {
      const hint = "cyd never runs this script: write the value out";
      warnings.push(warning("settings", `${name} is ignored, as its value has to be computed`, variable.place, hint));
    }
  };
  use("CYDC_EXTRA_PARAMS", (value, variable) => stateExtraFlags(stated, value, variable));
  for (const [name, [key]] of Object.entries(VARIABLES)) {
    use(name, (value, { place }) => state(stated, key, name, value, place));
  }
  const command = variables.get("CUSTOM_EMULATOR_CMD");
  if (command?.text) stated.options.customEmulatorCmd = command.text;
  return stated;
}
