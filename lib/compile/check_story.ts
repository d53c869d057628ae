import type { Cache } from "../cache/mod.ts";
import type { Diagnostic } from "../diagnostics/mod.ts";
import type { Reading } from "../language/mod.ts";
import type { Sources } from "../sources/mod.ts";
import { AssetReader } from "./asset_reader.ts";
import { gather } from "./gather.ts";
import { readScripts } from "./read_scripts.ts";
import type { Settings } from "./settings.ts";

/** The scripts' errors and every warning, without making a game. */
export async function checkStory(
  sources: Sources,
  settings: Settings,
  cache: Cache,
): Promise<{ diagnostics: Diagnostic[]; reading: Reading }> {
  const { reading, diagnostics } = await readScripts(sources, settings, cache);
  const assets = new AssetReader(sources, settings, cache, diagnostics);
  const effects = await gather(diagnostics, async () => (await assets.effects())?.count ?? 0);
  // Loaded only now, so that a build does not wait for it.
  const { findWarnings } = await import("../analysis/mod.ts");
  const warnings = await gather(diagnostics, () => findWarnings(reading, { sources, settings, effects }));
  return { reading, diagnostics: diagnostics.concat(warnings ?? []) };
}
