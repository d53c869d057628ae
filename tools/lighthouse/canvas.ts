import { ATTRIBUTES, lineOffset, SCREEN_SIZE } from "../../lib/machine/screen_layout.ts";
import { BLACK, type Paint } from "./paint.ts";

export const WIDTH = 256;
const BRIGHT = 8;

/** A picture with any colour at any pixel. The two-colours-a-cell rule is applied only by `toScreen`. */
export class Canvas {
  private readonly pixels: Uint8Array;

  constructor(readonly height = 80) {
    this.pixels = new Uint8Array(WIDTH * height);
  }

  dot(x: number, y: number, paint: Paint): void {
    if (x < 0 || x >= WIDTH || y < 0 || y >= this.height) return;
    const colour = typeof paint === "number" ? paint : paint(x, y);
    if (colour !== undefined) this.pixels[y * WIDTH + x] = colour;
  }

  box(left: number, top: number, width: number, height: number, paint: Paint): void {
    for (let y = top; y < top + height; y++) for (let x = left; x < left + width; x++) this.dot(x, y, paint);
  }

  where(inside: (x: number, y: number) => boolean, paint: Paint): void {
    for (let y = 0; y < this.height; y++) for (let x = 0; x < WIDTH; x++) if (inside(x, y)) this.dot(x, y, paint);
  }

  oval(centreX: number, centreY: number, radiusX: number, radiusY: number, paint: Paint): void {
    this.where((x, y) => Math.hypot((x + 0.5 - centreX) / radiusX, (y + 0.5 - centreY) / radiusY) <= 1, paint);
  }

  /** `points` is x, y, x, y and so on. */
  polygon(points: number[], paint: Paint): void {
    const edges = segments([...points, ...points.slice(0, 2)]);
    for (let y = 0; y < this.height; y++) {
      const crossings = edges
        .filter(([, y1, , y2]) => y1 <= y !== y2 <= y)
        .map(([x1, y1, x2, y2]) => Math.round(x1 + (y + 0.5 - y1) * (x2 - x1) / (y2 - y1)))
        .sort((a, b) => a - b);
      for (let i = 0; i < crossings.length; i += 2) {
        this.box(crossings[i]!, y, crossings[i + 1]! - crossings[i]!, 1, paint);
      }
    }
  }

  line(points: number[], paint: Paint, thickness = 1): void {
    for (const [x1, y1, x2, y2] of segments(points)) {
      const steps = Math.ceil(Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1), 1));
      for (let i = 0; i <= steps; i++) {
        const [x, y] = [x1 + (x2 - x1) * i / steps, y1 + (y2 - y1) * i / steps];
        this.box(Math.round(x), Math.round(y), thickness, thickness, paint);
      }
    }
  }

  /** In `art`, `#` is ink, `o` is black, and `.` lets the picture show through. */
  stamp(left: number, top: number, art: string, ink: Paint): void {
    art.trim().split(/\s+/).forEach((row, y) => {
      [...row].forEach((mark, x) => mark !== "." && this.dot(left + x, top + y, mark === "#" ? ink : BLACK));
    });
  }

  /** The 6,912 bytes of a Spectrum screen, with the picture at the top. */
  toScreen(): Uint8Array {
    const screen = new Uint8Array(SCREEN_SIZE);
    for (let cell = 0; cell < this.height * 4; cell++) {
      const [column, top] = [cell % 32, (cell >> 5) * 8];
      const colours = Array.from({ length: 64 }, (_, i) => this.pixels[(top + (i >> 3)) * WIDTH + column * 8 + i % 8]!);
      const [paper, ink] = bestPair(colours);
      screen[ATTRIBUTES + cell] = (ink & BRIGHT) << 3 | (paper & 7) << 3 | ink & 7;
      colours.forEach((colour, i) => {
        if (distance(colour, ink) < distance(colour, paper)) {
          screen[lineOffset(top + (i >> 3)) + column]! |= 0x80 >> i % 8;
        }
      });
    }
    return screen;
  }
}

function segments(points: number[]): [number, number, number, number][] {
  const count = points.length / 2 - 1;
  return Array.from(
    { length: count },
    (_, i) => [points[2 * i]!, points[2 * i + 1]!, points[2 * i + 2]!, points[2 * i + 3]!],
  );
}

/** The two of a cell's colours that lose the least, darker first. */
function bestPair(colours: number[]): [number, number] {
  const present = [...new Set(colours)].sort((a, b) => a % BRIGHT - b % BRIGHT);
  const pairs = present.flatMap((paper, i) => present.slice(i + 1).map((ink): [number, number] => [paper, ink]));
  const loss = ([paper, ink]: [number, number]) =>
    colours.reduce((sum, colour) => sum + Math.min(distance(colour, paper), distance(colour, ink)), 0);
  return pairs.sort((a, b) => loss(a) - loss(b))[0] ?? [BLACK, present[0]!];
}

/** Black carries the outlines, so it is set far from every colour but blue. */
function distance(a: number, b: number): number {
  const differing = a ^ b;
  const hue = (differing & 1) + (differing & 2) + (differing & 4) + (differing & BRIGHT) / 32;
  return hue + ((a % BRIGHT <= 1) !== (b % BRIGHT <= 1) ? 8 : 0);
}
