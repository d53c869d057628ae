import { attributeAt, colourAt, COLUMNS, FLASH, lineCount, type Picture, WIDTH } from "./picture.ts";

const HALF = COLUMNS / 2;

/** Whether the halves show the same colours, even if their bytes differ, as when ink and paper change places. */
export function looksSymmetric(picture: Picture): boolean {
  for (let y = 0; y < lineCount(picture); y++) {
    for (let left = 0, right = WIDTH - 1; left < right; left++, right--) {
      if (colourAt(picture, left, y) !== colourAt(picture, right, y)) return false;
      if ((attributeAt(picture, left, y) ^ attributeAt(picture, right, y)) & FLASH) return false;
    }
  }
  return true;
}

function reverseBits(byte: number): number {
  let reversed = 0;
  for (let bit = 0; bit < 8; bit++) reversed = reversed << 1 | byte >> bit & 1;
  return reversed;
}

function fillRightHalf(bytes: Uint8Array, fromLeft: (byte: number) => number): Uint8Array {
  return bytes.map((byte, place) => place % COLUMNS < HALF ? byte : fromLeft(bytes[place ^ COLUMNS - 1]!));
}

export function withoutRightHalf({ pixels, attributes }: Picture): Picture {
  return { pixels: fillRightHalf(pixels, () => 0), attributes: fillRightHalf(attributes, () => 0) };
}

export function reflected({ pixels, attributes }: Picture): Picture {
  return { pixels: fillRightHalf(pixels, reverseBits), attributes: fillRightHalf(attributes, (byte) => byte) };
}
