import { type Diagnostic, warning } from "../../diagnostics/mod.ts";
import { isBundled, type Reading } from "../../language/mod.ts";
import { Flow } from "../flow/mod.ts";
import { type Assets, warnOfMissingAssets } from "./assets.ts";
import { warnOfMenus } from "./menus.ts";
import { warnOfSharedVariables, warnOfUnusedNames } from "./names.ts";
import { warnOfSubroutines } from "./subroutines.ts";
import { warnOfUnreachableText } from "./unreachable.ts";
import { warnOfValues } from "./values.ts";
import { keyOf, type Warn } from "./warn.ts";

/** The warnings that take the whole story to see, in the order of its files and lines. One with errors gets none. */
export function findWarnings(reading: Reading, assets: Assets): Diagnostic[] {
  const { story, files } = reading;
  if (!story) return [];
  const found = new Map<string, Diagnostic>();
  const warn: Warn = (code, message, place, hint) => {
    if (assets.settings.silenced.includes(code) || isBundled(place.file)) return;
    found.set(`${keyOf(place)} ${message}`, warning(code, message, place, hint));
  };
  const flow = new Flow(story.steps);
  warnOfUnusedNames(reading, story, warn);
  warnOfSharedVariables(reading, story, warn);
  warnOfUnreachableText(reading, flow, warn);
  warnOfSubroutines(flow, warn);
  warnOfMenus(flow, warn);
  warnOfValues(story, warn);
  warnOfMissingAssets(story, assets, warn);
  const ranks = new Map([...files.keys()].map((path, rank) => [path, rank]));
  return [...found.values()].sort((a, b) =>
    ranks.get(a.file!)! - ranks.get(b.file!)! || a.line! - b.line! || a.column! - b.column!
  );
}
