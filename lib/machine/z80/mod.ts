import type { Cpu } from "./cpu.ts";
import { INSTRUCTIONS } from "./instructions.ts";

export { Cpu, type Ports } from "./cpu.ts";
export { copyRegisters, Registers } from "./registers.ts";

/** Runs one instruction, and then more until the deadline, a HALT or a trap. */
export function runInstructions(cpu: Cpu, deadline: number): void {
  const instructions = INSTRUCTIONS;
  const traps = cpu.traps;
  cpu.deadline = deadline;
  do instructions[cpu.fetchOpcode()]!(cpu); while (cpu.time < cpu.deadline && traps[cpu.pc] === 0);
  cpu.refreshCount &= 127;
}

/** Lets a halted CPU reach the deadline. It fetches all the while, so the time moves in whole fetches. */
export function waitHalted(cpu: Cpu, deadline: number): void {
  if (cpu.contendedSlots >> (cpu.pc >> 14) & 1) {
    for (; cpu.time < deadline; cpu.refreshCount++) cpu.time += cpu.delays[cpu.time]! + 4;
  } else {
    const fetches = deadline - cpu.time + 3 >> 2;
    cpu.time += fetches * 4;
    cpu.refreshCount += fetches;
  }
  cpu.refreshCount &= 127;
}

export function acceptsInterrupt(cpu: Cpu): boolean {
  return cpu.iff1 && cpu.time !== cpu.uninterruptibleAt;
}

/** A Spectrum's bus holds 255 then, which makes mode 0 the same as mode 1. */
export function takeInterrupt(cpu: Cpu): void {
  cpu.halted = cpu.iff1 = cpu.iff2 = false;
  cpu.refreshCount++;
  cpu.time += 7;
  cpu.push(cpu.pc);
  cpu.pc = cpu.interruptMode === 2 ? cpu.readWord(cpu.i << 8 | 255) : 0x38;
}
