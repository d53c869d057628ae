import { Fault, quote } from "./fault.ts";

const NUMBER = /^(?:(?:[$#]|0x)([\da-f]+)|(\d[\da-f]*)h|(?:%|0b)([01]+)|([01]+)b|0q([0-7]+)|([0-7]+)[qo]|(\d+)d?)$/i;
const RADIX_OF_GROUP = [16, 16, 2, 2, 8, 8, 10];
const WHOLE_STRING = /^(?:"(?:[^"\\]|\\[^])*"|'(?:[^']|'')*')$/;
const ESCAPES: Readonly<Record<string, string>> = {
  "\\": "\\",
  "'": "'",
  '"': '"',
  "?": "?",
  0: "\0",
  a: "\x07",
  b: "\b",
  d: "\x7F",
  e: "\x1B",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

/** A number in any notation, as a signed 32-bit value. */
export function parseNumber(token: string): number {
  const match = NUMBER.exec(token.includes("_") ? token.replaceAll("_", "") : token);
  if (!match) throw new Fault(`${quote(token)} is not a number`, token);
  let group = 1;
  while (match[group] === undefined) group++;
  const value = parseInt(match[group]!, RADIX_OF_GROUP[group - 1]);
  if (value > 0xFFFFFFFF) throw new Fault(`${quote(token)} does not fit in 32 bits`, token);
  return value | 0;
}

export function isString(text: string): boolean {
  return (text[0] === '"' || text[0] === "'") && WHOLE_STRING.test(text);
}

/** The UTF-8 bytes of a quoted string. Double quotes allow escapes; in single ones, two quotes stand for one. */
export function stringBytes(token: string): Uint8Array {
  if (!isString(token)) throw new Fault("this string has no closing quote", token);
  const body = token.slice(1, -1);
  const text = token[0] === "'" ? body.replaceAll("''", "'") : body.replace(/\\([^])/g, (escape, letter: string) => {
    const character = ESCAPES[letter.toLowerCase()];
    if (character === undefined) throw new Fault(`unknown escape ${quote(escape)}`, escape);
    return character;
  });
  return new TextEncoder().encode(text);
}

/** The value of a string in an expression: its first character is the highest byte. */
export function characterValue(token: string): number {
  const bytes = stringBytes(token);
  if (bytes.length < 1 || bytes.length > 4) throw new Fault("a string used as a number needs 1 to 4 bytes", token);
  return bytes.reduce((value, byte) => value << 8 | byte, 0);
}
