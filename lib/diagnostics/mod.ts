import type { WarningCode } from "./warning_codes.ts";

export { closest } from "./suggest.ts";
export { WARNING_CODES, type WarningCode } from "./warning_codes.ts";

/** A stretch of one source line. Lines and columns count from 1; columns and lengths are in UTF-16 units. */
export interface Span {
  file: string;
  line: number;
  column: number;
  length: number;
}

/** Something to tell the author. A fault in a binary file has no line, and one in the whole game has no file. */
export interface Diagnostic extends Partial<Span> {
  severity: "error" | "warning";
  message: string;
  hint?: string;
  /** The stable name by which a warning is turned off. */
  code?: WarningCode;
}

export function error(message: string, place: Partial<Span> = {}, hint?: string): Diagnostic {
  return { severity: "error", ...place, message, ...(hint === undefined ? {} : { hint }) };
}

export function warning(code: WarningCode, message: string, place: Partial<Span> = {}, hint?: string): Diagnostic {
  return { ...error(message, place, hint), severity: "warning", code };
}

/** Without the warnings that are turned off. */
export function unsilenced<One extends Diagnostic>(all: readonly One[], silenced: readonly WarningCode[] = []): One[] {
  return all.filter(({ code }) => code === undefined || !silenced.includes(code));
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === "error");
}

/** Thrown for a mistake in the author's files. Any other exception is a fault in cyd. */
export class InputError extends Error {
  constructor(readonly diagnostics: Diagnostic[]) {
    super(diagnostics.map((diagnostic) => diagnostic.message).join("\n"));
  }
}

export function fail(message: string, place: Partial<Span> = {}, hint?: string): never {
  throw new InputError([error(message, place, hint)]);
}

/** What to report for anything thrown. For a fault in cyd, the hint says where it arose. */
export function diagnosticsOf(problem: unknown): Diagnostic[] {
  if (problem instanceof InputError) return problem.diagnostics;
  const frames = (problem instanceof Error && problem.stack || "").match(/(?<=\/)\w+\/\w+\.[\w.]+:\d+/g) ?? [];
  const hint = `this is a fault in cyd, not in your files (${frames.slice(0, 4).join(" < ") || "place unknown"})`;
  return [error(`internal error: ${problem instanceof Error ? problem.message : problem}`, {}, hint)];
}

export function placeOf({ file, line }: Span): string {
  return `${file}:${line}`;
}

/** A number with commas between its thousands. */
export function grouped(amount: number): string {
  return String(amount).replace(/\B(?=(\d{3})+$)/g, ",");
}
