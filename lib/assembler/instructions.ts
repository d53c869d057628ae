import {
  byteOperand,
  type Encoding,
  followedBy,
  HL,
  indexPrefix,
  MEMORY,
  onByte,
  pairCode,
  plain,
  prefixed,
  withinOpcode,
} from "./encoding.ts";
import { encodeLoad } from "./loads.ts";
import type { Operand } from "./operands.ts";

type Encoder = (first: Operand, second: Operand | undefined) => Encoding | undefined;

/** Instructions with no operands. An opcode above 0xFF has the prefix ED. */
// deno-fmt-ignore
const BARE = new Map(Object.entries({
  nop: 0x00, rlca: 0x07, rrca: 0x0F, rla: 0x17, rra: 0x1F, daa: 0x27, cpl: 0x2F, scf: 0x37, ccf: 0x3F,
  halt: 0x76, ret: 0xC9, exx: 0xD9, di: 0xF3, ei: 0xFB, exa: 0x08, exd: 0xEB,
  neg: 0xED44, retn: 0xED45, reti: 0xED4D, rrd: 0xED67, rld: 0xED6F,
  ldi: 0xEDA0, cpi: 0xEDA1, ini: 0xEDA2, outi: 0xEDA3, ldd: 0xEDA8, cpd: 0xEDA9, ind: 0xEDAA, outd: 0xEDAB,
  ldir: 0xEDB0, cpir: 0xEDB1, inir: 0xEDB2, otir: 0xEDB3, lddr: 0xEDB8, cpdr: 0xEDB9, indr: 0xEDBA, otdr: 0xEDBB,
}));

const CONDITIONS = ["nz", "z", "nc", "c", "po", "pe", "p", "m"];

const ENCODERS = new Map(Object.entries<Encoder>({
  ld: (to, from) => from && encodeLoad(to, from),
  add: arithmetic(0, addPairs),
  adc: arithmetic(1, carryPairs(0x4A)),
  sub: arithmetic(2),
  sbc: arithmetic(3, carryPairs(0x42)),
  and: arithmetic(4),
  xor: arithmetic(5),
  or: arithmetic(6),
  cp: arithmetic(7),
  inc: step(0x04, 0x03),
  dec: step(0x05, 0x0B),
  push: stack(0xC5),
  pop: stack(0xC1),
  rlc: shift(0x00),
  rrc: shift(0x08),
  rl: shift(0x10),
  rr: shift(0x18),
  sla: shift(0x20),
  sra: shift(0x28),
  sll: shift(0x30),
  sli: shift(0x30),
  srl: shift(0x38),
  bit: onBit(0x40),
  res: onBit(0x80),
  set: onBit(0xC0),
  jp: (first, second) => (second ? undefined : jumpToRegister(first)) ?? branch(first, second, 0xC3, 0xC2, "word"),
  call: (first, second) => branch(first, second, 0xCD, 0xC4, "word"),
  jr: (first, second) => branch(first, second, 0x18, 0x20, "relative"),
  djnz: (target, extra) => extra ? undefined : branch(target, undefined, 0x10, 0, "relative"),
  ret: (test, extra) => extra || condition(test) < 0 ? undefined : plain(0xC0 | condition(test) << 3),
  rst: (vector, extra) => extra || !isValue(vector) ? undefined : withinOpcode(plain(0xC7), "restart", vector.text),
  im: (mode, extra) => extra || !isValue(mode) ? undefined : withinOpcode(plain(0xED, 0x46), "mode", mode.text),
  ex: exchange,
  in: input,
  out: output,
}));

export function isMnemonic(word: string): boolean {
  return ENCODERS.has(word) || BARE.has(word);
}

export function needsNoOperands(word: string): boolean {
  return BARE.has(word);
}

/** One real instruction, or undefined if the Z80 has no such form. */
export function encodeInstruction(mnemonic: string, operands: Operand[]): Encoding | undefined {
  const first = operands[0];
  if (first) return operands.length > 2 ? undefined : ENCODERS.get(mnemonic)?.(first, operands[1]);
  const opcode = BARE.get(mnemonic);
  return opcode === undefined ? undefined : prefixed(opcode >> 8, opcode & 0xFF);
}

/** Where an instruction has no form with an address, round brackets only group. */
function isValue(operand: Operand): boolean {
  return operand.shape === "n" || operand.shape === "(n)" && operand.text[0] === "(";
}

function condition(operand: Operand): number {
  return CONDITIONS.indexOf(operand.text.toLowerCase());
}

function arithmetic(code: number, onPairs?: (to: string, from: string) => Encoding | undefined): Encoder {
  return (first, second) => {
    if (second && first.shape !== "a") return onPairs?.(first.shape, second.shape);
    const operand = second ?? first, register = byteOperand(operand);
    if (register) return onByte(register, 0x80 | code << 3 | register.code);
    if (isValue(operand)) return followedBy(plain(0xC6 | code << 3), "byte", operand.text);
  };
}

function addPairs(to: string, from: string): Encoding | undefined {
  const pair = pairCode(from);
  if (pairCode(to) !== HL || pair < 0 || pair === HL && from !== to) return undefined;
  return prefixed(indexPrefix(to), 0x09 | pair << 4);
}

function carryPairs(opcode: number) {
  return (to: string, from: string) =>
    to === "hl" && pairCode(from) >= 0 && !indexPrefix(from) ? plain(0xED, opcode | pairCode(from) << 4) : undefined;
}

function step(byteOpcode: number, pairOpcode: number): Encoder {
  return (operand, extra) => {
    if (extra) return undefined;
    const pair = pairCode(operand.shape);
    if (pair >= 0) return prefixed(indexPrefix(operand.shape), pairOpcode | pair << 4);
    const register = byteOperand(operand);
    return register && onByte(register, byteOpcode | register.code << 3);
  };
}

function stack(opcode: number): Encoder {
  return ({ shape }, extra) => {
    const pair = shape === "af" ? 3 : shape === "sp" ? -1 : pairCode(shape);
    return extra || pair < 0 ? undefined : prefixed(indexPrefix(shape), opcode | pair << 4);
  };
}

function afterCb(operand: Operand, opcode: number): Encoding | undefined {
  const register = byteOperand(operand);
  if (!register || register.prefix !== 0 && register.code !== MEMORY) return undefined;
  const encoding = onByte(register, 0xCB);
  encoding.bytes.push(opcode | register.code);
  return encoding;
}

function shift(opcode: number): Encoder {
  return (operand, extra) => extra ? undefined : afterCb(operand, opcode);
}

function onBit(opcode: number): Encoder {
  return (bit, operand) => {
    const encoding = operand && isValue(bit) ? afterCb(operand, opcode) : undefined;
    return encoding && withinOpcode(encoding, "bit", bit.text);
  };
}

function jumpToRegister({ shape, expression }: Operand): Encoding | undefined {
  const matches = shape[0] === "(" ? expression === "" && pairCode(shape.slice(1, -1)) === HL : pairCode(shape) === HL;
  return matches ? prefixed(indexPrefix(shape), 0xE9) : undefined;
}

function branch(first: Operand, second: Operand | undefined, always: number, when: number, kind: "word" | "relative") {
  const target = second ?? first;
  // A label may share its name with a register, as nothing else can be meant here.
  if (target.shape[0] === "(" && !isValue(target)) return undefined;
  if (!second) return followedBy(plain(always), kind, target.text);
  const code = condition(first);
  if (code < 0 || kind === "relative" && code > 3) return undefined;
  return followedBy(plain(when | code << 3), kind, target.text);
}

function exchange(first: Operand, second: Operand | undefined): Encoding | undefined {
  const shapes = `${first.shape},${second?.shape ?? ""}`;
  if (shapes === "de,hl" || shapes === "hl,de") return plain(0xEB);
  if (shapes === "af,af'" || shapes === "af,af" || shapes === "af,") return plain(0x08);
  if (first.shape === "(sp)" && second && pairCode(second.shape) === HL) {
    return prefixed(indexPrefix(second.shape), 0xE3);
  }
}

function throughPortC(operand: Operand, opcode: number): Encoding | undefined {
  const register = byteOperand(operand);
  return register?.prefix === 0 && register.code !== MEMORY ? plain(0xED, opcode | register.code << 3) : undefined;
}

function input(register: Operand, port: Operand | undefined): Encoding | undefined {
  if (!port) return register.shape === "(c)" ? plain(0xED, 0x70) : undefined;
  if (port.shape === "(c)") return register.shape === "f" ? plain(0xED, 0x70) : throughPortC(register, 0x40);
  if (port.shape === "(n)" && register.shape === "a") return followedBy(plain(0xDB), "byte", port.expression);
}

function output(port: Operand, register: Operand | undefined): Encoding | undefined {
  if (port.shape === "(n)" && register?.shape === "a") return followedBy(plain(0xD3), "byte", port.expression);
  if (port.shape !== "(c)" || !register) return undefined;
  return register.shape === "n" ? withinOpcode(plain(0xED, 0x71), "zero", register.text) : throughPortC(register, 0x41);
}
