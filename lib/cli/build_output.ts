// What build, watch and cydc have in common on the terminal.
import type { Compilation } from "../compile/compilation.ts";
import type { Flags } from "../flags/mod.ts";
import { listBytecode } from "../link/mod.ts";
import { OUTPUT_FLAG, PROJECT_FLAGS, relative } from "../project/mod.ts";
import { JSON_FLAG } from "./command.ts";
import { expenseTable, memoryTable } from "./memory_table.ts";
import { harmless } from "./terminal.ts";

/** Beyond this, warnings would bury the result. */
export const MAX_BUILD_WARNINGS = 10;

export const BUILD_FLAGS = { ...JSON_FLAG, ...OUTPUT_FLAG, ...PROJECT_FLAGS } as const satisfies Flags;

/** Asked for once, as it may be removed during a watch. */
const START_FOLDER = Deno.cwd();

/** An absolute path, from the current folder if it lies below that. */
export function nearPath(path: string): string {
  const near = relative(START_FOLDER, path);
  return harmless(near.startsWith("..") ? path : near);
}

/** The lines that end a good build. */
export function gameSummary(
  { game, story }: Compilation,
  heading: string,
  wanted: { showBytecode?: boolean; expenses?: boolean },
): string {
  if (!game || !story) return heading;
  return [
    ...wanted.showBytecode ? [listBytecode(game, story).trimEnd()] : [],
    ...wanted.expenses ? [expenseTable(game.memory)] : [],
    `${heading}\n${memoryTable(game.memory)}`,
  ].join("\n\n");
}
