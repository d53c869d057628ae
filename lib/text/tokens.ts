// tokens.json, the original's list of abbreviations. Ours is written for the original's sake, and an author's is only
// checked.
import { fail } from "../diagnostics/mod.ts";
import { placeOfItem, readJson, type SourceFile } from "../sources/mod.ts";
import type { TextCodec } from "./codec.ts";

const MOST_TOKENS = 128;
/** In a nested list, this character and those after it stand for the list's own entries. */
const FIRST_REFERENCE = 128;
const DEEPEST_NESTING = 3;
const LONGEST_TOKEN = 4096;

/** The abbreviations as glyph codes, with nested ones spelled out. Those that mean nothing are left out. */
export function readTokens(file: SourceFile): string[] {
  const list = readJson(file), place = { file: file.path };
  if (!Array.isArray(list)) fail("a tokens file must be a list of strings", place, 'for example ["the ", "and "]');
  if (list.length > MOST_TOKENS) fail(`there are ${list.length} abbreviations, and the most is ${MOST_TOKENS}`, place);
  const tokens = list.map((token: unknown, index) =>
    typeof token === "string" ? token : fail(`abbreviation ${index + 1} is not a string`, placeOfItem(file, index))
  );
  let spelled: (string | undefined)[] = [];
  for (let depth = 0; depth <= DEEPEST_NESTING; depth++) spelled = tokens.map((token) => spellOut(token, spelled));
  return spelled.filter((token) => token !== undefined);
}

function spellOut(token: string, known: readonly (string | undefined)[]): string | undefined {
  let text = "";
  for (const character of token) {
    const code = character.charCodeAt(0);
    const part = code < FIRST_REFERENCE ? character : known[code - FIRST_REFERENCE];
    if (part === undefined || text.length + part.length > LONGEST_TOKEN) return undefined;
    text += part;
  }
  return text || undefined;
}

export function tokensJson(tokens: readonly string[]): string {
  const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `[${tokens.map((token) => JSON.stringify(token).replace(/[^ -~]/g, escape)).join(", ")}]\n`;
}

/** The dictionary's most useful phrases, longest first because the original tries them in order. */
export function suggestTokens(codec: TextCodec): string[] {
  const savings = new Map<string, number>();
  for (const { text, share } of codec.phrases()) {
    if (text.length < 2 || share === 0 || [...text].some((glyph) => glyph.charCodeAt(0) >= FIRST_REFERENCE)) continue;
    savings.set(text, (savings.get(text) ?? 0) + share * (text.length - 1));
  }
  const best = [...savings].sort(([, a], [, b]) => b - a).slice(0, MOST_TOKENS);
  return best.map(([text]) => text).sort((a, b) => b.length - a.length);
}
