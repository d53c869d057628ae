import { assertEquals, assertStringIncludes } from "@std/assert";
import { Folder } from "./folder.ts";
import { cyd, refuses, succeeds } from "./run_cyd.ts";

const STORY = `Which way?
[[OPTION GOTO home]]Home
[[OPTION GOTO cave]]Cave
[[CHOOSE
#home]]You are home.[[WAITKEY : END
#cave : IF RANDOM(1, 40) = 9 THEN RETURN ENDIF : END
]]Forgotten words.`;

Deno.test("play prints the screen, and writes only the screenshot", async () => {
  using folder = new Folder({ "tale.cyd": STORY });
  assertStringIncludes((await succeeds(folder, "play --keys enter --screenshot s.png")).stdout, "You are home.");
  assertEquals(folder.list(), ["s.png", "tale.cyd"]);
  assertEquals(new TextDecoder().decode(folder.bytes("s.png").subarray(1, 4)), "PNG");
  await refuses(folder, "play --keys entr", 2, "no key named 'entr'");
  await refuses(folder, "play --screenshot tale.cyd", 2, "must be .png");
});

Deno.test("test gives keys that play replays, and fails only for errors", async () => {
  using folder = new Folder({ "tale.cyd": STORY });
  const { status, stdout } = await cyd(folder, "test --json --seed 3"),
    { ok, complete, diagnostics } = JSON.parse(stdout);
  const [{ file, line, keys }, { code }] = diagnostics;
  assertEquals([status, ok, complete, file, line, keys, code], [
    1,
    false,
    true,
    "tale.cyd",
    6,
    "a enter random=9",
    "never-run",
  ]);
  await refuses(folder, ["play", "--keys", keys], 1, "tale.cyd:6");
  await refuses(folder, "test tale.cyd --target 48k --seed 3", 1, `cyd play tale.cyd --target 48k --keys "${keys}"`);

  folder.write({ "tale.cyd": STORY.replace("RETURN", "CLEAR") });
  assertStringIncludes((await succeeds(folder, "test --time 20")).stdout, "0 errors, 1 warning\nsaw every state");
  assertStringIncludes((await succeeds(folder, "test --no-warn-never-run")).stdout, "0 errors, 0 warnings");
  assertEquals(folder.list(), ["tale.cyd"]);
  await refuses(folder, "test --time 0", 2, "--time must be 1 or more");
});
