export const COLUMNS = 32;
export const WIDTH = 256;
export const MAX_LINES = 192;
export const PIXEL_BYTES = 6144;
export const ATTRIBUTE_BYTES = 768;
export const SCREEN_BYTES = PIXEL_BYTES + ATTRIBUTE_BYTES;

export const BRIGHT = 0x40;
export const FLASH = 0x80;

/** The top of a screen: lines of 32 pixel bytes in order from the top, and the rows of attributes that they touch. */
export interface Picture {
  pixels: Uint8Array;
  attributes: Uint8Array;
}

export function rowsFor(lines: number): number {
  return lines + 7 >> 3;
}

export function lineCount({ pixels }: Picture): number {
  return pixels.length / COLUMNS;
}

/** A copy of at most the first `lines` lines. */
export function topOf({ pixels, attributes }: Picture, lines: number): Picture {
  return { pixels: pixels.slice(0, lines * COLUMNS), attributes: attributes.slice(0, rowsFor(lines) * COLUMNS) };
}

export function attributeAt({ attributes }: Picture, x: number, y: number): number {
  return attributes[(y >> 3) * COLUMNS + (x >> 3)]!;
}

/** What a pixel shows: 0 to 7, plus 8 when bright. Black is 0 either way. */
export function colourAt(picture: Picture, x: number, y: number): number {
  const attribute = attributeAt(picture, x, y);
  const isInk = picture.pixels[y * COLUMNS + (x >> 3)]! & 0x80 >> (x & 7);
  const hue = (isInk ? attribute : attribute >> 3) & 7;
  return hue !== 0 && attribute & BRIGHT ? hue + 8 : hue;
}
