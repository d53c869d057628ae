// A script as written. Statements form a flat row, in which the parts of a block are statements of their own.
import type { Diagnostic, Span } from "../diagnostics/mod.ts";
import type { LineMap } from "./line_map.ts";
import type { Comparison } from "./story.ts";

export interface Name {
  kind: "name";
  name: string;
  span: Span;
}

export interface Quoted {
  text: string;
  span: Span;
}

export type Sign = "+" | "-" | "&" | "|" | "<<" | ">>" | "*" | "/" | "%";

/** A value or a condition. */
export type Formula =
  | Name
  | (
    & { span: Span }
    & (
      | { kind: "number"; value: bigint }
      | { kind: "character"; character: string }
      | { kind: "contents" | "address"; variable: Formula }
      | { kind: "indirect"; address: Formula }
      | { kind: "element"; array: Name; index: Formula }
      | { kind: "lastpos"; array: Name }
      | { kind: "function"; name: string; args: Formula[] }
      | { kind: "native"; routine: Name }
      | { kind: "group"; operand: Formula }
      | { kind: "complement"; operand: Formula }
      /** Operators of one precedence, which group from the left. */
      | { kind: "chain"; first: Formula; rest: { operator: Sign; operand: Formula }[] }
      | { kind: "compare"; comparison: Comparison; left: Formula; right: Formula }
      | { kind: "not"; operand: Formula }
      /** ANDs and ORs, which group from the right. */
      | { kind: "logic"; first: Formula; rest: { connective: "and" | "or"; operand: Formula }[] }
    )
  );

export type FormulaOf<Kind extends Formula["kind"]> = Formula & { kind: Kind };

export type Target = { kind: "variable" | "pointer"; variable: Formula } | FormulaOf<"element">;

export type ListItem =
  & { span: Span; repeats?: Formula[] }
  & (
    | { kind: "value"; value: Formula }
    | { kind: "wide"; size: 2 | 4; value: Formula }
    | { kind: "range"; first: Formula; last: Formula }
    | { kind: "string"; text: string }
  );

export interface JumpTarget {
  label: Name;
  call: boolean;
}

export type StatementForm =
  /** `start` is an offset in the file's text. */
  | { kind: "text"; text: string; start: number }
  | { kind: "label"; name: Name }
  | ({ kind: "jump" } & JumpTarget)
  | { kind: "return" | "end" }
  | ({ kind: "option"; value?: Formula } & JumpTarget)
  | { kind: "choose"; timeout?: { frames: Formula } & JumpTarget; onChange?: Name }
  /** With `jumps`, GOTO, GOSUB or RETURN stands straight after THEN. */
  | { kind: "if"; condition: Formula; jumps: boolean }
  | { kind: "elseif"; condition: Formula }
  | { kind: "while" | "until"; condition?: Formula }
  | { kind: "else" | "endif" | "wend" | "do" | "endselect" }
  | { kind: "for"; variable: Formula; from: Formula; to: Formula; step?: { down: boolean; size: Formula } }
  | { kind: "next"; variable?: Formula }
  | { kind: "select"; subject: Formula }
  /** CASE ELSE has no values. */
  | { kind: "case"; values: Formula[] }
  | { kind: "assign"; target: Target; value: Formula }
  | { kind: "update"; target: Target; operator: "+" | "-" | "&" | "|"; value: Formula }
  | { kind: "invert"; variable: Formula }
  | { kind: "assignRow"; target: Target; values: Formula[] }
  | { kind: "assignBytes"; target: Target; item: ListItem }
  | { kind: "swap"; first: Target; second: Target }
  | { kind: "command"; name: string; args: Formula[] }
  | { kind: "declare" | "const"; name: Name; value: Formula }
  | { kind: "dim"; name: Name; size?: Formula; items: ListItem[] }
  | { kind: "enum"; members: { name: Name; value?: Formula }[] }
  | { kind: "data"; items: ListItem[] }
  | { kind: "read"; target: Target }
  | { kind: "restore"; label?: Name }
  | { kind: "include"; library: boolean; path: Quoted }
  | { kind: "call"; routine: Name }
  | { kind: "import"; name: Name; path: Quoted }
  /** `source` lies at offset `start`, and `end` is the ENDASM. */
  | { kind: "asm"; name: Name; exports: Name[]; uses: Name[]; source: string; start: number; end: Span }
  /** It has a syntax error. `keyword` is what it seems to start with, and `words` are names that it may define. */
  | { kind: "broken"; keyword: string; words: string[] };

/** `early` marks a form that only the early dialect has. */
export type Statement = StatementForm & { span: Span; early?: boolean };

export type StatementOf<Kind extends Statement["kind"]> = Statement & { kind: Kind };

export interface Script {
  path: string;
  text: string;
  lines: LineMap;
  statements: Statement[];
  errors: Diagnostic[];
  /** The statements that follow another on its line with no colon. */
  missingColons: Span[];
  firstEarlyComment?: Span;
  /** Each `]]` that looks like the end of code, but is in the ignored rest of a line. */
  hiddenEnds: Span[];
  /** The newer keywords whose reading here depends on whether the story declares them. */
  doubtfulWords: Set<string>;
  /** An error kept part of the file from being read, so that names and block ends may be missing. */
  cutShort: boolean;
}

export interface Block {
  kind: "if" | "while" | "do" | "for" | "select" | "asm";
  open: Span;
  /** Its ELSEIFs, ELSE and CASEs. */
  parts: Span[];
  /** It may be in another file than `open`. A block that was never closed has none. */
  close?: Span;
}

/** What a formula is made of, once its brackets and binary operators are taken away. */
export function operandsOf(formula: Formula): Formula[] {
  if (formula.kind === "group") return operandsOf(formula.operand);
  if (formula.kind !== "chain") return [formula];
  return [formula.first, ...formula.rest.map(({ operand }) => operand)].flatMap(operandsOf);
}

/** The names that a statement defines. */
export function definedBy(statement: Statement): Name[] {
  switch (statement.kind) {
    case "label":
    case "declare":
    case "const":
    case "dim":
    case "import":
      return [statement.name];
    case "enum":
      return statement.members.map(({ name }) => name);
    case "asm":
      return statement.exports.length > 0 ? statement.exports : [statement.name];
    default:
      return [];
  }
}
