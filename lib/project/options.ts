// Every setting, once. The key in snake_case is its name in cyd_project.ini; the names are its flags.
import { fail, type Span, WARNING_CODES } from "../diagnostics/mod.ts";
import { defaultSettings, type Settings } from "../compile/settings.ts";
import type { Flags, FlagValues } from "../flags/mod.ts";

export const MACHINES = ["48k", "128k", "plus3"] as const;
export const TARGETS = [...MACHINES, "web"] as const;
export type OutputTarget = typeof TARGETS[number];

const FILE = { value: "FILE" } as const;
const FOLDER = { value: "DIR" } as const;
const FOLDERS = { value: "DIR", repeats: true } as const;
const HINT = { value: "N", range: [0, Infinity] } as const;

/** The flags that `cydc` shares with the commands that open a project. */
export const COMPILER_FLAGS = {
  name: { names: ["-n", "--name"], value: "NAME", help: "the game's name" },
  images: { names: ["-img", "--images-path", "-csc"], ...FOLDER, help: "the pictures: NNN.scr, NNN.png or NNN.csc" },
  tracks: { names: ["-trk", "--tracks-path", "-pt3"], ...FOLDER, help: "the music: NNN.pt3, or NNN.mus with -wyz" },
  sfx: { names: ["-sfx", "--sfx-asm-file"], ...FILE, help: "sound effects exported by BeepFX" },
  loadScr: { names: ["-scr", "--load-scr-file"], ...FILE, help: "the loading screen" },
  charset: { names: ["-c", "--import-charset", "-chr", "--charset-file"], ...FILE, help: "the font" },
  tokens: { names: ["-t", "--import-tokens-file", "-tok", "--tokens-file"], ...FILE, help: "abbreviations to read" },
  exportCharset: { names: ["-C", "--export-charset"], ...FILE, help: "write the font in use" },
  exportTokens: { names: ["-T", "--export-tokens-file"], ...FILE, help: "write the abbreviations" },
  imageLines: {
    names: ["-il", "--image-lines", "-nl"],
    value: "N",
    range: [1, 192],
    help: "pixel lines kept of each picture (192)",
  },
  useWyz: { names: ["-wyz", "--use-wyz-tracker"], help: "the tracks are WYZ, not PT3" },
  disk720: { names: ["-720", "--disk-720"], help: "a 720K disk, on plus3" },
  pauseAfterLoad: {
    names: ["-pause", "--pause-after-load"],
    value: "N",
    range: [0, 1310],
    help: "seconds to keep the loading screen",
  },
  dialect: {
    names: ["--dialect"],
    value: "D",
    choices: ["early", "1.3", "1.7"],
    help: "early, 1.3 or 1.7: the version that the story was written for",
  },
  noStrictColons: { names: ["--no-strict-colons"], help: "allow statements on one line with no colon between" },
  includePaths: { names: ["-I", "--include-path"], ...FOLDERS, help: "another folder for INCLUDE" },
  libPaths: { names: ["--lib-path"], ...FOLDERS, help: "a folder for INCLUDE LIB" },
  importPaths: { names: ["--import-path"], ...FOLDERS, help: "another folder for IMPORT" },
  maxErrors: { names: ["--max-errors"], value: "N", range: [1, Infinity], help: "report at most N errors (20)" },
  silenced: {
    names: ["--no-warn-"],
    value: "CODE",
    choices: WARNING_CODES,
    repeats: true,
    help: "turn off one kind of warning",
  },
  debugStack: { names: ["--debug-stack"], help: "stop with a system error when GOSUB and RETURN do not pair up" },
  debugErrors: { names: ["--debug-errors"], help: "system errors show their place; write a .map file to look it up" },
  showBytecode: { names: ["-code", "--show-bytecode"], help: "list the compiled story" },
  verbose: { names: ["-v", "--verbose"] },
  // Ways to save memory that cyd takes unasked, and settings for steps that it does not have.
  minLength: { names: ["-l", "--min-length"], ...HINT },
  maxLength: { names: ["-L", "--max-length"], ...HINT },
  supersetLimit: { names: ["-s", "--superset-limit"], ...HINT },
  tokenFormat: { names: ["--token-format"], value: "FORMAT", choices: ["auto", "flat", "nested"] },
  sliceTexts: { names: ["-S", "--slice-texts"] },
  trimInterpreter: { names: ["-trim", "--trim-interpreter"] },
  deadCodeElimination: { names: ["-dce", "--dead-code-elimination"] },
  keepTemp: { names: ["--keep-temp"] },
  autoboot: { names: ["-autoboot", "--autoboot"] },
} as const satisfies Flags;

/** For every command that opens a project. */
export const PROJECT_FLAGS = {
  target: { names: ["--target"], value: "T", choices: TARGETS, repeats: true, help: "48k, 128k, plus3 or web" },
  ...COMPILER_FLAGS,
} as const satisfies Flags;

export const OUTPUT_FLAG = {
  output: { names: ["-o", "--out", "--output-path"], ...FOLDER, help: "where the game goes (OUTPUT)" },
} as const satisfies Flags;

export const OPTIONS = {
  ...PROJECT_FLAGS,
  ...OUTPUT_FLAG,
  main: { names: [], ...FILE },
  backup: { names: [] },
  backupMaxFiles: { names: [], value: "N", range: [0, Infinity] },
  runEmulator: { names: [], value: "KIND", choices: ["none", "internal", "default", "custom"] },
  customEmulatorCmd: { names: [], value: "COMMAND" },
  zesaruxPath: { names: [], ...FILE },
} as const satisfies Flags;

export type Options = FlagValues<typeof OPTIONS>;

export type OptionPlaces = Partial<Record<keyof Options, Span>>;

export const DEFAULT_MAX_ERRORS = 20;

/** The same options, with each file and folder passed through `change`. */
export function mapPaths(options: Options, change: (path: string) => string): Options {
  const changed = Object.entries(options).map(([key, value]) => {
    const kind = (OPTIONS as Flags)[key]?.value;
    if (value === undefined || kind !== FILE.value && kind !== FOLDER.value) return [key, value];
    return [key, Array.isArray(value) ? value.map(change) : change(String(value))];
  });
  return Object.fromEntries(changed);
}

/** The original's own checks on its flags, and ours on the name, which becomes part of a path. */
function checkOptions({ minLength = 3, maxLength = 30 }: Options, name: string, places: OptionPlaces): void {
  if (minLength > maxLength) {
    fail(
      `the shortest abbreviation (-l ${minLength}) cannot be longer than the longest (-L ${maxLength})`,
      places.minLength ?? places.maxLength,
    );
  }
  if (name === "" || /[\\/\p{Cc}]/u.test(name)) {
    fail(`'${name}' cannot be the game's name`, places.name, "a name is not empty, and has no / or \\ in it");
  }
}

/** `places` says where the options that came from a file stand in it. */
export function toSettings(main: string, target: OutputTarget, options: Options, places: OptionPlaces = {}): Settings {
  const name = options.name ?? main.replace(/^.*\//, "").replace(/(?<=.)\.[^.]*$/, "");
  checkOptions(options, name, places);
  const defaults = defaultSettings(main, name);
  return {
    ...defaults,
    target: target === "web" ? "128k" : target,
    web: target === "web",
    imagesFolder: options.images,
    tracksFolder: options.tracks,
    effectsFile: options.sfx,
    loadingScreenFile: options.loadScr,
    charsetFile: options.charset,
    tokensFile: options.tokens,
    imageLines: options.imageLines ?? defaults.imageLines,
    wyz: options.useWyz ?? defaults.wyz,
    disk720: target === "plus3" && (options.disk720 ?? defaults.disk720),
    pauseSeconds: options.pauseAfterLoad ?? defaults.pauseSeconds,
    strictColons: !options.noStrictColons,
    dialect: options.dialect,
    includeFolders: options.includePaths ?? [],
    libraryFolders: options.libPaths ?? [],
    importFolders: options.importPaths ?? [],
    debugStack: options.debugStack ?? defaults.debugStack,
    debugErrors: options.debugErrors ?? defaults.debugErrors,
    silenced: options.silenced ?? [],
  };
}
