import type { Palette } from "./palette.ts";
import { type Channels, channelsOf } from "./raster.ts";

/** How much each channel matters to the eye. */
const WEIGHTS: Channels = [3, 6, 2];
/** The cost of a dither's grain, beside that of a wrong colour. */
const GRAIN = 0.25;
/** A mixture nearer than this to one colour is that colour, so that flat areas get no stray dots. */
const LEAST_MIXTURE = 0.1;
const BAYER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

/** Every two colours that may share a cell. Black goes with the bright ones too. */
const PAIRS = [[0, 1, 2, 3, 4, 5, 6, 7], [0, 9, 10, 11, 12, 13, 14, 15]].flatMap((colours) =>
  colours.flatMap((first, index) => colours.slice(index + 1).map((second) => [first, second] as const))
);

function difference(a: Channels, b: Channels): Channels {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

function dot(a: Channels, b: Channels): number {
  return a[0] * b[0] * WEIGHTS[0] + a[1] * b[1] * WEIGHTS[1] + a[2] * b[2] * WEIGHTS[2];
}

/** The share of the second colour that comes nearest to a pixel, and how far off that is. */
function mixture(rgb: number, first: number, second: number, palette: Palette): { share: number; error: number } {
  const origin = channelsOf(palette.rgb[first]!);
  const span = difference(channelsOf(palette.rgb[second]!), origin), target = difference(channelsOf(rgb), origin);
  const along = dot(target, span), length = dot(span, span);
  let share = Math.min(1, Math.max(0, along / length));
  // A pixel drawn in a Spectrum colour is line art: it is never dithered.
  if (palette.colours.has(rgb) || Math.min(share, 1 - share) < LEAST_MIXTURE) share = Math.round(share);
  const miss = dot(target, target) - 2 * share * along + share * share * length;
  return { share, error: miss + GRAIN * share * (1 - share) * length };
}

/** The Spectrum colours of a cell's pixels, if the cell keeps the rules. */
export function exactColours(cell: number[], palette: Palette): number[] | undefined {
  const colours = cell.map((rgb) => palette.colours.get(rgb) ?? -1);
  const used = [...new Set(colours)];
  if (used.length > 2 || used.includes(-1)) return undefined;
  return new Set(used.filter((colour) => colour !== 0).map((colour) => colour >> 3)).size > 1 ? undefined : colours;
}

/** The nearest that a cell's pixels, eight to a line, can come in two colours. */
export function fittedColours(cell: number[], palette: Palette): number[] {
  const counts = [...Map.groupBy(cell, (rgb) => rgb)].map(([rgb, { length }]) => ({ rgb, count: length }));
  const errors = PAIRS.map(([first, second]) =>
    counts.reduce((sum, { rgb, count }) => sum + count * mixture(rgb, first, second, palette).error, 0)
  );
  const [first, second] = PAIRS[errors.indexOf(Math.min(...errors))]!;
  return cell.map((rgb, place) => {
    const threshold = (BAYER[(place >> 3 & 3) * 4 + (place & 3)]! + 0.5) / BAYER.length;
    return mixture(rgb, first, second, palette).share > threshold ? second : first;
  });
}
