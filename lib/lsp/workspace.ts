// The open texts, and the projects that they belong to, checked again after each change.
import { type Cache, memoryCache } from "../cache/mod.ts";
import { type Buffers, locationOf } from "./buffers.ts";
import { CheckedProject, type Home } from "./checked_project.ts";
import { ownHome, possibleHomes } from "./homes.ts";

const keyOf = ({ root, script }: Home) => `${root}\n${script}`;

export class Workspace {
  readonly #buffers = new Map<string, { uri: string; text: string }>();
  /** By location. Finding one may read many stories, so it is kept while the author types. */
  readonly #homes = new Map<string, Home>();
  readonly #caches = new Map<string, Cache>();
  #projects?: Promise<Map<string, CheckedProject>>;

  /** With no text, the file was closed. */
  edit(uri: string, text?: string): void {
    const location = locationOf(uri);
    if (text === undefined) this.#buffers.delete(location), this.#homes.delete(location);
    else this.#buffers.set(location, { uri, text });
    this.#projects = undefined;
  }

  openUris(): string[] {
    return [...this.#buffers.values()].map(({ uri }) => uri);
  }

  noteDiskChange(): void {
    this.#homes.clear();
    this.#projects = undefined;
  }

  /** The project of each open file, by its location. */
  projects(): Promise<Map<string, CheckedProject>> {
    return this.#projects ??= this.#checkAll(new Map(this.#buffers));
  }

  async #checkAll(buffers: Buffers): Promise<Map<string, CheckedProject>> {
    const checked = new Map<string, CheckedProject>(), projects = new Map<string, CheckedProject>();
    const check = async (home: Home) => {
      const key = keyOf(home);
      if (!this.#caches.has(key)) this.#caches.set(key, memoryCache());
      if (!checked.has(key)) checked.set(key, await CheckedProject.check(home, buffers, this.#caches.get(key)!));
      return checked.get(key)!;
    };
    for (const [location, { uri }] of buffers) {
      const home = this.#homes.get(location), known = home && await check(home);
      projects.set(location, known?.scriptAt(location) ? known : await findProject(location, uri, buffers, check));
    }
    // A file that stood alone may just have been included by another open one, even from a distant folder.
    const open = [...projects.values()];
    for (const [location, project] of projects) {
      const wider = project.scriptAt(location) === project.main && widest(open, location);
      if (wider && sizeOf(wider) > sizeOf(project)) projects.set(location, wider);
      this.#homes.set(location, projects.get(location)!.home);
    }
    const inUse = new Set([...projects.values()].map(({ home }) => keyOf(home)));
    for (const key of this.#caches.keys()) if (!inUse.has(key)) this.#caches.delete(key);
    return projects;
  }
}

async function findProject(
  location: string,
  uri: string,
  buffers: Buffers,
  check: (home: Home) => Promise<CheckedProject>,
): Promise<CheckedProject> {
  const own = ownHome(location, uri);
  if (own.root === undefined) return await check(own);
  const { stated, others } = possibleHomes(location, buffers);
  if (stated && (await check(stated)).scriptAt(location)) return await check(stated);
  const candidates: CheckedProject[] = [];
  for (const home of others) candidates.push(await check(home));
  return widest(candidates, location) ?? await check(own);
}

function sizeOf({ reading }: CheckedProject): number {
  return reading?.files.size ?? 0;
}

/** Of the stories that have a file, the one with most files, which no other of them includes. */
function widest(projects: CheckedProject[], location: string): CheckedProject | undefined {
  return projects.filter((project) => project.scriptAt(location)).sort((a, b) => sizeOf(b) - sizeOf(a))[0];
}
