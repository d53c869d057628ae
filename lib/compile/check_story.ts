import type { Cache } from "../cache/mod.ts";
import type { Diagnostic } from "../diagnostics/mod.ts";
import type { Reading } from "../language/mod.ts";
import type { Sources } from "../sources/mod.ts";
import { readScripts } from "./read_scripts.ts";
import type { Settings } from "./settings.ts";

/** The scripts' errors and every warning, without making a game. */
export async function checkStory(
  sources: Sources,
  settings: Settings,
  cache: Cache,
): Promise<{ diagnostics: Diagnostic[]; reading: Reading }> {
  return await readScripts(sources, settings, cache);
}
