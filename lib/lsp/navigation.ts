import { type DocumentSymbol, type Location, type Position, SymbolKind } from "vscode-languageserver";
import type { Span } from "../diagnostics/mod.ts";
import type { Definition, NameKind, Reading } from "../language/mod.ts";
import { attempt } from "../project/mod.ts";
import { summaryOf } from "./hover.ts";
import type { ScriptView } from "./script_view.ts";

export function findDefinition(view: ScriptView, position: Position): Location[] {
  const name = view.nameAt(position), file = name ? undefined : fileAt(view, position);
  return view.project.locate(name ? [name.definition.span] : file ? [{ file, line: 1, column: 1, length: 0 }] : []);
}

/** The file that an INCLUDE or IMPORT at the cursor names. */
function fileAt(view: ScriptView, position: Position): string | undefined {
  const token = view.tokenAt(position);
  if (token?.kind !== "string") return undefined;
  const written = view.textOf(token.span).slice(1, -1), ending = `/${written.toLowerCase()}`;
  const beside = attempt(() => view.project.sources.read(view.path.replace(/[^/]*$/, "") + written))?.path;
  return beside ?? [...view.reading.files.keys()].find((path) => `/${path.toLowerCase()}`.endsWith(ending));
}

export function findReferences(view: ScriptView, position: Position, withDefinition: boolean): Location[] {
  const definition = view.nameAt(position)?.definition;
  if (!definition) return [];
  const uses = [...definition.references, ...assemblyMentions(definition, view.reading)];
  return view.project.locate(withDefinition ? [definition.span, ...uses] : uses);
}

/** Where assembly names an array or a routine: in ARR_name and RT_name, and as the label of an exported routine. */
function assemblyMentions({ name, kind }: Definition, { story }: Reading): Span[] {
  if (kind !== "array" && kind !== "routine") return [];
  return (story?.natives ?? []).flatMap(({ source, file, firstLine, exports }) => {
    const forms = kind === "array" ? [`(?<=\\bARR_)${name}(?=(_LEN|_BANK)?\\b)`] : [`(?<=\\bRT_)${name}\\b`];
    if (exports.includes(name)) forms.push(`(?<![\\w.$])${name}\\b`);
    const pattern = new RegExp(forms.join("|"), "g");
    const code = source.replace(/\/\*[^]*?\*\/|(;|\/\/).*|".*?"|'.'/g, (comment) => comment.replace(/./g, " "));
    return code.split("\n").flatMap((text, index) =>
      [...text.matchAll(pattern)].map((match) => ({
        file,
        line: firstLine + index,
        column: match.index + 1,
        length: name.length,
      }))
    );
  });
}

const SYMBOL_KINDS: Record<NameKind, SymbolKind> = {
  label: SymbolKind.Function,
  variable: SymbolKind.Variable,
  constant: SymbolKind.Constant,
  array: SymbolKind.Array,
  routine: SymbolKind.Method,
};

/** A label's range is its whole passage, which holds the names that are defined there. */
export function outline(view: ScriptView): DocumentSymbol[] {
  const definitions = [...view.reading.names.values()].filter(({ span }) => span.file === view.path)
    .sort((a, b) => a.span.line - b.span.line || a.span.column - b.span.column);
  const symbols: DocumentSymbol[] = [], lastLine = view.lineCount;
  const end =
    view.project.rangeOf({ file: view.path, line: lastLine, column: 1, length: view.line(lastLine).length }).end;
  let passage: DocumentSymbol | undefined;
  for (const definition of definitions) {
    const { name, kind, span } = definition, range = view.project.rangeOf(span);
    const symbol = { name, kind: SYMBOL_KINDS[kind], detail: summaryOf(definition), range, selectionRange: range };
    if (kind === "label") {
      if (passage) passage.range.end = range.start;
      symbols.push(passage = { ...symbol, range: { start: range.start, end }, children: [] });
    } else (passage?.children ?? symbols).push(symbol);
  }
  return symbols;
}
