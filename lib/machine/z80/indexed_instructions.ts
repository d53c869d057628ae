import { accumulate, decrement, increment } from "./alu.ts";
import { changeBitsInMemory } from "./bit_instructions.ts";
import type { Cpu, Instruction } from "./cpu.ts";

/** The instruction after a DD or FD prefix. Takes the value of IX or IY, and gives its new one. */
export function runIndexedInstruction(cpu: Cpu, index: number, unprefixed: readonly Instruction[]): number {
  const opcode = cpu.peek(cpu.pc);
  if (ignoresPrefix(opcode)) {
    cpu.uninterruptibleAt = cpu.time;
    return index;
  }
  cpu.fetchOpcode();
  if (usesMemory(opcode)) {
    runOnMemory(cpu, opcode, index + cpu.fetchOffset() & 0xffff);
    return index;
  }
  const hl = cpu.hl;
  cpu.hl = index;
  unprefixed[opcode]!(cpu);
  const changed = cpu.hl;
  cpu.hl = hl;
  return changed;
}

/** Another prefix, EX DE,HL or EXX. */
function ignoresPrefix(opcode: number): boolean {
  return opcode === 0xdd || opcode === 0xfd || opcode === 0xed || opcode === 0xeb || opcode === 0xd9;
}

function usesMemory(opcode: number): boolean {
  if (opcode < 0x40) return opcode >= 0x34 && opcode <= 0x36;
  if (opcode >= 0xc0) return opcode === 0xcb;
  return ((opcode & 7) === 6) !== ((opcode & 0xf8) === 0x70);
}

function runOnMemory(cpu: Cpu, opcode: number, address: number): void {
  if (opcode === 0xcb || opcode === 0x36) {
    const byte = cpu.fetchByte();
    cpu.ponderOperand(2);
    return opcode === 0xcb ? changeBitsInMemory(cpu, byte, address) : cpu.write(address, byte);
  }
  cpu.ponderOperand(5);
  if ((opcode & 0xf8) === 0x70) return cpu.write(address, cpu.operand(opcode & 7));
  const value = cpu.read(address);
  if (opcode >= 0x80) return accumulate(cpu, opcode >> 3 & 7, value);
  if (opcode >= 0x40) return cpu.setOperand(opcode >> 3 & 7, value);
  cpu.idle(address, 1);
  cpu.write(address, opcode === 0x34 ? increment(cpu, value) : decrement(cpu, value));
}
