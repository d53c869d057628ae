// The wording of syntax errors: what the statement lacks, what stands there instead, and the likely slip.
import { FORMS, FUNCTION_FORMS, isKeyword, isReserved, STATEMENT_FORMS, usageHint } from "./keywords.ts";
import { closest } from "../diagnostics/mod.ts";

export interface Complaint {
  start: number;
  end: number;
  message: string;
  hint?: string;
}

const TOKEN = /\]\]|\[\[|[=!]=|=[<>]|&&|\|\||\/\/|\*\/|[+-]=|[<>]=|<>|[\p{L}\p{N}_]+|[^]/uy;

const SLIPS: Record<string, string> = {
  "=>": "write >=",
  "=<": "write <=",
  "!=": "'is not equal to' is written <>",
  "//": "a comment is written /* like this */",
  ";": "statements are separated by a colon, and a comment is written /* like this */",
  "*/": "a comment ends at its first */, so comments cannot hold one another",
  "$": "a hexadecimal number is written 0xFF",
  "]": "code ends with two brackets: ]]",
  "-": "there are no negative numbers",
  '"': "to show text, write it outside [[ ]]",
  "+=": "write LET variable += value",
  "-=": "write LET variable -= value",
};

const DOUBLED: Record<string, string> = {
  "==": "'is equal to' is written with one =",
  "&&": "conditions are joined with AND",
  "||": "conditions are joined with OR",
};

const OTHER_LANGUAGES: Record<string, string> = { ENDWHILE: "WEND", ENDFOR: "NEXT", CLS: "CLEAR", VAR: "DECLARE" };

export function tokenAt(text: string, offset: number): string {
  TOKEN.lastIndex = offset;
  return TOKEN.exec(text)?.[0] ?? "";
}

/** The keyword that a statement's first word is, or was probably meant to be. */
export function likelyKeyword(word: string): string {
  const upperCase = word.toUpperCase();
  if (word === "#") return "LABEL";
  if (isKeyword(upperCase)) return upperCase;
  return OTHER_LANGUAGES[upperCase] ?? closest(upperCase, Object.keys(STATEMENT_FORMS)) ?? "";
}

export function lacking(text: string, statement: number, offset: number, what: string): Complaint {
  const keyword = likelyKeyword(tokenAt(text, statement));
  const found = tokenAt(text, offset);
  if (["", "\n", ":", "]]"].includes(found)) {
    return { start: offset, end: offset + 1, message: `${keyword} is missing ${what}`, hint: usageHint(keyword) };
  }
  const place = { start: offset, end: offset + found.length };
  if (what.includes("name") && isReserved(found)) return { ...place, message: keywordAsName(found) };
  const hint = slipAt(text, offset, what) ?? usageHint(keyword);
  return { ...place, message: `${keyword} needs ${what} here, not ${quoted(found)}`, hint };
}

export function surplus(text: string, statement: number, offset: number): Complaint {
  const keyword = likelyKeyword(tokenAt(text, statement));
  const found = tokenAt(text, offset);
  const place = { start: offset, end: offset + found.length };
  if (found === ",") return { ...place, message: `${keyword} has too many values`, hint: usageHint(keyword) };
  const joined = `END${found.toUpperCase()}`;
  const hint = keyword === "END" && isKeyword(joined) ? `did you mean ${joined}?` : slipAt(text, offset, "");
  return {
    ...place,
    message: `${quoted(found)} does not belong after this ${keyword}`,
    hint: hint ?? usageHint(keyword),
  };
}

export function notAStatement(text: string, offset: number): Complaint {
  const found = tokenAt(text, offset);
  const place = { start: offset, end: offset + found.length };
  const upperCase = found.toUpperCase();
  if (found === "[[") return { ...place, message: "code is already open here", hint: "is a ]] missing before this?" };
  if (isKeyword(upperCase)) {
    const hint = upperCase in FUNCTION_FORMS
      ? `it gives a value, as in PRINT ${FORMS[upperCase]}`
      : usageHint(upperCase);
    return { ...place, message: `${upperCase} cannot start a statement`, hint };
  }
  if (!/^\p{L}|^_/u.test(found)) {
    const hint = found === "@" ? "to change a variable, write SET variable TO value" : SLIPS[found];
    return { ...place, message: `a statement cannot start with ${quoted(found)}`, hint };
  }
  const meant = likelyKeyword(found);
  const hint = /^ *[+-]?=/.test(text.slice(place.end, place.end + 10))
    ? `to change a variable, start with LET`
    : meant
    ? `did you mean ${meant}?`
    : "if this is text, a ]] is missing before it";
  return { ...place, message: `no statement named ${quoted(found)}`, hint };
}

export function keywordAsName(word: string): string {
  return `'${word}' is a keyword, so it cannot be a name`;
}

function slipAt(text: string, offset: number, what: string): string | undefined {
  const found = tokenAt(text, offset);
  const doubled = DOUBLED[text.slice(offset - 1, offset + 1)];
  if (doubled) return doubled;
  if (text[offset - 1] === "=" && /^[<>]/.test(found)) return SLIPS[`=${found[0]}`];
  if (/[^\0-\x7f]/.test(found) && /^\p{L}/u.test(found)) return "a name holds only A to Z, a to z, digits and _";
  if (found === "@" && what.startsWith("a variable")) return "leave out the @: it is for reading a variable";
  if (/^[<>=]/.test(found) && (what === "THEN" || what === "')'")) return "join two comparisons with AND";
  const meant = closest(found, what.split(" ").filter(isKeyword));
  return meant ? `did you mean ${meant}?` : Object.hasOwn(SLIPS, found) ? SLIPS[found] : undefined;
}

function quoted(token: string): string {
  if (/^\p{C}/u.test(token)) return `the invisible character ${codePointOf(token)}`;
  return `'${token.length > 40 ? `${token.slice(0, 40)}…` : token}'`;
}

export function codePointOf(character: string): string {
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
}
