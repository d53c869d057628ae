import type { Target } from "../compile/settings.ts";
import { fullestChoice } from "./tight_fit.ts";

export const BANK_SIZE = 0x4000;
export const INTERPRETER_START = 0x8000;
/** The loader runs below this, and the interpreter's first page is built at start-up. */
export const FIRST_LOADED = 0x8200;
export const BANKED_START = 0xc000;
export const PICTURE_BUFFER_SIZE = 6912;
const TOP = 0x10000;
const ABOVE_SCREEN = 0x5b00;
const ABOVE_SYSTEM_VARIABLES = 0x5d00;
/** +3DOS keeps bank 7, and its cache here in bank 6. */
const DOS_CACHE = 0xfc00;

/** `bank` is the one that must be paged in at 0xC000. It is 0 for memory that is always there. */
export interface Spot {
  bank: number;
  address: number;
}

export interface Block extends Spot {
  bytes: Uint8Array;
}

/** A stretch of free memory, which is taken from both ends. */
export interface Region extends Spot {
  end: number;
}

export function topOfInterpreter(target: Target): number {
  return target === "48k" ? TOP : BANKED_START;
}

/** On a 48K with room to spare the buffer goes where the ULA does not slow it. */
export function pictureBufferAddress(target: Target, fast: boolean): number {
  return (target === "48k" && fast ? TOP : INTERPRETER_START) - PICTURE_BUFFER_SIZE;
}

/** A spot's place in the eight banks laid end to end. */
export function ramOffset({ bank, address }: Spot): number {
  return (address < INTERPRETER_START ? 5 : address < BANKED_START ? 2 : bank) * BANK_SIZE + address % BANK_SIZE;
}

/** The memory that the interpreter leaves, and what has been put in it. */
export class Memory {
  /** From the interpreter's end through bank 0. The ULA never slows it. */
  readonly main: Region;
  readonly low: Region;
  readonly banks: Region[];
  readonly blocks: Block[] = [];
  /** The size of each thing for which there was no room. */
  readonly refused: number[] = [];
  readonly #mappedEnd: number;

  constructor(target: Target, interpreterEnd: number, keepsSystemVariables: boolean, pictureBuffer?: number) {
    const upTo = (end: number) => pictureBuffer === end - PICTURE_BUFFER_SIZE ? pictureBuffer : end;
    const lowStart = keepsSystemVariables ? ABOVE_SYSTEM_VARIABLES : ABOVE_SCREEN;
    this.main = { bank: 0, address: interpreterEnd, end: upTo(TOP) };
    this.low = { bank: 0, address: lowStart, end: upTo(INTERPRETER_START) };
    this.banks = { "48k": [], "128k": [1, 3, 4, 6, 7], plus3: [1, 3, 4, 6] }[target].map((bank) => (
      { bank, address: BANKED_START, end: target === "plus3" && bank === 6 ? DOS_CACHE : TOP }
    ));
    this.#mappedEnd = topOfInterpreter(target);
  }

  /** The fastest first. */
  get regions(): Region[] {
    return [this.main, this.low, ...this.banks];
  }

  isMapped({ address }: Spot, size: number): boolean {
    return address + size <= this.#mappedEnd;
  }

  /** Room that needs no paging, if there is any. */
  takeMapped(size: number): Spot | undefined {
    const region = [this.main, this.low].find((region) => hasRoom(region, size) && this.isMapped(region, size));
    return region && takeFrom(region, size);
  }

  /** Room in the first of `regions` that has it. A refusal is noted, and gives a spot that must not be used. */
  take(size: number, regions = [...this.banks, this.main, this.low], alignment = 1): Spot {
    const padding = ({ address }: Region) => (alignment - address % alignment) % alignment;
    const region = regions.find((region) => hasRoom(region, size + padding(region)));
    if (!region) return this.#refuse(size);
    region.address += padding(region);
    return takeFrom(region, size);
  }

  /** Room for things of these sizes, the largest first. Each region is filled to the brim, and main memory last. */
  takeTightly(sizes: number[]): Spot[] {
    const items = sizes.map((size): { size: number; spot?: Spot } => ({ size }));
    for (const region of [...this.banks, this.low, this.main]) {
      const waiting = items.filter(({ spot }) => !spot);
      for (const item of fullestChoice(waiting, freeIn(region))) item.spot = takeFrom(region, item.size);
    }
    return items.map(({ size, spot }) => spot ?? this.#refuse(size));
  }

  /** Room at the top of main memory, which leaves its mapped part for others. */
  takeUncontended(size: number): Spot {
    if (!hasRoom(this.main, size)) return this.#refuse(size);
    return { bank: 0, address: this.main.end -= size };
  }

  put({ bank, address }: Spot, bytes: Uint8Array): void {
    if (bytes.length > 0) this.blocks.push({ bank, address, bytes });
  }

  #refuse(size: number): Spot {
    this.refused.push(size);
    return { bank: 0, address: INTERPRETER_START };
  }
}

export function freeIn({ address, end }: Region): number {
  return end - address;
}

function hasRoom(region: Region, size: number): boolean {
  return freeIn(region) >= size;
}

function takeFrom(region: Region, size: number): Spot {
  region.address += size;
  return { bank: region.bank, address: region.address - size };
}
