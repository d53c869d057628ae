import type { Ay } from "./ay.ts";
import { BANK_SIZE, Board } from "./board.ts";
import type { MachineImage, Model } from "./image.ts";
import { acceptsInterrupt, type Cpu, runInstructions, takeInterrupt, waitHalted } from "./z80/mod.ts";
export type Watcher = (machine: Spectrum) => void;
export class Spectrum {
  readonly model: Model;
  readonly board: Board;
  readonly cpu: Cpu;
  readonly ram: Uint8Array;
  readonly ay: Ay;
  frames = 0;
  hasReset = false;
  crash: string | undefined = undefined;
  private watchedAt = -1;
  private stopping = false;
  private readonly watchers = new Map<number, Watcher[]>();
  constructor(image: MachineImage) {
    this.model = image.model;
    this.board = new Board(image.model);
    this.cpu = this.board.cpu;
    this.ram = this.board.ram;
    this.ay = this.board.ay;
    this.ram.set(image.ram);
    this.cpu.pc = image.entry;
    this.cpu.traps.fill(1, 0, BANK_SIZE);
  }
  get tStates(): number {
    return this.frames * this.board.timing.frame + this.cpu.time;
  }
  get screen(): Uint8Array {
    return this.board.screen;
  }
  get border(): number {
    return this.board.latches.ula & 7;
  }
  get pagedBank(): number {
    return this.board.latches.paging & 7;
  }
  get speakerEdges(): number {
    return this.board.latches.speakerEdges;
  }
  peek(address: number): number {
    return this.cpu.peek(address & 0xffff);
  }
  peekWord(address: number): number {
    return this.peek(address) | this.peek(address + 1) << 8;
  }
  peekBytes(address: number, length: number): Uint8Array {
    return new Uint8Array(length).map((_, at) => this.peek(address + at));
  }
  poke(address: number, value: number): void {
    this.cpu.poke(address & 0xffff, value);
  }
  pokeBytes(address: number, bytes: ArrayLike<number>): void {
    for (let at = 0; at < bytes.length; at++) this.poke(address + at, bytes[at]!);
  }
  press(chord: string): void {
    this.board.keyboard.set(chord, true);
  }
  release(chord?: string): void {
    if (chord === undefined) this.board.keyboard.rows.fill(0);
    else this.board.keyboard.set(chord, false);
  }
  watch(address: number, watcher: Watcher): () => void {
    this.watchers.set(address, [...this.watchers.get(address) ?? [], watcher]);
    this.cpu.traps[address] = 1;
    return () => {
      const others = this.watchers.get(address)?.filter((other) => other !== watcher) ?? [];
      if (others.length > 0) this.watchers.set(address, others);
      else {
        this.watchers.delete(address);
        this.cpu.traps[address] = +(address < BANK_SIZE);
      }
    };
  }
  stop(): void {
    this.stopping = true;
  }
  runFrame(): boolean {
    const { cpu, board: { timing } } = this;
    this.stopping = false;
    while (cpu.time < timing.frame) {
      if (this.stopping || this.hasReset || this.crash !== undefined) return false;
      const watched = this.watchedAt === cpu.pc;
      this.watchedAt = -1;
      const offered = cpu.time < timing.interrupt;
      if (offered && !watched && acceptsInterrupt(cpu)) takeInterrupt(cpu);
      else if (cpu.halted) waitHalted(cpu, timing.frame);
      else if (!watched && this.watchers.has(cpu.pc)) {
        this.watchedAt = cpu.pc;
        for (const watcher of this.watchers.get(cpu.pc)!) watcher(this);
      } else if (cpu.pc === 0) this.hasReset = true;
      else if (cpu.pc < BANK_SIZE) this.crash = `jumped into the ROM at 0x${cpu.pc.toString(16)}`;
      else runInstructions(cpu, offered ? 0 : timing.frame);
    }
    cpu.uninterruptibleAt = cpu.uninterruptibleAt === cpu.time ? cpu.time - timing.frame : -1;
    cpu.time -= timing.frame;
    this.frames++;
    return true;
  }
}
