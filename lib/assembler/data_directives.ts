import { Fault, quote } from "./fault.ts";
import { isString, stringBytes } from "./literals.ts";
import { splitOperands } from "./operands.ts";
import type { Directive, Pass } from "./pass.ts";

/** Between `least` and `most` operands. */
export function operandList(text: string, least: number, most = Infinity): string[] {
  const operands = splitOperands(text);
  if (operands.length < least) throw new Fault("an operand is missing");
  if (operands.length > most) throw new Fault(`unexpected ${quote(operands[most]!)}`, operands[most]);
  return operands;
}

export function fileName(operand: string): string {
  return /^(?:".*"|'.*'|<.*>)$/.test(operand) ? operand.slice(1, -1) : operand;
}

function bytes(pass: Pass, operands: string): void {
  for (const item of operandList(operands, 1)) {
    if (isString(item)) pass.emitBytes(stringBytes(item));
    else pass.emitValue("byte", 1, item);
  }
}

function words(pass: Pass, operands: string): void {
  for (const item of operandList(operands, 1)) pass.emitValue("word", 2, item);
}

function longs(pass: Pass, operands: string): void {
  for (const item of operandList(operands, 1)) pass.emitValue("long", 4, item);
}

function zeroEnded(pass: Pass, operands: string): void {
  bytes(pass, operands);
  pass.output.reserve(1);
}

/** As DB, but the last character of each string has bit 7 set. */
function markEnded(pass: Pass, operands: string): void {
  for (const item of operandList(operands, 1)) {
    if (!isString(item)) pass.emitValue("byte", 1, item);
    else pass.emitBytes(stringBytes(item).map((byte, i, all) => i === all.length - 1 ? byte | 0x80 : byte));
  }
}

function fill(pass: Pass, length: number, filler: string | undefined): void {
  const value = filler === undefined ? 0 : pass.valueWithin(filler, -0x100, 0xFF, "a byte");
  const start = pass.output.reserve(length);
  if (start >= 0 && value !== 0) pass.output.memory.fill(value, start, start + length);
}

function space(pass: Pass, operands: string): void {
  const [length, filler] = operandList(operands, 1, 2);
  fill(pass, pass.valueWithin(length!, 0, 0x10000, "a size"), filler);
}

function align(pass: Pass, operands: string): void {
  const [expression = "4", filler] = operandList(operands, 0, 2);
  const boundary = pass.valueWithin(expression, 1, 0x8000, "an alignment");
  if (boundary & boundary - 1) throw new Fault(`an alignment is a power of two, not ${boundary}`, expression);
  fill(pass, -pass.output.address & boundary - 1, filler);
}

function includeBinary(pass: Pass, operands: string): void {
  const [name, offset, length] = operandList(operands, 1, 3);
  const content = pass.job.binary(fileName(name!), pass.frame.file);
  const start = offset === undefined ? 0 : pass.valueWithin(offset, 0, content.length, "an offset in this file");
  const left = content.length - start;
  const count = length === undefined ? left : pass.valueWithin(length, 0, left, "a length in this file");
  pass.emitBytes(content.subarray(start, start + count));
}

// deno-fmt-ignore
export const DATA_DIRECTIVES = new Map(Object.entries<Directive>({
  db: bytes, defb: bytes, dm: bytes, defm: bytes, byte: bytes,
  dw: words, defw: words, word: words,
  dd: longs, defd: longs, dword: longs,
  ds: space, defs: space, block: space,
  dz: zeroEnded, dc: markEnded, align, incbin: includeBinary,
}));
