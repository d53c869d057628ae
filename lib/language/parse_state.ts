// What the grammar's actions call. It gathers a script's statements, and the first mistake in each broken one.
import { error, type Span } from "../diagnostics/mod.ts";
import { BLOCK_ENDS, isReserved, NEW_WORDS, startsStatement } from "./keywords.ts";
import { LIMITS } from "./limits.ts";
import { LineMap } from "./line_map.ts";
import { nextStatement } from "./recovery.ts";
import type { Script, Statement, StatementForm } from "./syntax.ts";
import { type Complaint, lacking, likelyKeyword, notAStatement, surplus, tokenAt } from "./syntax_errors.ts";

/** These need no colon after them. */
const HEADERS = new Set(["if", "elseif", "else", "while", "do", "for", "select", "case"]);
const MAY_DEFINE = new Set(["", "LABEL", "DECLARE", "CONST", "DIM", "ENUM", "IMPORT", "ASM"]);
const STATEMENT_END = /[:\n]|\]\]|--|#(?![A-Za-z_])|$/y;

export class ParseState {
  readonly script: Script;
  readonly lines: LineMap;
  readonly isReserved = isReserved;
  #start = 0;
  #depth = 0;
  #complaint?: Complaint;

  constructor(path: string, private readonly text: string, private readonly declared: ReadonlySet<string>) {
    const lines = this.lines = new LineMap(path, text);
    const doubtfulWords = new Set<string>();
    this.script = {
      path,
      text,
      lines,
      statements: [],
      errors: [],
      missingColons: [],
      hiddenEnds: [],
      doubtfulWords,
      cutShort: false,
    };
  }

  addText({ start, end }: { start: number; end: number }): void {
    const span = this.lines.span(start, end);
    this.script.statements.push({ kind: "text", text: this.text.slice(start, end), start, span });
  }

  begin(offset: number): true {
    this.#start = offset;
    this.#depth = 0;
    this.#complaint = undefined;
    return true;
  }

  /** Keeps a statement if it is sound and what stands at `next` may follow it. */
  finish(form: StatementForm, start: number, end: number, next: number): boolean {
    if (this.#complaint) return false;
    STATEMENT_END.lastIndex = next;
    if (!HEADERS.has(form.kind) && !STATEMENT_END.test(this.text)) {
      const word = tokenAt(this.text, next).toUpperCase();
      const splitEnd = form.kind === "end" && word === "IF" &&
        /^IF *($|[:\n\]])/i.test(this.text.slice(next, next + 9));
      if (splitEnd || (word !== "#" && !startsStatement(word))) return this.#note(surplus(this.text, start, next));
      if (!BLOCK_ENDS.has(word)) this.script.missingColons.push(this.lines.span(next, next + word.length));
    }
    const statement = form as Statement;
    statement.span = this.lines.span(start, end);
    this.script.statements.push(statement);
    return true;
  }

  /** Reports the statement that failed, and gives the offset of the next. */
  recover(): number {
    const { text, script } = this;
    const start = this.#start;
    const complaint = this.#complaint ?? notAStatement(text, start);
    const keyword = /^END +IF\b/i.test(text.slice(start, start + 12)) ? "ENDIF" : likelyKeyword(tokenAt(text, start));
    const unknown = this.#complaint === undefined;
    const next = nextStatement(text, start, complaint.start, unknown && keyword === "ASM" ? "" : keyword);
    // After a comment that is never closed, whatever else is missing is in the comment.
    if (!script.cutShort || complaint.start < text.length) this.#report(complaint);
    const words = MAY_DEFINE.has(keyword) ? text.slice(start, next).match(/\w+/g) ?? [] : [];
    script.statements.push({ kind: "broken", keyword, words, span: this.lines.span(start, next) });
    if (script.errors.length < LIMITS.errors) return next;
    script.cutShort = true;
    return text.length;
  }

  wanted(what: string, offset: number): false {
    return this.#complaint ? false : this.#note(lacking(this.text, this.#start, offset, what));
  }

  complain(message: string, offset: number, hint?: string): false {
    return this.#note({ start: offset, end: offset + tokenAt(this.text, offset).length, message, hint });
  }

  unclosedAsm(): false {
    this.script.cutShort = true;
    return this.complain("this ASM has no ENDASM", this.#start, "put ENDASM, in capitals, on a line of its own");
  }

  descend(offset: number): boolean {
    if (this.#complaint) return false;
    if (++this.#depth <= LIMITS.bracketDepth) return true;
    return this.complain(`this is nested more than ${LIMITS.bracketDepth} deep`, offset, "split it into several steps");
  }

  ascend(): true {
    this.#depth--;
    return true;
  }

  number(digits: string, offset: number): bigint {
    const significant = digits.replace(/^(0[xb])?0*/i, "");
    if (significant.length <= LIMITS.constantBits) return BigInt(digits);
    this.complain(`this number has more than ${LIMITS.constantBits} bits`, offset);
    return 0n;
  }

  /** The offset after the comment whose contents start at `offset`. */
  commentEnd(offset: number): number {
    const end = this.text.indexOf("*/", offset);
    if (end >= 0) return end + 2;
    if (!this.script.cutShort) {
      this.#report({ start: offset - 2, end: offset, message: "this comment is never closed", hint: "end it with */" });
    }
    this.script.cutShort = true;
    return this.text.length;
  }

  noteEarlyComment(span: Span): void {
    this.script.firstEarlyComment ??= span;
  }

  noteIgnored(rest: string, offset: number): void {
    const at = rest.search(/\[\[|\]\]/);
    if (rest[at] === "]") this.script.hiddenEnds.push(this.lines.span(offset + at, offset + at + 2));
  }

  endsBlock(word: string): boolean {
    return BLOCK_ENDS.has(word.toUpperCase()) && isReserved(word);
  }

  isDeclared(word: string): boolean {
    if (!NEW_WORDS.has(word.toUpperCase())) return false;
    this.script.doubtfulWords.add(word);
    return this.declared.has(word);
  }

  /** Whether a word that stands where a value may be left out is rather the start of the next statement. */
  startsNewStatement(word: string): boolean {
    const upperCase = word.toUpperCase();
    return NEW_WORDS.has(upperCase) && upperCase !== "CALL" && startsStatement(upperCase) && !this.isDeclared(word);
  }

  #note(complaint: Complaint): false {
    this.#complaint ??= complaint;
    return false;
  }

  #report({ start, end, message, hint }: Complaint): void {
    this.script.errors.push(error(message, this.lines.span(start, end), hint));
  }
}
