export interface TapeState {
  blocks: readonly Uint8Array[];
  position: number;
}

/** The tape after the game. A block is its flag, payload and checksum, as in a TAP file but without the length. */
export class Tape implements TapeState {
  /** Snapshots share this list: replace it, and never change it or its blocks. */
  blocks: readonly Uint8Array[] = [];
  /** The index of the next block to load. */
  position = 0;
  onSave: ((block: Uint8Array) => void) | undefined = undefined;

  /** Adds a block at the end, wherever the tape is. */
  record(block: Uint8Array): void {
    this.blocks = [...this.blocks, block];
    this.onSave?.(block);
  }
}
