import { assertEquals } from "@std/assert";
import { build, compileStory, printed, TARGETS } from "../harness.ts";

const SERVICES = `[[
ASM maths EXPORTS twice, count
twice:
  ld a,(de)
  add a,a
  ret
count:
  ld a,0
  inc a
  ld (count + 1),a
  ret
ENDASM
ASM shout USES twice
  ld a,RT_twice
  call CYD_CALL
  ld e,a
  ld a,SVC_PRINT_CHAR
  jp CYD_SYSCALL
ENDASM
ASM bump
  ld a,ARR_last_BANK
  ld hl,ARR_last
  call CYD_PEEK
  ld e,a
  inc hl
  ld a,ARR_last_BANK
  call CYD_POKE
  dec hl
  ld bc,ARR_last_LEN
  ld a,ARR_last_BANK
  call CYD_ARR_MAP
  inc (hl)
  ld hl,ARR_last
  ld a,ARR_last_BANK
  jp CYD_ARR_FLUSH
ENDASM
DIM last(256) = {4}
SET 0 TO 33 : CALL shout : CALL count : PRINT 1 + CALL count : CALL bump : PRINT last(0) : PRINT last(1)`;

for (const target of TARGETS) {
  Deno.test(`native routines keep their data, call each other and use the services, on ${target}`, async () => {
    assertEquals(await printed(SERVICES, "", { target }), "B354");
  });
}

Deno.test("the services reach an array in another bank", async () => {
  const others = Array.from({ length: 120 }, (_, index) => `DIM a${index}(256) : LET a${index}(0) = 1`).join("\n");
  const story = `[[${others}]]${SERVICES}`;
  assertEquals((await build(story, { target: "128k" })).map.symbols.FAR_ARRAYS, 1);
  assertEquals(await printed(story, "", { target: "128k" }), "B354");
});

Deno.test("a mistake in native code has the author's file and line", async () => {
  const files = { "code/f.asm": "  nop\n  ld a,nowhere\n" };
  const { diagnostics } = await compileStory('[[IMPORT f FROM "code/f.asm" : CALL f]]', { files });
  assertEquals(diagnostics.map(({ file, line }) => [file, line]), [["code/f.asm", 2]]);
});

Deno.test("a block that nothing calls is not assembled, and costs nothing", async () => {
  const [plain, withBlock] = await Promise.all(
    ["", "ASM f\n  nonsense here\nENDASM\n"].map((block) => build(`[[${block}]]Hello`)),
  );
  assertEquals(withBlock!.file, plain!.file);
});

for (const target of ["128k", "plus3"] as const) {
  Deno.test(`a routine finds the paging port's value in BANKM, on ${target}`, async () => {
    assertEquals(await printed("[[\nASM port\n  ld a,(0x5b5c)\n  ret\nENDASM\nPRINT CALL port", "", { target }), "16");
  });
}

Deno.test("codes that an included file may print are not lent to other letters", async () => {
  const files = { "say.asm": "  ld e,'#'\n  xor a\n  jp CYD_SYSCALL\n" };
  const story = '[[\nASM say\n  INCLUDE "say.asm"\nENDASM\nCHARSET 0 : CALL say]]абвгджзийклмнптфцчшщ';
  const builds = async (story: string) => (await compileStory(story, { files })).game !== undefined;
  assertEquals([await builds(story), await builds(story.replace('INCLUDE "say.asm"', "ret"))], [false, true]);
});
