import type { Flags, FlagValues } from "../flags/mod.ts";

export interface Command<Table extends Flags = Flags> {
  /** What follows the flags in the usage line, such as "[PATH]". */
  operands: string;
  /** How few and how many operands there may be. */
  operandCount: readonly [number, number];
  /** Shown by --help, below the usage line. */
  about: string;
  flags: Table;
  /** Gives the exit status. A thrown UsageError is reported with status 2, and an InputError with 1. */
  run(operands: string[], flags: FlagValues<Table>): number | Promise<number>;
}

/** Only there so that `run` gets the types of its flags. */
export function defineCommand<const Table extends Flags>(command: Command<Table>): Command<Table> {
  return command;
}

export const JSON_FLAG = {
  json: { names: ["--json"], help: "print each result as one line of JSON, and nothing else" },
} as const satisfies Flags;

/** For a command that takes one project. */
export const PATH_OPERAND = { operands: "[PATH]", operandCount: [0, 1] } as const;
