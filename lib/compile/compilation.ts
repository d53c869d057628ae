import type { Diagnostic } from "../diagnostics/mod.ts";
import type { Story } from "../language/story.ts";
import type { Game } from "../link/game.ts";

export interface Compilation {
  diagnostics: Diagnostic[];
  /** There whenever the scripts are sound, even if the game does not fit. */
  story?: Story;
  /** There unless some diagnostic is an error. */
  game?: Game;
  /** Every picture as packed, with the file that it came from. */
  pictures: { number: number; path: string; csc: Uint8Array }[];
  /** The contents of a `tokens.json` for this story: those read, if any were. */
  tokensJson?: () => string;
}

/** Told of each slow piece of work as it starts, such as "packing 7 pictures". */
export type Progress = (activity: string) => void;
