// Screens and picture buffers as grids of cells, for working out what a drawing routine should do.
import { ATTRIBUTES, lineOffset, SCREEN_SIZE } from "../../../lib/machine/screen_layout.ts";
import { noise } from "../library_rig.ts";
import type { dice } from "./game_rig.ts";

export interface Cell {
  lines: number[];
  attribute: number;
}

export type Area = { areaX: number; areaY: number; areaW: number; areaH: number };

export const WHOLE_SCREEN: Area = { areaX: 0, areaY: 0, areaW: 0, areaH: 0 };
/** The tests' stories start with this, and PEN is the attribute that it gives. */
export const SET_PEN = "INK 5 : PAPER 2 : BRIGHT 1", PEN = 0x55;

export class Grid {
  private constructor(readonly bytes: Uint8Array, private readonly offsetOf: (line: number) => number) {}

  static screen(bytes: Uint8Array): Grid {
    return new Grid(bytes.slice(), lineOffset);
  }

  static picture(seed: number): Grid {
    return new Grid(noise(seed, SCREEN_SIZE), (line) => 32 * line);
  }

  cell(column: number, row: number): Cell {
    const lines = Array.from({ length: 8 }, (_, line) => this.bytes[this.offsetOf(8 * row + line) + column]!);
    return { lines, attribute: this.bytes[ATTRIBUTES + 32 * row + column]! };
  }

  put(column: number, row: number, { lines, attribute }: Cell): void {
    lines.forEach((byte, line) => this.bytes[this.offsetOf(8 * row + line) + column] = byte);
    this.bytes[ATTRIBUTES + 32 * row + column] = attribute;
  }

  /** Replaces each cell of an area. `change` is also given the cell's place within it. */
  change(area: Area, change: (old: Cell, across: number, down: number) => Cell): void {
    const [width, height] = sizeOf(area);
    for (let down = 0; down < height; down++) {
      for (let across = 0; across < width; across++) {
        const column = area.areaX + across, row = area.areaY + down;
        this.put(column, row, change(this.cell(column, row), across, down));
      }
    }
  }

  pixel(x: number, y: number): number {
    return this.bytes[this.offsetOf(y) + (x >> 3)]! >> 7 - x % 8 & 1;
  }
}

export function sizeOf({ areaX, areaY, areaW, areaH }: Area): [width: number, height: number] {
  if (areaX > 31 || areaY > 23) return [0, 0];
  return [Math.min(areaW || 32, 32 - areaX), Math.min(areaH || 24, 24 - areaY)];
}

/** Mostly on the screen; sometimes all of it, over its edge or off it. */
export function randomArea(roll: ReturnType<typeof dice>): Area {
  const kind = roll(0, 9);
  if (kind === 0) return WHOLE_SCREEN;
  if (kind === 1) return { areaX: roll(28, 36), areaY: roll(20, 28), areaW: roll(0, 255), areaH: roll(0, 255) };
  return { areaX: roll(0, 20), areaY: roll(0, 16), areaW: roll(0, 16), areaH: roll(0, 12) };
}

export function colourOf(drawColours: number, picture: Cell, old: Cell): number {
  return [picture.attribute, old.attribute, PEN][drawColours]!;
}

export function packBits(bitAt: (bit: number) => number): number {
  return [0, 1, 2, 3, 4, 5, 6, 7].reduce((byte, bit) => byte << 1 | bitAt(bit), 0);
}
