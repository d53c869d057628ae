import { type Diagnostic, fail, InputError } from "../diagnostics/mod.ts";
import type { SourceFile, Sources } from "../sources/mod.ts";

/** Runs one part of a build. Its faults join the others, so that one run reports them all. */
export async function gather<T>(diagnostics: Diagnostic[], work: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (fault) {
    if (!(fault instanceof InputError)) throw fault;
    for (const diagnostic of fault.diagnostics) diagnostics.push(diagnostic);
    return undefined;
  }
}

/** `what` names the file's part in the game, such as "charset". */
export function requireFile(sources: Sources, path: string, what: string): SourceFile {
  return sources.read(path) ?? fail(`the ${what} file does not exist`, { file: path });
}
