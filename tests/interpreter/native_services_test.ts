// Every symbol and service of native code, wherever the linker puts the blocks, the arrays and the story.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { simplePt3 } from "../../lib/audio/testing/pt3_tunes.ts";
import { build, compileStory, type Options, printed, shown, start, TARGETS } from "../harness.ts";

/** Each routine leaves what it finds in the variables, and its own address's high byte in 40 or 41. */
const routines = (padding: number) => `
ASM far EXPORTS twice, entry_state
    DS ${padding}
/* Entered through CYD_CALL. */
twice: ld a,HIGH $ : ld (FLAGS + 40),a
    ld a,(de) : add a,a : ret
entry_state:
    ld (FLAGS + 10),de
    ld (FLAGS + 12),iy
    ld a,i
    ld a,0
    jp po,1f
    inc a
1:  ld (FLAGS + 14),a
    ld b,50
1:  push hl : djnz 1b
    halt
    ld b,50
1:  pop hl : djnz 1b
    exx : ex af,af'
    ld hl,0 : ld d,h : ld e,l : ld ix,0 : ld iy,0
    ld a,77
    ret
ENDASM

ASM screens
    ld a,(SCREEN_BUFFER_PXL + 32)
    ld (VIDEO_PXL + 31),a
    ld a,(SCREEN_BUFFER_ATT + 767)
    ld (VIDEO_ATT + 31),a
    ld a,LOW FLAGS | LOW SCREEN_BUFFER_PXL
    ret
ENDASM

ASM services USES twice
    MACRO FILL_REGISTERS
    ld bc,ARR_last_LEN : ld de,0x1109 : ld hl,ARR_last : ld ix,0x2222 : ld iy,0x3333
    ld a,ARR_last_BANK
    ENDM
    ld a,HIGH $ : ld (FLAGS + 41),a
    ld a,ARR_last_BANK : ld (FLAGS + 42),a
    ld a,RT_twice : call CYD_CALL : ld (FLAGS + 20),a
    FILL_REGISTERS
    call CYD_PEEK : ld (FLAGS + 21),a : call check
    FILL_REGISTERS
    call CYD_POKE : call check
    FILL_REGISTERS
    call CYD_ARR_MAP
    inc hl : inc (hl) : add hl,bc : dec hl : dec hl : ld (hl),99
    ld hl,ARR_last : call check
    FILL_REGISTERS
    call CYD_ARR_FLUSH : call check
    ld iy,0x5c3a
    ld a,SVC_INKEY : call CYD_SYSCALL : ld (FLAGS + 22),a
    ld a,SVC_WAIT_KEY : call CYD_SYSCALL : ld (FLAGS + 23),a
    ld e,a : ld a,SVC_PRINT_CHAR : call CYD_SYSCALL
1:  ld a,SVC_INKEY : call CYD_SYSCALL
    or a : jr z,1b
    ret
; Counts in variable 24 the services that keep their registers.
check:
    push iy : push ix : push hl : push de : push bc
    ld de,.expected : ld b,5
.next:
    pop hl
    ld a,(de) : inc de : cp l : jr nz,$
    ld a,(de) : inc de : cp h : jr nz,$
    djnz .next
    ld hl,FLAGS + 24 : inc (hl)
    ret
.expected:
    DEFW ARR_last_LEN, 0x1109, ARR_last, 0x2222, 0x3333
    DS ${padding}
ENDASM

DIM last(256) = {4, 6}
SET 0 TO 21 : SET 30 TO 123 : RAMSAVE 30, 1 : SET 30 TO 0 : PICTURE 0
SET 15 TO CALL entry_state : SET 16 TO 1 + CALL screens : SET 25 TO @0 + CALL services
SET 26 TO {last(0), last(1), last(255)} : RAMLOAD 30, 1`;

const PICTURE = Object.assign(new Uint8Array(6912).fill(7, 6144), { 256: 0xa5, 6911: 0x47 });
const FILES: Options = {
  imagesFolder: "I",
  tracksFolder: "T",
  files: { "I/000.scr": PICTURE, "T/000.pt3": simplePt3() },
};

const ARRAYS = Array.from({ length: 64 }, (_, index) => `DIM a${index}(256) : LET a${index}(0) = 1`).join("\n");
const MUSIC = "TRACK 0 : LOOP 1 : PLAY 1";
/** Commands that outgrow a +3's memory. They are quicker to build than text. */
const BULK = `GOTO past_bulk\n#bulk\n${"FILLATTR 1, 2, 3, 4, 5\n".repeat(12000)}#past_bulk`;

const SCENES = [
  ...TARGETS.map((target) => ({ name: "near at hand", target, before: "", padding: 0 })),
  { name: "in banks, under music", target: "128k", before: `${ARRAYS}\n${MUSIC}`, padding: 9000 },
  { name: "in banks, under music", target: "plus3", before: `${ARRAYS}\n${MUSIC}`, padding: 9000 },
  { name: "paged from disk, under music", target: "plus3", before: `${ARRAYS}\n${MUSIC}\n${BULK}`, padding: 9000 },
] as const;

for (const { name, target, before, padding } of SCENES) {
  Deno.test(`the symbols and services work ${name}, on ${target}`, async () => {
    const story = `[[${before}${routines(padding)}]]!Done[[SET 9 TO INKEY() : SET 9 TO INKEY()]]`;
    const play = await start(story, { ...FILES, target }), { machine, probe } = play;
    machine.press("k");
    machine.runFrames(3);
    machine.release();
    machine.runFrames(9);
    assertEquals(play.tap("j").kind, "key");

    const found = (first: number, count: number) => [...probe.variables.subarray(first, first + count)];
    assertEquals(found(10, 7), [0, probe.symbol("variables")! >> 8, 0x3a, 0x5c, 1, 77, 1], "on entry");
    assertEquals(found(20, 9), [42, 4, 0, 107, 4, 21 + 106, 9, 7, 99], "from the services");
    assertEquals(found(30, 1), [123], "the RAMSAVE store");
    assertEquals([machine.screen[31], machine.screen[6144 + 31]], [0xa5, 0x47]);
    assertMatch(shown(play), /^k!Done/);

    assertEquals(probe.symbol("PAGED"), Number(before.includes(BULK)));
    if (padding === 0) return;
    assert(found(40, 3).every((byte, index) => index < 2 ? byte >= 0xc0 : byte !== 0xff), `${found(40, 3)} are banked`);
    assertEquals(machine.ay.registers[8], 15, "the music plays on");
  });
}

Deno.test("a block's included files bring in what they name, and nothing else", async () => {
  const needsOf = async (include: string, text: string) => {
    const files = { "z/f.asm": `  INCLUDE ${include}\n  ret`, "z/g.asm": '  INCLUDE "h.asm"', "z/h.asm": text };
    const { map } = await build('[[DIM a(1) : IMPORT f FROM "z/f.asm" : CALL f]]', { files });
    return [map.symbols.USES_BUFFER, map.symbols.USES_SYSCALL, map.arrays.length];
  };
  assertEquals(await needsOf('"g.asm"', '  nop ; These include nothing.\n; INCLUDE "./g.asm"'), [0, 0, 0]);
  assertEquals(await needsOf('"g.asm"', "  ld hl,SCREEN_BUFFER_ATT : ld de,ARR_a"), [1, 0, 1]);
  assertEquals(await needsOf("g.asm", "  ld hl,SCREEN_BUFFER_ATT : call CYD_SYSCALL : ld de,ARR_a"), [1, 1, 1]);
});

Deno.test("a block is aligned as it asks", async () => {
  assertEquals(await printed("[[ASM f\n  ld a,LOW table : ret\n  ALIGN 256\ntable: DB 1\nENDASM\nPRINT CALL f]]"), "0");
});

Deno.test("a block that cannot be run is an error at its line", async () => {
  const faults = [
    ["ASM f\n; To do.\nENDASM", /has no code/, 2],
    ["ASM f\n  DS 16385\nENDASM", /takes 16385 bytes/, 2],
    ["ASM b EXPORTS f\ng: ret\nENDASM", /no such label/, 2],
    ["ASM f\n  ORG 40000\n  ret\nENDASM", /ORG/, 3],
    ["ASM f\n  ld a,RT_f\n  ret\nENDASM", /RT_f/, 3],
    ['ASM f\n  INCLUDE "gone.asm"\nENDASM', /gone\.asm/, 3],
  ] as const;
  for (const [block, message, line] of faults) {
    const { game, diagnostics: [fault] } = await compileStory(`[[CALL f\n${block}\n]]`);
    assertEquals([game, fault!.file, fault!.line], [undefined, "story.cyd", line], block);
    assertMatch(fault!.message, message);
  }
});
