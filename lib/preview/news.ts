// What the server tells the preview page after each build.
import type { Diagnostic } from "../diagnostics/mod.ts";
import type { MemoryUse } from "../link/game.ts";
import type { PackedGame } from "./packed_game.ts";

/** As much of a story as is needed to say where a game is. */
export interface Outline {
  files: string[];
  /** Which of those come with cyd. */
  libraries: number[];
  /** The author's labels in the story's order, after "" for what comes before the first. */
  passages: string[];
  /** For each step, its line and indexes into the lists above. */
  steps: [file: number, line: number, passage: number][];
  variables: { name: string; index: number }[];
}

export interface PreviewBuild {
  /** Differs from one good build to the next. */
  id: string;
  /** The same whenever this project is watched. */
  project: string;
  name: string;
  target: string;
  ms: number;
  game: PackedGame;
  outline: Outline;
  memory: Pick<MemoryUse, "areas" | "reclaimable">;
  /** The first step that differs from the good build before. */
  editedStep?: number;
}

export type QuotedDiagnostic = Diagnostic & { sourceLine?: string };

export interface News {
  /** Of the latest build. */
  diagnostics: QuotedDiagnostic[];
  /** The latest good one. */
  build?: PreviewBuild;
}
