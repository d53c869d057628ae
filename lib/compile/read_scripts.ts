import type { Cache } from "../cache/mod.ts";
import type { Diagnostic } from "../diagnostics/mod.ts";
import { defaultFont, type Font, readCharset } from "../font/mod.ts";
import { type Reading, readStory } from "../language/mod.ts";
import type { Sources } from "../sources/mod.ts";
import { gather, requireFile } from "./gather.ts";
import type { Settings } from "./settings.ts";

/** The font comes first, since it may name characters that the story uses. */
export async function readScripts(
  sources: Sources,
  settings: Settings,
  cache: Cache,
): Promise<{ font: Font; reading: Reading; diagnostics: Diagnostic[] }> {
  const diagnostics: Diagnostic[] = [], { charsetFile } = settings;
  const charset = await gather(
    diagnostics,
    () => charsetFile && readCharset(requireFile(sources, charsetFile, "charset")),
  );
  const font = charset || defaultFont(), reading = readStory(sources, settings, cache, font.characters);
  return { font, reading, diagnostics: diagnostics.concat(reading.diagnostics) };
}
