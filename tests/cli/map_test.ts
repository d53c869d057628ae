import { assertEquals, assertStringIncludes } from "@std/assert";
import { Folder } from "./folder.ts";
import { refuses, succeeds } from "./run_cyd.ts";

Deno.test("map writes a page or a graph, and keeps the last one when the story is wrong", async () => {
  using folder = new Folder({ "tale.cyd": "[[#a : OPTION GOTO b]]Go on[[CHOOSE : #b : END : #c]]Lost" });
  assertStringIncludes((await succeeds(folder, "map")).stdout, "3 passages, 2 endings, 1 unreachable");
  assertStringIncludes(folder.text("OUTPUT/tale-map.html"), ">Go on</text>");
  const { stdout } = await succeeds(folder, "map --out g.dot --json");
  assertEquals(JSON.parse(stdout).outputs, [folder.path("g.dot")]);

  await refuses(folder, "map --out tale.cyd", 2, "must be .html or .dot");
  folder.write({ "tale.cyd": "[[GOTO nowhere" });
  await refuses(folder, "map --out g.dot", 1, "no label named 'nowhere'");
  assertStringIncludes(folder.text("g.dot"), '"a" -> "b" [label="Go on"');
});
