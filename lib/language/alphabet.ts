// The characters of one story, and their glyph codes.
import type { Span } from "../diagnostics/mod.ts";
import { canDraw } from "../font/mod.ts";
import { lastResort, NEWLINE, ownCode, standIn } from "./characters.ts";
import type { LineMap } from "./line_map.ts";
import type { Report } from "./report.ts";
import { codePointOf } from "./syntax_errors.ts";

/** What a character without a code yet is taken as. A space is never lent, so this takes no code from the others. */
const PENDING = 32;
// deno-lint-ignore no-control-regex
const NOT_ASCII = /[^\x01-\x7f]/gu;

export class Alphabet {
  /** The characters that need a code lent, each with its first place. */
  readonly foreign = new Map<string, Span>();
  /** The characters met that `codes` already had, each with its first place. */
  readonly named = new Map<string, Span>();
  /** Which codes the story's text and literals have as their own. */
  readonly used = new Uint8Array(256);
  /** Some constant depends on a code that has yet to be lent. */
  literalsPending = false;
  readonly #plain = new Map<string, string>();

  /** `codes` has the characters named in the author's charset, and those lent so far. */
  constructor(private readonly report: Report, readonly codes: Map<string, number>) {}

  /** A fragment's text with its stand-ins in place. */
  fragment({ text, start }: { text: string; start: number }, lines: LineMap): string {
    return this.#simplify(text, (at, length) => lines.span(start + at, start + at + length));
  }

  /** The codes of a literal whose span starts at its opening quote. */
  literal(text: string, span: Span): Uint8Array {
    const plain = this.#simplify(text, (at, length) => ({ ...span, column: span.column + 1 + at, length }));
    for (const character of plain) this.literalsPending ||= this.#codeOf(character) === undefined;
    return this.encode(plain);
  }

  /** The codes of a text that has its stand-ins. */
  encode(text: string): Uint8Array {
    const codes = new Uint8Array(text.length);
    let length = 0;
    for (let at = 0; at < text.length; at++) {
      let code = text.charCodeAt(at);
      if (code === 10) code = NEWLINE;
      else if (code > 127) {
        const character = code >> 10 === 0x36 ? text.slice(at, ++at + 1) : text[at]!;
        code = this.#codeOf(character) ?? PENDING;
      }
      this.used[codes[length++] = code] = 1;
    }
    return length === codes.length ? codes : codes.slice(0, length);
  }

  #codeOf(character: string): number | undefined {
    return this.codes.get(character) ?? ownCode(character);
  }

  #simplify(text: string, spanAt: (at: number, length: number) => Span): string {
    return text.replace(NOT_ASCII, (character: string, at: number) => {
      const known = this.#plain.get(character);
      if (known !== undefined) return known;
      const span = spanAt(at, character.length);
      const plain = this.#admit(character, span);
      if (plain === undefined) return this.#refuse(character, span);
      this.#plain.set(character, plain);
      return plain;
    });
  }

  /** Decides how to show a character, the first time that it is met. */
  #admit(character: string, span: Span): string | undefined {
    if (this.codes.has(character)) this.named.set(character, span);
    if (this.#codeOf(character) !== undefined) return character;
    const plain = standIn(character);
    if (plain !== undefined) return plain;
    if (canDraw(character)) {
      this.foreign.set(character, span);
      return character;
    }
    return lastResort(character);
  }

  #refuse(character: string, span: Span): string {
    const point = codePointOf(character);
    const name = /\p{C}|\p{M}/u.test(character) ? point : `'${character}' (${point})`;
    const hint = /[\0\ufffd\x80-\x9f]/.test(character)
      ? "the file may be damaged or in an unusual encoding: save it as UTF-8"
      : "use another character, or draw this one in the story's charset";
    this.report.error(`there is no glyph for ${name}`, span, hint);
    return "?";
  }
}
