import type { Diagnostic } from "../diagnostics/mod.ts";

export interface AssemblyOptions {
  file: string;
  /** The line of `file` on which the source starts, when it is only a part of that file. */
  firstLine?: number;
  /** The address of the first byte, unless an ORG gives another. By default 0. */
  origin?: number;
  /** Constants that the source may use but not define. */
  symbols?: Readonly<Record<string, number>>;
  include?: (path: string, fromFile: string) => { path: string; text: string } | undefined;
  includeBytes?: (path: string, fromFile: string) => Uint8Array | undefined;
  /** By default "obey". */
  org?: "obey" | "ignore" | "refuse";
  /** Takes an indented `name:` or `name EQU` for a label. */
  indentedLabels?: boolean;
}

export interface Assembly {
  /** The address of the first of `bytes`. */
  origin: number;
  /** Everything from the lowest address written to the highest. Not to be run if there are diagnostics. */
  bytes: Uint8Array;
  /** The source's labels, constants and variables. Locals are `outer.local`; a module's are `module.name`. */
  symbols: Map<string, number>;
  /** Those of `symbols` that mark a place. */
  labels: Set<string>;
  /** The bytes that each source file gave, without those of the source files it includes. */
  sizes: Map<string, number>;
  /** More than 1 when IF, DS, DUP or the like used a symbol defined further on, which takes longer. */
  passes: number;
  /** Errors, each with a file, line and column. */
  diagnostics: Diagnostic[];
}
