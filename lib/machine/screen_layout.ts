export const SCREEN_SIZE = 6912;
export const ATTRIBUTES = 6144;

/** Where a line of pixels starts in the screen's bytes. */
export function lineOffset(y: number): number {
  return (y & 0xc0) << 5 | (y & 7) << 8 | (y & 0x38) << 2;
}

/** Where the attributes of a line of pixels start. */
export function attributeOffset(y: number): number {
  return ATTRIBUTES + (y >> 3) * 32;
}
