import { assertEquals, assertStringIncludes } from "@std/assert";
import { Folder } from "./folder.ts";
import { playBuilt } from "./screen.ts";
import { Watching } from "./watching.ts";

Deno.test("the watcher follows an imported file, and the files that it includes", async () => {
  const routine = (number: number) =>
    `  INCLUDE "more.asm"\n  ld a,(byte)\n  add a,MORE + ${number}\n  ret\n` +
    'byte: INCBIN "byte.bin"';
  using folder = new Folder({
    "a.cyd": '[[IMPORT f FROM "z80/f.asm" : PRINT CALL f : WAITKEY]]',
    "z80/f.asm": routine(1),
    "z80/more.asm": "MORE EQU 10",
    "z80/byte.bin": Uint8Array.of(100),
  });
  await using watching = new Watching(folder);
  const assertShows = async (text: string) => assertStringIncludes(playBuilt(await watching.nextGood()).text, text);
  await assertShows("111");
  folder.write({ "z80/f.asm": routine(2) });
  await assertShows("112");
  folder.write({ "z80/more.asm": "\nMORE EQU nowhere" });
  const [fault] = (await watching.next()).diagnostics;
  assertEquals([fault!.file, fault!.line], ["z80/more.asm", 2]);
  folder.write({ "z80/more.asm": "MORE EQU 20" });
  await assertShows("122");
  folder.write({ "z80/byte.bin": Uint8Array.of(200) });
  await assertShows("222");
});
