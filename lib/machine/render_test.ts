import { assertEquals, assertThrows } from "@std/assert";
import { decode } from "fast-png";
import { renderScreen } from "./mod.ts";
import { screenshot } from "./screenshot.ts";

/** The pixel at 9,65 is set, in a flashing cell of bright red on blue. */
const screen = new Uint8Array(6912);
screen[0x0901] = 0x40;
screen[6144 + 8 * 32 + 1] = 0xca;
const [RED, BLUE, GREEN] = [[255, 0, 0, 255], [0, 0, 255, 255], [0, 0xd7, 0, 255]];

Deno.test("ink, paper, bright, flash and border", () => {
  const rgba = new Uint8ClampedArray(320 * 240 * 4);
  const pixel = (x: number, y: number) => [...rgba.subarray(((y + 24) * 320 + x + 32) * 4).subarray(0, 4)];
  renderScreen({ screen, border: 4, frames: 15 }, rgba);
  assertEquals([pixel(9, 65), pixel(8, 65), pixel(-1, 0), pixel(255, 191), pixel(255, 192)], [RED, BLUE, GREEN, [
    0,
    0,
    0,
    255,
  ], GREEN]);
  renderScreen({ screen, border: 4, frames: 16 }, rgba);
  assertEquals([pixel(9, 65), pixel(8, 65)], [BLUE, RED]);
  assertThrows(() => renderScreen({ screen, border: 0, frames: 0 }, rgba, { x: 0, y: 0 }), RangeError);
});

Deno.test("a screenshot is a PNG, at any scale", () => {
  const png = decode(screenshot({ screen, border: 0, frames: 0 }, { border: { x: 0, y: 0 }, scale: 2 }));
  const pixel = (x: number, y: number) => [...png.data.subarray((y * 512 + x) * 4).subarray(0, 4)];
  assertEquals([png.width, png.height, pixel(18, 130), pixel(19, 131), pixel(20, 131)], [512, 384, RED, RED, BLUE]);
});
