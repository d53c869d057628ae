import { assert, assertEquals, assertMatch, assertObjectMatch, assertStringIncludes } from "@std/assert";
import { Folder, rawBytes, stripes, utf16 } from "./folder.ts";
import { cyd, refuses, succeeds } from "./run_cyd.ts";

Deno.test("build writes to OUTPUT alone, and tells where the bytes go", async () => {
  using folder = new Folder({ "LongAdventure.cyd": "[[PICTURE 0]]Hello", "IMAGES/000.scr": stripes() });
  const { stdout } = await succeeds(folder, "build --report");
  for (
    const part of [/OUTPUT.LongAdventure\.tap for 128k/, /used +free/, /^ +pictures /m, /000\.scr +[\d,]+ +[\d.]+%/]
  ) {
    assertMatch(stdout, part);
  }
  assertEquals([folder.list(), folder.list("IMAGES")], [["IMAGES", "LongAdventure.cyd", "OUTPUT"], ["000.scr"]]);
  assertEquals(folder.list("OUTPUT"), ["LongAdventure.tap", "cyd_cache"]);
});

Deno.test("several targets get a folder each, and --json is one line", async () => {
  using folder = new Folder({ "game/a.cyd": "Hello" });
  const { stdout } = await succeeds(folder, "build 48k game/a.cyd --target plus3 --out there --json");
  const outputs = [folder.path("there/48k/a.tap"), folder.path("there/plus3/a.dsk")];
  assertObjectMatch(JSON.parse(stdout), { ok: true, outputs, diagnostics: [] });
  assertEquals([folder.list("game"), folder.list("there/plus3")], [["a.cyd"], ["a.dsk"]]);
});

Deno.test("a failed build keeps the last good game, and gives each mistake its place", async () => {
  using folder = new Folder({ "a.cyd": '[[#cellar\nINCLUDE "ch/two.cyd"\n]]', "ch/two.cyd": "[[GOTO cellar]]" });
  await succeeds(folder, "build");
  const good = folder.bytes("OUTPUT/a.tap");
  folder.write({ "ch/two.cyd": "\n[[GOTO celar]]" });
  await refuses(folder, "build", 1, "  ┌─ ch/two.cyd:2:8\n 2│ [[GOTO celar]]\n  │        ^^^^^\n");
  const { status, stdout, stderr } = await cyd(folder, "build --json");
  const diagnostics = [{ severity: "error", file: "ch/two.cyd", line: 2, column: 8 }];
  assertObjectMatch(JSON.parse(stdout), { ok: false, outputs: [], diagnostics });
  assertEquals([status, stderr, folder.bytes("OUTPUT/a.tap")], [1, "", good]);
});

Deno.test("a wrong command line is status 2, and a wrong project status 1", async () => {
  using folder = new Folder({ "a.cyd": "Hello", "cyd_project.ini": "target = 16k" });
  await refuses(folder, "biuld", 2, "no command 'biuld'");
  await refuses(folder, "build --target 16k", 2, "--target must be");
  await refuses(folder, "build a b", 2, "one argument too many");
  for (const args of ["build esxdos", "build . MLD", "init new mld128"]) {
    await refuses(folder, args, 2, "cannot build for");
  }
  await refuses(folder, "check --no-warn-gosbu", 2, "did you mean --no-warn-gosub?");
  await refuses(folder, "check", 1, " 1│ target = 16k");
  const { status, stdout } = await cyd(folder, "build nowhere --json");
  assertEquals([status, JSON.parse(stdout).diagnostics[0].file], [1, "nowhere"]);
});

Deno.test("check writes nothing, and a warning can be turned off", async () => {
  using folder = new Folder({ "a.cyd": "Hello", "cyd_project.ini": "sfx = none.asm" });
  assertStringIncludes((await succeeds(folder, "check")).stderr, "[settings]");
  assertEquals(JSON.parse((await succeeds(folder, "check --json --no-warn-settings")).stdout).diagnostics, []);
  assertStringIncludes((await succeeds(folder, "build --describe")).stdout, "MAIN=a.cyd\nNAME=a\nTARGET=128k\n");
  const described = JSON.parse((await succeeds(folder, "build --describe --json")).stdout);
  assertObjectMatch(described, { ok: true, outputs: [], settings: { MAIN: "a.cyd", TARGET: "128k", SFX: "" } });
  assertEquals(folder.list(), ["a.cyd", "cyd_project.ini"]);
});

Deno.test("clean builds are the same bytes, however the files were saved, and so is one on a damaged cache", async () => {
  const story = '[[PICTURE 0\nINCLUDE "part/two.cyd"\n]]¿Qué año?\n';
  using clean = new Folder({ "a.cyd": story, "part/two.cyd": "Sí, 'no'\n", "IMAGES/000.scr": stripes() });
  using messy = new Folder({
    "a.cyd": utf16(story.replace("part/two", "PART\\Two").replace(/"(.*)"/, "“$1”").normalize("NFD")),
    "part/two.cyd": rawBytes("Sí,\xa0\x91no\x92\r\n"),
    "Images/000.SCR": stripes(),
    "Images/Thumbs.db": "",
  });
  for (const folder of [clean, messy]) await succeeds(folder, "build");
  assertEquals(messy.bytes("OUTPUT/a.tap"), clean.bytes("OUTPUT/a.tap"));

  const entries = messy.list("OUTPUT/cyd_cache").map((name) => `OUTPUT/cyd_cache/${name}`);
  assert(entries.length >= 2);
  for (const entry of entries) messy.write({ [entry]: messy.bytes(entry).with(-1, ~messy.bytes(entry).at(-1)!) });
  await succeeds(messy, "build");
  assertEquals(messy.bytes("OUTPUT/a.tap"), clean.bytes("OUTPUT/a.tap"));
});

Deno.test("a make_adv project is backed up, and its emulator starts only with --run", async () => {
  const name = "it's a; touch b";
  using folder = new Folder({
    [`${name}.cyd`]: "Hello",
    "make_adv.sh": `touch ran\nGAME="${name}"\nTARGET="48k"\nBACKUP_CYD="yes"\nRUN_EMULATOR="custom"\n` +
      `CUSTOM_EMULATOR_CMD='printf "%s|" \${OUTPUT_FILE} \${TARGET} \${GAME} > started'`,
  });
  const own = folder.list();
  await succeeds(folder, "build");
  assertEquals(folder.list(), ["BACKUP", "OUTPUT", ...own]);
  assertMatch(folder.list("BACKUP")[0]!, /^it's a; touch b_\d{4}-\d\d-\d\d_\d\d-\d\d-\d\d\.cyd$/);
  await succeeds(folder, "build --run");
  assertEquals(folder.text("started"), `${folder.path(`OUTPUT/${name}.tap`)}|48k|${name}|`);
  assertEquals(folder.list(), ["BACKUP", "OUTPUT", ...own, "started"]);
});

Deno.test("ZEsarUX is found under tools, and an emulator that fails is only a warning", async () => {
  using folder = new Folder({
    "a.cyd": "Hello",
    "make_adv.cmd": "SET TARGET=plus3\r\nSET RUN_EMULATOR=internal",
    "tools/ZEsarUX-11/zesarux": '#!/bin/sh\necho "$@" > started\nexit 3',
  });
  Deno.chmodSync(folder.path("tools/ZEsarUX-11/zesarux"), 0o755);
  assertStringIncludes((await succeeds(folder, "build --run")).stderr, "warning: the emulator ended with status 3");
  assertEquals((await succeeds(folder, "build --run --no-warn-emulator")).stderr, "");
  assertEquals(folder.text("tools/ZEsarUX-11/started"), `--machine P3SP41 ${folder.path("OUTPUT/a.dsk")}\n`);
});
