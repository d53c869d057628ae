// How every command tells its result: drawn on standard error, or as one line of JSON on standard output.
import { type Diagnostic, grouped, hasErrors, InputError } from "../diagnostics/mod.ts";
import { attempt, DEFAULT_MAX_ERRORS } from "../project/mod.ts";
import { decodeLeniently, type Sources } from "../sources/mod.ts";
import { drawDiagnostic } from "./draw_diagnostic.ts";
import { painter, print, printError } from "./terminal.ts";

export interface Outcome {
  diagnostics: readonly Diagnostic[];
  /** Where the lines to quote are found. */
  sources?: Sources;
  ms?: number;
  /** The files written. */
  outputs?: readonly string[];
}

export interface ReportStyle {
  json?: boolean;
  maxErrors?: number;
  maxWarnings?: number;
  /** More fields for the JSON line. */
  extra?: Record<string, unknown>;
}

/** "1 error", "2,000 bytes". Intl would add a seventh to a small build's time. */
export function count(amount: number, noun: string): string {
  return `${grouped(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}

function drawAll(diagnostics: Diagnostic[], sources?: Sources): void {
  const files = new Map<string, string[] | undefined>();
  for (const diagnostic of diagnostics) {
    const { file = "", line } = diagnostic;
    if (line !== undefined && !files.has(file)) {
      const source = attempt(() => sources?.read(file));
      files.set(file, source && decodeLeniently(source.bytes).split("\n"));
    }
    printError(`${drawDiagnostic(diagnostic, files.get(file)?.[(line ?? 0) - 1], painter(Deno.stderr))}\n`);
  }
}

/** Gives the exit status. */
export function report({ diagnostics, sources, ms = 0, outputs = [] }: Outcome, style: ReportStyle = {}): number {
  const { json, maxErrors = DEFAULT_MAX_ERRORS, maxWarnings = Infinity, extra } = style;
  const ok = !hasErrors(diagnostics);
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  const warnings = diagnostics.filter(({ severity }) => severity === "warning");
  if (json) {
    const listed = [...errors.slice(0, maxErrors), ...warnings];
    print(JSON.stringify({ ok, ms: Math.round(ms), outputs, diagnostics: listed, ...extra }));
  } else {
    // Errors come last, where the eye lands.
    drawAll(warnings.slice(0, maxWarnings), sources);
    const unshown = warnings.length - maxWarnings;
    if (unshown > 0) printError(`${count(unshown, "more warning")}: 'cyd check' shows them all\n`);
    drawAll(errors.slice(0, maxErrors), sources);
    if (errors.length > maxErrors) printError(`${count(errors.length - maxErrors, "more error")}: see --max-errors\n`);
  }
  return ok ? 0 : 1;
}

/** Runs work on `sources`, so that a mistake thrown from it is reported with its line quoted. Gives the exit status. */
export async function reportingMistakes(
  sources: Sources,
  style: ReportStyle,
  work: () => number | Promise<number>,
): Promise<number> {
  const started = performance.now();
  try {
    return await work();
  } catch (problem) {
    if (!(problem instanceof InputError)) throw problem;
    return report({ diagnostics: problem.diagnostics, sources, ms: performance.now() - started }, style);
  }
}
