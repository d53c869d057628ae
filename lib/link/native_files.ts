// The files that a block of Z80 code includes.
import { bundledLibraries } from "../../templates/libraries/mod.ts";
import { InputError } from "../diagnostics/mod.ts";
import { BUNDLED_FOLDER, isBundled, type NativeBlock } from "../language/mod.ts";
import { decodeText, type SourceFile, type Sources } from "../sources/mod.ts";

interface IncludedText {
  path: string;
  text: string;
}

const QUOTED_INCLUDE = /\binclude\s*["'<]([^"'>\n]+)/gi;
/** Its operand may be a DEFINE, or a macro's argument. */
const BARE_INCLUDE = /^[^;\n]*\binclude[ \t]+[^\s"'<]/im;

function beside(from: string, path: string): string {
  return from.replace(/[^/\\]*$/, "") + path;
}

export function findIncluded(path: string, from: string, sources: Sources): SourceFile | undefined {
  return sources.read(beside(from, path)) ?? sources.read(path);
}

export function includedText(path: string, from: string, sources: Sources): IncludedText | undefined {
  if (isBundled(from)) {
    const text = bundledLibraries[beside(from, path).slice(BUNDLED_FOLDER.length)];
    return text === undefined ? undefined : { path: beside(from, path), text };
  }
  const file = findIncluded(path, from, sources);
  return file && { path: file.path, text: decodeText(file) };
}

/** A block's source and every file that it may include, or undefined if those cannot be told without assembling it. */
export function wholeText({ file, source }: NativeBlock, sources: Sources): string | undefined {
  const files = [{ path: file, text: source }], seen = new Set<string>();
  for (const { path, text } of files) {
    for (const [, name] of text.matchAll(QUOTED_INCLUDE)) {
      const included = readableText(name!, path, sources);
      if (!included || seen.has(included.path)) continue;
      seen.add(included.path);
      files.push(included);
    }
  }
  const whole = files.map(({ text }) => text).join("\n");
  return BARE_INCLUDE.test(whole) ? undefined : whole;
}

/** A bad file is the assembler's to report, as its INCLUDE may be in a comment. */
function readableText(path: string, from: string, sources: Sources): IncludedText | undefined {
  try {
    return includedText(path, from, sources);
  } catch (fault) {
    if (fault instanceof InputError) return undefined;
    throw fault;
  }
}
