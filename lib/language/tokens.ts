// Cuts a script into tokens for an editor to colour. The syntax tree says where text and assembly are, and the table of
// names what each word is.
import type { Span } from "../diagnostics/mod.ts";
import { FUNCTION_FORMS, isKeyword } from "./keywords.ts";
import type { NameKind } from "./names.ts";
import type { Reading } from "./read_story.ts";

export type TokenKind =
  | NameKind
  | "text"
  | "assembly"
  | "comment"
  | "string"
  | "number"
  | "keyword"
  | "function"
  | "operator"
  /** `[[` and `]]`. */
  | "delimiter"
  /** A name that nothing defines. */
  | "unknown";

export interface Token {
  kind: TokenKind;
  span: Span;
  /** It is where a name is defined. */
  defines?: boolean;
}

const CODE = new RegExp(
  [
    /(?<comment>\/\*[^]*?(?:\*\/|$)|(?:--|\/\/|#(?![A-Za-z_]))[^\n]*)/,
    /(?<string>"[^"\n]*"|[“”„][^"“”„\n]*["“”]|['‘’][^'‘’\n]+['‘’])/,
    /(?<number>0[xX][\da-fA-F]+|0[bB][01]+|\d+)/,
    /(?<word>[A-Za-z_]\w*)/,
    /(?<operator>@@|<<|>>|<>|\.\.|[-+<>]=|[-+*\/%&|!<>=@#])/,
  ].map(({ source }) => source).join("|"),
  "g",
);

/** The tokens of one of the files read, in order. None spans lines. */
export function tokensOf({ files, names }: Reading, path: string): Token[] {
  const script = files.get(path)?.script;
  if (!script) return [];
  const { text, lines, statements } = script;
  const named = new Map<string, Omit<Token, "span">>();
  for (const { kind, span, references } of names.values()) {
    if (span.file === path) named.set(keyOf(span), { kind, defines: true });
    for (const reference of references) if (reference.file === path) named.set(keyOf(reference), { kind });
  }

  const tokens: Token[] = [];
  const add = (kind: TokenKind, start: number, stretch: string) => {
    for (const line of stretch.split("\n")) {
      if (line !== "") tokens.push({ kind, span: lines.span(start, start + line.length) });
      start += line.length + 1;
    }
  };
  const addCode = (start: number, end: number) => {
    const code = text.slice(start, end);
    let at = 0;
    let brackets = 0;
    // Between tokens lie brackets. They are counted as the grammar does, so that `[1]]]` ends the code once.
    let inCode = start > 0 && text.startsWith("\n", start - 1) && /^\s*ENDASM/.test(code);
    const addDelimiters = (until: number) => {
      for (; at < until; at++) {
        if (code.startsWith(inCode ? "]]" : "[[", at) && brackets === 0) {
          add("delimiter", start + at, code.slice(at, ++at + 1));
          inCode = !inCode;
        } else if (code[at] === "[") brackets++;
        else if (code[at] === "]" && brackets > 0) brackets--;
        else if (code[at] === "\n") brackets = 0;
      }
    };
    for (const { 0: written, index, groups } of code.matchAll(CODE)) {
      addDelimiters(index);
      at = index + written.length;
      const kind = (["comment", "string", "number", "operator"] as const).find((it) => groups![it] !== undefined);
      const span = lines.span(start + index, start + at);
      if (kind) add(kind, start + index, written);
      else tokens.push({ ...named.get(keyOf(span)) ?? { kind: kindOfWord(written) }, span });
    }
    addDelimiters(code.length);
  };

  let done = 0;
  for (const statement of statements) {
    if (statement.kind !== "text" && statement.kind !== "asm") continue;
    const stretch = statement.kind === "text" ? statement.text : statement.source;
    addCode(done, statement.start);
    add(statement.kind === "text" ? "text" : "assembly", statement.start, stretch);
    done = statement.start + stretch.length;
  }
  addCode(done, text.length);
  return tokens;
}

function keyOf({ line, column }: Span): string {
  return `${line}:${column}`;
}

function kindOfWord(word: string): TokenKind {
  const upperCase = word.toUpperCase();
  return Object.hasOwn(FUNCTION_FORMS, upperCase) ? "function" : isKeyword(upperCase) ? "keyword" : "unknown";
}
