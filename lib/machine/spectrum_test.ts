import { assert, assertEquals, assertNotEquals } from "@std/assert";
import fc from "fast-check";
import type { Spectrum } from "./mod.ts";
import { boot, MODE_2 } from "./test_support.ts";

/** Never the same twice: it scribbles on the screen and the banks, with interrupts, HALTs and the AY. */
const RESTLESS = `${MODE_2} : ld hl,0x4000 : ei
  loop: ld a,r : xor (hl) : ld (hl),a : inc l : ld d,0xd0 : ld e,a : ld (de),a
  step: and 7 : ld bc,0x7ffd : out (c),a : ld b,0xff : out (c),a : ld b,0xbf : out (c),e
  inc l : dec l : jr nz,loop : halt : jr loop
  handler: inc ix : ei : ret`;

function fingerprint(machine: Spectrum) {
  const sum = machine.ram.reduce((hash, byte) => Math.imul(hash, 31) + byte | 0, 0);
  return { sum, tStates: machine.tStates, board: machine.board.save() };
}

Deno.test("HALT sleeps until the interrupt, which takes 19 T-states in mode 2", () => {
  const { machine, at } = boot(`${MODE_2} : ei : loop: halt : jr loop : handler: ei : ret`);
  const times: number[] = [];
  machine.watch(at("handler"), () => times.push(machine.tStates));
  machine.runFrames(3);
  // The set-up takes 54 and the way back to HALT 19 + 26; a halted CPU wakes only on a whole number of fetches.
  assertEquals(times, [69_888 + 2 + 19, 2 * 69_888 + 3 + 19]);
});

Deno.test("no interrupt comes straight after EI, or after a prefix, even across the end of a frame", () => {
  for (const source of ["ei : ei : inc b : inc b", "ei : db 0xdd : inc ix : inc b"]) {
    for (const time of [0, 69_888 - 4, 69_888 - 8]) {
      const { machine, at } = boot(`${source} : jr $ : handler: jr $`);
      Object.assign(machine.cpu, { i: 0xb0, interruptMode: 2, time });
      machine.pokeBytes(0xb0ff, [at("handler") & 255, at("handler") >> 8]);
      machine.runFrames(2);
      assertEquals([machine.cpu.pc, machine.cpu.b + machine.cpu.ix], [at("handler"), 1]);
    }
  }
});

Deno.test("an interrupt missed is lost", () => {
  const { machine } = boot("ei : jr $");
  machine.cpu.time = 15;
  machine.runFrame();
  assertEquals(machine.crash, "jumped to 0x0038 in the 48K BASIC ROM");
  const late = boot("ei : jr $").machine;
  late.cpu.time = 16;
  assertEquals([late.runFrame(), late.crash], [true, undefined]);
});

Deno.test("a machine stands still once it has reset or crashed", () => {
  for (const [source, hasReset] of [["jp 0", true], ["call 0x1234", false]] as const) {
    const { machine } = boot(source);
    assertEquals([machine.runFrame(), machine.hasReset, machine.crash === undefined], [false, hasReset, hasReset]);
    const before = machine.tStates;
    assertEquals([machine.runFrame(), machine.tStates], [false, before]);
  }
});

Deno.test("a watcher runs before its instruction, may redirect the CPU, and can be removed", () => {
  const { machine, at } = boot("ld b,5 : loop: inc c : djnz loop : jr $ : away: ld d,9 : jr loop");
  const seen: number[] = [];
  const unwatch = machine.watch(at("loop"), ({ cpu }) => {
    seen.push(cpu.c);
    if (seen.length === 2) cpu.pc = at("away");
    if (seen.length === 4) unwatch();
  });
  machine.runFrame();
  assertEquals([seen, machine.cpu.c, machine.cpu.d], [[0, 1, 1, 2], 5, 9]);
});

Deno.test("stopping, restoring and tracing never change what happens", () => {
  const plain = boot(RESTLESS, "128k");
  let visits = 0;
  plain.machine.watch(plain.at("step"), () => visits++);
  plain.machine.runFrames(5);
  const expected = fingerprint(plain.machine);

  const property = fc.property(fc.integer({ min: 20, max: 400 }), fc.boolean(), (interval, traced) => {
    const { machine, at } = boot(RESTLESS, "128k");
    if (traced) machine.tracer = () => {};
    let count = 0;
    machine.watch(at("step"), () => ++count % interval === 0 && machine.stop());
    while (machine.frames < 5) {
      machine.runFrame();
      assertEquals([machine.crash, machine.hasReset], [undefined, false]);
      const [snapshot, countThen] = [machine.snapshot(), count];
      machine.press("a");
      machine.runFrames(2);
      machine.restore(snapshot);
      count = countThen;
    }
    assertEquals([fingerprint(machine), count], [expected, visits]);
  });
  fc.assert(property, { seed: 1, numRuns: 8 });
});

Deno.test("a snapshot taken by a watcher resumes on another machine", () => {
  const { machine, at } = boot(RESTLESS, "plus3");
  const other = boot("nop", "plus3").machine;
  machine.watch(at("handler"), () => machine.frames === 1 && other.restore(machine.snapshot()));
  machine.runFrames(4);
  assertNotEquals(fingerprint(other), fingerprint(machine));
  other.runFrames(3);
  assertEquals(fingerprint(other), fingerprint(machine));
});

Deno.test("snapshots share the memory that has not changed", () => {
  const { machine } = boot("nop");
  const before = machine.snapshot().ram;
  machine.ram[5] = 1;
  const after = machine.snapshot().ram;
  assertEquals(after.flat().filter((page, at) => page !== before.flat()[at]).length, 1);
  assert(after[1] === before[1]);
});

Deno.test("the AY's record of writes lasts until the next frame begins", () => {
  const { machine } = boot("ld bc,0xbffd : out (c),a : jr $", "128k");
  assertEquals([1, 2].map(() => (machine.runFrame(), machine.ay.written)), [1, 0]);
});
