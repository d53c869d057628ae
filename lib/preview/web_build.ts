import type { Cache } from "../cache/mod.ts";
import { type Compilation, compile, type Progress, type Settings } from "../compile/mod.ts";
import { isMisfit } from "../link/mod.ts";
import type { Sources } from "../sources/mod.ts";

/** A saved game holds as much of the name as a disk allows, so that it still loads when the story outgrows the 128K. */
const NAME_LENGTH = 8;

/** Builds for the 128K or, if the story is too large for that, for a +3 with the larger disk. */
export async function compileForWeb(
  sources: Sources,
  settings: Settings,
  cache: Cache,
  progress?: Progress,
): Promise<Compilation> {
  const name = [...settings.name].slice(0, NAME_LENGTH).join("");
  // Finding that a story does not fit is slow, so a watch finds it out once.
  const known = cache.remember("web machine", settings.main, () => ({ needsDisk: false }));
  if (!known.needsDisk) {
    const compilation = await compile(sources, { ...settings, name }, cache, progress);
    known.needsDisk = compilation.diagnostics.some(isMisfit);
    if (!known.needsDisk) return compilation;
  }
  return compile(sources, { ...settings, name, target: "plus3", disk720: true }, cache, progress);
}
