// A target given as a bare word, as on the original's command lines.
import { alternatives, UsageError } from "../flags/mod.ts";
import { TARGETS } from "../project/mod.ts";

const ONLY_THE_ORIGINALS = ["esxdos", "mld", "mld128"];

export function isTargetWord(word: string): boolean {
  return [...TARGETS, ...ONLY_THE_ORIGINALS].includes(word.toLowerCase());
}

export function readTarget<Target extends string>(word: string, allowed: readonly Target[]): Target {
  const target = allowed.find((one) => one === word.toLowerCase());
  if (target) return target;
  const isKnown = ONLY_THE_ORIGINALS.includes(word.toLowerCase());
  const problem = isKnown ? `cyd cannot build for ${word}` : `there is no model '${word}'`;
  throw new UsageError(`${problem}: use ${alternatives(allowed)}`);
}
