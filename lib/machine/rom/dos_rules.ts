// What +3DOS needs of its caller. A real +3 goes wrong sooner or later when one is broken; this one says so at once.
import { BANK_SIZE, type Board } from "../board.ts";
import { Crash, hex } from "./crash.ts";

const PAGING_COPY = 0x5b5c;
const PLUS3_PAGING_COPY = 0x5b67;
export const DOS_STACK_BYTES = 100;

/** The memory that a game must leave to DOS. */
const RESERVED = [
  { bank: 5, address: 0x5b00, length: 0x100 },
  { bank: 7, address: 0xdb00, length: 0xd00 },
];

export class DosRules {
  private readonly reserved;

  constructor(private readonly board: Board) {
    this.reserved = RESERVED.map(({ bank, address, length }) => {
      const start = bank * BANK_SIZE + address % BANK_SIZE;
      const now = board.ram.subarray(start, start + length);
      return { bank, address, now, atStart: now.slice() };
    });
  }

  check(): void {
    const fault = this.pagingFault() ?? this.stackFault() ?? this.interruptFault() ?? this.memoryFault();
    if (fault) throw new Crash(`called +3DOS ${fault}`);
  }

  /** DOS pages as it pleases, and then trusts the copies. */
  restorePaging(): void {
    const board = this.board;
    board.page("plus3Paging", board.cpu.peek(PLUS3_PAGING_COPY));
    board.page("paging", board.cpu.peek(PAGING_COPY));
  }

  private pagingFault(): string | undefined {
    const { cpu, latches } = this.board;
    if ((latches.paging & 7) !== 7) return `with bank ${latches.paging & 7} paged in, not bank 7`;
    if (latches.paging & 0x20) return "with paging locked";
    if ((cpu.peek(PAGING_COPY) & 0x37) !== 7) return `without a copy of port 0x7FFD in ${hex(PAGING_COPY)}`;
    if ((cpu.peek(PLUS3_PAGING_COPY) & 5) !== 4) return `without a copy of port 0x1FFD in ${hex(PLUS3_PAGING_COPY)}`;
    return undefined;
  }

  private stackFault(): string | undefined {
    const sp = this.board.cpu.sp;
    return sp < 0x4000 + DOS_STACK_BYTES || sp > 0xbfe0 ? `with the stack at ${hex(sp)}` : undefined;
  }

  private interruptFault(): string | undefined {
    const cpu = this.board.cpu;
    if (!cpu.iff1) return "with interrupts off";
    if (cpu.interruptMode !== 2) return undefined;
    const vector = cpu.i << 8 | 255;
    if (vector < 0x8000 || vector >= 0xbfff) return `with the interrupt vector at ${hex(vector)}`;
    const handler = cpu.peek(vector) | cpu.peek(vector + 1) << 8;
    return handler >> 14 === 2 ? undefined : `with the interrupt handler at ${hex(handler)}`;
  }

  private memoryFault(): string | undefined {
    for (const { bank, address, now, atStart } of this.reserved) {
      const isCopy = (at: number) => address + at === PAGING_COPY || address + at === PLUS3_PAGING_COPY;
      const changed = now.findIndex((byte, at) => byte !== atStart[at] && !isCopy(at));
      if (changed >= 0) return `after changing its memory at ${hex(address + changed)} in bank ${bank}`;
    }
    return undefined;
  }
}
