import { assertEquals, assertStringIncludes } from "@std/assert";
import { buildProject } from "../../lib/project/build.ts";
import { Folder } from "./folder.ts";
import { refuses, succeeds } from "./run_cyd.ts";
import { playBuilt } from "./screen.ts";

Deno.test("init writes a game that builds without a warning, and can be won", async () => {
  using folder = new Folder();
  await succeeds(folder, ["init", "new/$& ferry", "--target", "48k"]);
  assertEquals(folder.list("new/$& ferry"), ["$& ferry.cyd", ".gitignore", "IMAGES", "TRACKS", "cyd_project.ini"]);
  const result = await buildProject({ root: folder.path("new/$& ferry"), flags: {} });
  assertEquals([result.diagnostics, result.games[0]?.target], [[], "48k"]);
  assertStringIncludes(playBuilt(result, ["a", "space"]).text, "no oars");
  assertStringIncludes(playBuilt(result, ["space", "space", "a", "space"]).text, "THE END");
});

Deno.test("init replaces nothing", async () => {
  using folder = new Folder({ "cave/CAVE.cyd": "Mine", "repo/.gitignore": "mine" });
  await refuses(folder, "init cave", 1, "already has cave.cyd");
  await refuses(folder, "init cave/CAVE.cyd", 1, "cannot be made here");
  assertEquals([folder.list("cave"), folder.text("cave/CAVE.cyd")], [["CAVE.cyd"], "Mine"]);
  await succeeds(folder, "init repo PLUS3");
  assertStringIncludes(folder.text("repo/cyd_project.ini"), "target = plus3");
  assertEquals(folder.text("repo/.gitignore"), "mine");
});
