import { DATA_DIRECTIVES } from "./data_directives.ts";
import { DIRECTIVES } from "./directives.ts";
import { Fault, quote } from "./fault.ts";
import { FLOW_DIRECTIVES } from "./flow_directives.ts";
import { isMnemonic } from "./instructions.ts";
import type { Directive } from "./pass.ts";

export function findDirective(word: string): Directive | undefined {
  return DATA_DIRECTIVES.get(word) ?? FLOW_DIRECTIVES.get(word) ?? DIRECTIVES.get(word);
}

/** Whether a lower-case word is an instruction or a directive. */
export function isOperation(word: string): boolean {
  return isMnemonic(word) || findDirective(word) !== undefined;
}

export function unknownOperation(word: string, label: string): Fault {
  if (/^(?:device|output|outend|save(?:bin|sna|tap|trd|nex|hob|dev)|emptytap|page|slot|mmu)$/i.test(word)) {
    return new Fault(`${word.toUpperCase()} is not allowed here`, undefined, "cyd places and saves the code itself.");
  }
  const hint = label === "" ? "A label starts in column 1, and a macro is defined before it is used." : undefined;
  return new Fault(`unknown instruction ${quote(word)}`, undefined, hint);
}
