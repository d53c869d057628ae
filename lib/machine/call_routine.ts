// Runs Z80 routines on their own, for their tests.
import { BANK_SIZE } from "./board.ts";
import type { Model } from "./image.ts";
import { Spectrum } from "./spectrum.ts";
import { copyRegisters, type Registers } from "./z80/mod.ts";

export interface RoutineSetup {
  bytes: ArrayLike<number>;
  origin: number;
  /** More bytes to place, by address. */
  memory?: Record<number, ArrayLike<number>>;
  /** By default "128k". */
  model?: Model;
  /** For the +3's drive. */
  disk?: Uint8Array;
  /** A call that takes longer throws. */
  maxTStates?: number;
}

export interface RoutineCall extends RoutineSetup {
  /** By default the origin. */
  address?: number;
  registers?: Partial<Registers>;
}

export interface RoutineResult {
  registers: Registers;
  /** From the routine's first instruction to the end of its RET, contention included. */
  tStates: number;
  machine: Spectrum;
  /** Calls again on the same machine. */
  call: Routines["call"];
}

export interface Routines {
  machine: Spectrum;
  /** Registers not given keep their values, and the clock runs on. `ay.written` is cleared first. */
  call(address: number, registers?: Partial<Registers>): RoutineResult;
}

const RETURN_ADDRESS = 0x3fff;
const STACK_TOP = 0xc000;

/** A machine that holds the code. Interrupts are off, and the stack grows down from 0xC000 unless `sp` is given. */
export function loadRoutines(setup: RoutineSetup): Routines {
  const { model = "128k", disk, maxTStates = 200_000_000 } = setup;
  const machine = new Spectrum({ model, disk, ram: new Uint8Array(8 * BANK_SIZE), entry: setup.origin });
  const cpu = machine.cpu;
  machine.pokeBytes(setup.origin, setup.bytes);
  for (const [address, bytes] of Object.entries(setup.memory ?? {})) machine.pokeBytes(Number(address), bytes);
  machine.watch(RETURN_ADDRESS, () => machine.stop());
  cpu.sp = STACK_TOP;

  function call(address: number, registers: Partial<Registers> = {}): RoutineResult {
    Object.assign(cpu, registers, { pc: address, halted: false });
    cpu.sp = cpu.sp - 2 & 0xffff;
    machine.pokeBytes(cpu.sp, [RETURN_ADDRESS & 255, RETURN_ADDRESS >> 8]);
    machine.ay.written = 0;
    const start = machine.tStates;
    let written = 0;
    while (cpu.pc !== RETURN_ADDRESS) {
      machine.runFrame();
      written |= machine.ay.written;
      const overdue = machine.tStates - start > maxTStates ? `ran for over ${maxTStates} T-states` : undefined;
      const fault = machine.hasReset ? "jumped to address 0" : machine.crash ?? overdue;
      if (fault) throw new Error(`the routine at 0x${address.toString(16)} ${fault} (PC 0x${cpu.pc.toString(16)})`);
    }
    machine.ay.written = written;
    return { registers: copyRegisters(cpu), tStates: machine.tStates - start, machine, call };
  }
  return { machine, call };
}

/** Runs one routine to its RET on a new machine. Throws if it crashes or does not return. */
export function callRoutine(routine: RoutineCall): RoutineResult {
  return loadRoutines(routine).call(routine.address ?? routine.origin, routine.registers);
}
