import { Fault } from "./fault.ts";
import type { Operand } from "./operands.ts";

export type FieldKind = "byte" | "word" | "long" | "displacement" | "relative" | "bit" | "restart" | "mode" | "zero";

/** A part of an instruction that an expression fills in. */
export interface Field {
  offset: number;
  kind: FieldKind;
  expression: string;
}

export interface Encoding {
  bytes: number[];
  fields: Field[];
}

/** An 8-bit register or memory operand: its three bits in an opcode, and the index prefix it needs, or 0. */
export interface ByteOperand {
  code: number;
  prefix: number;
  /** Only for (IX+d) and (IY+d). */
  displacement?: string;
}

export const MEMORY = 6;
export const HL = 2;
const BYTE_REGISTERS = ["b", "c", "d", "e", "h", "l", "(hl)", "a"];
const PAIRS = ["bc", "de", "hl", "sp"];

export function indexPrefix(shape: string): number {
  return shape.includes("ix") ? 0xDD : shape.includes("iy") ? 0xFD : 0;
}

export function byteOperand({ shape, expression }: Operand): ByteOperand | undefined {
  const code = BYTE_REGISTERS.indexOf(shape);
  if (code >= 0) return { code, prefix: 0 };
  const prefix = indexPrefix(shape);
  if (prefix === 0 || shape.length === 2) return undefined;
  if (shape[0] === "(") return { code: MEMORY, prefix, displacement: expression || "0" };
  return { code: shape[2] === "h" ? 4 : 5, prefix };
}

/** A pair's two bits in an opcode, or -1. IX and IY take the place of HL. */
export function pairCode(shape: string): number {
  return shape === "ix" || shape === "iy" ? HL : PAIRS.indexOf(shape);
}

export function plain(...bytes: number[]): Encoding {
  return { bytes, fields: [] };
}

export function prefixed(prefix: number, opcode: number): Encoding {
  return { bytes: prefix === 0 ? [opcode] : [prefix, opcode], fields: [] };
}

/** An opcode with the prefix and displacement that its operand needs. */
export function onByte(operand: ByteOperand, opcode: number): Encoding {
  const encoding = prefixed(operand.prefix, opcode);
  return operand.displacement === undefined ? encoding : followedBy(encoding, "displacement", operand.displacement);
}

export function followedBy(encoding: Encoding, kind: FieldKind, expression: string): Encoding {
  encoding.fields.push({ offset: encoding.bytes.length, kind, expression });
  encoding.bytes.push(0);
  if (kind === "word") encoding.bytes.push(0);
  return encoding;
}

/** Adds a field that is a part of the last byte. */
export function withinOpcode(encoding: Encoding, kind: FieldKind, expression: string): Encoding {
  encoding.fields.push({ offset: encoding.bytes.length - 1, kind, expression });
  return encoding;
}

/** Several instructions in a row, if every one of them exists. */
export function sequence(parts: (Encoding | undefined)[]): Encoding | undefined {
  const whole = plain();
  for (const part of parts) {
    if (!part) return undefined;
    for (const field of part.fields) whole.fields.push({ ...field, offset: field.offset + whole.bytes.length });
    whole.bytes.push(...part.bytes);
  }
  return whole;
}

/** Checks a field's value and puts it in memory. `address` is where the field will be when the code runs. */
export function fillField(memory: Uint8Array, at: number, field: Field, value: number, address: number): void {
  switch (field.kind) {
    case "byte":
      if (value < -0x100 || value > 0xFF) refuse(field, `${value} does not fit in a byte`);
      memory[at] = value;
      return;
    case "word":
      if (value < -0x10000 || value > 0xFFFF) refuse(field, `${value} does not fit in a word`);
      memory[at] = value;
      memory[at + 1] = value >> 8;
      return;
    case "long":
      for (let i = 0; i < 4; i++) memory[at + i] = value >> 8 * i;
      return;
    case "relative": {
      const distance = value - address - 1;
      if (distance < -128 || distance > 127) {
        refuse(field, `a relative jump reaches -128 to 127 bytes, and this one needs ${distance}`);
      }
      memory[at] = distance;
      return;
    }
    case "displacement":
      if (value < -128 || value > 127) refuse(field, `an index offset is -128 to 127, not ${value}`);
      memory[at] = value;
      return;
    case "bit":
      if (value < 0 || value > 7) refuse(field, `a bit number is 0 to 7, not ${value}`);
      memory[at]! |= value << 3;
      return;
    case "restart":
      if (value & ~0x38) refuse(field, `RST takes a multiple of 8 from 0 to 56, not ${value}`);
      memory[at]! |= value;
      return;
    case "mode":
      if (value < 0 || value > 2) refuse(field, `an interrupt mode is 0, 1 or 2, not ${value}`);
      memory[at]! |= value === 0 ? 0 : value + 1 << 3;
      return;
    case "zero":
      if (value !== 0) refuse(field, "OUT (C) takes a register or 0");
  }
}

function refuse(field: Field, message: string): never {
  throw new Fault(message, field.expression);
}
