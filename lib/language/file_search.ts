// Where INCLUDE, INCLUDE LIB and IMPORT look for a file.
import { bundledLibraries } from "../../templates/libraries/mod.ts";
import type { Settings } from "../compile/settings.ts";
import { closest, type Diagnostic, fail, InputError } from "../diagnostics/mod.ts";
import { decodeText, type SourceFile, type Sources } from "../sources/mod.ts";
import { LIMITS } from "./limits.ts";

export const BUNDLED_FOLDER = "<lib>/";

export interface FoundFile {
  path: string;
  /** Empty if there are `faults`. */
  text: string;
  /** Why the file cannot be read as text. */
  faults?: Diagnostic[];
}

export function isBundled(path: string): boolean {
  return path.startsWith(BUNDLED_FOLDER);
}

export class FileSearch {
  /** Every answer so far, so that a file is read and decoded once however often it is named. */
  readonly #found = new Map<string, FoundFile | undefined>();

  constructor(private readonly sources: Sources, private readonly settings: Settings) {}

  main(): FoundFile | undefined {
    return this.#read(this.settings.main);
  }

  included(path: string, from: string): FoundFile | undefined {
    return this.#first(path, [folderOf(from), "", ...this.settings.includeFolders]);
  }

  library(path: string): FoundFile | undefined {
    return this.#first(path, [...this.settings.libraryFolders, BUNDLED_FOLDER]);
  }

  imported(path: string, from: string): FoundFile | undefined {
    return this.#first(path, [folderOf(from), folderOf(this.settings.main), ...this.settings.importFolders]);
  }

  /** What to say of a file that INCLUDE or IMPORT did not find. */
  hintForFile(path: string, from: string): string | undefined {
    const name = path.slice(folderOf(path).length);
    if (this.library(name)) return `there is a library of that name: write INCLUDE LIB "${name}"`;
    const names = isBundled(from) ? [] : this.sources.list(join(folderOf(from), folderOf(path))) ?? [];
    const meant = likelyFile(name, names.filter((other) => other !== from.slice(folderOf(from).length)));
    return meant && `did you mean "${folderOf(path)}${meant}"?`;
  }

  hintForLibrary(name: string): string {
    const bundled = Object.keys(bundledLibraries).filter((file) => file.endsWith(".cyd"));
    const names = [...this.settings.libraryFolders.flatMap((folder) => this.sources.list(folder) ?? []), ...bundled];
    const meant = likelyFile(name, names);
    return meant ? `did you mean "${meant}"?` : `the bundled libraries are ${bundled.join(", ")}`;
  }

  #first(path: string, folders: string[]): FoundFile | undefined {
    for (const folder of folders) {
      const file = this.#read(join(folder, path));
      if (file) return file;
    }
  }

  #read(path: string): FoundFile | undefined {
    if (!this.#found.has(path)) this.#found.set(path, isBundled(path) ? readBundled(path) : this.#readSource(path));
    return this.#found.get(path);
  }

  #readSource(path: string): FoundFile | undefined {
    try {
      const file = this.sources.read(path);
      return file && { path: file.path, text: decode(file) };
    } catch (cause) {
      if (!(cause instanceof InputError)) throw cause;
      return { path: cause.diagnostics[0]?.file ?? path, text: "", faults: cause.diagnostics };
    }
  }
}

/** A shared extension does not make two names alike. */
function likelyFile(name: string, names: string[]): string | undefined {
  const stemOf = (file: string) => file.replace(/\.[^.]*$/, "");
  const stem = closest(stemOf(name), names.map(stemOf));
  const alike = names.filter((other) => stemOf(other) === stem);
  return closest(name, alike) ?? alike.find((other) => /\.cyd$/i.test(other));
}

function decode(file: SourceFile): string {
  // No encoding that we read takes more than three bytes for a UTF-16 unit.
  if (file.bytes.length <= 3 * LIMITS.storyLength) return decodeText(file);
  fail(`this file is over ${LIMITS.storyLength} characters long`, { file: file.path });
}

function readBundled(path: string): FoundFile | undefined {
  const name = path.slice(BUNDLED_FOLDER.length).toLowerCase();
  if (Object.hasOwn(bundledLibraries, name)) return { path: BUNDLED_FOLDER + name, text: bundledLibraries[name]! };
}

function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
}

function join(folder: string, path: string): string {
  if (folder === "" || /^([\\/]|[A-Za-z]:[\\/])/.test(path)) return path;
  return /[\\/]$/.test(folder) ? folder + path : `${folder}/${path}`;
}
