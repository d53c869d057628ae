// What a build may be asked to write besides the game.
import type { Compilation } from "../compile/compilation.ts";
import type { Settings } from "../compile/settings.ts";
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

/** The files of `-T` and `-C`. */
export function exportedFiles({ tokensJson }: Compilation, sources: DiskSources, options: Options): OutputFile[] {
  const files: OutputFile[] = [];
  if (options.exportTokens !== undefined && tokensJson) {
    files.push({ path: sources.locate(options.exportTokens), content: tokensJson() });
  }
  if (options.exportCharset !== undefined) {
    // Not the game's own font, which may have lent unused codes to this story's rarer letters.
    const charset = options.charset === undefined ? undefined : sources.read(options.charset);
    const content = charsetJson(charset ? readCharset(charset) : defaultFont());
    files.push({ path: sources.locate(options.exportCharset), content });
  }
  return files;
}
