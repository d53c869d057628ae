import { assert, assertEquals, assertMatch, assertNotEquals, assertStringIncludes } from "@std/assert";
import fc from "fast-check";
import { buildProject } from "../../lib/project/build.ts";
import { type Contents, Folder, stripes } from "./folder.ts";
import { cydCommand } from "./run_cyd.ts";
import { playBuilt } from "./screen.ts";
import { pause, Watching } from "./watching.ts";

const WAIT = "[[WAITKEY]]";

Deno.test("one save is one build, however the editor saves", async () => {
  using folder = new Folder({ "a.cyd": `First${WAIT}` });
  await using watching = new Watching(folder);
  await watching.nextGood();
  const saves: Record<string, (text: string) => unknown> = {
    plain: (text) => folder.write({ "a.cyd": text }),
    renamed(text) {
      folder.write({ "a.cyd.tmp": text });
      Deno.renameSync(folder.path("a.cyd.tmp"), folder.path("a.cyd"));
    },
    async emptied(text) {
      folder.write({ "a.cyd": "" });
      await pause(80);
      folder.write({ "a.cyd": text });
    },
    async moved(text) {
      Deno.renameSync(folder.path("a.cyd"), folder.path("a.cyd~"));
      await pause(80);
      folder.write({ "a.cyd": text });
    },
  };
  for (const [way, save] of Object.entries(saves)) {
    await save(way + WAIT);
    assertStringIncludes(playBuilt(await watching.nextGood()).text, way);
    await watching.assertQuiet();
  }
});

Deno.test("stray files, the output and a save that alters nothing start no build", async () => {
  using folder = new Folder({ "a.cyd": "Hello", "IMAGES/": "" });
  await using watching = new Watching(folder);
  await watching.nextGood();
  folder.write({ "a.cyd": "Hello", ".a.cyd.swp": "x", ".#a.cyd": "x", "4913": "", "IMAGES/000.scr.part": "x" });
  folder.remove("OUTPUT");
  await watching.assertQuiet();
});

Deno.test("a mistake keeps the last good game, and an include that appears later mends it", async () => {
  using folder = new Folder({ "a.cyd": "Good" });
  await using watching = new Watching(folder);
  await watching.nextGood();
  const good = folder.bytes("OUTPUT/a.tap");
  for (
    const broken of [{ "cyd_project.ini": "target = 16k" }, {
      "cyd_project.ini": "; none",
      "a.cyd": '[[\nINCLUDE "x/y/b.cyd"',
    }]
  ) {
    folder.write(broken as Contents);
    assertEquals([(await watching.next()).ok, folder.bytes("OUTPUT/a.tap")], [false, good]);
  }
  folder.write({ "X/": "" });
  await watching.assertQuiet();
  folder.write({ "X/y/B.cyd": `Mended${WAIT}` });
  assertStringIncludes(playBuilt(await watching.nextGood()).text, "Mended");
});

Deno.test("a folder removed and made again is still watched, and so is the project's own", async () => {
  const main = '[[\nINCLUDE "part/b.cyd"\nWAITKEY]]';
  using folder = new Folder({ "a.cyd": main, "part/b.cyd": "One" });
  await using watching = new Watching(folder);
  await watching.nextGood();
  for (const [removed, isSlow] of [["part", false], ["part", true], [".", false], [".", true]] as const) {
    folder.remove(removed);
    if (isSlow) assertEquals((await watching.next()).ok, false);
    for (const word of ["Back", "Again"]) {
      folder.write({ "a.cyd": main, "part/b.cyd": word });
      assertStringIncludes(playBuilt(await watching.nextGood()).text, word);
      await watching.assertQuiet();
    }
  }
});

Deno.test("a change that sends no event is noticed too", async () => {
  using folder = new Folder({ "a.cyd": "One", "far/": "" });
  Deno.linkSync(folder.path("a.cyd"), folder.path("far/same.cyd"));
  await using watching = new Watching(folder, 50);
  await watching.nextGood();
  await watching.assertQuiet();
  folder.write({ "far/same.cyd": `Two${WAIT}` });
  assertStringIncludes(playBuilt(await watching.nextGood()).text, "Two");
});

Deno.test("every kind of file that a build looks for starts one", async () => {
  using folder = new Folder({ "a.cyd": "[[PICTURE @0]]A" });
  await using watching = new Watching(folder);
  await watching.nextGood();
  const changes: Contents = {
    "IMAGES/000.scr": stripes(),
    "IMAGES/images.json": '[{"id": 0, "num_lines": 8, "force_mirror": false}]',
    "IMAGES/LOAD.scr": stripes(1),
    "charset.json": '[{"Id": 65, "Character": [1, 2, 3, 4, 5, 6, 7, 8], "Width": 8}]',
    "make_adv.sh": "TARGET=48k",
    "cyd_project.ini": "target = 128k",
  };
  for (const [name, content] of Object.entries(changes)) {
    const before = folder.bytes("OUTPUT/a.tap");
    folder.write({ [name]: content });
    await watching.nextGood();
    assertNotEquals(folder.bytes("OUTPUT/a.tap"), before, name);
  }
  for (const name of ["TRACKS/000.pt3", "SFX.asm", "tokens.json"]) {
    folder.write({ [name]: "not what it should be" });
    assert((await watching.next()).diagnostics.some(({ file }) => file === name), name);
    folder.remove(name);
    await watching.nextGood();
  }
});

Deno.test("an edit to the text repeats no slow work, and watch shares its cache with build", async () => {
  using folder = new Folder({ "a.cyd": "[[PICTURE 0]]One two", "IMAGES/000.scr": stripes() });
  await using watching = new Watching(folder);
  await watching.nextGood();
  assert(watching.activities.splice(0).includes("packing 1 picture"));
  await buildProject({ root: folder.root, flags: {}, progress: (activity) => watching.activities.push(activity) });
  folder.write({ "a.cyd": "[[PICTURE 0]]One two two" });
  await watching.nextGood();
  assertEquals(watching.activities, []);
});

Deno.test("after any run of edits, the watched game plays as a clean build does", async () => {
  const piece = fc.constantFrom(
    ...["the door ", "¿Qué? ", "ZEBRA 42\n", "[[INK 3]]", "[[PRINT @0 + 7]]", "[[PICTURE 0 : DISPLAY 1]]"],
    ...["[[SET 0 TO 5]]", "[[AT 3, 9]]", "[[CENTER]]", "[[GOTO nowhere]]"],
  );
  const text = fc.array(piece, { minLength: 1, maxLength: 5 }).map((pieces: string[]) => pieces.join(""));
  const edit = fc.oneof(
    text.map((part: string) => ({ "a.cyd": `${part}[[\nINCLUDE "b.cyd"\n#stay : GOTO stay]]` })),
    text.map((part: string) => ({ "b.cyd": part })),
    fc.integer({ min: 1, max: 255 }).map((pattern: number) => ({ "IMAGES/000.scr": stripes(pattern) })),
    fc.constantFrom("target = 48k", "image_lines = 64").map((line: string) => ({ "cyd_project.ini": line })),
  );
  using folder = new Folder({ "a.cyd": '[[\nINCLUDE "b.cyd"\n#stay : GOTO stay]]', "b.cyd": "B" });
  folder.write({ "IMAGES/000.scr": stripes(), "make_adv.sh": "GAME=a" });
  await using watching = new Watching(folder);
  let watched = await watching.nextGood();
  let compared = 0;
  for (const change of fc.sample(edit, { seed: 4, numRuns: 24 }) as Contents[]) {
    const [name = ""] = Object.keys(change);
    const before = watched.sources.read(name)?.bytes.join();
    folder.write(change);
    if (folder.bytes(name).join() !== before) watched = await watching.next();
    using output = new Folder();
    const clean = await buildProject({ root: folder.root, flags: { output: output.root } });
    assertEquals(watched.diagnostics, clean.diagnostics);
    if (!clean.ok) continue;
    assertEquals(playBuilt(watched).pixels, playBuilt(clean).pixels);
    compared++;
  }
  assert(compared >= 10);
});

Deno.test("cyd watch prints a line for each build, and Ctrl-C leaves only whole files", async () => {
  for (
    const [flags, line] of [[[], /^\d\d:\d\d:\d\d built OUTPUT.a\.tap \([\d,]+ bytes free\) in \d+ ms\n$/], [
      ["--json"],
      /^\{"ok":true.*\}\n$/,
    ]] as const
  ) {
    using folder = new Folder({ "a.cyd": "One" });
    await using child = cydCommand(folder, ["watch", "--no-preview", ...flags]).spawn();
    const lines = child.stdout.pipeThrough(new TextDecoderStream()).getReader();
    assertMatch((await lines.read()).value ?? "", line);
    folder.write({ "a.cyd": "Two" });
    assertMatch((await lines.read()).value ?? "", line);
    child.kill("SIGINT");
    const [{ code }, errors] = await Promise.all([child.status, new Response(child.stderr).text(), lines.cancel()]);
    assertEquals([code, errors, folder.list("OUTPUT")], [0, "", ["a.tap", "cyd_cache"]]);
  }
});
