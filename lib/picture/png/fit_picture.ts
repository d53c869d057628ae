import { BRIGHT, COLUMNS, type Picture, rowsFor } from "../picture.ts";
import { exactColours, fittedColours } from "./fit_cell.ts";
import { findPalette } from "./palette.ts";
import { type Raster, rgbAt } from "./raster.ts";

const WHITE_ON_BLACK = 0x07;

export interface Cell {
  column: number;
  row: number;
}

function attributeOf(ink: number, paper: number): number {
  return ink & 7 | (paper & 7) << 3 | ((ink | paper) & 8 ? BRIGHT : 0);
}

/** A plain cell keeps its neighbour's attribute where it can, which packs well. Its ink is never its paper. */
function plainAttribute(paper: number, neighbour: number): number {
  const hue = paper & 7, fitsBrightness = paper === 0 || (paper >= 8) === ((neighbour & BRIGHT) !== 0);
  if ((neighbour >> 3 & 7) === hue && fitsBrightness) return neighbour;
  return attributeOf(hue < 4 ? 7 : 0, paper);
}

/** Of two colours in a cell, the commoner in the whole picture is the paper, so that like shapes get like bytes. */
function encode(cells: number[][], lines: number): Picture {
  const counts = new Int32Array(16);
  for (const cell of cells) for (const colour of cell) counts[colour]!++;
  const pixels = new Uint8Array(lines * COLUMNS), attributes = new Uint8Array(cells.length);
  cells.forEach((cell, index) => {
    const [paper = 0, ink] = [...new Set(cell)].sort((a, b) => counts[b]! - counts[a]! || a - b);
    attributes[index] = ink === undefined
      ? plainAttribute(paper, attributes[index - 1] ?? WHITE_ON_BLACK)
      : attributeOf(ink, paper);
    const column = index % COLUMNS, top = (index - column) * 8 + column;
    cell.forEach((colour, place) => {
      if (colour === ink) pixels[top + (place >> 3) * COLUMNS]! |= 0x80 >> (place & 7);
    });
  });
  return { pixels, attributes };
}

/** The first lines of an image 256 pixels wide, and the cells of them that broke the Spectrum's rules. */
export function fitPicture(raster: Raster, maxLines: number): { picture: Picture; changed: Cell[] } {
  const palette = findPalette(raster), lines = Math.min(maxLines, raster.height);
  const cells: number[][] = [], changed: Cell[] = [];
  for (let row = 0; row < rowsFor(lines); row++) {
    for (let column = 0; column < COLUMNS; column++) {
      const cell = Array.from(
        { length: 8 * Math.min(8, lines - row * 8) },
        (_, place) => rgbAt(raster, column * 8 + (place & 7), row * 8 + (place >> 3)),
      );
      const exact = exactColours(cell, palette);
      if (exact === undefined) changed.push({ column, row });
      cells.push(exact ?? fittedColours(cell, palette));
    }
  }
  return { picture: encode(cells, lines), changed };
}
