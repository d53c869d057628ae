import { assertEquals, assertThrows } from "@std/assert";
import { callRoutine } from "./mod.ts";
import { program } from "./test_support.ts";

Deno.test("a routine gives its registers and time, and can be called again", () => {
  const adder = program("loop: add a,(hl) : inc hl : djnz loop : ret");
  const first = callRoutine({ ...adder, registers: { b: 2, hl: 0x9000 }, memory: { 0x9000: [1, 2, 4] } });
  const second = first.call(0x8000, { b: 1 });
  assertEquals([first.registers.a, first.tStates, second.registers.a, second.tStates], [3, 57, 7, 31]);
});

Deno.test("time is exact across frames", () => {
  const { tStates } = callRoutine(program("ld bc,10000 : loop: dec bc : ld a,b : or c : jp nz,loop : ret"));
  assertEquals(tStates, 10 + 10_000 * 24 + 10);
});

Deno.test("a routine that does not return throws", () => {
  assertThrows(() => callRoutine({ ...program("jr $"), maxTStates: 1000 }), Error, "ran for over 1000");
  assertThrows(() => callRoutine(program("rst 0x10")), Error, "jumped to 0x0010");
  assertThrows(() => callRoutine(program("rst 0")), Error, "address 0");
});

Deno.test("instructions that the second emulator lacks or gets wrong", () => {
  const idlePrefixes = callRoutine({
    origin: 0x8000,
    bytes: [0xdd, 0xfd, 0x21, 1, 0, 0xdd, 0xeb, 0xfd, 0x3c, 0xed, 0, 0xc9],
    registers: { de: 5 },
  });
  const { ix, iy, hl, a, r } = idlePrefixes.registers;
  assertEquals([ix, iy, hl, a, r, idlePrefixes.tStates], [0, 1, 5, 1, 10, 4 + 14 + 8 + 8 + 8 + 10]);
  const inFlags = callRoutine({ origin: 0x8000, bytes: [0xed, 0x70, 0xc9], registers: { bc: 0xff, f: 1 } });
  assertEquals(inFlags.registers.af, 0xad);
  assertEquals(callRoutine({ ...program("ld a,r : ret"), registers: { r: 0xff } }).registers.a, 0x81);
});
