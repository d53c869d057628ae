import { assertEquals } from "@std/assert";
import { printed, TARGETS } from "../../harness.ts";

// Without CYD_MAIN_MEMORY, the ballast would take bank 0 and drive the other two out.
const STORY = `[[
ASM ballast
  ret
  DS 16383
ENDASM
ASM store EXPORTS counter, twice
CYD_MAIN_MEMORY EQU 1
  DS 13000
counter: DB 20
twice:
  add a,a
  ret
ENDASM
ASM bump USES counter, twice
CYD_MAIN_MEMORY EQU 1
  ld hl,counter
  inc (hl)
  ld a,(hl)
  jp twice
ENDASM
CALL ballast : PRINT CALL bump : PRINT CALL bump`;

for (const target of TARGETS.slice(1)) {
  Deno.test(`blocks in main memory reach one another's labels, on ${target}`, async () => {
    assertEquals(await printed(STORY, "", { target }), "4244");
  });
}
