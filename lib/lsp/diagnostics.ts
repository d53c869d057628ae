import { type Diagnostic, DiagnosticSeverity, DiagnosticTag } from "vscode-languageserver";
import { attempt } from "../project/mod.ts";
import type { CheckedProject } from "./checked_project.ts";

const FADED = ["unused", "unreachable"];

/** By URI. A fault that has no line, or no file that an editor can show, goes at the top of the main script. */
export function diagnosticsByFile(projects: Iterable<CheckedProject>): Map<string, Diagnostic[]> {
  const byFile = new Map<string, Map<string, Diagnostic>>();
  for (const project of new Set(projects)) {
    const shown = new Map<string, string | undefined>();
    const uriOf = (file: string) => {
      const exists = () => file === project.main || attempt(() => project.sources.read(file));
      if (!shown.has(file)) shown.set(file, exists() ? project.locate([{ file, ...TOP }])[0]?.uri : undefined);
      return shown.get(file);
    };
    for (const { severity, code, message, hint, file = project.main, ...place } of project.diagnostics) {
      const isPlaced = place.line !== undefined && uriOf(file) !== undefined;
      const span = isPlaced ? { ...TOP, ...place, file } : { ...TOP, file: project.main }, uri = uriOf(span.file)!;
      const diagnostic: Diagnostic = {
        range: project.rangeOf(span),
        severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
        source: "cyd",
        code,
        message: `${span.file === file ? "" : `${file}: `}${message}${hint ? `\n${hint}` : ""}`,
        ...(FADED.includes(code ?? "") && { tags: [DiagnosticTag.Unnecessary] }),
      };
      // Two open stories may share a file.
      if (!byFile.has(uri)) byFile.set(uri, new Map());
      byFile.get(uri)!.set(JSON.stringify(diagnostic), diagnostic);
    }
  }
  return new Map([...byFile].map(([uri, diagnostics]) => [uri, [...diagnostics.values()]]));
}

const TOP = { line: 1, column: 1, length: 0 };
