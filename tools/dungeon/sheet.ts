// Lays the drawings out as the one picture of examples/dungeon. `deno task dungeon-picture` writes it.
import { convertPicture } from "../../lib/picture/mod.ts";
import { Canvas } from "../lighthouse/canvas.ts";
import { BLACK, DIM_WHITE, WHITE } from "../lighthouse/paint.ts";
import { FIGURES, SMALL, type Strip, TILES } from "./tiles.ts";

export const SHEET_FILE = new URL("../../examples/dungeon/IMAGES/000.png", import.meta.url);

/** The tops of the sheet's parts, in pixels. The story has them as rows of cells. */
const TOP = { tiles: 0, figures: 16, small: 32, frame: 40, end: 64 };

interface Drawing {
  rows: string[];
  inks: [upper: number, lower: number];
}

function drawingsOf({ inks, art }: Strip): Drawing[] {
  const lines = art.trim().split("\n").map((line) => line.trim().split(" "));
  return inks.map((inks, index) => ({ inks, rows: lines.map((line) => line[index]!) }));
}

/** Ink wherever the background is to show: everywhere but the figure and a pixel round it. */
function maskOf({ rows }: Drawing): Drawing {
  const isNear = (x: number, y: number) =>
    rows.slice(Math.max(0, y - 1), y + 2).some((row) => row.slice(Math.max(0, x - 1), x + 2).includes("#"));
  return {
    inks: [WHITE, WHITE],
    rows: rows.map((row, y) => [...row].map((_, x) => isNear(x, y) ? "." : "#").join("")),
  };
}

function drawRow(canvas: Canvas, top: number, drawings: Drawing[]): void {
  drawings.forEach(({ rows, inks }, index) =>
    canvas.stamp(index * rows.length, top, rows.join("\n"), (_, y) => inks[(y - top) >> 3]!)
  );
}

/** Three cells square: four corners and four sides. */
function drawFrame(canvas: Canvas, top: number): void {
  canvas.box(2, top + 2, 20, 20, DIM_WHITE);
  canvas.box(3, top + 3, 18, 18, (x, y) => (x + y) % 4 < 2 ? DIM_WHITE : BLACK);
  canvas.box(5, top + 5, 14, 14, DIM_WHITE);
  canvas.box(6, top + 6, 12, 12, BLACK);
  for (const [x, y] of [[1, 1], [17, 1], [1, 17], [17, 17]] as const) {
    canvas.box(x, top + y, 6, 6, DIM_WHITE);
    canvas.box(x + 2, top + y + 2, 2, 2, BLACK);
  }
}

export async function drawSheet(): Promise<Uint8Array> {
  const canvas = new Canvas(TOP.end), figures = drawingsOf(FIGURES);
  drawRow(canvas, TOP.tiles, TILES.flatMap(drawingsOf));
  drawRow(canvas, TOP.figures, [...figures, ...figures.map(maskOf)]);
  drawRow(canvas, TOP.small, drawingsOf(SMALL));
  drawFrame(canvas, TOP.frame);
  return (await convertPicture({ path: "sheet.scr", bytes: canvas.toScreen() }, "png", { lines: TOP.end })).bytes;
}

if (import.meta.main) await Deno.writeFile(SHEET_FILE, await drawSheet());
