import type { Cache } from "../cache/mod.ts";
import { hasErrors, unsilenced, warning } from "../diagnostics/mod.ts";
import { withLentGlyphs } from "../font/mod.ts";
import { link } from "../link/mod.ts";
import type { Sources } from "../sources/mod.ts";
import { suggestTokens, tokensJson } from "../text/mod.ts";
import { AssetReader } from "./asset_reader.ts";
import type { Compilation, Progress } from "./compilation.ts";
import { gather } from "./gather.ts";
import { readScripts } from "./read_scripts.ts";
import type { Settings } from "./settings.ts";

/** Builds a game. It reads only `sources` and writes nothing; a mistake in them is a diagnostic, never an exception. */
export async function compile(
  sources: Sources,
  settings: Settings,
  cache: Cache,
  progress?: Progress,
): Promise<Compilation> {
  const { font: ownFont, reading: { story }, diagnostics } = await readScripts(sources, settings, cache);
  const assets = new AssetReader(sources, settings, cache, diagnostics, progress);
  const tokens = await gather(diagnostics, () => assets.tokens());
  const pictures = await gather(diagnostics, () => assets.pictures()) ?? [];
  const loadingScreen = await gather(diagnostics, () => assets.loadingScreen());
  const music = await gather(diagnostics, () => assets.music());
  const effects = await gather(diagnostics, () => assets.effects());

  const linked = !story || hasErrors(diagnostics) ? undefined : await gather(diagnostics, () => {
    const narrowToo = story.steps.some((step) => step.kind === "command" && step.name === "CHARSET");
    const font = withLentGlyphs(ownFont, story.lentCodes, narrowToo);
    return link({ settings, sources, story, font, pictures, music, effects, loadingScreen }, cache, progress);
  });
  if (linked?.droppedUnreached) {
    const message = "passages that nothing leads to were left out, to make the game fit";
    diagnostics.push(warning("left-out", message, { file: settings.main }, "`cyd check` lists them"));
  }
  return {
    diagnostics: unsilenced(diagnostics, settings.silenced),
    story,
    game: linked?.game,
    pictures,
    tokensJson: linked && (() => tokensJson(tokens ?? suggestTokens(linked.codec))),
  };
}
