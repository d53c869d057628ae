import { fail, type Span } from "../diagnostics/mod.ts";
import { decodeText, placeIn } from "./decode.ts";
import type { SourceFile } from "./sources.ts";

const SPACE = /[ \t\n]*/y;
const SCALAR = /-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?(?![\w.])|true|false|null/y;
const STRING_PIECE = /[ !#-[\]-\uffff]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y;
/** A proper string, one in a word processor's quotes, or a no-break space between values. */
const TYPOGRAPHY = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|[“„]([^“”"\n]*)[”“]|[\u00a0\u202f]/g;

/** Finds what `JSON.parse` objected to, as its own messages often give no place. */
function reportFault(text: string, file: string): never {
  let at = 0;
  const take = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const isThere = pattern.test(text);
    if (isThere) at = pattern.lastIndex;
    return isThere;
  };
  const takeMark = (mark: string) => take(SPACE) && text[at] === mark && ++at > 0;
  const expected = (what: string, hint?: string): never => {
    const found = at < text.length ? text[at] === "\n" ? "the line ends" : `found '${text[at]}'` : "the file ends";
    const advice = { "/": "JSON has no comments", "'": "JSON strings take double quotes" }[text[at] ?? ""];
    fail(`this is not valid JSON: expected ${what}, but ${found}`, placeIn(text, at, file), hint ?? advice);
  };
  const takeString = () => {
    if (!takeMark('"')) return false;
    while (take(STRING_PIECE));
    if (text[at] !== '"') expected("a closing quote", text[at] === "\\" ? "a backslash is written \\\\" : undefined);
    return ++at > 0;
  };

  const closers: string[] = [];
  for (let isAfterComma = false;;) {
    take(SPACE);
    const hint = isAfterComma && text[at] === closers.at(-1) ? "the last item takes no comma after it" : undefined;
    if (closers.at(-1) === "}") {
      if (!takeString()) expected("a key in double quotes", hint);
      if (!takeMark(":")) expected("':'");
    }
    const closer = takeMark("[") ? "]" : takeMark("{") ? "}" : undefined;
    isAfterComma = false;
    if (closer && !takeMark(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer && !takeString() && !take(SCALAR)) expected("a value", hint);
    while (closers.length > 0 && takeMark(closers.at(-1)!)) closers.pop();
    if (closers.length === 0 && take(SPACE)) expected("nothing more");
    isAfterComma = takeMark(",") || expected(`',' or '${closers.at(-1)}'`);
  }
}

function plainText(file: SourceFile): string {
  return decodeText(file).replace(TYPOGRAPHY, (whole, quoted?: string) => {
    return whole.startsWith('"') ? whole : quoted === undefined ? " " : `"${quoted}"`;
  });
}

export function readJson(file: SourceFile): unknown {
  const text = plainText(file);
  try {
    return JSON.parse(text);
  } catch {
    reportFault(text, file.path);
  }
}

/** Where an item of a file's list starts, which `JSON.parse` does not tell. */
export function placeOfItem(file: SourceFile, index: number): Span {
  const text = plainText(file);
  let depth = 0;
  let item = 0;
  let start = 0;
  for (const token of text.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|\S/g)) {
    start = token.index;
    if (depth === 1 && item === index) break;
    if (token[0] === "[" || token[0] === "{") depth++;
    else if (token[0] === "]" || token[0] === "}") depth--;
    else if (token[0] === "," && depth === 1) item++;
  }
  return placeIn(text, start, file.path);
}
