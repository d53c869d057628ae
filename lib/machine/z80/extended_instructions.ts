import * as alu from "./alu.ts";
import { CARRY, HALF, logicFlags, PARITY, SIGN, signAndZero, SUBTRACT, ZERO } from "./alu.ts";
import type { Cpu } from "./cpu.ts";

const INTERRUPT_MODES = [0, 0, 1, 2];

/** The instruction after an ED prefix. Undefined ones do nothing. */
export function runExtendedInstruction(cpu: Cpu): void {
  const opcode = cpu.fetchOpcode();
  if ((opcode & 0xe4) === 0xa0) {
    const step = opcode & 8 ? -1 : 1;
    const repeats = (opcode & 16) !== 0;
    if (opcode & 2) transferPort(cpu, step, repeats, (opcode & 1) === 1);
    else if (opcode & 1) search(cpu, step, repeats);
    else copy(cpu, step, repeats);
  } else if (opcode >> 6 === 1) runSingle(cpu, opcode & 7, opcode >> 3 & 7);
}

function runSingle(cpu: Cpu, kind: number, code: number): void {
  switch (kind) {
    case 0: { // IN r,(C)
      const value = cpu.ports.read(cpu.bc);
      if (code !== 6) cpu.setOperand(code, value);
      cpu.f = cpu.f & CARRY | logicFlags(value);
      return;
    }
    case 1: // OUT (C),r
      return cpu.ports.write(cpu.bc, code === 6 ? 0 : cpu.operand(code));
    case 2: // SBC HL,rr and ADC HL,rr
      cpu.think(7);
      return alu.carryIntoHl(cpu, cpu.pair(code >> 1), (code & 1) === 0);
    case 3: // LD rr,(nn) and LD (nn),rr
      if (code & 1) return cpu.setPair(code >> 1, cpu.readWord(cpu.fetchWord()));
      return cpu.writeWord(cpu.fetchWord(), cpu.pair(code >> 1));
    case 4: { // NEG
      const value = cpu.a;
      cpu.a = 0;
      cpu.a = alu.subtract(cpu, value, 0);
      return;
    }
    case 5: // RETN and RETI
      cpu.iff1 = cpu.iff2;
      cpu.pc = cpu.pop();
      return;
    case 6: // IM
      cpu.interruptMode = INTERRUPT_MODES[code & 3]!;
      return;
    default:
      if (code < 4) moveSpecialRegister(cpu, code);
      else if (code < 6) rotateDigits(cpu, code === 5);
  }
}

/** LD I,A; LD R,A; LD A,I; LD A,R. */
function moveSpecialRegister(cpu: Cpu, code: number): void {
  cpu.think(1);
  if (code === 0) cpu.i = cpu.a;
  else if (code === 1) cpu.r = cpu.a;
  else {
    cpu.a = code === 2 ? cpu.i : cpu.r;
    cpu.f = cpu.f & CARRY | signAndZero(cpu.a) | (cpu.iff2 ? PARITY : 0);
  }
}

function rotateDigits(cpu: Cpu, left: boolean): void {
  const { a, hl } = cpu;
  const value = cpu.read(hl);
  cpu.idle(hl, 4);
  cpu.write(hl, (left ? value << 4 | a & 15 : a << 4 | value >> 4) & 255);
  cpu.a = a & 0xf0 | (left ? value >> 4 : value & 15);
  cpu.f = cpu.f & CARRY | logicFlags(cpu.a);
}

function repeat(cpu: Cpu, addressOnBus: number): void {
  cpu.idle(addressOnBus, 5);
  cpu.pc = cpu.pc - 2 & 0xffff;
}

/** Counts BC down, and gives the flags that LDI and CPI have in common. */
function countDown(cpu: Cpu, hidden: number): number {
  cpu.bc--;
  return (cpu.bc === 0 ? 0 : PARITY) | hidden & 8 | (hidden & 2) << 4;
}

function copy(cpu: Cpu, step: number, repeats: boolean): void {
  const { hl, de } = cpu;
  const value = cpu.read(hl);
  cpu.write(de, value);
  cpu.idle(de, 2);
  cpu.hl = hl + step;
  cpu.de = de + step;
  cpu.f = cpu.f & (SIGN | ZERO | CARRY) | countDown(cpu, value + cpu.a);
  if (repeats && cpu.f & PARITY) repeat(cpu, de);
}

function search(cpu: Cpu, step: number, repeats: boolean): void {
  const { hl, f } = cpu;
  const difference = alu.subtract(cpu, cpu.read(hl), 0);
  cpu.idle(hl, 5);
  cpu.hl = hl + step;
  cpu.f = f & CARRY | cpu.f & (SIGN | ZERO | HALF | SUBTRACT) | countDown(cpu, difference - (cpu.f >> 4 & 1));
  if (repeats && cpu.f & PARITY && difference !== 0) repeat(cpu, hl);
}

function transferPort(cpu: Cpu, step: number, repeats: boolean, output: boolean): void {
  const hl = cpu.hl;
  cpu.think(1);
  const value = output ? cpu.read(hl) : cpu.ports.read(cpu.bc);
  cpu.b = cpu.b - 1 & 255;
  if (output) cpu.ports.write(cpu.bc, value);
  else cpu.write(hl, value);
  cpu.hl = hl + step;
  const sum = value + (output ? cpu.l : cpu.c + step & 255);
  cpu.f = signAndZero(cpu.b) | value >> 6 & SUBTRACT | (sum > 255 ? HALF | CARRY : 0) |
    logicFlags(sum & 7 ^ cpu.b) & PARITY;
  if (repeats && cpu.b !== 0) repeat(cpu, output ? cpu.bc : hl);
}
