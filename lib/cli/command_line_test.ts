import { assertEquals } from "@std/assert";
import { PROJECT_FLAGS } from "../project/mod.ts";
import { commandLine } from "./command_line.ts";

Deno.test("a printed command has the flags that make the same game", () => {
  const given = { target: ["48k"], json: true, useWyz: true, includePaths: ["a", "b c"], silenced: ["unused"] };
  assertEquals(commandLine("play", "-x", PROJECT_FLAGS, given), 'cyd play ./-x --target 48k -wyz -I a -I "b c"');
});

Deno.test("a shell reads a path in a printed command as it was", { ignore: Deno.build.os === "windows" }, () => {
  for (const path of ["my game", "it's $HOME", 'a "b" `echo c`', "año; *", "~", "a\\b"]) {
    const script = `cyd() { printf '%s|' "$@"; }; ${commandLine("watch", path)}`;
    const { stdout } = new Deno.Command("sh", { args: ["-c", script] }).outputSync();
    assertEquals(new TextDecoder().decode(stdout), `watch|${path}|`);
  }
});
