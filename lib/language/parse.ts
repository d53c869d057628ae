import { ParseState } from "./parse_state.ts";
import { parse } from "./parser.generated.js";
import type { Script } from "./syntax.ts";

/** Reads one file, whatever is wrong with it. `declared` holds the newer keywords that the story uses as names. */
export function parseScript(path: string, text: string, declared: ReadonlySet<string> = new Set()): Script {
  const state = new ParseState(path, text, declared);
  parse(text, { state });
  return state.script;
}
