import { assertEquals } from "@std/assert";
import { build } from "../tests/harness.ts";
import { profileGame } from "./profile.ts";

Deno.test("a profile follows the keys, counts each routine's calls, and leaves the waits out", async () => {
  const game = await build("[[CLEAR : WAITKEY : CLEAR : WAITKEY : CLEAR : WAITKEY]]");
  const callsAfter = (keys: string) => new Map(profileGame(game, keys).costs.map(({ name, calls }) => [name, calls]));
  // The interpreter clears the screen once as it starts.
  assertEquals(callsAfter("").get("blank_row"), 2 * 24);
  assertEquals(callsAfter("space space").get("blank_row"), 4 * 24);
  assertEquals(callsAfter("").has("(halted)"), false);
});
