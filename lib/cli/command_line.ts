// Commands that are printed for the author to copy. A file's name must stay one word in their shell, and run nothing.
import type { Flags } from "../flags/mod.ts";

function quote(word: string): string {
  if (/^[\w./+=:-]+$/.test(word)) return word;
  // Double quotes work in every shell, and are all that cmd has.
  const needsSingle = Deno.build.os !== "windows" && /["$`\\!]/.test(word);
  return needsSingle ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
}

/** The command for a project, with those of the `given` flags that are in `table`. */
export function commandLine(name: string, path?: string, table: Flags = {}, given: object = {}): string {
  const operand = path === undefined ? [] : [path.replace(/^-/, "./-")];
  const flags = Object.entries(given).flatMap(([key, values]) => {
    const spelling = table[key]?.names[0];
    if (spelling === undefined || spelling.endsWith("-")) return [];
    return [values].flat().flatMap((value) => value === true ? [spelling] : [spelling, String(value)]);
  });
  return ["cyd", name, ...operand, ...flags].map(quote).join(" ");
}
