import { assertEquals } from "@std/assert";
import { LIST, listZ80Files } from "./list_z80_files.ts";

Deno.test("the list of Z80 files is up to date (deno task z80-files)", () => {
  assertEquals(Deno.readTextFileSync(LIST), listZ80Files());
});
