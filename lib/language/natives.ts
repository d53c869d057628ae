import { type FileSearch, isBundled } from "./file_search.ts";
import type { Program } from "./includes.ts";
import type { Scope } from "./scope.ts";
import type { NativeBlock } from "./story.ts";

/** The blocks of ASM and IMPORT. No two have the same name. */
export function gatherNatives(scope: Scope, { pieces, files }: Program, search: FileSearch): NativeBlock[] {
  const blocks: NativeBlock[] = [];
  const taken = new Set<string>();
  for (const piece of pieces) {
    if (piece.kind === "import") {
      const { name: { name, span }, path } = piece;
      const file = search.imported(path.text, span.file);
      if (!file) {
        scope.report.error(`no file named "${path.text}"`, path.span, search.hintForFile(path.text, span.file));
      } else if (file.faults) file.faults.forEach((fault) => scope.report.add(fault));
      else blocks.push({ name, source: file.text, file: file.path, firstLine: 1, exports: [], uses: [], span });
    } else if (piece.kind === "asm") {
      const { source, start, name: { span } } = piece;
      const exports = piece.exports.map(({ name }) => name);
      const uses = piece.uses.map((routine) => scope.names.use(routine, "routine")?.name ?? "");
      // The name of a block with EXPORTS is outside the name space, so it is free to clash.
      let { name } = piece.name;
      const clashes = taken.has(name) || (scope.names.all.get(name)?.kind === "routine" && !exports.includes(name));
      if (exports.length > 0 && clashes) name = `${name}_${exports[0]}_${blocks.length}`;
      taken.add(name);
      const firstLine = files.get(span.file)!.script.lines.span(start, start).line;
      blocks.push({ name, source, file: span.file, firstLine, exports, uses, span });
    }
  }
  return blocks;
}

/** Whether an author's block includes files, which only the assembler reads, and so may name any symbol. */
export function hasUnseenSource({ source, file }: NativeBlock): boolean {
  return !isBundled(file) && /^[ \t]+include[ \t]/im.test(source);
}
