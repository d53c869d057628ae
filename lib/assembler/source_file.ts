import type { Span } from "../diagnostics/mod.ts";
import type { Encoding } from "./encoding.ts";
import { FatalFault } from "./fault.ts";
import { needsNoOperands } from "./instructions.ts";
import { isOperation } from "./keywords.ts";

/** A label, an operation, or both: a line, or the part of one between colons. */
export interface Statement {
  /** Offsets in the file: of the first character, of the operation, and of whatever follows the statement. */
  start: number;
  operationStart: number;
  next: number;
  label: string;
  /** The operation as written; empty if there is none. */
  word: string;
  /** The operation in lower case, without a leading dot. */
  operation: string;
  operands: string;
  /** Remembered for repeats and later passes. */
  encoding: Encoding | undefined;
  following: Statement | undefined;
  closer: Statement | undefined;
}

/** The directives that open a kind of block, divide it and close it. */
export interface BlockKind {
  openers: readonly string[];
  dividers: readonly string[];
  closers: readonly string[];
}

// An unclosed string runs to the end of its line, so no pattern here ever has to backtrack.
const STRING = String.raw`"(?:[^"\\\n]+|\\[^\n]?)*"?|(?<=\b[aA][fF])'|'[^'\n]*'?`;
const STATEMENT = new RegExp(
  String.raw`((?:[ \t]*(?:;[^\n]*)?\n){0,50})(?:(?<![^\n])([\w.@!?]+)(:?))?([ \t]*)([\w.@!?]+|=|)[ \t]*` +
    String.raw`((?:[^;:"'/\n]+|${STRING}|/(?!/))*)(?::|[^\n]*\n?)`,
  "y",
);
const COMMENT_OR_STRING = new RegExp(String.raw`/\*|(?:;|//)[^\n]*|${STRING}`, "g");
const BLOCK_WORD = /(?:^[^\s;]*|:)[ \t]*\.?(?:if|else|end[imr]|macro|dup|edup|rept)/gim;
const INDENTED_LABEL = /([ \t]+)([\w.@!?]+)(?:(:)|(?=[ \t]+\.?(?:equ|defl)\b|[ \t]*=))/iy;
const BLOCK_END = /^(?:else|endif|endm|edup|endr|endmodule|ent|dephase)$/;

/** One file's text, parsed a statement at a time and only where it is reached. */
export class SourceFile {
  readonly text: string;
  /** The offset of a block comment that never ends. */
  unclosedComment: number | undefined;
  /** An empty statement, to be followed by the first. */
  readonly top = statement(0, "", 0, "", "", 0);

  constructor(readonly path: string, text: string, private firstLine: number, private indentedLabels: boolean) {
    if (text.charCodeAt(0) === 0xFEFF) text = text.slice(1);
    // Old editors end a file with Ctrl-Z.
    if (text.charCodeAt(text.length - 1) === 0x1A) text = text.slice(0, -1);
    if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");
    this.text = text.includes("/*") ? this.blankBlockComments(text) : text;
  }

  after(statement: Statement): Statement {
    return statement.following ??= this.parse(statement.next);
  }

  /** The statement that divides or closes the block after `opener`. Lines without a block's word are not parsed. */
  closerOf(opener: Statement, kind: BlockKind): Statement {
    if (opener.closer) return opener.closer;
    const text = this.text;
    let depth = 0;
    for (let offset = opener.next; offset < text.length;) {
      if (text[offset - 1] === "\n") {
        BLOCK_WORD.lastIndex = offset;
        if (!BLOCK_WORD.test(text)) break;
        offset = text.lastIndexOf("\n", BLOCK_WORD.lastIndex - 1) + 1;
      }
      const statement = this.parse(offset);
      const operation = statement.operation;
      if (kind.openers.includes(operation)) depth++;
      else if (kind.closers.includes(operation) ? depth-- === 0 : depth === 0 && kind.dividers.includes(operation)) {
        return opener.closer = statement;
      }
      offset = statement.next;
    }
    throw new FatalFault(`${opener.operation.toUpperCase()} has no ${kind.closers[0]?.toUpperCase()}`);
  }

  /** Where `culprit` stands in a statement; failing that, where its operation does. */
  spanOf(statement: Statement, culprit?: string): Span {
    const { start, operationStart, word, label } = statement;
    if (label !== "" && (culprit === label && !statement.operands.includes(label) || word === "")) {
      return this.spanAt(start, label.length);
    }
    if (culprit) {
      const written = this.text.slice(operationStart, statement.next);
      for (let at = written.indexOf(culprit, word.length); at >= 0; at = written.indexOf(culprit, at + 1)) {
        const inWord = /\w\w/.test(written.slice(at - 1, at + 1)) ||
          /\w\w/.test(written.slice(at + culprit.length - 1, at + culprit.length + 1));
        if (!inWord) return this.spanAt(operationStart + at, culprit.length);
      }
    }
    return this.spanAt(operationStart, word.length || 1);
  }

  spanAt(offset: number, length: number): Span {
    let line = this.firstLine, lineStart = 0;
    for (let at = this.text.indexOf("\n"); at >= 0 && at < offset; at = this.text.indexOf("\n", at + 1)) {
      line++;
      lineStart = at + 1;
    }
    return { file: this.path, line, column: offset - lineStart + 1, length };
  }

  private parse(offset: number): Statement {
    STATEMENT.lastIndex = offset;
    let match = STATEMENT.exec(this.text)!;
    let start = offset + match[1]!.length;
    let label = match[2] ?? "";
    let operationStart = start;
    if (label !== "") {
      operationStart += label.length + match[3]!.length;
      if (match[3] === "" && startsOperation(label.toLowerCase(), match[5]!.toLowerCase(), match[6]!)) {
        return this.withoutLabel(start, label);
      }
    } else if (this.indentedLabels && (start === 0 || this.text[start - 1] === "\n")) {
      INDENTED_LABEL.lastIndex = start;
      const indented = INDENTED_LABEL.exec(this.text);
      if (indented && !(indented[3] && standsAlone(indented[2]!.toLowerCase()))) {
        start += indented[1]!.length;
        label = indented[2]!;
        STATEMENT.lastIndex = operationStart = INDENTED_LABEL.lastIndex;
        match = STATEMENT.exec(this.text)!;
        if (match[1] !== "") return statement(start, label, operationStart, "", "", operationStart);
      }
    }
    return statement(start, label, operationStart + match[4]!.length, match[5]!, match[6]!, STATEMENT.lastIndex);
  }

  /** Parses again a statement whose operation stands in column 0. */
  private withoutLabel(start: number, word: string): Statement {
    const lineEnd = this.text.indexOf("\n", start);
    STATEMENT.lastIndex = 0;
    const match = STATEMENT.exec(` ${this.text.slice(start, lineEnd < 0 ? undefined : lineEnd + 1)}`)!;
    return statement(start, "", start, word, match[6]!, start + STATEMENT.lastIndex - 1);
  }

  /** Turns block comments, which nest, into spaces, so that everything else keeps its line and column. */
  private blankBlockComments(text: string): string {
    const edge = /\/\*|\*\//g;
    let result = "", copied = 0;
    COMMENT_OR_STRING.lastIndex = 0;
    for (let match; (match = COMMENT_OR_STRING.exec(text));) {
      if (match[0] !== "/*") continue;
      edge.lastIndex = match.index + 2;
      let depth = 1;
      for (let found; depth > 0 && (found = edge.exec(text));) depth += found[0] === "/*" ? 1 : -1;
      if (depth > 0) this.unclosedComment = match.index;
      const end = depth > 0 ? text.length : edge.lastIndex;
      result += text.slice(copied, match.index) + text.slice(match.index, end).replace(/[^\n]/g, " ");
      COMMENT_OR_STRING.lastIndex = copied = end;
    }
    return result + text.slice(copied);
  }
}

function statement(
  start: number,
  label: string,
  operationStart: number,
  word: string,
  rest: string,
  next: number,
): Statement {
  return {
    start,
    operationStart,
    next,
    label,
    word,
    operation: (word[0] === "." ? word.slice(1) : word).toLowerCase(),
    operands: rest.trimEnd(),
    encoding: undefined,
    following: undefined,
    closer: undefined,
  };
}

function standsAlone(word: string): boolean {
  return needsNoOperands(word) || BLOCK_END.test(word);
}

/** Whether a word in column 0 with no colon is an operation (`DW 1,2`) rather than a label (`word DW 1`). */
function startsOperation(first: string, second: string, rest: string): boolean {
  if (!isOperation(first)) return false;
  return second === "" && rest === "" ? standsAlone(first) : !isOperation(second);
}
