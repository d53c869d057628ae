// The rules of text layout, written plainly and a pixel line at a time, to hold the interpreter's routines to.
import type { Font } from "../../lib/font/mod.ts";

interface Window {
  left: number;
  right: number;
  top: number;
  bottom: number;
  x: number;
  y: number;
  attribute: number;
}

const SPACE = 32;

export class ScreenModel {
  readonly screen = new Uint8Array(6912).fill(7, 6144);
  readonly #windows = Array.from(
    { length: 8 },
    () => ({ left: 0, right: 255, top: 0, bottom: 23, x: 0, y: 0, attribute: 7 }),
  );
  #current: Window = this.#windows[0]!;
  #skip = false;
  #charset = 0;

  constructor(readonly font: Font) {}

  window(number: number): void {
    this.#current = this.#windows[number % 8]!;
  }

  charset(number: number): void {
    this.#charset = number % 8 ? 128 : 0;
  }

  ink(colour: number): void {
    if (colour !== 8) this.#current.attribute = this.#current.attribute & ~7 | colour % 8;
  }

  paper(colour: number): void {
    if (colour !== 8) this.#current.attribute = this.#current.attribute & ~56 | colour % 8 * 8;
  }

  margins(column: number, row: number, width: number, height: number): void {
    const left = 8 * Math.min(column, 31), top = Math.min(row, 23);
    const right = Math.min(left + 8 * (width || 1) - 1, 255), bottom = Math.min(top + (height || 1) - 1, 23);
    Object.assign(this.#current, { left, right, top, bottom, x: left, y: top });
  }

  clear(): void {
    const { left, top, bottom } = this.#current;
    for (let row = top; row <= bottom; row++) this.#blank(row);
    Object.assign(this.#current, { x: left, y: top });
  }

  at(column: number, row: number): void {
    const { left, right, top, bottom } = this.#current;
    const x = left + 8 * Math.min(column, 31), y = top + Math.min(row, 23);
    Object.assign(this.#current, { x: x > right ? left : x, y: y > bottom ? top : y });
  }

  center(): void {
    this.#current.x = this.#current.left + (this.#current.right - this.#current.left >> 1);
  }

  newline(count: number): void {
    while (count-- > 0) this.#breakLine();
  }

  tab(count: number): void {
    while (count-- > 0) this.char(SPACE + this.#charset);
  }

  print(number: number): void {
    this.text(String(number));
  }

  backspace(count: number): void {
    const window = this.#current, width = this.font.widths[SPACE + this.#charset]!;
    while (count-- > 0) {
      if (window.x - width >= window.left) window.x -= width;
      else if (window.y > window.top) {
        window.y--;
        window.x = window.left + (Math.floor((window.right - 1 - window.left) / width) - 1) * width;
      }
      const { x, y } = window;
      this.tab(1);
      Object.assign(window, { x, y });
    }
  }

  text(fragment: string): void {
    const window = this.#current;
    for (const [item] of fragment.matchAll(/[ \n]|[^ \n]+/g)) {
      if (item === " ") {
        if (this.#skip) continue;
        this.tab(1);
        if (this.#skip) window.x = window.left;
        continue;
      }
      const codes = item === "\n" ? [] : [...item].map((character) => character.charCodeAt(0) + this.#charset);
      const width = codes.reduce((sum, code) => sum + this.font.widths[code]!, 0) % 256;
      if (item === "\n" || width > window.right - window.x) this.#breakLine();
      for (const code of codes) this.char(code);
      this.#skip = false;
    }
  }

  char(code: number): void {
    const window = this.#current, width = this.font.widths[code]!, shape = this.font.shapes.subarray(8 * code);
    if (width === 8) {
      if (window.x % 8 !== 0) this.#reserve(8 - window.x % 8);
      const x = window.x === 248 ? 248 : this.#reserve(8);
      return this.#paint(x >> 3, window.y, (line) => shape[line]!);
    }
    const x = this.#reserve(width), shift = x % 8;
    this.#paint(x >> 3, window.y, (line, old) => old & ~(255 >> shift) | shape[line]! >> shift);
    if (shift + width >= 8) this.#paint((x >> 3) + 1, window.y, (line) => shape[line]! << 8 - shift);
  }

  #reserve(width: number): number {
    if (this.#current.x + width > this.#current.right) {
      this.#skip = true;
      this.#breakLine();
    }
    return (this.#current.x += width) - width;
  }

  #breakLine(): void {
    const window = this.#current;
    window.x = window.left;
    if (window.y < window.bottom) return void window.y++;
    for (let row = window.top; row < window.bottom; row++) {
      for (let column = window.left >> 3; column <= window.right >> 3; column++) {
        const below = (line: number) => this.screen[lineAddress(column, row + 1, line)]!;
        this.#paint(column, row, below, this.screen[6144 + 32 * (row + 1) + column]);
      }
    }
    this.#blank(window.bottom);
  }

  #blank(row: number): void {
    for (let column = this.#current.left >> 3; column <= this.#current.right >> 3; column++) {
      this.#paint(column, row, () => 0);
    }
  }

  #paint(
    column: number,
    row: number,
    byteOf: (line: number, old: number) => number,
    attribute = this.#current.attribute,
  ) {
    for (let line = 0; line < 8; line++) {
      const address = lineAddress(column, row, line);
      this.screen[address] = byteOf(line, this.screen[address]!);
    }
    this.screen[6144 + 32 * row + column] = attribute;
  }
}

function lineAddress(column: number, row: number, line: number): number {
  return (row >> 3) * 2048 + line * 256 + row % 8 * 32 + column;
}
