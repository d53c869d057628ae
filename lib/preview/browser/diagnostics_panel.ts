import type { QuotedDiagnostic } from "../news.ts";
import { byId, element } from "./dom.ts";

/** How much of a long line is shown before the fault, and after it. */
const CONTEXT = 70;

function quote({ sourceLine, column = 1, length = 0 }: QuotedDiagnostic): HTMLElement[] {
  if (sourceLine === undefined) return [];
  const start = column - 1, end = start + length;
  const before = (start > CONTEXT ? "…" : "") + sourceLine.slice(Math.max(0, start - CONTEXT), start);
  const after = sourceLine.slice(end, end + CONTEXT) + (sourceLine.length > end + CONTEXT ? "…" : "");
  return [element("pre", {}, before, element("mark", {}, sourceLine.slice(start, end)), after)];
}

function draw(diagnostic: QuotedDiagnostic): HTMLElement {
  const { severity, message, file, line, column, hint } = diagnostic;
  return element(
    "article",
    { className: severity },
    element("b", {}, message),
    element("code", {}, [file, line, column].filter((part) => part !== undefined).join(":")),
    ...quote(diagnostic),
    ...hint === undefined ? [] : [element("p", {}, hint)],
  );
}

/** Errors lie over the last good game, and warnings beside it. */
export function showDiagnostics(diagnostics: QuotedDiagnostic[]): void {
  for (const severity of ["error", "warning"]) {
    const some = diagnostics.filter((diagnostic) => diagnostic.severity === severity);
    byId(`${severity}-list`).replaceChildren(...some.map(draw));
    byId(`${severity}s`).hidden = some.length === 0;
  }
}
