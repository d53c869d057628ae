// Imported only when a PNG is met: fast-png is slow to load.

import { encode } from "fast-png";
import { type Diagnostic, warning } from "../../diagnostics/mod.ts";
import type { SourceFile } from "../../sources/mod.ts";
import { colourAt, lineCount, type Picture, WIDTH } from "../picture.ts";
import { decodePng } from "./decode.ts";
import { type Cell, fitPicture } from "./fit_picture.ts";
import { toScreenSize } from "./geometry.ts";
import { spectrumRgb } from "./palette.ts";
import { channelsOf } from "./raster.ts";

const CELLS_NAMED = 5;

function describe(cells: Cell[]): string {
  const named = cells.slice(0, CELLS_NAMED).map(({ column, row }) => `(${column}, ${row})`).join(", ");
  const subject = cells.length === 1 ? "1 cell was" : `${cells.length} cells were`;
  const rest = cells.length > CELLS_NAMED ? ` and ${cells.length - CELLS_NAMED} more` : "";
  return `${subject} changed to fit the Spectrum's colours: at (column, row) ${named}${rest}`;
}

export function readPng(file: SourceFile, lines: number): { picture: Picture; diagnostics: Diagnostic[] } {
  const original = decodePng(file);
  const { raster, change } = toScreenSize(original);
  const { picture, changed } = fitPicture(raster, lines);
  const diagnostics: Diagnostic[] = [], place = { file: file.path };
  if (change !== undefined) {
    const hint = "a picture is 256 pixels wide and up to 192 high, or a plain enlargement of that";
    const message = `this picture is ${original.width}×${original.height}, so it was ${change}`;
    diagnostics.push(warning("picture-size", message, place, hint));
  }
  if (changed.length > 0) {
    const hint = "each cell of 8×8 pixels shows two of the Spectrum's colours, both bright or both normal";
    diagnostics.push(warning("picture-colours", describe(changed), place, hint));
  }
  return { picture, diagnostics };
}

export function writePng(picture: Picture): Uint8Array {
  const height = lineCount(picture);
  const data = new Uint8Array(WIDTH * height).map((_, place) => colourAt(picture, place % WIDTH, place >> 8));
  return encode({ width: WIDTH, height, data, depth: 8, channels: 1, palette: spectrumRgb().map(channelsOf) });
}
