// Settings come from flags, then cyd_project.ini, then make_adv, then the folder's conventions.
import type { Cache } from "../cache/mod.ts";
import type { Settings } from "../compile/settings.ts";
import { type Diagnostic, fail, unsilenced, warning } from "../diagnostics/mod.ts";
import { decodeText } from "../sources/mod.ts";
import { diskCache } from "./disk_cache.ts";
import { DiskSources } from "./disk_sources.ts";
import { attempt, statOf } from "./file_errors.ts";
import { PROJECT_FILE, readIni } from "./ini.ts";
import { readMakeAdv } from "./make_adv.ts";
import { mapPaths, type OptionPlaces, type Options, type OutputTarget, toSettings } from "./options.ts";
import { basename, dirname, join, resolve } from "./paths.ts";
import { checkStated, type StatedOptions } from "./stated_options.ts";

export interface Project {
  /** For the first target. The web target's machine is the 128K. */
  settings: Settings;
  targets: [OutputTarget, ...OutputTarget[]];
  sources: DiskSources;
  /** Kept in the output folder, which is not made until something is stored. */
  cache: Cache;
  /** Absolute. */
  outputFolder: string;
  /** Everything asked for, from wherever. Paths are as `sources` takes them. */
  options: Options;
  /** About the project's settings. */
  warnings: Diagnostic[];
}

/** Where a project is, and its main script if that is how it was named. */
export interface ProjectPlace {
  root: string;
  script?: string;
}

const CONVENTIONS = {
  images: "IMAGES",
  tracks: "TRACKS",
  sfx: "SFX.ASM",
  loadScr: "IMAGES/LOAD.scr",
  charset: "charset.json",
  tokens: "tokens.json",
} as const;
export const SETTINGS_FILE = /^(cyd_project\.ini|make_adv\.(sh|cmd))$/i;
const LOADING_PNG = "IMAGES/LOAD.png";

/** Their values add up, those that win coming first. */
const LISTS = ["silenced", "includePaths", "libPaths", "importPaths"] as const;

/** `path` is a folder, a main script or a project file. */
export function findProject(path: string): ProjectPlace {
  const location = new DiskSources(Deno.cwd()).locate(path);
  const info = statOf(location) ?? fail("there is no such file or folder", { file: path });
  if (info.isDirectory) return { root: location };
  if (SETTINGS_FILE.test(basename(location))) return { root: dirname(location) };
  return claimant(location) ?? { root: dirname(location), script: basename(location) };
}

/** The project of the nearest project file, if that names the script, which may be in a subfolder, as its main one. */
function claimant(script: string): ProjectPlace | undefined {
  for (let root = dirname(script); root !== dirname(root); root = dirname(root)) {
    const sources = new DiskSources(root), file = attempt(() => sources.read(PROJECT_FILE));
    if (!file) continue;
    const main = attempt(() => readIni(file, []).options.main);
    return main !== undefined && attempt(() => sources.locate(main)) === script ? { root, script: main } : undefined;
  }
}

/** The first of `layers` that says which script is the main one, and that script, if it exists. */
function statedMain(sources: DiskSources, layers: StatedOptions[]) {
  for (const layer of layers) {
    const { main, name } = layer.options;
    if (main !== undefined) return { layer, path: sources.read(main)?.path };
    const path = name === undefined ? undefined : sources.read(`${name}.cyd`)?.path;
    if (path !== undefined) return { layer, path };
  }
}

/** The script that names most of the others. Of equals, the shortest name is the least likely to be a copy's. */
function likeliestMain(sources: DiskSources, scripts: string[]): string {
  const ranked = scripts.map((name) => {
    const text = attempt(() => decodeText(sources.read(name)!).toLowerCase()) ?? "";
    return { name, named: scripts.filter((other) => other !== name && text.includes(other.toLowerCase())).length };
  });
  return ranked.sort((a, b) => b.named - a.named || a.name.length - b.name.length)[0]!.name;
}

function onlyScript(sources: DiskSources): string {
  const scripts = (sources.list(".") ?? []).filter((name) => /\.cyd$/i.test(name));
  const place = { file: sources.root };
  if (scripts.length === 0) fail("there is no .cyd script in this folder", place, "'cyd init FOLDER' starts a project");
  if (scripts.length === 1) return scripts[0]!;
  const hint = `name it on the command line, or write 'main = ${likeliestMain(sources, scripts)}' in ${PROJECT_FILE}`;
  fail(`which of these is the main script: ${scripts.join(", ")}?`, place, hint);
}

/** A name that a file gives to one script is not passed on to another that was asked for above it. */
function chooseMain(sources: DiskSources, layers: StatedOptions[]): { main: string; name?: string } {
  const stated = statedMain(sources, layers);
  if (stated && stated.path === undefined) {
    fail(`there is no script '${stated.layer.options.main}'`, stated.layer.places.main);
  }
  const main = stated?.path ?? onlyScript(sources);
  const naming = layers.find((layer, index) => {
    if (layer.options.name === undefined) return false;
    const own = statedMain(sources, [layer])?.path;
    return index === 0 || own === main || own === undefined && (index === 1 || !stated);
  });
  return { main, name: naming?.options.name };
}

/** Fills in the usual files, and leaves out those that are missing, unless a flag named them. */
function findAssets(sources: DiskSources, options: Options, places: OptionPlaces, given: Options) {
  const warnings: Diagnostic[] = [];
  for (const [key, usual] of Object.entries(CONVENTIONS) as [keyof typeof CONVENTIONS, string][]) {
    if (given[key] !== undefined) continue;
    const path = options[key] ?? usual;
    const exists = key === "images" || key === "tracks" ? sources.list(path) : sources.read(path);
    options[key] = exists && path;
    const isUsual = path.replace(/^\.[\\/]/, "").replaceAll("\\", "/").toLowerCase() === usual.toLowerCase();
    if (!exists && isUsual && key === "loadScr" && sources.read(LOADING_PNG)) options[key] = LOADING_PNG;
    if (!exists && !isUsual && key !== "tokens") {
      warnings.push(warning("settings", `there is no '${path}', so the game is built without it`, places[key]));
    }
  }
  return warnings;
}

/** A script's -T or -C may write JSON in the project, but never a file that a build reads. */
function dropUnsafeExports(sources: DiskSources, options: Options, places: OptionPlaces, given: Options) {
  const warnings: Diagnostic[] = [];
  for (const key of ["exportTokens", "exportCharset"] as const) {
    const path = options[key];
    if (path === undefined || given[key] !== undefined) continue;
    const location = sources.locate(path);
    const isInput = [...sources.reads.keys()].some((input) => sources.locate(input) === location);
    const isInside = location.startsWith(join(sources.root, "/"));
    if (isInside && !isInput && /(?<!\bimages)\.json$/i.test(path)) continue;
    options[key] = undefined;
    const hint = "a script may only export to a .json file in the project that the build does not read";
    warnings.push(warning("settings", `'${path}' is not written`, places[key], hint));
  }
  return warnings;
}

/** Reads a project's settings through `sources`. `memory` carries work over from an earlier build. */
export function readProject(sources: DiskSources, script: string | undefined, flags: Options, memory?: Cache): Project {
  const warnings: Diagnostic[] = [];
  const given = mapPaths(flags, (path) => sources.shown(resolve(path)));
  const iniFile = sources.read(PROJECT_FILE);
  const ini = iniFile ? readIni(iniFile, warnings) : { options: {}, places: {} };
  const makeAdv = readMakeAdv(sources, warnings);
  warnings.push(...checkStated(ini, given), ...checkStated(makeAdv, { ...ini.options, ...given }));
  const { main, name } = chooseMain(sources, [{ options: { ...given, main: script }, places: {} }, ini, makeAdv]);

  const layers: Options[] = [makeAdv.options, ini.options, given];
  const options: Options = Object.assign({}, ...layers, { main, name });
  for (const key of LISTS) Object.assign(options, { [key]: layers.toReversed().flatMap((layer) => layer[key] ?? []) });
  const places: OptionPlaces = { ...makeAdv.places, ...ini.places };
  for (const key of Object.keys(given)) delete places[key as keyof Options];
  warnings.push(...findAssets(sources, options, places, given));
  warnings.push(...dropUnsafeExports(sources, options, makeAdv.places, given));

  const [target = "128k", ...others] = new Set(options.target);
  const outputFolder = sources.locate(options.output ?? "OUTPUT");
  return {
    settings: toSettings(main, target, options, places),
    targets: [target, ...others],
    sources,
    cache: diskCache(join(outputFolder, "cyd_cache"), memory),
    outputFolder,
    options,
    warnings: unsilenced(warnings, options.silenced),
  };
}

/** Paths in `flags` start at the current folder. Throws an InputError if the project cannot be made out. */
export function openProject(path = ".", flags: Options = {}): Project {
  const { root, script } = findProject(path);
  return readProject(new DiskSources(root), script, flags);
}
