import { attributeOffset, lineOffset } from "./screen_layout.ts";

/** What a picture is made from. A `Spectrum` is one. */
export interface Display {
  readonly screen: Uint8Array;
  readonly border: number;
  /** Gives the phase of flashing cells. */
  readonly frames: number;
}

/** How many pixels of border lie on each side. */
export interface BorderSize {
  x: number;
  y: number;
}

/** Makes a picture of 320 by 240. */
export const USUAL_BORDER: BorderSize = { x: 32, y: 24 };

const FLASH_FRAMES = 16;

/** Eight colours and their bright forms, each as four RGBA bytes seen as one number. */
const PALETTE = new Uint32Array(
  Uint8Array.from({ length: 64 }, (_, at) => {
    const colour = at >> 2;
    const level = colour & 8 ? 0xff : 0xd7;
    return [colour & 2 && level, colour & 4 && level, colour & 1 && level, 0xff][at & 3]!;
  }).buffer,
);

export function pictureSize(border: BorderSize = USUAL_BORDER): { width: number; height: number } {
  return { width: 256 + 2 * border.x, height: 192 + 2 * border.y };
}

/** Draws the screen as it is now into RGBA bytes of `pictureSize(border)`, such as an ImageData's. */
export function renderScreen(
  display: Display,
  rgba: Uint8Array | Uint8ClampedArray,
  border: BorderSize = USUAL_BORDER,
): void {
  const { width, height } = pictureSize(border);
  if (rgba.length !== width * height * 4) throw new RangeError(`the target is not ${width} by ${height} RGBA pixels`);
  const pixels = new Uint32Array(rgba.buffer, rgba.byteOffset, width * height).fill(PALETTE[display.border]!);
  const screen = display.screen;
  const flashing = display.frames & FLASH_FRAMES ? 0x80 : 0;
  for (let y = 0; y < 192; y++) {
    let at = (border.y + y) * width + border.x;
    for (let column = 0; column < 32; column++) {
      const attribute = screen[attributeOffset(y) + column]!;
      const ink = PALETTE[attribute & 7 | attribute >> 3 & 8]!;
      const paper = PALETTE[attribute >> 3 & 15]!;
      const byte = screen[lineOffset(y) + column]! ^ (attribute & flashing ? 255 : 0);
      for (let bit = 0x80; bit > 0; bit >>= 1) pixels[at++] = byte & bit ? ink : paper;
    }
  }
}
