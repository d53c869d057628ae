import { gameFiles } from "./game/mod.ts";
import math from "./math16_32.cyd" with { type: "text" };
import { spriteFiles } from "./sprites/mod.ts";
import strings from "./strings.cyd" with { type: "text" };

/** The libraries that INCLUDE LIB finds in every project, by file name. */
export const bundledLibraries: Record<string, string> = {
  "math16_32.cyd": math,
  "strings.cyd": strings,
  ...spriteFiles,
  ...gameFiles,
};
