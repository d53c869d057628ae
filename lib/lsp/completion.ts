// What may be typed next, judged from the words before the cursor: the statement itself is rarely whole yet.
import { type CompletionItem, CompletionItemKind, type Position } from "vscode-languageserver";
import { bundledLibraries } from "../../templates/libraries/mod.ts";
import type { NameKind } from "../language/mod.ts";
import { REFERENCE, type ReferenceEntry } from "../language/reference.ts";
import { attempt } from "../project/mod.ts";
import { summaryOf } from "./hover.ts";
import type { ScriptView } from "./script_view.ts";

type Wanted = NameKind | ReferenceEntry["kind"] | "@variable";

/** The first pattern that fits the code before the word being typed says what is wanted. */
const CONTEXTS: [RegExp, Wanted[]][] = [
  [/(#|\b(LABEL|CONST|DIM|ENUM|ASM|IMPORT|EXPORTS)\s+|\bDECLARE\b[^:]*\bAS\s+)$/i, []],
  [/\b(GOTO|GOSUB|RESTORE)\s+$/i, ["label"]],
  [/\b(CALL\s+|USES\s+(\w+\s*,\s*)*)$/i, ["routine"]],
  [/(@\s*|\b(FOR|NEXT|RAMSAVE|RAMLOAD)\s+|\b(SET|LET|READ|SWAP)\s*\[\s*|\bSWAP\s[^:]*)$/i, ["variable"]],
  [/\b(SET|LET|READ)\s+$/i, ["variable", "array"]],
  [/\bLASTPOS\s*\(\s*$/i, ["array"]],
  [/(^|:|\b(THEN|ELSE|DO|REPEAT)\s)\s*$/i, ["statement"]],
  [/(^|:)\s*OPTION\s+$/i, ["statement", "word"]],
  [/[\w)\]'"]\s+$/, ["@variable", "constant", "array", "function", "word", "statement"]],
  [/$/, ["@variable", "constant", "array", "function", "word"]],
];

const ICONS: Record<NameKind | ReferenceEntry["kind"], CompletionItemKind> = {
  label: CompletionItemKind.Reference,
  variable: CompletionItemKind.Variable,
  constant: CompletionItemKind.Constant,
  array: CompletionItemKind.Field,
  routine: CompletionItemKind.Method,
  statement: CompletionItemKind.Keyword,
  function: CompletionItemKind.Function,
  word: CompletionItemKind.Keyword,
};

export function complete(view: ScriptView, position: Position): CompletionItem[] {
  const code = codeBefore(view, position);
  if (code === undefined) return [];
  const include = /\b(?:INCLUDE\s*(LIB)?|(FROM))\s*["']([^"']*\/)?([^"'/]*)$/i.exec(code);
  if (include) {
    const [, library, imported, folder = "", typed = ""] = include;
    const names = library ? Object.keys(bundledLibraries) : namesBeside(view, folder);
    const folders = library ? [] : foldersBeside(view, folder);
    const range = { start: { ...position, character: position.character - typed.length }, end: position };
    return names.filter((name) => (imported ? /\.asm$/i : /\.cyd$/i).test(name)).concat(folders).map((label) => {
      const kind = label.endsWith("/") ? CompletionItemKind.Folder : CompletionItemKind.File;
      return { label, kind, textEdit: { range, newText: label } };
    });
  }
  if (code.split('"').length % 2 === 0) return [];

  const before = code.slice(-200).replace(/\w+$/, "");
  const wanted = CONTEXTS.find(([pattern]) => pattern.test(before))![1];
  const names = [...view.reading.names.values()].flatMap((definition): CompletionItem[] => {
    const { name, kind } = definition, item = { label: name, kind: ICONS[kind], detail: summaryOf(definition) };
    if (kind === "variable" && wanted.includes("@variable")) return [{ ...item, label: `@${name}`, filterText: name }];
    return wanted.includes(kind) ? [item] : [];
  });
  const keywords = [...REFERENCE.values()].filter(({ kind }) => wanted.includes(kind));
  return names.concat(keywords.map(({ keyword, kind, signature, help }) => {
    return { label: keyword, kind: ICONS[kind], detail: signature, documentation: help };
  }));
}

/** The code on this line up to the cursor. There is none in text, comments and assembly. */
function codeBefore(view: ScriptView, position: Position): string | undefined {
  const { line, column } = view.project.cursorAt(view.path, position);
  const earlier = view.tokens.filter(({ span }) => span.line < line || span.line === line && span.column < column);
  const last = earlier.at(-1), delimiter = earlier.findLast(({ kind }) => kind === "delimiter")?.span;
  if (!last || !delimiter || view.textOf(delimiter) !== "[[" || last.kind === "assembly") return undefined;
  if (last.kind === "comment") {
    const written = view.textOf(last.span),
      isOver = last.span.line < line || last.span.column + written.length <= column;
    if (written.endsWith("*/") ? !isOver : last.span.line === line || !/^(--|\/\/|#)/.test(written)) return undefined;
  }
  return view.line(line).slice(delimiter.line === line ? delimiter.column + 1 : 0, column - 1).replace(
    /\/\*.*?\*\//g,
    " ",
  );
}

function namesBeside({ path, project }: ScriptView, folder: string): string[] {
  const ownFolder = path.replace(/[^/]*$/, ""), names = attempt(() => project.sources.list(ownFolder + folder || "."));
  return (names ?? []).filter((name) => ownFolder + folder + name !== path);
}

function foldersBeside({ path, project }: ScriptView, folder: string): string[] {
  const location = project.home.root && project.locationOf(path.replace(/[^/]*$/, "") + folder || ".");
  const entries = location && attempt(() => [...Deno.readDirSync(location)]) || [];
  return entries.filter(({ name, isDirectory }) => isDirectory && name[0] !== ".").map(({ name }) => `${name}/`).sort();
}
