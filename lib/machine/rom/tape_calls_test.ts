import { assertEquals } from "@std/assert";
import { boot } from "../test_support.ts";

const BLOCK = Uint8Array.of(0xff, 1, 2, 4, 0xf8);
const RANGE = "ld ix,0x9000 : ld de,3 : ld a,0xff";
const LOAD = `${RANGE} : or a : scf : ex af,af' : call 0x0562 : jr $`;

Deno.test("both entries save a block at the end of the tape", () => {
  for (const [entry, interrupts] of [[0x04c6, false], [0x04c2, true]] as const) {
    const { machine } = boot(`${RANGE} : call ${entry} : jr $`);
    machine.pokeBytes(0x9000, [1, 2, 4]);
    const heard: Uint8Array[] = [];
    machine.tape.onSave = (block) => heard.push(block);
    const before = machine.snapshot();
    machine.runFrame();
    assertEquals([machine.tape.blocks, heard, machine.cpu.carry, machine.cpu.iff1], [
      [BLOCK],
      [BLOCK],
      true,
      interrupts,
    ]);
    machine.restore(before);
    assertEquals(machine.tape.blocks, []);
  }
});

Deno.test("both entries wait for a block, and load it", () => {
  for (const source of [LOAD, `${RANGE} : scf : call 0x0556 : di : jr $`]) {
    const { machine } = boot(source);
    machine.runFrames(3);
    assertEquals([machine.isWaitingForTape, machine.frames], [true, 3]);
    machine.tape.blocks = [BLOCK];
    machine.runFrame();
    assertEquals([machine.isWaitingForTape, machine.cpu.carry, machine.tape.position], [false, true, 1]);
    assertEquals([...machine.peekBytes(0x9000, 4)], [1, 2, 4, 0]);
  }
});

Deno.test("a block with the wrong flag, length or checksum fails, and is passed", () => {
  for (const bytes of [[0, 1, 2, 4, 7], [0xff, 1, 2, 0xfc], [0xff, 1, 2, 4, 8, 0xf0], [0xff, 1, 2, 4, 0]]) {
    const { machine } = boot(LOAD);
    machine.tape.blocks = [Uint8Array.from(bytes), BLOCK];
    machine.runFrame();
    assertEquals([machine.cpu.carry, machine.tape.position], [false, 1]);
  }
});

Deno.test("SPACE is BREAK", () => {
  for (const source of [LOAD, `${RANGE} : scf : call 0x04c6 : jr $`]) {
    const { machine } = boot(source);
    machine.press("space");
    machine.runFrame();
    assertEquals([machine.cpu.carry, machine.isWaitingForTape, machine.tape.blocks], [false, false, []]);
  }
});

Deno.test("calls that a real ROM would not survive are crashes", () => {
  const crashOf = (source: string) => {
    const { machine } = boot(source, "plus3");
    machine.press("space");
    machine.runFrame();
    return machine.crash;
  };
  assertEquals(crashOf(`${RANGE} : ei : call 0x0562`), "entered the tape loader with interrupts on");
  assertEquals(crashOf("call 0x04c2"), "fell into BASIC when BREAK was pressed in a tape routine");
  assertEquals(crashOf("ld bc,0x1ffd : out (c),a : call 0x04c6"), "jumped to 0x04C6 in the 128K ROM");
});
