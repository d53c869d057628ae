// One open script within its checked project: what every request starts from.
import type { Position } from "vscode-languageserver";
import type { Span } from "../diagnostics/mod.ts";
import type { Definition, Reading, Script } from "../language/mod.ts";
import { type Token, tokensOf } from "../language/tokens.ts";
import type { CheckedProject } from "./checked_project.ts";

export class ScriptView {
  readonly script: Script;
  readonly tokens: Token[];
  readonly #lines: string[];

  constructor(readonly project: CheckedProject, readonly reading: Reading, readonly path: string) {
    this.script = reading.files.get(path)!.script;
    this.tokens = tokensOf(reading, path);
    this.#lines = this.script.text.split("\n");
  }

  get lineCount(): number {
    return this.#lines.length;
  }

  /** Lines count from 1. */
  line(line: number): string {
    return this.#lines[line - 1] ?? "";
  }

  textOf({ line, column, length }: Span): string {
    return this.line(line).slice(column - 1, column - 1 + length);
  }

  /** The word, number or string under the cursor, or just before it. */
  tokenAt(position: Position): Token | undefined {
    const { line, column } = this.project.cursorAt(this.path, position);
    return this.tokens.findLast(({ kind, span }) =>
      span.line === line && span.column <= column && column <= span.column + span.length &&
      !["text", "operator", "delimiter", "comment", "assembly"].includes(kind)
    );
  }

  /** The name at the cursor, with the span of this mention of it. */
  nameAt(position: Position): { definition: Definition; span: Span } | undefined {
    const token = this.tokenAt(position), definition = token && this.reading.names.get(this.textOf(token.span));
    return definition && definition.kind === token.kind ? { definition, span: token.span } : undefined;
  }
}
