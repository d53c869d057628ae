import { BLOCK_ENDS, NEW_WORDS } from "./keywords.ts";

// Comments, strings, lists and continued lines are crossed whole: a colon or newline in them ends no statement.
const PIECE = /\/\*[^]*?(?:\*\/|$)|"[^"\n]*?(?:"|(?=\]\]))|'[^'\n]'|,[ \t]*\n|#?\w+|\[\[|[^]/y;
const DEFINERS = ["DECLARE", "CONST", "DIM", "LABEL"];

/** Where reading goes on after a statement that starts at `start` and has a mistake at `mistake`. */
export function nextStatement(text: string, start: number, mistake: number, keyword: string): number {
  if (text.startsWith("[[", start)) return start + 2;
  if (keyword === "ASM") return afterAsm(text, start);
  const hasThen = keyword === "IF" || keyword === "ELSEIF" || keyword === "ELIF";
  let brackets = 0;
  let at = start;
  while (at < text.length) {
    const piece = pieceAt(text, at);
    if (at >= mistake && at > start) {
      if (piece === "\n" || piece === ":") break;
      // An unclosed bracket must not eat half of the ]] that ends the code.
      if (text.startsWith("]]", at) && (brackets === 0 || text[at + 2] !== "]")) break;
      const word = piece.toUpperCase();
      if (hasThen && word === "THEN") return at + piece.length;
      const isName = at === mistake && (DEFINERS.includes(keyword) || keyword === "ENUM");
      const endsBlock = BLOCK_ENDS.has(word) && (!NEW_WORDS.has(word) || piece === word);
      if (!isName && (endsBlock || DEFINERS.includes(word) || /^#[A-Z_]/.test(word))) break;
      if (piece === "[[" && brackets === 0) return at + 2;
    }
    if (piece[0] === "[") brackets += piece.length;
    if (piece === "]" && brackets > 0) brackets--;
    at = (piece === "{" ? afterList(text, at) : undefined) ?? at + piece.length;
  }
  return at;
}

function pieceAt(text: string, at: number): string {
  PIECE.lastIndex = at;
  return PIECE.exec(text)![0];
}

/** The offset after the list that opens at `open`, if it is closed. */
function afterList(text: string, open: number): number | undefined {
  for (let at = open + 1; at < text.length && text[at] !== "{" && !text.startsWith("]]", at);) {
    if (text[at] === "}") return at + 1;
    at += pieceAt(text, at).length;
  }
}

function afterAsm(text: string, start: number): number {
  const end = /^[ \t]*ENDASM\b.*/gm;
  end.lastIndex = start + 1;
  return end.test(text) ? end.lastIndex : text.length;
}
