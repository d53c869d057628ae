import { assertEquals, assertThrows } from "@std/assert";
import { callRoutine, type Model, type Registers } from "./mod.ts";
import { boot, program } from "./test_support.ts";

/** The T-states of one instruction, started at a given time in the frame. */
function timeOf(instruction: string, model: Model, registers: Partial<Registers>): number {
  return callRoutine({ ...program(`${instruction} : ret`), model, registers }).tStates - 10;
}

function run(source: string, model: Model, registers: Partial<Registers> = {}) {
  return callRoutine({ ...program(`${source} : ret`), model, registers });
}

Deno.test("a read of the screen waits by each model's pattern", () => {
  const waits = (model: Model, first: number) =>
    Array.from({ length: 10 }, (_, at) => timeOf("ld a,(hl)", model, { hl: 0x4000, time: first - 5 + at }) - 7);
  assertEquals(waits("48k", 14_335), [0, 6, 5, 4, 3, 2, 1, 0, 0, 6]);
  assertEquals(waits("48k", 14_335 + 191 * 224 + 120), [0, 6, 5, 4, 3, 2, 1, 0, 0, 0]);
  assertEquals(waits("48k", 14_335 + 192 * 224), [0, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
  assertEquals(waits("128k", 14_361 + 228), [0, 6, 5, 4, 3, 2, 1, 0, 0, 6]);
  assertEquals(waits("plus3", 14_361), [0, 1, 0, 7, 6, 5, 4, 3, 2, 1]);
});

Deno.test("the odd banks of a 128K are contended, and the high banks of a +3", () => {
  const contended = (model: Model) =>
    [0, 1, 2, 3, 4, 5, 6, 7].filter((bank) =>
      timeOf("out (c),a : ld a,(hl)", model, { a: bank, bc: 0x7ffd, hl: 0xc000, time: 14_361 - 16 }) > 19
    );
  assertEquals(contended("128k"), [1, 3, 5, 7]);
  assertEquals(contended("plus3"), [4, 5, 6, 7]);
});

Deno.test("a ULA also holds up idle cycles and ports, and a +3 does not", () => {
  // INC (HL): the read waits 6, the idle cycle 5, and the write none.
  assertEquals(timeOf("inc (hl)", "48k", { hl: 0x4000, time: 14_331 }), 11 + 6 + 5);
  assertEquals(timeOf("inc hl", "48k", { i: 0x40, time: 14_331 }), 6 + 6);
  assertEquals(timeOf("inc hl", "plus3", { i: 0x40, time: 14_359 }), 6);
  assertEquals(timeOf("out (c),a", "48k", { bc: 0x00fe, time: 14_326 }), 12 + 6);
  assertEquals(timeOf("out (c),a", "48k", { bc: 0x00ff, time: 14_327 }), 12);
  assertEquals(timeOf("out (c),a", "48k", { bc: 0x40fe, time: 14_327 }), 12 + 6);
  assertEquals(timeOf("out (c),a", "48k", { bc: 0x40ff, time: 14_327 }), 12 + 6 + 6);
  assertEquals(timeOf("out (c),a", "plus3", { bc: 0x40fe, time: 14_355 }), 12);
});

Deno.test("paging moves banks and the screen, can be locked, and is absent from a 48K", () => {
  const source = "ld bc,0x7ffd : ld a,0x1f : out (c),a : ld (0xc000),a : ld a,0x3b : out (c),a : xor a : out (c),a";
  const { machine } = run(source, "128k");
  assertEquals([machine.pagedBank, machine.ram[7 * 0x4000], machine.screen[0]], [3, 0x1f, 0x1f]);
  assertEquals(run(source, "48k").machine.ram[0], 0x1f);
});

Deno.test("a 128K takes a write to port 0x1FFD as one to 0x7FFD", () => {
  const pagedBank = (model: Model) => run("ld bc,0x1ffd : ld a,4 : out (c),a", model).machine.pagedBank;
  assertEquals([pagedBank("128k"), pagedBank("plus3")], [4, 0]);
});

Deno.test("the ROM is the same noise on every machine, and cannot be written", () => {
  const { machine } = run("ld hl,0 : ld de,1 : ld bc,100 : ldir", "48k");
  assertEquals(machine.peekBytes(0, 4096), boot("nop", "plus3").machine.peekBytes(0, 4096));
  assertEquals(new Set(machine.peekBytes(0, 4096)).size, 256);
});

Deno.test("keys are read by half-row", () => {
  const { machine, call } = run("in a,(0xfe)", "48k");
  const read = (rows: number) => call(0x8000, { a: rows }).registers.a;
  machine.press("caps+6");
  assertEquals([read(0xfe), read(0xef), read(0x7f), read(0)], [0xbe, 0xaf, 0xbf, 0xae]);
  machine.release("caps");
  assertEquals(read(0), 0xaf);
  machine.release();
  assertEquals(read(0), 0xbf);
  assertThrows(() => machine.press("caps+shift"), RangeError, "no key named");
});

Deno.test("with no joystick its port shows what the ULA is fetching", () => {
  const { machine, call } = run("in a,(0x1f)", "48k");
  machine.pokeBytes(0x4000, [1, 2]);
  machine.pokeBytes(0x5800, [3, 4]);
  const read = (time: number) => call(0x8000, { a: 0, time }).registers.a;
  assertEquals([0, 14_327, 14_328, 14_329, 14_330, 14_331, 14_332].map(read), [255, 255, 1, 3, 2, 4, 255]);
  machine.kempston = 0x10;
  assertEquals([0, 14_328].map(read), [0x10, 0x10]);
});

Deno.test("the AY keeps only each register's bits, and notes which were written", () => {
  const source = "ld bc,0xfffd : ld a,13 : out (c),a : ld b,0xbf : ld a,0xfe : out (c),a : ld b,0xff : in a,(c)";
  const { machine, registers } = run(source, "128k");
  assertEquals([registers.a, machine.ay.written], [14, 1 << 13]);
  assertEquals(run(source, "48k").machine.ay.written, 0);
});

Deno.test("border and speaker", () => {
  const { machine } = run("ld a,0x12 : out (0xfe),a : out (0xfe),a : ld a,5 : out (0xfe),a", "48k");
  assertEquals([machine.border, machine.speakerEdges], [5, 2]);
});
