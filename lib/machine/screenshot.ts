// Not in mod.ts, so that only what takes screenshots pays for the PNG library.
import { encode } from "fast-png";
import { type BorderSize, type Display, pictureSize, renderScreen } from "./render.ts";

/** A PNG file of the screen, with each of its pixels `scale` pixels across. */
export function screenshot(display: Display, options: { border?: BorderSize; scale?: number } = {}): Uint8Array {
  const { border, scale = 1 } = options;
  const size = pictureSize(border);
  const pixels = new Uint32Array(size.width * size.height);
  renderScreen(display, new Uint8Array(pixels.buffer), border);
  const [width, height] = [size.width * scale, size.height * scale];
  const scaled = new Uint32Array(width * height)
    .map((_, at) => pixels[Math.floor(at / width / scale) * size.width + Math.floor(at % width / scale)]!);
  return encode({ width, height, data: new Uint8Array(scaled.buffer), channels: 4, depth: 8 });
}
