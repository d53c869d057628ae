import { Ay } from "./ay.ts";
import type { Model } from "./image.ts";
import { Keyboard } from "./keyboard.ts";
import { fillWithNoise } from "./noise.ts";
import { attributeOffset, lineOffset, SCREEN_SIZE } from "./screen_layout.ts";
import { contentionDelays, type Timing, TIMINGS } from "./timing.ts";
import { copyRegisters, Cpu, type Ports, type Registers } from "./z80/mod.ts";

export const BANK_SIZE = 0x4000;
/** Two more banks follow the RAM: what the ROM reads as, and where writes to it are lost. */
const ROM_BANK = 8;
const LOST_BANK = 9;
const ALL_RAM_LAYOUTS = [[0, 1, 2, 3], [4, 5, 6, 7], [4, 5, 6, 3], [4, 7, 6, 3]];

/** Told of each change that can be heard, with its time in the frame. */
export interface SoundListener {
  speakerMoved(time: number, high: boolean): void;
  ayWritten(time: number, register: number, value: number): void;
  frameEnded(): void;
}

/** What the ports remember. */
export interface Latches {
  /** The last values of ports 0xFE, 0x7FFD and 0x1FFD. */
  ula: number;
  paging: number;
  plus3Paging: number;
  speakerEdges: number;
}

/** All of the board but its RAM. */
export interface BoardState {
  registers: Registers;
  latches: Latches;
  ay: { registers: number[]; selected: number; written: number };
  keys: number[];
  kempston: number | undefined;
}

/** All that is wired to the CPU: memory, paging and ports. */
export class Board implements Ports {
  readonly timing: Timing;
  readonly cpu: Cpu;
  readonly ram: Uint8Array;
  readonly ay = new Ay();
  readonly keyboard = new Keyboard();
  readonly latches: Latches = { ula: 7, paging: 0x10, plus3Paging: 0x04, speakerEdges: 0 };
  kempston: number | undefined = undefined;
  listener: SoundListener | undefined = undefined;

  constructor(readonly model: Model) {
    this.timing = TIMINGS[model];
    const memory = new Uint8Array((LOST_BANK + 1) * BANK_SIZE);
    fillWithNoise(memory.subarray(ROM_BANK * BANK_SIZE, LOST_BANK * BANK_SIZE));
    this.ram = memory.subarray(0, ROM_BANK * BANK_SIZE);
    this.cpu = new Cpu(memory, contentionDelays(this.timing), this);
    this.mapMemory();
  }

  get screen(): Uint8Array {
    const start = (this.latches.paging & 8 ? 7 : 5) * BANK_SIZE;
    return this.ram.subarray(start, start + SCREEN_SIZE);
  }

  get speakerHigh(): boolean {
    return (this.latches.ula & 0x10) !== 0;
  }

  /** Undefined when a +3 has RAM in its place. */
  get rom(): "48K BASIC" | "+3DOS" | "128K" | undefined {
    const { paging, plus3Paging } = this.latches;
    if (plus3Paging & 1) return undefined;
    if ((plus3Paging & 4) === 0) return "128K";
    return paging & 0x10 ? "48K BASIC" : this.model === "plus3" ? "+3DOS" : "128K";
  }

  save(): BoardState {
    return {
      registers: copyRegisters(this.cpu),
      latches: { ...this.latches },
      ay: { ...this.ay, registers: [...this.ay.registers] },
      keys: [...this.keyboard.rows],
      kempston: this.kempston,
    };
  }

  restore({ registers, latches, ay, keys, kempston }: BoardState): void {
    copyRegisters(registers, this.cpu);
    Object.assign(this.latches, latches);
    this.ay.registers.set(ay.registers);
    this.ay.selected = ay.selected;
    this.ay.written = ay.written;
    this.keyboard.rows.set(keys);
    this.kempston = kempston;
    this.mapMemory();
  }

  /** Brings the CPU's view of memory into line with the latches. */
  private mapMemory(): void {
    const { cpu, timing, latches: { paging, plus3Paging } } = this;
    const banks = plus3Paging & 1 ? ALL_RAM_LAYOUTS[plus3Paging >> 1 & 3]! : [ROM_BANK, 5, 2, paging & 7];
    cpu.contendedSlots = 0;
    for (let slot = 0; slot < 4; slot++) {
      const bank = banks[slot]!;
      cpu.readOffsets[slot] = (bank - slot) * BANK_SIZE;
      cpu.writeOffsets[slot] = ((bank === ROM_BANK ? LOST_BANK : bank) - slot) * BANK_SIZE;
      cpu.contendedSlots |= (timing.contendedBanks >> bank & 1) << slot;
    }
    cpu.idleContendedSlots = timing.hasUla ? cpu.contendedSlots : 0;
  }

  read(port: number): number {
    this.spendPortCycle(port);
    if ((port & 1) === 0) return 0xa0 | this.keyboard.read(port >> 8) | (this.speakerHigh ? 0x40 : 0);
    if (this.kempston !== undefined && (port & 0x20) === 0) return this.kempston;
    if (this.model !== "48k" && (port & 0xc002) === 0xc000) return this.ay.read();
    return this.floatingBus();
  }

  write(port: number, value: number): void {
    this.spendPortCycle(port);
    if ((port & 1) === 0) this.writeUla(value);
    if (this.model === "48k" || port & 2) return;
    if (port >= 0xc000) this.ay.selected = value;
    else if (port >= 0x8000) {
      this.ay.write(value);
      this.listener?.ayWritten(this.cpu.time, this.ay.selected, this.ay.read());
    } else if (this.model === "128k" || port >= 0x4000) this.page("paging", value);
    else if (port >> 12 === 1) this.page("plus3Paging", value);
  }

  /** Writes a paging port, unless paging has been locked. */
  page(latch: "paging" | "plus3Paging", value: number): void {
    if (this.latches.paging & 0x20) return;
    this.latches[latch] = value;
    this.mapMemory();
  }

  private writeUla(value: number): void {
    if ((value ^ this.latches.ula) & 0x10) {
      this.latches.speakerEdges++;
      this.listener?.speakerMoved(this.cpu.time, (value & 0x10) !== 0);
    }
    this.latches.ula = value;
  }

  private spendPortCycle(port: number): void {
    const cpu = this.cpu;
    if (port & 1 || !this.timing.hasUla) return cpu.idle(port, 4);
    cpu.idle(port, 1);
    cpu.time += cpu.delays[cpu.time]! + 3;
  }

  /** What the ULA was fetching in the cycle's last T-state: pixels, attribute, pixels, attribute, then four of rest. */
  private floatingBus(): number {
    const { timing } = this;
    const sinceFirstFetch = this.cpu.time - 1 - (timing.firstContended + 3);
    const y = Math.floor(sinceFirstFetch / timing.line);
    const inLine = sinceFirstFetch - y * timing.line;
    if (!timing.hasUla || y < 0 || y >= 192 || inLine >= 128 || inLine & 4) return 255;
    const column = (inLine >> 3) * 2 + (inLine >> 1 & 1);
    return this.screen[(inLine & 1 ? attributeOffset(y) : lineOffset(y)) + column]!;
  }
}
