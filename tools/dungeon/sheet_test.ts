import { assertEquals } from "@std/assert";
import { drawSheet, SHEET_FILE } from "./sheet.ts";

Deno.test("the dungeon's picture is not stale", async () => {
  assertEquals(await Deno.readFile(SHEET_FILE), await drawSheet(), "run deno task dungeon-picture");
});
