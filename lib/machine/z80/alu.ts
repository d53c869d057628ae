// Arithmetic and its flags. Bits 3 and 5 of F are the real chip's, but for BIT n,(HL), which shows a hidden register.
import type { Cpu } from "./cpu.ts";

export const CARRY = 0x01;
export const SUBTRACT = 0x02;
export const PARITY = 0x04;
export const HALF = 0x10;
export const ZERO = 0x40;
export const SIGN = 0x80;
/** The flags that copy bits of a result. */
export const COPIED = 0x28;
export const SIGN_ZERO_PARITY = SIGN | ZERO | PARITY;

export function signAndZero(byte: number): number {
  return byte === 0 ? ZERO : byte & 0xa8;
}

export function logicFlags(byte: number): number {
  return signAndZero(byte) | (0x9669 >> ((byte ^ byte >> 4) & 15) & 1) << 2;
}

export function add(cpu: Cpu, value: number, carry: number): void {
  const a = cpu.a;
  const sum = a + value + carry;
  cpu.a = sum & 255;
  cpu.f = signAndZero(sum & 255) | sum >> 8 | (a ^ value ^ sum) & HALF | ((a ^ sum) & (value ^ sum) & 0x80) >> 5;
}

/** Sets the flags and gives the difference, leaving A alone. */
export function subtract(cpu: Cpu, value: number, carry: number): number {
  const a = cpu.a;
  const difference = a - value - carry;
  cpu.f = signAndZero(difference & 255) | difference >> 8 & CARRY | (a ^ value ^ difference) & HALF |
    ((a ^ value) & (a ^ difference) & 0x80) >> 5 | SUBTRACT;
  return difference & 255;
}

export function compare(cpu: Cpu, value: number): void {
  subtract(cpu, value, 0);
  cpu.f = cpu.f & ~COPIED | value & COPIED;
}

export function logic(cpu: Cpu, result: number, half: number): void {
  cpu.a = result;
  cpu.f = logicFlags(result) | half;
}

/** ADD, ADC, SUB, SBC, AND, XOR, OR or CP, by three bits of the opcode. */
export function accumulate(cpu: Cpu, operation: number, value: number): void {
  if (operation === 7) compare(cpu, value);
  else if (operation === 4) logic(cpu, cpu.a & value, HALF);
  else if (operation > 4) logic(cpu, operation === 5 ? cpu.a ^ value : cpu.a | value, 0);
  else if (operation < 2) add(cpu, value, cpu.f & operation);
  else cpu.a = subtract(cpu, value, cpu.f & operation & 1);
}

export function increment(cpu: Cpu, value: number): number {
  const result = value + 1 & 255;
  cpu.f = cpu.f & CARRY | signAndZero(result) | (value ^ result) & HALF | (result === 0x80 ? PARITY : 0);
  return result;
}

export function decrement(cpu: Cpu, value: number): number {
  const result = value - 1 & 255;
  cpu.f = cpu.f & CARRY | signAndZero(result) | (value ^ result) & HALF | (result === 0x7f ? PARITY : 0) | SUBTRACT;
  return result;
}

export function addToHl(cpu: Cpu, value: number): void {
  const hl = cpu.hl;
  const sum = hl + value;
  cpu.hl = sum;
  cpu.f = cpu.f & SIGN_ZERO_PARITY | sum >> 16 | sum >> 8 & COPIED | (hl ^ value ^ sum) >> 8 & HALF;
}

/** ADC HL or SBC HL. */
export function carryIntoHl(cpu: Cpu, value: number, subtracting: boolean): void {
  const hl = cpu.hl;
  const result = subtracting ? hl - value - (cpu.f & CARRY) : hl + value + (cpu.f & CARRY);
  const overflow = (hl ^ result) & (value ^ (subtracting ? hl : result)) & 0x8000;
  cpu.hl = result;
  cpu.f = cpu.h & 0xa8 | (result & 0xffff ? 0 : ZERO) | result >> 16 & CARRY | (hl ^ value ^ result) >> 8 & HALF |
    overflow >> 13 | (subtracting ? SUBTRACT : 0);
}

/** RLC, RRC, RL, RR, SLA, SRA, SLL or SRL, by three bits of the opcode. */
export function shift(cpu: Cpu, kind: number, value: number): number {
  const right = kind & 1;
  const out = right ? value & 1 : value >> 7;
  const incoming = kind < 2 ? out : kind < 4 ? cpu.f & CARRY : kind === 5 ? value >> 7 : kind === 6 ? 1 : 0;
  const result = right ? value >> 1 | incoming << 7 : value << 1 & 255 | incoming;
  cpu.f = logicFlags(result) | out;
  return result;
}

/** RLCA, RRCA, RLA or RRA, given what they leave in A and in the carry. */
export function rotateA(cpu: Cpu, result: number, out: number): void {
  cpu.a = result & 255;
  cpu.f = cpu.f & SIGN_ZERO_PARITY | result & COPIED | out;
}

export function testBit(cpu: Cpu, bit: number, value: number, copied: number): void {
  const masked = value & 1 << bit;
  cpu.f = cpu.f & CARRY | HALF | copied & COPIED | (masked === 0 ? ZERO | PARITY : masked & SIGN);
}

export function decimalAdjust(cpu: Cpu): void {
  const { a, f } = cpu;
  const carry = a > 0x99 ? CARRY : f & CARRY;
  const correction = (f & HALF || (a & 15) > 9 ? 6 : 0) | (carry ? 0x60 : 0);
  cpu.a = (f & SUBTRACT ? a - correction : a + correction) & 255;
  cpu.f = logicFlags(cpu.a) | f & SUBTRACT | carry | (a ^ cpu.a) & HALF;
}
