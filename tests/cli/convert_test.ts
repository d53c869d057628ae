import { assertEquals } from "@std/assert";
import { Folder, stripes } from "./folder.ts";
import { refuses, succeeds } from "./run_cyd.ts";

Deno.test("a picture goes from SCR through CSC and PNG and back", async () => {
  using folder = new Folder({ "a.SCR": stripes() });
  await succeeds(folder, "convert a.SCR");
  await succeeds(folder, "convert a.csc b.png");
  await succeeds(folder, "convert b.png c.scr");
  await succeeds(folder, "convert c.scr d.png");
  assertEquals(folder.bytes("d.png"), folder.bytes("b.png"));
  await succeeds(folder, "convert -f -l=16 a.SCR -o=a.csc");
  assertEquals(folder.bytes("a.csc")[2], 16);
});

Deno.test("a font goes from CHR to JSON and back", async () => {
  const glyphs = Uint8Array.from({ length: 2048 }, (_, at) => at * 7);
  using folder = new Folder({ "a.CH4": glyphs });
  await succeeds(folder, "convert a.CH4 font.json -w 5 --width_high 3");
  const font = JSON.parse(folder.text("font.json"));
  assertEquals([font[65].Width, font[130].Width, font[200].Width], [5, 8, 3]);
  await succeeds(folder, "convert font.json b.chr");
  assertEquals(folder.bytes("b.chr"), glyphs);
});

Deno.test("convert refuses what it cannot do, and replaces nothing unasked", async () => {
  using folder = new Folder({ "a.scr": stripes(), "art.png": "mine", "short.scr": "x", "bad.json": "[\n1,]" });
  await refuses(folder, "convert a.scr art.png", 1, "exists already");
  await refuses(folder, "convert short.scr b.csc", 1, "short.scr");
  await refuses(folder, "convert bad.json b.chr", 1, "bad.json:2:3");
  await refuses(folder, "convert none.scr b.csc", 1, "no such file");
  await refuses(folder, "convert a.scr b.gif", 1, "extension");
  await refuses(folder, "convert a.scr b.json", 2, "cannot become a font");
  await refuses(folder, "convert a.chr b.json -w 9", 2, "from 1 to 8");
  assertEquals([folder.list(), folder.text("art.png")], [["a.scr", "art.png", "bad.json", "short.scr"], "mine"]);
});
