import { Fault } from "./fault.ts";

export interface Operand {
  /** A register ("a", "ixh", "hl"), one in brackets ("(hl)", "(ix)", "(c)"), a value ("n") or an address ("(n)"). */
  shape: string;
  /** The value, the address, or an index register's displacement (empty if there is none). */
  expression: string;
  text: string;
}

const REGISTER = /^(?:[abcdehlirf]|af'?|bc|de|hl|sp|i[xy][hl]?)$/;
const INDEX_HALF_ALIAS = /^(?:([xy])([hl])|([hl])([xy]))$/;
const POINTER = /^(?:(bc|de|hl|sp|c)|(i[xy])\s*([+-][^]*)?)$/i;
const LIST_PART = /"(?:[^"\\]+|\\[^]?)*"?|\baf'|'[^']*'?|[,()]/gi;

/** Splits at the commas that are outside strings. */
export function splitOperands(text: string): string[] {
  if (!text.includes(",")) return text === "" ? [] : [text];
  if (!text.includes('"') && !text.includes("'")) return text.split(",").map(trim);
  const parts: string[] = [];
  let start = 0;
  for (const match of text.matchAll(LIST_PART)) {
    if (match[0] !== ",") continue;
    parts.push(text.slice(start, match.index).trim());
    start = match.index + 1;
  }
  parts.push(text.slice(start).trim());
  return parts;
}

function trim(text: string): string {
  return text.trim();
}

export function parseOperand(text: string): Operand {
  const first = text[0];
  if (first === undefined) throw new Fault("an operand is missing");
  if (first === "(" ? isBracketed(text) : first === "[" && text.endsWith("]")) {
    const inside = text.slice(1, -1).trim();
    const pointer = POINTER.exec(inside);
    if (!pointer) return { shape: "(n)", expression: inside, text };
    return { shape: `(${(pointer[1] ?? pointer[2]!).toLowerCase()})`, expression: pointer[3] ?? "", text };
  }
  if (text.length <= 3) {
    const name = text.toLowerCase();
    if (REGISTER.test(name)) return { shape: name, expression: text, text };
    const alias = INDEX_HALF_ALIAS.exec(name);
    if (alias) return { shape: `i${alias[1] ?? alias[4]}${alias[2] ?? alias[3]}`, expression: text, text };
  }
  return { shape: "n", expression: text, text };
}

/** Whether the opening bracket closes at the very end: `(1+2)` is an address, and `(1)+(2)` a value. */
function isBracketed(text: string): boolean {
  if (text.indexOf(")") === text.length - 1) return true;
  let depth = 0;
  for (const match of text.matchAll(LIST_PART)) {
    if (match[0] === "(") depth++;
    else if (match[0] === ")" && --depth === 0) return match.index === text.length - 1;
  }
  return false;
}
