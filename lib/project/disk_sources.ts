// The compiler's view of real files. It notes all that it is asked for, found or not, so that the watcher can tell
// exactly when a build would come out differently.
import { fail } from "../diagnostics/mod.ts";
import type { SourceFile, Sources } from "../sources/mod.ts";
import { attempt, causeOf, statOf } from "./file_errors.ts";
import { dirname, join, relative, resolve } from "./paths.ts";

const MAX_FILE_MEGABYTES = 64;
/** A longer path is taken as it is spelt, since the search grows with the square of its length. */
const LONGEST_SEARCHED = 1024;

/** What systems and editors leave lying about. */
const STRAY = /^(\.|~\$|#.*#$|thumbs\.db$|desktop\.ini$)|~$/i;

function folded(name: string): string {
  return name.normalize("NFC").toLowerCase();
}

/** One build's view of the disk: a file is read once, so a save during the build cannot give it two versions. */
export class DiskSources implements Sources {
  /** By the path asked for. An error stands for what could not be read. */
  readonly reads = new Map<string, SourceFile | Error | undefined>();
  readonly listings = new Map<string, string[] | Error | undefined>();
  /** The folders in which a change could alter any of the above. */
  readonly folders = new Set<string>();
  readonly #entries = new Map<string, string[] | undefined>();

  /** `root` is absolute. */
  constructor(readonly root: string) {}

  read(path: string): SourceFile | undefined {
    return this.#noted(this.reads, path, (location) => {
      const info = statOf(location);
      if (!info || info.isDirectory) return undefined;
      const file = this.shown(location);
      if (!info.isFile) fail("this is not an ordinary file", { file });
      if (info.size > MAX_FILE_MEGABYTES * 2 ** 20) {
        fail(`this file is over ${MAX_FILE_MEGABYTES} MB, far more than a game can use`, { file });
      }
      try {
        this.folders.add(dirname(Deno.realPathSync(location)));
        return { path: file, bytes: Deno.readFileSync(location) };
      } catch (problem) {
        fail(`this file cannot be read: ${causeOf(problem)}`, { file });
      }
    });
  }

  list(folder: string): string[] | undefined {
    return this.#noted(this.listings, folder, (location) => {
      if (!statOf(location)?.isDirectory) return undefined;
      const names = this.#namesIn(location) ?? fail("this folder cannot be read", { file: this.shown(location) });
      return names.filter((name) => !STRAY.test(name) && statOf(join(location, name))?.isFile).sort();
    });
  }

  /** The absolute path, spelt as on the disk for as far as it exists. */
  locate(path: string): string {
    const wanted = resolve(this.root, path.replaceAll("\\", "/"));
    if (wanted.length > LONGEST_SEARCHED) return wanted;
    const parent = dirname(wanted);
    // The way to the root is spelt rightly already, and its folders are none of the project's business.
    if (parent === wanted || join(this.root, "/").startsWith(join(wanted, "/"))) return wanted;
    const folder = this.locate(parent);
    const name = wanted.slice(parent.length).replace(/^[\\/]/, "");
    const names = this.#namesIn(folder) ?? [];
    if (names.includes(name)) return join(folder, name);
    const alike = names.filter((other) => folded(other) === folded(name)).sort();
    if (alike.length > 1) {
      const file = this.shown(join(folder, name));
      fail(`this could be ${alike.join(" or ")}, whose names differ only in case`, { file }, "rename one of them");
    }
    return join(folder, alike[0] ?? name);
  }

  /** A location as messages show it: from the root, unless it is far from there. */
  shown(location: string): string {
    const fromRoot = relative(this.root, location).replaceAll("\\", "/");
    return fromRoot.startsWith("../../") ? location.replaceAll("\\", "/") : fromRoot || ".";
  }

  #namesIn(folder: string): string[] | undefined {
    this.folders.add(folder);
    if (!this.#entries.has(folder)) {
      this.#entries.set(folder, attempt(() => Array.from(Deno.readDirSync(folder), ({ name }) => name)));
    }
    return this.#entries.get(folder);
  }

  #noted<T>(notes: Map<string, T | Error | undefined>, path: string, look: (location: string) => T | undefined) {
    if (!notes.has(path)) {
      try {
        notes.set(path, look(this.locate(path)));
      } catch (problem) {
        notes.set(path, problem as Error);
      }
    }
    const found = notes.get(path);
    if (found instanceof Error) throw found;
    return found;
  }
}
