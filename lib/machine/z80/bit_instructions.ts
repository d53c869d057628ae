import { shift, testBit } from "./alu.ts";
import type { Cpu } from "./cpu.ts";

/** The instruction after a CB prefix. */
export function runBitInstruction(cpu: Cpu): void {
  const opcode = cpu.fetchOpcode();
  const code = opcode & 7;
  if (code === 6) {
    changeBitsInMemory(cpu, opcode, cpu.hl);
    return;
  }
  const value = cpu.operand(code);
  if (opcode >> 6 === 1) testBit(cpu, opcode >> 3 & 7, value, value);
  else cpu.setOperand(code, changeBits(cpu, opcode, value));
}

/** Also serves DD CB and FD CB, whose undocumented forms copy the result to a register. */
export function changeBitsInMemory(cpu: Cpu, opcode: number, address: number): void {
  const value = cpu.read(address);
  cpu.idle(address, 1);
  if (opcode >> 6 === 1) return testBit(cpu, opcode >> 3 & 7, value, address >> 8);
  const result = changeBits(cpu, opcode, value);
  cpu.write(address, result);
  if ((opcode & 7) !== 6) cpu.setOperand(opcode & 7, result);
}

function changeBits(cpu: Cpu, opcode: number, value: number): number {
  const which = opcode >> 3 & 7;
  return opcode < 0x40 ? shift(cpu, which, value) : opcode < 0xc0 ? value & ~(1 << which) : value | 1 << which;
}
