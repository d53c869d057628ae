import { LSPErrorCodes, type Position, type Range, ResponseError, type WorkspaceEdit } from "vscode-languageserver";
import { REFERENCE } from "../language/reference.ts";
import { findReferences } from "./navigation.ts";
import type { ScriptView } from "./script_view.ts";

function refuse(message: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, message);
}

/** The range of the name at the cursor. It is refused if some mention of it might be missed, or cannot be changed. */
export function prepareRename(view: ScriptView, position: Position): Range {
  const { definition, span } = view.nameAt(position) ?? refuse("there is no name here to rename");
  const { name, kind, references } = definition, { files, story } = view.reading;
  const library = [definition.span, ...references].find(({ file }) => files.get(file)!.library);
  if (library) refuse(`'${name}' belongs to the library ${library.file}`);
  const broken = [...files.values()].find(({ script }) => script.errors.length > 0)?.script.errors[0];
  if (broken) refuse(`correct the error at ${broken.file}:${broken.line} first: it may hide a use of '${name}'`);
  const hasAssembly = [...files.values()].some(({ script }) => {
    return script.statements.some(({ kind }) => kind === "asm" || kind === "import");
  });
  if (!story && hasAssembly && (kind === "array" || kind === "routine")) {
    refuse(`correct the story's errors first: they may hide a use of '${name}' in assembly`);
  }
  return view.project.rangeOf(span);
}

export function rename(view: ScriptView, position: Position, newText: string): WorkspaceEdit {
  prepareRename(view, position);
  if (view.nameAt(position)!.definition.name === newText) return { changes: {} };
  if (!/^[A-Za-z_]\w*$/.test(newText)) refuse("a name is a letter or _, then letters, digits or _, with no accents");
  if (REFERENCE.has(newText.toUpperCase())) refuse(`'${newText}' is a keyword`);
  const taken = view.reading.names.get(newText);
  if (taken) refuse(`'${newText}' is already defined at ${taken.span.file}:${taken.span.line}`);
  const changes: WorkspaceEdit["changes"] = {};
  for (const { uri, range } of findReferences(view, position, true)) (changes[uri] ??= []).push({ range, newText });
  return { changes };
}
