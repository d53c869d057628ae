// The characters that every story has, and what stands in for a word processor's.

export const NEWLINE = 13;
const FIRST_SPANISH = 16;
const SPANISH = "ª¡¿«»áéíóúñÑçÇüÜ";

/** Each plain text, with the characters that it stands in for. */
const STAND_INS: [plain: string, characters: string][] = [
  ["A", "Á"],
  ["E", "É"],
  ["I", "Í"],
  ["O", "Ó"],
  ["U", "Ú"],
  ["y", "ý"],
  ["Y", "Ý"],
  ["-", "\u2010\u2011\u2012\u2013\u2014\u2015\u2212"],
  ["'", "\u2018\u2019\u201a\u201b\u2032\u02bc\u00b4"],
  ['"', "\u201c\u201d\u201e\u201f\u2033\u02f5\u02f6\u030b\u030f"],
  ["<", "\u2039"],
  [">", "\u203a"],
  ["...", "\u2026"],
  [" ", "\u00a0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000"],
  ["\n", "\u2028\u2029"],
  ["", "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"],
  ["ff", "\ufb00"],
  ["fi", "\ufb01"],
  ["fl", "\ufb02"],
  ["ffi", "\ufb03"],
  ["ffl", "\ufb04"],
];

/** These serve only where the font cannot draw the character itself. */
const LAST_RESORTS: Partial<Record<string, string>> = { "º": "o", "•": "*", "×": "x", "£": "`", "↑": "^", "№": "No" };

/** The glyph code that the original gives a character. */
export function ownCode(character: string): number | undefined {
  const code = character.charCodeAt(0);
  if (code < 128) return code === 0 ? undefined : character === "\n" ? NEWLINE : code;
  const index = SPANISH.indexOf(character);
  return index < 0 ? undefined : FIRST_SPANISH + index;
}

export function standIn(character: string): string | undefined {
  return STAND_INS.find(([, characters]) => characters.includes(character))?.[0];
}

export function lastResort(character: string): string | undefined {
  return LAST_RESORTS[character];
}
