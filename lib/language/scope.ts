import type { Span } from "../diagnostics/mod.ts";
import type { Alphabet } from "./alphabet.ts";
import type { Names } from "./names.ts";
import type { Report } from "./report.ts";
import type { Formula } from "./syntax.ts";

export interface VariableUse {
  index: number;
  /** How many variables from `index` on it reaches: over 1 for a list, a string or a wide value. */
  count: number;
  /** Left out where the variable is given by number. */
  name?: string;
  /** `address` is `@@`, or the start of the range of a SAVE, RAMSAVE or RAMLOAD. */
  access: "read" | "write" | "update" | "address";
  span: Span;
}

/** What every part of lowering reads and adds to. */
export interface Scope {
  report: Report;
  names: Names;
  alphabet: Alphabet;
  variableUses: Map<Span, VariableUse>;
  /** The values of the bracketed constant parts met so far. */
  constantGroups: Map<Formula, bigint>;
  /** How many run-time operators the present statement has. */
  operators: number;
}
