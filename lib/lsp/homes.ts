// Which main scripts a file may belong to. Nothing in an included file says so.
import { attempt, basename, dirname, readProject, SETTINGS_FILE } from "../project/mod.ts";
import { decodeLeniently } from "../sources/mod.ts";
import { BufferedSources, type Buffers } from "./buffers.ts";
import type { Home } from "./checked_project.ts";

const FOLDERS_SEARCHED = 5;

/** `stated` is the main script of the nearest project file. `others` are scripts up to there that have an INCLUDE. */
export function possibleHomes(location: string, buffers: Buffers): { stated?: Home; others: Home[] } {
  const others: Home[] = [];
  let root = dirname(location);
  for (let level = 0; level < FOLDERS_SEARCHED && root !== dirname(root); level++, root = dirname(root)) {
    const sources = new BufferedSources(root, buffers), names = attempt(() => sources.list(".")) ?? [];
    for (const script of names.filter((name) => /\.cyd$/i.test(name))) {
      const file = attempt(() => sources.read(script));
      if (file && /\binclude\s*["'“‘]/i.test(decodeLeniently(file.bytes))) others.push({ root, script });
    }
    if (!names.some((name) => SETTINGS_FILE.test(name))) continue;
    const script = attempt(() => readProject(sources, undefined, {}))?.settings.main;
    return { stated: script === undefined ? undefined : { root, script }, others };
  }
  return { others };
}

export function ownHome(location: string, uri: string): Home {
  return location === uri ? { script: uri } : { root: dirname(location), script: basename(location) };
}
