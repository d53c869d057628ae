// Every opcode against a second emulator, from seeded random states.
import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { Z80 } from "z80-emulator";
import { fillWithNoise } from "../noise.ts";
import { Cpu, runInstructions } from "./mod.ts";

const WORDS = ["af", "bc", "de", "hl", "ix", "iy", "sp", "pc"] as const;
const ALTERNATES = [["altAf", "afPrime"], ["altBc", "bcPrime"], ["altDe", "dePrime"], ["altHl", "hlPrime"]] as const;
const STATES_FOR_EACH_OPCODE = 40;

const memory = new Uint8Array(0x10000);
fillWithNoise(memory);
const portValue = (port: number) => (port ^ port >> 7) & 255;

/** Bytes written to memory or to ports, as address and value. Memory itself stays as it is. */
let output: number[] = [];

class RecordingCpu extends Cpu {
  override write(address: number, value: number): void {
    this.time += 3;
    output.push(address, value);
  }
}

const ours: Cpu = new RecordingCpu(memory, new Uint8Array(0), {
  read: (port) => (ours.time += 4, portValue(port)),
  write: (port, value) => (ours.time += 4, output.push(port, value)),
});

const bus = {
  tStateCount: 0,
  readMemory: (address: number) => memory[address & 0xffff]!,
  writeMemory: (address: number, value: number) => void output.push(address & 0xffff, value & 255),
  readPort: portValue,
  writePort: (port: number, value: number) => void output.push(port, value),
  contendMemory: () => {},
  contendPort: () => {},
};
const theirs = new Z80(bus);

function runOurs(values: number[], flagMask: number): string {
  WORDS.forEach((name, at) => ours[name] = values[at]!);
  ALTERNATES.forEach(([name], at) => ours[name] = values[8 + at]!);
  ours.i = values[12]! >> 8;
  ours.r = values[12]! & 127;
  ours.iff1 = ours.iff2 = (values[12]! & 128) !== 0;
  [ours.time, ours.interruptMode, output] = [0, 1, []];
  runInstructions(ours, 0);
  ours.f &= flagMask;
  const words = [...WORDS.map((name) => ours[name]), ...ALTERNATES.map(([name]) => ours[name])];
  return [ours.time, words, output, ours.i, ours.r & 127, +ours.iff1, ours.interruptMode].join(" ");
}

function runTheirs(values: number[], flagMask: number): string {
  const { regs } = theirs;
  WORDS.forEach((name, at) => regs[name] = values[at]!);
  ALTERNATES.forEach(([, name], at) => regs[name] = values[8 + at]!);
  regs.i = values[12]! >> 8;
  regs.r = values[12]! & 127;
  regs.iff1 = regs.iff2 = values[12]! >> 7 & 1;
  [bus.tStateCount, regs.im, regs.r7, output] = [0, 1, 0, []];
  theirs.step();
  regs.f &= flagMask;
  const words = [...WORDS.map((name) => regs[name]), ...ALTERNATES.map(([, name]) => regs[name])];
  return [bus.tStateCount, words, output, regs.i, regs.r & 127, regs.iff1, regs.im].join(" ");
}

const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 0x0f, 0x10, 0x7f, 0x80, 0x99, 0xff));
const word = fc.tuple(byte, byte).map(([high, low]) => high << 8 | low);
const states = fc.sample(fc.array(word, { minLength: 13, maxLength: 13 }), { seed: 1, numRuns: 997 });

function compare(encode: (opcode: number, random: number) => number[], skipped: (opcode: number) => boolean): void {
  for (let opcode = 0; opcode < 256; opcode++) {
    for (let run = 0; run < STATES_FOR_EACH_OPCODE && !skipped(opcode); run++) {
      const values = states[(opcode * STATES_FOR_EACH_OPCODE + run) % states.length]!;
      const code = encode(opcode, values[8]! & 255);
      code.forEach((byte, at) => memory[values[7]! + at & 0xffff] = byte);
      const testsBitOfHl = code[0] === 0xcb && (opcode & 0xc7) === 0x46;
      const flagMask = testsBitOfHl ? 0xd7 : 0xff;
      const [mine, other] = [runOurs(values, flagMask), runTheirs(values, flagMask)];
      if (mine !== other) assertEquals(mine, other, `opcode ${code.map((b) => b.toString(16))} from ${values}`);
    }
  }
}

/** The other emulator only prints a complaint for undocumented opcodes that it lacks. */
function lackedByTheirs(prefix: number, opcode: number): boolean {
  const log = console.log;
  let lacked = false;
  console.log = () => lacked = true;
  memory.set([prefix, opcode]);
  theirs.regs.pc = 0;
  theirs.step();
  console.log = log;
  return lacked;
}

/** Its IN F,(C) loses the carry, and its LD A,R loses bit 3. */
function wrongInTheirs(prefix: number, opcode: number): boolean {
  return prefix === 0xed && (opcode === 0x70 || opcode === 0x5f);
}

Deno.test("unprefixed instructions", () => {
  // The two keep PC differently in a HALT.
  compare((opcode) => [opcode], (opcode) => [0x76, 0xcb, 0xdd, 0xed, 0xfd].includes(opcode));
});

for (const prefix of [0xcb, 0xed, 0xdd, 0xfd]) {
  Deno.test(`instructions after ${prefix.toString(16)}`, () => {
    compare((opcode) => [prefix, opcode], (opcode) => wrongInTheirs(prefix, opcode) || lackedByTheirs(prefix, opcode));
  });
}

for (const prefix of [0xdd, 0xfd]) {
  Deno.test(`instructions after ${prefix.toString(16)} cb`, () => {
    compare((opcode, offset) => [prefix, 0xcb, offset, opcode], () => false);
  });
}
