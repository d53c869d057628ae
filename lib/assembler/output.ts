import { Fault } from "./fault.ts";

const MEMORY_SIZE = 0x10000;

/** The bytes of one pass, at their addresses. */
export class Output {
  readonly memory = new Uint8Array(MEMORY_SIZE);
  /** How many bytes have been given in all. */
  size = 0;
  /** Inside DISP, how far the address at which code runs is from where it is stored. */
  displacement: number | undefined;
  private lowest = MEMORY_SIZE;
  private highest = 0;
  /** Marks the bytes in use. It is needed only once an ORG has gone backwards. */
  private taken: Uint8Array | undefined;
  private readonly runs: [start: number, end: number][] = [];
  private runStart: number;
  private failed = false;

  /** `position` is where the next byte is stored. */
  constructor(private position: number) {
    this.runStart = position;
  }

  get address(): number {
    return this.position + (this.displacement ?? 0);
  }

  /** Takes room for some bytes and gives its index in `memory`, or -1 if there is none and that has been said. */
  reserve(length: number): number {
    const start = this.position, end = this.position += length;
    if (this.failed) return -1;
    if (end > MEMORY_SIZE) this.fail("the code runs past the end of memory, at 65535");
    if (this.taken) {
      if (this.taken.subarray(start, end).includes(1)) this.fail("this overwrites code assembled before an ORG");
      this.taken.fill(1, start, end);
    }
    this.size += length;
    return start;
  }

  moveTo(address: number): void {
    if (this.displacement !== undefined) {
      this.displacement = address - this.position;
      return;
    }
    this.endRun();
    if (address < this.highest && !this.taken) {
      this.taken = new Uint8Array(MEMORY_SIZE);
      for (const [start, end] of this.runs) this.taken.fill(1, start, end);
    }
    this.runStart = this.position = address;
  }

  displace(address: number): void {
    this.displacement = address - this.position;
  }

  finish(): { origin: number; bytes: Uint8Array } {
    this.endRun();
    if (this.runs.length === 0) return { origin: this.position, bytes: new Uint8Array() };
    return { origin: this.lowest, bytes: this.memory.slice(this.lowest, this.highest) };
  }

  private endRun(): void {
    if (this.position === this.runStart) return;
    this.runs.push([this.runStart, this.position]);
    this.lowest = Math.min(this.lowest, this.runStart);
    this.highest = Math.max(this.highest, this.position);
  }

  private fail(message: string): never {
    this.failed = true;
    throw new Fault(message);
  }
}
