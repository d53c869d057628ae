const REGISTER_BITS = [255, 15, 255, 15, 255, 15, 31, 255, 31, 31, 31, 255, 255, 15, 255, 255];

/** The sound chip as the CPU sees it. */
export class Ay {
  readonly registers = new Uint8Array(16);
  selected = 0;
  /** A bit for each register written in the frame that is running, or that has just ended. */
  written = 0;

  read(): number {
    return this.registers[this.selected] ?? 255;
  }

  write(value: number): void {
    if (this.selected > 15) return;
    this.registers[this.selected] = value & REGISTER_BITS[this.selected]!;
    this.written |= 1 << this.selected;
  }
}
