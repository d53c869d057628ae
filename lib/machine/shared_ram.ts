// Copies of RAM that share whatever has not changed. Changes are found by comparing, not by tracking writes: that costs
// the CPU nothing, and also sees what the host pokes.
import { BANK_SIZE } from "./board.ts";

const PAGE_WORDS = 128;
const PAGES_IN_BANK = BANK_SIZE / 4 / PAGE_WORDS;

type Bank = readonly Int32Array[];
export type RamCopy = readonly Bank[];

function holds(words: Int32Array, start: number, page: Int32Array): boolean {
  for (let at = 0; at < PAGE_WORDS; at++) if (words[start + at] !== page[at]) return false;
  return true;
}

export class SharedRam {
  private readonly words: Int32Array;
  /** The copy last taken or restored, which the next will be most like. */
  private latest: RamCopy;

  constructor(ram: Uint8Array) {
    this.words = new Int32Array(ram.buffer, ram.byteOffset, ram.length / 4);
    const emptyBank = new Array(PAGES_IN_BANK).fill(new Int32Array(PAGE_WORDS));
    this.latest = new Array(ram.length / BANK_SIZE).fill(emptyBank);
  }

  copy(): RamCopy {
    return this.latest = this.latest.map((before, bank) => {
      const pages = before.map((page, index) => {
        const start = (bank * PAGES_IN_BANK + index) * PAGE_WORDS;
        return holds(this.words, start, page) ? page : this.words.slice(start, start + PAGE_WORDS);
      });
      return pages.every((page, index) => page === before[index]) ? before : pages;
    });
  }

  restore(copy: RamCopy): void {
    let start = 0;
    for (const bank of copy) {
      for (const page of bank) {
        this.words.set(page, start);
        start += PAGE_WORDS;
      }
    }
    this.latest = copy;
  }
}
