import type { Diagnostic } from "../diagnostics/mod.ts";
import { harmless, type Paint, plain } from "./terminal.ts";

/** A paragraph is often one line of the script, so only this much is shown on each side of the mistake. */
const CONTEXT = 36;
const LONGEST_LINE = 100;

/** In a terminal's cells. Emoji take two, as they take two UTF-16 units. */
function widthOf(text: string): number {
  return text.replace(/[\u0300-\u036f\u200b-\u200d]/g, "").length;
}

function excerpt(line: string, column: number, length: number) {
  const start = Math.min(column - 1, line.length);
  const end = start + Math.min(length, LONGEST_LINE - 2 * CONTEXT);
  if (line.length <= LONGEST_LINE) {
    return {
      before: line.slice(0, start),
      marked: line.slice(start, start + length),
      after: line.slice(start + length),
    };
  }
  return {
    before: start > CONTEXT ? `…${line.slice(start - CONTEXT, start)}` : line.slice(0, start),
    marked: line.slice(start, end),
    after: line.length > end + CONTEXT ? `${line.slice(end, end + CONTEXT)}…` : line.slice(end),
  };
}

/** A diagnostic as a writer should see it. `sourceLine` is the text of its line, where that is known. */
export function drawDiagnostic(diagnostic: Diagnostic, sourceLine?: string, paint: Paint = plain): string {
  const { severity, message, file, line, column, length = 1, hint, code } = diagnostic;
  const colour = severity === "error" ? "red" : "yellow";
  const margin = " ".repeat(Math.max(2, String(line ?? "").length));
  const kind = code === undefined ? "" : paint("faint", ` [${code}]`);
  const rows = [
    `${paint(colour, `${severity}:`)} ${paint("bold", message.split("\n").map(harmless).join("\n"))}${kind}`,
  ];
  if (file !== undefined) {
    const place = [harmless(file), line, line && column].filter((part) => part !== undefined).join(":");
    rows.push(`${margin}${paint("blue", "┌─")} ${place}`);
  }
  if (line !== undefined && sourceLine !== undefined) {
    const { before, marked, after } = excerpt(harmless(sourceLine), column ?? 1, length);
    rows.push(`${paint("blue", `${String(line).padStart(margin.length)}│`)} ${before}${marked}${after}`.trimEnd());
    if (column !== undefined) {
      const carets = paint(colour, "^".repeat(Math.max(1, widthOf(marked))));
      rows.push(`${margin}${paint("blue", "│")} ${" ".repeat(widthOf(before))}${carets}`);
    }
  }
  if (hint !== undefined) {
    rows.push(`${margin}${paint("blue", "=")} ${hint.split("\n").map(harmless).join(`\n${margin}  `)}`);
  }
  return rows.join("\n");
}
