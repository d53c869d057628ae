// A small function for each opcode, not one great switch: the engine optimises each within milliseconds of its getting
// hot, and has room to inline the memory cycles into it.
import * as alu from "./alu.ts";
import { CARRY, COPIED, HALF, PARITY, SIGN, SIGN_ZERO_PARITY, SUBTRACT, ZERO } from "./alu.ts";
import { runBitInstruction } from "./bit_instructions.ts";
import type { Cpu, Instruction } from "./cpu.ts";
import { runExtendedInstruction } from "./extended_instructions.ts";
import { runIndexedInstruction } from "./indexed_instructions.ts";

function jumpRelative(cpu: Cpu, taken: boolean): void {
  const offset = cpu.fetchOffset();
  if (!taken) return;
  cpu.ponderOperand(5);
  cpu.pc = cpu.pc + offset & 0xffff;
}

function call(cpu: Cpu, taken: boolean): void {
  const target = cpu.fetchWord();
  if (!taken) return;
  cpu.ponderOperand(1);
  cpu.push(cpu.pc);
  cpu.pc = target;
}

function push(cpu: Cpu, value: number): void {
  cpu.think(1);
  cpu.push(value);
}

function changeMemory(cpu: Cpu, change: (cpu: Cpu, value: number) => number): void {
  const value = cpu.read(cpu.hl);
  cpu.idle(cpu.hl, 1);
  cpu.write(cpu.hl, change(cpu, value));
}

const IRREGULAR: Record<number, Instruction> = {
  0x00: () => {},
  0x02: (cpu) => cpu.write(cpu.bc, cpu.a),
  0x07: (cpu) => alu.rotateA(cpu, cpu.a << 1 | cpu.a >> 7, cpu.a >> 7),
  0x08: (cpu) => { // EX AF,AF'
    const af = cpu.af;
    cpu.af = cpu.altAf;
    cpu.altAf = af;
  },
  0x0a: (cpu) => cpu.a = cpu.read(cpu.bc),
  0x0f: (cpu) => alu.rotateA(cpu, cpu.a >> 1 | cpu.a << 7, cpu.a & 1),
  0x10: (cpu) => { // DJNZ
    cpu.think(1);
    cpu.b = cpu.b - 1 & 255;
    jumpRelative(cpu, cpu.b !== 0);
  },
  0x12: (cpu) => cpu.write(cpu.de, cpu.a),
  0x17: (cpu) => alu.rotateA(cpu, cpu.a << 1 | cpu.f & CARRY, cpu.a >> 7),
  0x18: (cpu) => jumpRelative(cpu, true),
  0x1a: (cpu) => cpu.a = cpu.read(cpu.de),
  0x1f: (cpu) => alu.rotateA(cpu, cpu.a >> 1 | cpu.f << 7, cpu.a & 1),
  0x20: (cpu) => jumpRelative(cpu, (cpu.f & ZERO) === 0),
  0x22: (cpu) => cpu.writeWord(cpu.fetchWord(), cpu.hl),
  0x27: alu.decimalAdjust,
  0x28: (cpu) => jumpRelative(cpu, (cpu.f & ZERO) !== 0),
  0x2a: (cpu) => cpu.hl = cpu.readWord(cpu.fetchWord()),
  0x2f: (cpu) => { // CPL
    cpu.a ^= 255;
    cpu.f = cpu.f & ~COPIED | cpu.a & COPIED | HALF | SUBTRACT;
  },
  0x30: (cpu) => jumpRelative(cpu, (cpu.f & CARRY) === 0),
  0x32: (cpu) => cpu.write(cpu.fetchWord(), cpu.a),
  0x34: (cpu) => changeMemory(cpu, alu.increment),
  0x35: (cpu) => changeMemory(cpu, alu.decrement),
  0x37: (cpu) => cpu.f = cpu.f & SIGN_ZERO_PARITY | cpu.a & COPIED | CARRY,
  0x38: (cpu) => jumpRelative(cpu, (cpu.f & CARRY) !== 0),
  0x3a: (cpu) => cpu.a = cpu.read(cpu.fetchWord()),
  0x3f: (cpu) => cpu.f = cpu.f & SIGN_ZERO_PARITY | cpu.a & COPIED | (cpu.f & CARRY ? HALF : CARRY),
  0x76: (cpu) => { // HALT
    cpu.halted = true;
    cpu.deadline = 0;
  },
  0xc1: (cpu) => cpu.bc = cpu.pop(),
  0xc3: (cpu) => cpu.pc = cpu.fetchWord(),
  0xc5: (cpu) => push(cpu, cpu.bc),
  0xc9: (cpu) => cpu.pc = cpu.pop(),
  0xcb: runBitInstruction,
  0xcd: (cpu) => call(cpu, true),
  0xd1: (cpu) => cpu.de = cpu.pop(),
  0xd3: (cpu) => cpu.ports.write(cpu.a << 8 | cpu.fetchByte(), cpu.a),
  0xd5: (cpu) => push(cpu, cpu.de),
  0xd9: (cpu) => { // EXX
    const { bc, de, hl } = cpu;
    cpu.bc = cpu.altBc;
    cpu.de = cpu.altDe;
    cpu.hl = cpu.altHl;
    cpu.altBc = bc;
    cpu.altDe = de;
    cpu.altHl = hl;
  },
  0xdb: (cpu) => cpu.a = cpu.ports.read(cpu.a << 8 | cpu.fetchByte()),
  0xdd: (cpu) => cpu.ix = runIndexedInstruction(cpu, cpu.ix, INSTRUCTIONS),
  0xe1: (cpu) => cpu.hl = cpu.pop(),
  0xe3: (cpu) => { // EX (SP),HL
    const value = cpu.pop();
    cpu.idle(cpu.sp - 1 & 0xffff, 1);
    cpu.push(cpu.hl);
    cpu.idle(cpu.sp, 2);
    cpu.hl = value;
  },
  0xe5: (cpu) => push(cpu, cpu.hl),
  0xe9: (cpu) => cpu.pc = cpu.hl,
  0xeb: (cpu) => { // EX DE,HL
    const { d, e } = cpu;
    cpu.d = cpu.h;
    cpu.e = cpu.l;
    cpu.h = d;
    cpu.l = e;
  },
  0xed: runExtendedInstruction,
  0xf1: (cpu) => cpu.af = cpu.pop(),
  0xf3: (cpu) => cpu.iff1 = cpu.iff2 = false,
  0xf5: (cpu) => push(cpu, cpu.af),
  0xf9: (cpu) => { // LD SP,HL
    cpu.think(2);
    cpu.sp = cpu.hl;
  },
  0xfb: (cpu) => { // EI
    cpu.iff1 = cpu.iff2 = true;
    cpu.uninterruptibleAt = cpu.time;
  },
  0xfd: (cpu) => cpu.iy = runIndexedInstruction(cpu, cpu.iy, INSTRUCTIONS),
};

/** Opcodes 00 to 3F, whose bits 3 to 5 are `code`. */
function registerInstruction(kind: number, code: number): Instruction {
  const pair = code >> 1;
  const step = code & 1 ? -1 : 1;
  if (kind === 4) return (cpu) => cpu.setOperand(code, alu.increment(cpu, cpu.operand(code)));
  if (kind === 5) return (cpu) => cpu.setOperand(code, alu.decrement(cpu, cpu.operand(code)));
  if (kind === 6) return (cpu) => cpu.setOperand(code, cpu.fetchByte());
  if (kind === 3) {
    return (cpu) => {
      cpu.think(2);
      cpu.setPair(pair, cpu.pair(pair) + step);
    };
  }
  if ((code & 1) === 0) return (cpu) => cpu.setPair(pair, cpu.fetchWord());
  return (cpu) => {
    cpu.think(7);
    alu.addToHl(cpu, cpu.pair(pair));
  };
}

/** Opcodes C0 to FF, whose bits 3 to 5 are `code`. */
function controlInstruction(kind: number, code: number): Instruction {
  const flag = [ZERO, CARRY, PARITY, SIGN][code >> 1]!;
  const wanted = code & 1 ? flag : 0;
  if (kind === 6) return (cpu) => alu.accumulate(cpu, code, cpu.fetchByte());
  if (kind === 4) return (cpu) => call(cpu, (cpu.f & flag) === wanted);
  if (kind === 2) {
    return (cpu) => {
      const target = cpu.fetchWord();
      if ((cpu.f & flag) === wanted) cpu.pc = target;
    };
  }
  if (kind === 0) {
    return (cpu) => {
      cpu.think(1);
      if ((cpu.f & flag) === wanted) cpu.pc = cpu.pop();
    };
  }
  return (cpu) => { // RST
    push(cpu, cpu.pc);
    cpu.pc = code * 8;
  };
}

function regularInstruction(opcode: number): Instruction {
  const low = opcode & 7;
  const middle = opcode >> 3 & 7;
  if (opcode < 0x40) return registerInstruction(low, middle);
  if (opcode >= 0xc0) return controlInstruction(low, middle);
  if (opcode >= 0x80) return (cpu) => alu.accumulate(cpu, middle, cpu.operand(low));
  return (cpu) => cpu.setOperand(middle, cpu.operand(low));
}

export const INSTRUCTIONS: readonly Instruction[] = Array.from(
  { length: 256 },
  (_, opcode) => IRREGULAR[opcode] ?? regularInstruction(opcode),
);
