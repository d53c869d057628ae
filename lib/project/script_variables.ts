// Reads the variables at the top of a shell script or a batch file as data. Nothing in it is ever run.
import type { Span } from "../diagnostics/mod.ts";
import { decodeLeniently, type SourceFile } from "../sources/mod.ts";

export interface Variable {
  /** As written, less its quotes. */
  text: string;
  /** With the script's earlier variables put in. Absent where only running the script could tell. */
  value?: string;
  place: Span;
}

interface Syntax {
  assignment(line: string): { name: string; text: string; isLiteral?: boolean } | undefined;
  /** A use of a variable, or of the script's own folder, which has no name. */
  reference: RegExp;
  /** What is left of an expansion that we cannot follow. */
  unknown: RegExp;
}

const SHELL: Syntax = {
  assignment(line) {
    const [, name, word] = line.match(/^(?:export\s+|readonly\s+)?(\w+)=((?:"(?:\\.|[^"\\])*"|'[^']*'|[^\s;])*)/) ?? [];
    if (name === undefined || word === undefined) return undefined;
    const text = word.replace(/"((?:\\.|[^"\\])*)"|'([^']*)'|\\( )/g, (_, double, single, space) => {
      return single ?? space ?? double.replace(/\\([$"\\`])/g, "$1");
    });
    return { name, text, isLiteral: /^'[^']*'$/.test(word) };
  },
  reference: /\$\{?SCRIPT_DIR\b\}?|\$\{(\w+)\}|\$(\w+)/g,
  unknown: /[$`]/,
};

const BATCH: Syntax = {
  assignment(line) {
    const [, name, text] = line.match(/^@?set\s+"(\w+)=(.*)"/i) ?? line.match(/^@?set\s+(\w+)=(.*)/i) ?? [];
    if (name === undefined || text === undefined) return undefined;
    return { name: name.toUpperCase(), text: text.replace(/^"([^"]*)"$/, "$1") };
  },
  reference: /%~dp0|%(\w+)%/gi,
  unknown: /%/,
};

/** Keeps a script that doubles a variable again and again from filling memory. */
const MAX_VALUE_LENGTH = 4096;

export function scriptVariables(file: SourceFile): Map<string, Variable> {
  const syntax = /\.sh$/i.test(file.path) ? SHELL : BATCH;
  const variables = new Map<string, Variable>();
  let isPastTop = false;
  // A batch file's remarks and messages are often in a DOS code page, which is no reason to refuse its settings.
  decodeLeniently(file.bytes).replace(/[“”]/g, '"').split("\n").forEach((written, index) => {
    const line = written.trim();
    isPastTop ||= /^@?(if|case|for|while|goto)\b/i.test(line);
    const found = syntax.assignment(line);
    // Further down, an assignment is the script's own working, and may never be reached.
    if (!found || isPastTop && (variables.has(found.name) || /^\s/.test(written))) return;

    const expanded = found.text.replace(syntax.reference, (whole, ...groups: unknown[]) => {
      const name = groups.slice(0, -2).find(Boolean) as string | undefined;
      return name === undefined ? "./" : variables.get(syntax === BATCH ? name.toUpperCase() : name)?.value ?? whole;
    });
    const isKnown = !syntax.unknown.test(expanded) && expanded.length <= MAX_VALUE_LENGTH;
    variables.set(found.name, {
      text: found.text,
      value: found.isLiteral ? found.text : isKnown ? expanded : undefined,
      place: { file: file.path, line: index + 1, column: written.indexOf(line) + 1, length: line.length },
    });
  });
  return variables;
}
