import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { Folder, stripes } from "./folder.ts";
import { cyd, refuses, succeeds } from "./run_cyd.ts";

Deno.test("cydc names the game as the original does, and writes nothing else", async () => {
  using folder = new Folder({ "src/LongAdventure.v2.cyd": "Hello", "out/": "" });
  const { stdout } = await succeeds(folder, "cydc 48K src/LongAdventure.v2.cyd nowhere/sjasmplus out -S -trim -vv");
  assertMatch(stdout, /used +free/);
  await succeeds(folder, "cydc plus3 src/LongAdventure.v2.cyd sjasmplus mkp3fs out -720");
  await succeeds(folder, "cydc --na=Cave 128k src/LongAdventure.v2.cyd sjasmplus out");
  assertEquals(folder.list("out"), ["Cave.tap", "LongAdve.DSK", "LongAdvent.tap"]);
  assertEquals(folder.list("src"), ["LongAdventure.v2.cyd"]);
});

Deno.test("cydc leaves a CSC beside each picture, packed afresh, and never touches a lone one", async () => {
  using folder = new Folder({ "src/a.cyd": "[[PICTURE 0]]", "art/000.SCR": stripes(), "lone.scr": stripes(0x33) });
  await succeeds(folder, "convert lone.scr art/001.CSC");
  const lone = Deno.statSync(folder.path("art/001.CSC")).ino;
  for (const lines of [192, 16]) {
    await succeeds(folder, `cydc -csc art -nl ${lines} 128k src/a.cyd x .`);
    assertEquals(folder.bytes("art/000.csc")[2], lines);
  }
  assertEquals(folder.list("art"), ["000.SCR", "000.csc", "001.CSC"]);
  assertEquals(Deno.statSync(folder.path("art/001.CSC")).ino, lone);
});

Deno.test("cydc builds even where a CSC cannot be left", async () => {
  using folder = new Folder({ "a.cyd": "[[PICTURE 0]]", "art/000.scr": stripes(), "art/000.csc/": "" });
  await succeeds(folder, "cydc -img art 128k a.cyd x .");
  assertEquals(folder.list(), ["a.cyd", "a.tap", "art"]);
});

Deno.test("cydc writes the font, the abbreviations, the listing and the map when asked", async () => {
  const glyph = { Id: 65, Character: [1, 2, 3, 4, 5, 6, 7, 8], Width: 7 };
  using folder = new Folder({ "a.cyd": "[[#top : INK 2]]A", "in.json": '["the "]', "f.json": JSON.stringify([glyph]) });
  const { stdout } = await succeeds(
    folder,
    "cydc -t in.json -T t.json -c f.json -C c.json -code --debug-errors 48k a.cyd x .",
  );
  const font = JSON.parse(folder.text("c.json"));
  assertEquals([JSON.parse(folder.text("t.json")), font.length, font[65]], [["the "], 256, glyph]);
  assertMatch(stdout, /ink/i);
  assertMatch(folder.text("a.map"), /^\d+:\d+\ta\.cyd:1\t\S+\t\d+$/m);
});

Deno.test("an export replaces neither a story's file nor another output", async () => {
  using folder = new Folder({ "a.txt": "Hello", "b.cyd": "Draft", "t.json": "[]" });
  for (const flags of ["-T A.TXT", "-C b.cyd", "-t t.json -C t.json"]) {
    await refuses(folder, `cydc ${flags} 48k a.txt x .`, 1, "would replace");
  }
  await refuses(folder, "cydc -C a.tap 48k a.txt x .", 1, "two outputs");
  assertEquals(folder.list().map((name) => folder.text(name)), ["Hello", "Draft", "[]"]);
  await succeeds(folder, "cydc -t t.json -T t.json 48k a.txt x .");
});

Deno.test("cydc --check needs no output, and finds includes from the project's root", async () => {
  using folder = new Folder({ "src/a.cyd": '[[\nINCLUDE "b.cyd"\n]]', "b.cyd": "\n[[GOTO nowhere]]" });
  await refuses(folder, "cydc --check --project-root . 48k src/a.cyd", 1, "┌─ b.cyd:2:8");
  folder.write({ "b.cyd": "Fine" });
  await succeeds(folder, "cydc --check -I . 48k src/a.cyd x .");
  assertEquals(folder.list(), ["b.cyd", "src"]);
});

Deno.test("cydc reports no more errors than it is allowed", async () => {
  using folder = new Folder({ "a.cyd": "[[GOTO a\nGOTO b\nGOTO c]]" });
  const { status, stderr } = await cyd(folder, "cydc --max-errors 2 48k a.cyd x .");
  assertEquals([status, stderr.match(/^error:/gm)?.length], [1, 2]);
  assertStringIncludes(stderr, "1 more error");
});

Deno.test("cydc has the original's exit statuses, and writes no game after a mistake", async () => {
  using folder = new Folder({ "a.cyd": "Hello", "short.scr": "x" });
  const wrongLines = {
    "--fast": "no flag",
    "-il x": "whole number",
    "-pause 1311": "1310",
    "--max-errors 0": "1 or more",
  };
  const wrongValues = { "-il 0": "at least 1", "-l 9 -L 8": "longer", "-720": "tape", "-scr short.scr": "short.scr" };
  const missing = {
    "-img none": "none",
    "-trk none": "none",
    "-t none": "none",
    "-c none": "none",
    "-sfx none": "none",
  };
  for (const [status, cases] of [[2, wrongLines], [1, { ...wrongValues, ...missing }]] as const) {
    for (const [flags, cause] of Object.entries(cases)) {
      await refuses(folder, `cydc ${flags} 48k a.cyd x .`, status, cause);
    }
  }
  await refuses(folder, "cydc 16k a.cyd x .", 2, "no model '16k'");
  await refuses(folder, "cydc 48k a.cyd x", 2, "OUTPUT_PATH");
  await refuses(folder, "cydc 48k b.cyd x .", 1, "no such file");
  await refuses(folder, "cydc 48k a.cyd x out", 1, "no such folder");
  assertEquals(folder.list(), ["a.cyd", "short.scr"]);
  assert((await succeeds(folder, "cydc -h")).stdout.includes("--images-path"));
  assertMatch((await succeeds(folder, "cydc -V")).stdout, /^cyd \d+\.\d+\.\d+\n$/);
});

Deno.test("includes that cannot be read are reported with the story's other errors", async () => {
  const story = `[[INCLUDE "${"a/".repeat(20_000)}b"\nINCLUDE "c.cyd"\nINK 300]]`;
  using folder = new Folder({ "a.cyd": story, "c.cyd": "" });
  Deno.truncateSync(folder.path("c.cyd"), 65 * 2 ** 20);
  const { status, stderr } = await cyd(folder, "cydc 48k a.cyd x .");
  assertEquals(status, 1);
  for (const cause of ["no file named", "over 64 MB", "but this is 300"]) assertStringIncludes(stderr, cause);
});
