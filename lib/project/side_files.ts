// What a build may be asked to write besides the game.
import type { Compilation } from "../compile/compilation.ts";
import type { Settings } from "../compile/settings.ts";
import { fail } from "../diagnostics/mod.ts";
import { charsetJson, defaultFont, readCharset } from "../font/mod.ts";
import { debugMapText } from "../link/mod.ts";
import type { DiskSources } from "./disk_sources.ts";
import type { Options } from "./options.ts";
import { join } from "./paths.ts";
import type { OutputFile } from "./write.ts";

/** The `.map` file of `--debug-errors`, to lie beside the game. */
export function debugMap({ game, story }: Compilation, settings: Settings, folder: string, name: string): OutputFile[] {
  if (!settings.debugErrors || !game || !story) return [];
  return [{ path: join(folder, `${name}.map`), content: debugMapText(game, story) }];
}

/** Where an export goes. It may replace `origin`, the file that it was read from, but no script and no other input. */
function exportPath(sources: DiskSources, path: string, origin: string | undefined): string {
  const location = sources.locate(path), isIt = (other: string) => sources.locate(other) === location;
  const isInput = [...sources.reads].some(([input, file]) => file && !(file instanceof Error) && isIt(input));
  if (/\.cyd$/i.test(path) || isInput && !(origin !== undefined && isIt(origin))) {
    fail(
      "an export would replace one of the story's own files",
      { file: path },
      "-T and -C name a .json file to write",
    );
  }
  return location;
}

/** The files of `-T` and `-C`. */
export function exportedFiles({ tokensJson }: Compilation, sources: DiskSources, options: Options): OutputFile[] {
  const files: OutputFile[] = [];
  if (options.exportTokens !== undefined && tokensJson) {
    files.push({ path: exportPath(sources, options.exportTokens, options.tokens), content: tokensJson() });
  }
  if (options.exportCharset !== undefined) {
    // Not the game's own font, which may have lent unused codes to this story's rarer letters.
    const charset = options.charset === undefined ? undefined : sources.read(options.charset);
    const content = charsetJson(charset ? readCharset(charset) : defaultFont());
    files.push({ path: exportPath(sources, options.exportCharset, options.charset), content });
  }
  return files;
}
