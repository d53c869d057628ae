import type { Span, WarningCode } from "../../diagnostics/mod.ts";

export type Warn = (code: WarningCode, message: string, place: Span, hint?: string) => void;

/** The same for every copy of a statement in a file that is included twice. */
export function keyOf({ file, line, column }: Span): string {
  return `${file}:${line}:${column}`;
}

/** A file that the author does not own: a library, or one outside the project's folder. */
export function isForeign(path: string, files: ReadonlyMap<string, { library: boolean }>): boolean {
  return files.get(path)?.library === true || /^(\.\.\/|\/|[A-Za-z]:\/)/.test(path);
}
