import { DATA_DIRECTIVES } from "./data_directives.ts";
import { DIRECTIVES } from "./directives.ts";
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
