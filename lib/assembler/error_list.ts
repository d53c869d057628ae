import { type Diagnostic, error } from "../diagnostics/mod.ts";
import { type Fault, quote } from "./fault.ts";
import { LIMITS } from "./limits.ts";
import type { SourceFile, Statement } from "./source_file.ts";

/** The outermost macro call that led to a statement. */
export interface MacroCall {
  name: string;
  file: SourceFile;
  statement: Statement;
}

export interface Place {
  file: SourceFile;
  statement: Statement;
  call: MacroCall | undefined;
}

/** The errors of one pass: each once, however often its line is repeated. */
export class ErrorList {
  private readonly errors: Diagnostic[] = [];
  private readonly faults = new Set<Fault>();
  private readonly places = new Set<string>();

  add(fault: Fault, place: Place): void {
    const { file, statement, call } = fault.place ?? place;
    const key = `${file.path}:${statement.start}:${call?.statement.start}:${fault.culprit}`;
    if (this.errors.length >= LIMITS.errors || this.faults.has(fault) || this.places.has(key)) return;
    this.faults.add(fault);
    this.places.add(key);
    let hint = fault.hint;
    if (call) {
      const site = call.file.spanOf(call.statement);
      hint = `In the macro ${quote(call.name)}, used at ${site.file}:${site.line}.${hint ? ` ${hint}` : ""}`;
    }
    this.errors.push(error(fault.message, file.spanOf(statement, fault.culprit), hint));
  }

  addAt(message: string, file: SourceFile, offset: number): void {
    if (this.errors.length < LIMITS.errors) this.errors.push(error(message, file.spanAt(offset, 2)));
  }

  /** File by file, in the order of their lines. */
  sorted(): Diagnostic[] {
    const files = this.errors.map(({ file }) => file);
    return this.errors.toSorted((a, b) =>
      files.indexOf(a.file) - files.indexOf(b.file) || a.line! - b.line! || a.column! - b.column!
    );
  }
}
