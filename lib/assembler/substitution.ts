import { FatalFault, Fault, quote } from "./fault.ts";
import type { Job } from "./job.ts";
import { LIMITS } from "./limits.ts";
import { splitOperands } from "./operands.ts";

export type Replacements = ReadonlyMap<string, string>;

/** Strings and numbers are matched too, so that nothing inside them is taken for a name. */
const WORD = /"(?:[^"\\]+|\\[^]?)*"?|\b[aA][fF]'|'[^']*'?|[\w.$#@][\w.#@?]*/g;

/** Replaces whole names, once. */
export function substitute(text: string, replacements: Replacements): string {
  let growth = 0;
  return text.replace(WORD, (word) => {
    const replacement = replacements.get(word);
    if (replacement === undefined) return word;
    growth += replacement.length;
    if (growth > LIMITS.expansionLength) {
      throw new FatalFault(`this statement expands to more than ${LIMITS.expansionLength} characters`);
    }
    return replacement;
  });
}

/** Replaces the names made by DEFINE, and those in what replaces them. */
export function expandDefines(text: string, defines: Replacements, job: Job): string {
  for (let round = 0; round < LIMITS.nesting; round++) {
    const expanded = substitute(text, defines);
    if (expanded === text) return text;
    job.charge(expanded.length);
    text = expanded;
  }
  throw new Fault("a DEFINE used here is made of itself");
}

/** A macro's arguments. One in angle brackets may hold commas. */
export function splitArguments(text: string): string[] {
  const parts = splitOperands(text), result: string[] = [];
  for (let first = 0; first < parts.length; first++) {
    if (parts[first]![0] !== "<") {
      result.push(parts[first]!);
      continue;
    }
    let last = first;
    while (last < parts.length && !parts[last]!.endsWith(">")) last++;
    if (last === parts.length) throw new Fault(`'>' is missing after ${quote(parts[first]!)}`, parts[first]);
    result.push(parts.slice(first, last + 1).join(",").slice(1, -1).trim());
    first = last;
  }
  return result;
}
