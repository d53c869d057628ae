import type { Font } from "../font/font.ts";
import type { MachineImage } from "../machine/image.ts";

/** A place in the bytecode: its chunk (a bank, or a piece of the story on disk) × 65,536 + its address there. */
export type CodePlace = number;

/** Where the code of one step of the story lies. */
export interface MappedStep {
  place: CodePlace;
  size: number;
  /** Its index in the story's steps, which gives its file, line and column. */
  step: number;
}

/** What a tool needs to follow a running game. It is plain data, so that it can be sent to a browser. */
export interface GameMap {
  /** The interpreter's labels and constants. */
  symbols: Record<string, number>;
  /** In order of place. Steps that can never run are absent. */
  steps: MappedStep[];
  /** The author's labels. */
  labels: Record<string, CodePlace>;
  /** Each array as a range, or two, of the eight banks laid end to end. */
  arrays: { name: string; offset: number; size: number }[];
}

export interface MemoryArea {
  /** Such as "main memory", "bank 3" or "disk". */
  name: string;
  used: number;
  free: number;
}

export interface Expense {
  group: "interpreter" | "text" | "commands" | "pictures" | "tracks" | "effects" | "data";
  /** A feature, a source file, or an asset's file. */
  name: string;
  bytes: number;
}

export interface MemoryUse {
  areas: MemoryArea[];
  expenses: Expense[];
  /** Bytes spent on faster routines, which the story may still take. Counted only once room is short. */
  reclaimable: number;
}

export interface Game {
  /** The TAP or DSK file. */
  file: Uint8Array;
  /** The game's name, cut to what the medium allows. */
  name: string;
  image: MachineImage;
  /** The bytecode, a piece for each stretch of memory or chunk of the disk. */
  code: { place: CodePlace; bytes: Uint8Array }[];
  map: GameMap;
  memory: MemoryUse;
  font: Font;
}
