// Hover help is plain text, so that nothing an author wrote is taken for Markdown.
import type { Hover, Position } from "vscode-languageserver";
import type { Definition, Reading } from "../language/mod.ts";
import { REFERENCE } from "../language/reference.ts";
import type { ScriptView } from "./script_view.ts";

const LONGEST_EXCERPT = 200;

export function hover(view: ScriptView, position: Position): Hover | undefined {
  const token = view.tokenAt(position);
  if (!token) return undefined;
  const definition = view.nameAt(position)?.definition, entry = REFERENCE.get(view.textOf(token.span).toUpperCase());
  const parts = definition ? describe(definition, view.reading) : entry && [entry.signature, entry.help];
  return parts && {
    contents: { kind: "plaintext", value: parts.filter(Boolean).join("\n\n") },
    range: view.project.rangeOf(token.span),
  };
}

/** Such as "variable 3" or "array of 10 bytes". */
export function summaryOf({ kind, value }: Definition): string {
  if (value === undefined) return kind;
  return kind === "array" ? `array of ${value} byte${value === 1n ? "" : "s"}` : `${kind} ${value}`;
}

function describe(definition: Definition, { files }: Reading): (string | undefined)[] {
  const { name, kind, span } = definition, { text, statements } = files.get(span.file)!.script;
  const heading = `${name}: ${summaryOf(definition)} (${span.file}:${span.line})`;
  const parts = [heading, commentOn(text.split("\n"), span.line - 1)];
  if (kind !== "label") return parts;
  const start = statements.findIndex((statement) => statement.kind === "label" && statement.name.span === span);
  const first = statements.slice(start + 1).find((it) =>
    it.kind === "label" || it.kind === "text" && /\S/.test(it.text)
  );
  const words = first?.kind === "text" ? first.text.trim() : "";
  return [...parts, words.length > LONGEST_EXCERPT ? `${words.slice(0, LONGEST_EXCERPT)}…` : words];
}

/** The comment at the end of a line, or the one on lines of its own just above it. */
function commentOn(lines: string[], index: number): string | undefined {
  const beside = /\/\*(.*?)\*\/\s*$/.exec(lines[index]!)?.[1];
  const before = lines.slice(0, index).join("\n"), opening = before.lastIndexOf("/*");
  const standsAlone = opening >= 0 &&
    /^\s*(\[\[\s*)?$/.test(before.slice(before.lastIndexOf("\n", opening) + 1, opening));
  const above = standsAlone ? /^\/\*((?:(?!\*\/)[^])*)\*\/[ \t]*$/.exec(before.slice(opening))?.[1] : undefined;
  return (beside ?? above)?.split("\n").map((line) => line.trim()).join("\n").trim();
}
