// Names that nothing uses, and variables that two files have each taken for their own.
import { placeOf, type Span } from "../../diagnostics/mod.ts";
import { hasUnseenSource, isBundled, type Reading, type Story } from "../../language/mod.ts";
import { isForeign, type Warn } from "./warn.ts";

export function warnOfUnusedNames({ names, files }: Reading, story: Story, warn: Warn): void {
  const nativeSymbols = new Set(story.natives.flatMap(({ source }) => source.match(/\bARR_\w+/g) ?? []));
  const anyArrayMayBeUsed = story.natives.some(hasUnseenSource);
  for (const { name, kind, span, references } of names.values()) {
    if (references.size > 0 || kind === "constant" || kind === "routine" || isForeign(span.file, files)) continue;
    if (kind === "array" && anyArrayMayBeUsed) continue;
    if (kind === "array" && ["", "_LEN", "_BANK"].some((end) => nativeSymbols.has(`ARR_${name}${end}`))) continue;
    warn("unused", `the ${kind === "variable" ? "variable name" : kind} '${name}' is never used`, span);
  }
}

export function warnOfSharedVariables({ variableUses, files }: Reading, story: Story, warn: Warn): void {
  // A library comes first wherever it is included, since it is the author's file that can be changed.
  const isLibrary = ({ file }: Span) => Number(files.get(file)!.library);
  const declarations = story.variables.toSorted((a, b) => isLibrary(b.span) - isLibrary(a.span));
  const owners = new Map(declarations.toReversed().map((declaration) => [declaration.index, declaration]));
  const declaredIn = new Set(declarations.map(({ index, span }) => `${index} ${span.file}`));
  const told = new Set<string>();

  function clash(index: number, span: Span, what: string, advice: string): void {
    const owner = owners.get(index), key = `${index} ${span.file}`;
    if (!owner || owner.span.file === span.file || told.has(key)) return;
    told.add(key);
    if (!isBundled(span.file)) {
      const message = `${what} variable ${index}, which is '${owner.name}' at ${placeOf(owner.span)}`;
      warn("shared-vars", message, span, advice);
    } else if (!isBundled(owner.span.file)) {
      warn("shared-vars", `variable ${index} is also used by ${span.file}`, owner.span, "choose another number");
    }
  }

  for (const { name, index, span } of declarations) {
    clash(index, span, `'${name}' is another name for`, "choose another number, or use that name if they are the same");
  }
  for (const { index, count, name, span } of variableUses) {
    if (name === undefined) clash(index, span, "this uses", "write its name, or choose another number");
    for (let reached = index + 1; reached < index + count; reached++) {
      if (declaredIn.has(`${index} ${owners.get(reached)?.span.file}`)) continue;
      clash(reached, span, "these values run on into", `they fill variables ${index} to ${index + count - 1}`);
    }
  }
}
