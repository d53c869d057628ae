// Finds room for captions along their edges, where Graphviz has not.
import type { Point } from "./space_out.ts";

/** `x` and `y` are its centre. */
export interface Box extends Point {
  width: number;
  height: number;
}

const CELL = 12;
/** How far along its curve a caption may stand, best first. */
const PARTS = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8];
/** A caption further than this from the start of its edge would seem to belong elsewhere. */
const FURTHEST = 260;

export class CaptionPlaces {
  readonly #taken = new Set<number>();

  constructor(boxes: Box[]) {
    for (const box of boxes) this.#claim(box);
  }

  /** A place on one Bézier curve, and whether it is clear of every box and caption so far. */
  find(curve: Point[], characters: number): { at: Point; isClear: boolean } {
    const length = Math.hypot(curve[3]!.x - curve[0]!.x, curve[3]!.y - curve[0]!.y);
    const places = PARTS.map((part) => pointOn(curve, part * Math.min(1, FURTHEST / length)));
    const clear = characters > 0 && places.find((at) => this.#claim({ ...at, width: characters * 6.5, height: 8 }));
    return { at: clear || places[0]!, isClear: Boolean(clear) };
  }

  #claim({ x, y, width, height }: Box): boolean {
    const cells: number[] = [], cell = (position: number) => Math.floor(position / CELL);
    for (let row = cell(y - height / 2); row <= cell(y + height / 2); row++) {
      for (let column = cell(x - width / 2); column <= cell(x + width / 2); column++) {
        cells.push(row * 2 ** 16 + column);
      }
    }
    if (cells.some((key) => this.#taken.has(key))) return false;
    for (const key of cells) this.#taken.add(key);
    return true;
  }
}

function pointOn([a, b, c, d]: Point[], part: number): Point {
  const rest = 1 - part;
  const along = (axis: "x" | "y") =>
    rest ** 3 * a![axis] + 3 * rest * part * (rest * b![axis] + part * c![axis]) + part ** 3 * d![axis];
  return { x: along("x"), y: along("y") };
}
