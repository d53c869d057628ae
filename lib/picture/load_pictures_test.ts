import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import fc from "fast-check";
import { type Cache, memoryCache } from "../cache/mod.ts";
import { memorySources } from "../sources/mod.ts";
import { anyPicture, samplePicture } from "./arbitraries.ts";
import { readCsc, writeCsc } from "./csc.ts";
import { isMirrored, loadPictures } from "./mod.ts";
import { topOf } from "./picture.ts";
import { writePng } from "./png/mod.ts";
import { toScreen } from "./scr.ts";

const PICTURE = samplePicture(16, 1), SCR = toScreen(PICTURE);
const OTHER_CSC = writeCsc(samplePicture(9, 2), false), OTHER_PNG = writePng(samplePicture(5, 3));

async function load(files: Record<string, string | Uint8Array>, lines = 16, cache = memoryCache()) {
  const sources = memorySources(Object.fromEntries(Object.entries(files).map(([name, data]) => [`Art/${name}`, data])));
  const activities: string[] = [];
  const result = await loadPictures(sources, "Art", lines, cache, (activity) => activities.push(activity));
  return { ...result, activities, lines: result.pictures.map(({ csc }) => csc[2]) };
}

/** A new process's cache, on the same disk. */
function diskCache(disk: Map<string, Uint8Array>): Cache {
  return { ...memoryCache(), load: (key) => disk.get(key), store: (key, bytes) => void disk.set(key, bytes) };
}

Deno.test("a screen is packed with just the lines asked for", async () => {
  await fc.assert(
    fc.asyncProperty(anyPicture, fc.integer({ min: 1, max: 192 }), async (picture, lines) => {
      lines = Math.min(lines, picture.pixels.length / 32);
      const { pictures } = await load({ "000.scr": toScreen(picture) }, lines);
      assertEquals(readCsc({ path: "", bytes: pictures[0]!.csc }).picture, topOf(picture, lines));
    }),
    { seed: 1, numRuns: 10 },
  );
});

Deno.test("pictures are found in any letter case, and stray files are ignored", async () => {
  const strays = { "256.scr": SCR, "7.scr": SCR, "0007.scr": SCR, "._007.scr": "", "007.scr~": "", "Thumbs.db": "" };
  const found = await load({ "255.Csc": OTHER_CSC, "010.PNG": OTHER_PNG, "009.SCR": SCR, ...strays });
  assertEquals(found.pictures.map(({ number, path }) => [number, path]), [
    [9, "Art/009.SCR"],
    [10, "Art/010.PNG"],
    [255, "Art/255.Csc"],
  ]);
  assertEquals([found.lines, found.diagnostics, found.activities], [[16, 5, 9], [], ["packing 2 pictures"]]);
});

Deno.test("SCR wins over PNG and PNG over CSC, and the losers are not read", async () => {
  const files = { "000.scr": SCR, "000.png": "", "000.csc": "", "001.png": OTHER_PNG, "001.csc": "" };
  const { lines, diagnostics } = await load(files);
  assertEquals([lines, diagnostics], [[16, 5], []]);
});

Deno.test("of two names that differ only in case, the lower is used, with a warning", async () => {
  const sources = { list: () => ["001.SCR", "001.scr"], read: memorySources({ "001.scr": SCR }).read };
  const { pictures, diagnostics } = await loadPictures(sources, "", 8, memoryCache());
  assertEquals(pictures.map(({ path }) => path), ["001.scr"]);
  assertEquals(diagnostics.map(({ code }) => code), ["picture-twice"]);
});

Deno.test("a ready-made CSC is used as it is, whatever the settings", async () => {
  const json = `[{"id": 0, "num_lines": 1, "force_mirror": true}]`;
  assertEquals((await load({ "000.csc": OTHER_CSC, "images.json": json }, 2)).pictures[0]!.csc, OTHER_CSC);
});

Deno.test("images.json overrides the lines, and its last entry for a picture wins", async () => {
  const entries = [[1, 3, false], [1, 12, true], [77, 1, false]]
    .map(([id, num_lines, force_mirror]) => ({ id, num_lines, force_mirror }));
  const found = await load({ "000.scr": SCR, "001.scr": SCR, "IMAGES.JSON": `\ufeff${JSON.stringify(entries)}` });
  assertEquals([found.lines, found.pictures.map(({ csc }) => isMirrored(csc))], [[16, 12], [false, true]]);
});

Deno.test("a faulty images.json is an error that names the cause", async () => {
  const causes = {
    "[": "JSON",
    "{}": "not a list",
    "[[]]": "entry 1 is not an object",
    '[{"id": 0, "num_lines": 8}]': 'has no "force_mirror"',
    '[{"id": 0, "num_lines": 8, "force_mirror": true, "name": 1}]': 'unknown key "name"',
    '[{"id": 256, "num_lines": 8, "force_mirror": true}]': '0 to 255 for "id"',
    '[{"id": 0, "num_lines": 0, "force_mirror": true}]': '1 to 192 for "num_lines"',
    '[{"id": 0, "num_lines": 1.5, "force_mirror": true}]': "whole number",
    '[{"id": 0, "num_lines": 8, "force_mirror": 1}]': "true or false",
  };
  for (const [json, cause] of Object.entries(causes)) {
    const { diagnostics } = await load({ "images.json": json });
    assertEquals(diagnostics.map(({ severity, file }) => [severity, file]), [["error", "Art/images.json"]]);
    assertStringIncludes(diagnostics[0]!.message, cause);
  }
});

Deno.test("a faulty entry of images.json is shown on its line", async () => {
  const json = '[\n{"id": 0, "num_lines": 8, "force_mirror": true},\n{"id": 1}\n]';
  assertEquals((await load({ "images.json": json })).diagnostics.map(({ line }) => line), [3]);
});

Deno.test("every faulty picture is reported in one run, as is a missing folder", async () => {
  const files = { "000.scr": SCR.subarray(1), "001.png": SCR, "002.csc": "", "003.scr": OTHER_PNG, "004.scr": SCR };
  const { pictures, diagnostics } = await load(files);
  assertEquals(diagnostics.map(({ file }) => file), Object.keys(files).slice(0, 4).map((name) => `Art/${name}`));
  assertEquals(pictures.map(({ number }) => number), [4]);
  assertEquals((await load({})).diagnostics.map(({ severity, file }) => [severity, file]), [["error", "Art"]]);
});

Deno.test("a screen may have bytes after it, or a +3's header before it", async () => {
  const header = new TextEncoder().encode("PLUS3DOS\x1a".padEnd(128, "\0"));
  const { pictures } = await load({ "000.scr": Uint8Array.of(...SCR, 7), "001.scr": Uint8Array.of(...header, ...SCR) });
  assertEquals(pictures.map(({ csc }) => csc), [writeCsc(PICTURE, false), writeCsc(PICTURE, false)]);
});

Deno.test("a picture is packed again only when it or its settings change", async () => {
  const cache = memoryCache(), files = { "000.scr": SCR, "001.scr": SCR.with(0, ~SCR[0]!) };
  assertEquals((await load(files, 16, cache)).activities, ["packing 2 pictures"]);
  assertEquals((await load(files, 16, cache)).activities, []);
  assertEquals((await load({ ...files, "001.scr": SCR.with(1, ~SCR[1]!) }, 16, cache)).activities, [
    "packing 1 picture",
  ]);
  assertEquals((await load(files, 8, cache)).lines, [8, 8]);
  const mirrored = await load(
    { ...files, "images.json": `[{"id": 0, "num_lines": 8, "force_mirror": true}]` },
    8,
    cache,
  );
  assert(isMirrored(mirrored.pictures[0]!.csc));
});

Deno.test("the stored cache keeps warnings too, and a damaged entry is made again", async () => {
  const { encode } = await import("fast-png");
  const grey = encode({ width: 256, height: 8, channels: 1, data: new Uint8Array(2048).fill(100) });
  const disk = new Map<string, Uint8Array>(), build = () => load({ "000.png": grey }, 16, diskCache(disk));
  const clean = await build();
  assertEquals(clean.diagnostics.map(({ code, file }) => [code, file]), [["picture-colours", "Art/000.png"]]);
  assertEquals(await build(), { ...clean, activities: [] });
  const [key, entry] = [...disk][0]!;
  for (const damaged of [new Uint8Array(), entry.subarray(0, -1), entry.with(45, ~entry[45]!), entry.with(0, 0)]) {
    disk.set(key, damaged);
    assertEquals(await build(), clean);
    assertEquals(disk.get(key), entry);
  }
});
