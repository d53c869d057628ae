// The CPU holds the memory map itself rather than calling out to a bus: that is most of its speed.
import { Registers } from "./registers.ts";

export interface Ports {
  /** Both take the four T-states of the cycle, and any contention, from the CPU's time. */
  read(port: number): number;
  write(port: number, value: number): void;
}

export type Instruction = (cpu: Cpu) => void;

/** Registers and machine cycles. The instructions made of them are in the files beside this one. */
export class Cpu extends Registers {
  /** For each 16K slot, what to add to an address to find it in `memory`. */
  readonly readOffsets = new Int32Array(4);
  readonly writeOffsets = new Int32Array(4);
  /** A bit for each slot whose reads and writes wait for the ULA. */
  contendedSlots = 0;
  /** The same for cycles that only hold an address on the bus. */
  idleContendedSlots = 0;
  /** `run` ends when the time reaches this. */
  deadline = 0;
  /** `run` ends before an instruction whose address is not 0 here. */
  readonly traps = new Uint8Array(0x10000);

  /** `delays` has the wait for a contended cycle that starts at each T-state, to well past the frame's end. */
  constructor(readonly memory: Uint8Array, readonly delays: Uint8Array, readonly ports: Ports) {
    super();
  }

  peek(address: number): number {
    return this.memory[this.readOffsets[address >> 14]! + address]!;
  }

  poke(address: number, value: number): void {
    this.memory[this.writeOffsets[address >> 14]! + address] = value;
  }

  read(address: number): number {
    const slot = address >> 14;
    this.time += this.contendedSlots >> slot & 1 ? this.delays[this.time]! + 3 : 3;
    return this.memory[this.readOffsets[slot]! + address]!;
  }

  write(address: number, value: number): void {
    const slot = address >> 14;
    this.time += this.contendedSlots >> slot & 1 ? this.delays[this.time]! + 3 : 3;
    this.memory[this.writeOffsets[slot]! + address] = value;
  }

  /** Spends T-states inside the CPU with an address on the bus. */
  idle(address: number, tStates: number): void {
    if (this.idleContendedSlots >> (address >> 14) & 1) this.contendedIdle(tStates);
    else this.time += tStates;
  }

  contendedIdle(tStates: number): void {
    for (let left = tStates; left > 0; left--) this.time += this.delays[this.time]! + 1;
  }

  /** Spends T-states just after a fetch, when the bus holds I and R. */
  think(tStates: number): void {
    this.idle(this.i << 8, tStates);
  }

  /** Spends T-states with the address of the byte just fetched on the bus. */
  ponderOperand(tStates: number): void {
    this.idle(this.pc - 1 & 0xffff, tStates);
  }

  fetchOpcode(): number {
    const opcode = this.fetchByte();
    this.time++;
    this.refreshCount++;
    return opcode;
  }

  fetchByte(): number {
    const pc = this.pc;
    this.pc = pc + 1 & 0xffff;
    return this.read(pc);
  }

  fetchOffset(): number {
    return this.fetchByte() << 24 >> 24;
  }

  fetchWord(): number {
    const pc = this.pc;
    this.pc = pc + 2 & 0xffff;
    return this.readWord(pc);
  }

  readWord(address: number): number {
    return this.read(address) | this.read(address + 1 & 0xffff) << 8;
  }

  writeWord(address: number, value: number): void {
    this.write(address, value & 255);
    this.write(address + 1 & 0xffff, value >> 8);
  }

  push(value: number): void {
    const sp = this.sp - 2 & 0xffff;
    this.sp = sp;
    this.write(sp + 1 & 0xffff, value >> 8);
    this.write(sp, value & 255);
  }

  pop(): number {
    const sp = this.sp;
    this.sp = sp + 2 & 0xffff;
    return this.readWord(sp);
  }

  /** The operand that three bits of an opcode name: B, C, D, E, H, L, (HL), A. */
  operand(code: number): number {
    if (code === 7) return this.a;
    if (code < 4) return code < 2 ? (code === 0 ? this.b : this.c) : code === 2 ? this.d : this.e;
    return code === 6 ? this.read(this.hl) : code === 4 ? this.h : this.l;
  }

  setOperand(code: number, value: number): void {
    if (code === 7) this.a = value;
    else if (code === 6) this.write(this.hl, value);
    else if (code === 5) this.l = value;
    else if (code === 4) this.h = value;
    else if (code === 3) this.e = value;
    else if (code === 2) this.d = value;
    else if (code === 1) this.c = value;
    else this.b = value;
  }

  /** The pair that two bits of an opcode name: BC, DE, HL, SP. */
  pair(code: number): number {
    return code === 2 ? this.hl : code === 1 ? this.de : code === 0 ? this.bc : this.sp;
  }

  setPair(code: number, value: number): void {
    if (code === 2) this.hl = value;
    else if (code === 1) this.de = value;
    else if (code === 0) this.bc = value;
    else this.sp = value & 0xffff;
  }
}
