import { assertEquals } from "@std/assert";
import { basicFile, readDisk, writeDisk } from "../../media/disk.ts";
import { loadRoutines, type Registers } from "../mod.ts";
import { MODE_2, program } from "../test_support.ts";

const [OPEN, CLOSE, ABANDON, READ, WRITE, SEEK, MOVE_CACHE, PROMPTS, MOTOR_OFF] = [
  0x106,
  0x109,
  0x10c,
  0x112,
  0x115,
  0x136,
  0x13f,
  0x14e,
  0x19c,
];
const NAME = 0x9000;
const BUFFER = 0xa000;
const DATA = new Uint8Array(300).map((_, at) => at + 1);
const DISK = writeDisk([
  { name: "A.BIN", bytes: DATA },
  { name: "HEADED", bytes: basicFile(Uint8Array.of(7, 8, 9), 10) },
  { name: "FILLER", bytes: new Uint8Array(168 * 1024) },
], "180k");

/** A +3 ready to call DOS. Each call gives "ok" or the error number. */
function plus3(handler = "") {
  const code = program(`ld sp,0xbefe : ld hl,0x3fff : push hl : ${MODE_2} : ld a,4 : ld (0x5b67),a
    ld a,7 : ld (0x5b5c),a : ld bc,0x7ffd : out (c),a : ei : ret
    handler: ${handler} : ei : ret`);
  const { machine, call } = loadRoutines({ ...code, model: "plus3", disk: DISK });
  call(0x8000);
  const dos = (address: number, registers: Partial<Registers> = {}) => {
    const { carry, a } = call(address, registers).registers;
    return carry ? "ok" : a;
  };
  const open = (name: string, access = 1, de = 0x0002, b = 0) => {
    machine.pokeBytes(NAME, [...new TextEncoder().encode(name), 0xff]);
    return dos(OPEN, { b, c: access, de, hl: NAME });
  };
  const transfer = (address: number) => (de: number, hl = BUFFER, bank = 0) => dos(address, { bc: bank, de, hl });
  const create = (name: string) => open(name, 2, 0x0204);
  return { machine, drive: machine.drive!, dos, open, create, read: transfer(READ), write: transfer(WRITE) };
}

Deno.test("a file is read into any bank, up to the end of its last record", () => {
  const { machine, drive, dos, open, read } = plus3();
  assertEquals([open("a.bin"), read(300, 0xc000, 3), machine.pagedBank], ["ok", "ok", 7]);
  assertEquals(machine.ram.subarray(3 * 0x4000, 3 * 0x4000 + 300), DATA);
  assertEquals([dos(SEEK, { b: 0, e: 0, hl: 380 }), read(10), machine.cpu.de], ["ok", 25, 6]);
  assertEquals([drive.reads.get("A.BIN"), drive.motorOn], [2, true]);
  dos(MOTOR_OFF);
  assertEquals(drive.motorOn, false);
});

Deno.test("a header is skipped on request, and gives the exact length", () => {
  const { machine, open, read } = plus3();
  assertEquals([open("HEADED", 1, 0x0001), read(3), machine.peek(BUFFER), read(1)], ["ok", "ok", 7, 25]);
});

Deno.test("errors have a +3's numbers", () => {
  const { dos, open, create, write, read } = plus3();
  assertEquals([open("NONE"), open("TOOLONGNAME"), open("A.BIN", 1, 0), open("A.BIN", 1, 2, 16)], [23, 20, 24, 21]);
  assertEquals([read(1), dos(CLOSE, { b: 0 }), dos(ABANDON, { b: 0 }), open("NEW", 1, 0x0202)], [29, 29, 29, 30]);
  assertEquals([open("A.BIN"), write(1), open("A.BIN", 1, 2, 1)], ["ok", 29, 30]);
  assertEquals([read(999), open("HEADED"), dos(ABANDON, { b: 0 })], [25, 29, "ok"]);
  assertEquals([create("BIG"), write(3072), write(1)], ["ok", "ok", 26]);
});

Deno.test("a written file reaches the image and the host when closed, and a snapshot undoes it", () => {
  const { machine, drive, dos, create, write } = plus3();
  const saved: string[] = [];
  drive.onSave = (name) => saved.push(name);
  machine.pokeBytes(BUFFER, DATA);
  assertEquals([create("001.SAV"), write(277), drive.file("001.SAV")], ["ok", "ok", undefined]);
  const unclosed = machine.snapshot();
  assertEquals([dos(CLOSE, { b: 0 }), saved], ["ok", ["001.SAV"]]);
  const { name, bytes } = readDisk(drive.image()).files.at(-1)!;
  assertEquals([name, bytes.length, bytes.subarray(0, 277)], ["001.SAV", 384, DATA.subarray(0, 277)]);
  machine.restore(unclosed);
  assertEquals([dos(ABANDON, { b: 0 }), drive.file("001.SAV")], ["ok", undefined]);
});

Deno.test("the host can put a file on the disk", () => {
  const { machine, drive, open, read } = plus3();
  drive.setFile("002.sav", Uint8Array.of(42));
  assertEquals([open("002.SAV"), read(128), machine.peek(BUFFER)], ["ok", "ok", 42]);
});

Deno.test("a protected disk can only be opened for reading", () => {
  const { drive, open, create } = plus3();
  drive.writeProtected = true;
  assertEquals([create("A.BIN"), open("A.BIN", 3), open("A.BIN")], [1, 1, "ok"]);
});

Deno.test("DOS spoils registers, stack and cache, and keeps IY and the alternates", () => {
  const { machine, dos, open } = plus3();
  assertEquals(dos(MOVE_CACHE, { de: 0x2001, hl: 0, ix: 1, iy: 2, altHl: 3 }), "ok");
  open("A.BIN");
  const { cpu, ram } = machine;
  assertEquals([cpu.ix === 1, cpu.hl === NAME, cpu.iy, cpu.altHl, machine.peek(cpu.sp - 90) === 0], [
    false,
    false,
    2,
    3,
    false,
  ]);
  const isSpoiled = (buffer: number) => ram.subarray(3 * 0x4000 + buffer * 512).subarray(0, 512).some(Boolean);
  assertEquals([isSpoiled(0), isSpoiled(1)], [true, false]);
});

Deno.test("breaking one of DOS's rules is a crash that names it", () => {
  const crashAfter = (mistake: (system: ReturnType<typeof plus3>) => unknown, handler?: string) => {
    const system = plus3(handler);
    try {
      mistake(system);
      system.create("NEW");
    } catch { /* The crash is read below. */ }
    return system.machine.crash;
  };
  assertEquals(crashAfter(() => {}), undefined);
  assertEquals(
    crashAfter(({ machine }) => machine.board.page("paging", 0)),
    "called +3DOS with bank 0 paged in, not bank 7",
  );
  assertEquals(
    crashAfter(({ machine }) => machine.poke(0x5b5c, 0x10)),
    "called +3DOS without a copy of port 0x7FFD in 0x5B5C",
  );
  assertEquals(
    crashAfter(({ machine }) => machine.poke(0x5b67, 0)),
    "called +3DOS without a copy of port 0x1FFD in 0x5B67",
  );
  assertEquals(crashAfter(({ machine }) => machine.cpu.sp = 0xc000), "called +3DOS with the stack at 0xBFFE");
  assertEquals(crashAfter(({ machine }) => machine.cpu.iff1 = false), "called +3DOS with interrupts off");
  assertEquals(crashAfter(({ machine }) => machine.cpu.i = 0xfe), "called +3DOS with the interrupt vector at 0xFEFF");
  assertEquals(
    crashAfter(({ machine }) => machine.poke(0xe000, 1)),
    "called +3DOS after changing its memory at 0xE000 in bank 7",
  );
  assertEquals(crashAfter(({ dos }) => dos(OPEN, { hl: 0xc000 })), "gave +3DOS a file name at or above 0xC000");
  assertEquals(
    crashAfter(({ dos, drive }) => (dos(PROMPTS, { a: 1 }), drive.writeProtected = true)),
    "left +3DOS to ask the player about an error",
  );
  assertEquals(crashAfter(() => {}, "ld bc,0x7ffd : ld a,0x17 : out (c),a"), "jumped to 0x2106 in the 48K BASIC ROM");
});
