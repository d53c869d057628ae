export type Model = "48k" | "128k" | "plus3";

/** A Spectrum as a game's loader leaves it: interrupts off, the 48K BASIC ROM paged in and bank 0 at 0xC000. */
export interface MachineImage {
  model: Model;
  /** The eight RAM banks in order, 16K each. A 48K uses banks 5, 2 and 0. */
  ram: Uint8Array;
  /** Where the game starts. It sets its own stack. */
  entry: number;
  /** The DSK file in the drive. */
  disk?: Uint8Array;
}
