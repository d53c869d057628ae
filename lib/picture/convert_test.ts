import { assertEquals, assertStringIncludes } from "@std/assert";
import { samplePicture } from "./arbitraries.ts";
import { reflected } from "./mirror.ts";
import { convertPicture, loadScreen } from "./mod.ts";
import { topOf } from "./picture.ts";
import { toScreen } from "./scr.ts";

const PICTURE = samplePicture(192, 1), SCR = { path: "a.SCR", bytes: toScreen(PICTURE) };

Deno.test("a screen's lines are interleaved", () => {
  const pixels = new Uint8Array(6144).map((_, place) => place >> 5);
  const screen = toScreen({ pixels, attributes: Uint8Array.of(7) });
  assertEquals([0x100, 0x20, 0x800, 0x17ff, 0x1800].map((place) => screen[place]), [1, 8, 64, 191, 7]);
});

Deno.test("SCR to CSC and back keeps the lines asked for, mirrored if asked", async () => {
  for (const options of [{}, { lines: 0 }, { lines: 13, mirror: true }]) {
    const { bytes } = await convertPicture(SCR, "csc", options);
    const expected = toScreen(options.mirror ? reflected(topOf(PICTURE, 13)) : PICTURE);
    assertEquals(await convertPicture({ path: "a.csc", bytes }, "scr", {}), { bytes: expected, diagnostics: [] });
  }
});

Deno.test("SCR to PNG and back looks the same, but for flashing, which is warned of", async () => {
  const png = await convertPicture(SCR, "png", {});
  assertEquals(png.diagnostics.map(({ code }) => code), ["picture-flash"]);
  const { screen, diagnostics } = await loadScreen({ path: "a.png", bytes: png.bytes });
  assertEquals(diagnostics, []);
  assertEquals(await convertPicture({ path: "b.scr", bytes: screen }, "png", {}), {
    bytes: png.bytes,
    diagnostics: [],
  });
});

Deno.test("a loading screen has exactly 6,912 bytes", async () => {
  assertEquals(await loadScreen(SCR), { screen: SCR.bytes, diagnostics: [] });
  for (const length of [0, 6911, 6913]) {
    const [fault] = (await loadScreen({ path: "load.scr", bytes: new Uint8Array(length) })).diagnostics;
    assertEquals([fault?.severity, fault?.file], ["error", "load.scr"]);
    assertStringIncludes(fault!.message, `this file has ${length}`);
  }
});

Deno.test("an unknown extension or a wrong number of lines is an error", async () => {
  assertStringIncludes((await convertPicture({ ...SCR, path: "a.gif" }, "scr")).diagnostics[0]!.message, "must end in");
  assertStringIncludes((await convertPicture(SCR, "csc", { lines: 193 })).diagnostics[0]!.message, "not 193");
});
