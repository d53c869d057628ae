import { type Diagnostic, error, type Span, warning, type WarningCode } from "../diagnostics/mod.ts";
import { LIMITS } from "./limits.ts";

/** The diagnostics of one reading. Each is kept once, even if its file is included twice. */
export class Report {
  readonly #diagnostics = new Map<string, Diagnostic>();
  errors = 0;

  constructor(private readonly silenced: readonly WarningCode[]) {}

  error(message: string, place: Partial<Span>, hint?: string): undefined {
    this.add(error(message, place, hint));
  }

  warn(code: WarningCode, message: string, place: Span, hint?: string): void {
    if (!this.silenced.includes(code)) this.add(warning(code, message, place, hint));
  }

  add(diagnostic: Diagnostic): void {
    const { severity, file, line, column, message } = diagnostic;
    if (severity === "error" && this.errors >= LIMITS.errors) return;
    const key = `${file}:${line}:${column}:${message}`;
    if (this.#diagnostics.has(key)) return;
    this.#diagnostics.set(key, diagnostic);
    if (severity === "error") this.errors++;
  }

  /** By file, in the order given, and then by place. */
  sorted(paths: string[]): Diagnostic[] {
    const ranks = new Map<string | undefined, number>(paths.map((path, index) => [path, index]));
    const rank = ({ file }: Diagnostic) => ranks.get(file) ?? paths.length;
    return [...this.#diagnostics.values()].sort((a, b) =>
      rank(a) - rank(b) || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)
    );
  }
}
