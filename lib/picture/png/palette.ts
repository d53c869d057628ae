// Emulators and editors disagree on the Spectrum's colours, so a PNG's own palette is worked out from its pixels.

import { channelsOf, type Raster, rgbOf } from "./raster.ts";

const USUAL_NORMAL_LEVEL = 0xd7;
const MOST_DRAWN_COLOURS = 48;
const BLACK_BELOW = 40;
const DIMMEST_NORMAL_LEVEL = 150;
const DIMMEST_BRIGHT_LEVEL = 0xe0;
/** Where normal ends and bright begins, in a picture that has just one of them. */
const DIMMEST_LONE_BRIGHT_LEVEL = 0xf0;
/** Levels nearer than this are one level. */
const LEVEL_TOLERANCE = 14;
/** Some palettes imitate a television: how far a channel may be from fully off, or fully on, as a share of the level. */
const CHANNEL_TOLERANCE = 0.28;

export interface Palette {
  /** By Spectrum colour: 0 to 7, plus 8 when bright. */
  rgb: number[];
  /** The image's colours that are the Spectrum's. */
  colours: Map<number, number>;
}

export function spectrumRgb(): number[] {
  return Array.from({ length: 16 }, (_, colour) => {
    const level = colour < 8 ? USUAL_NORMAL_LEVEL : 0xff;
    return rgbOf(colour & 2 ? level : 0, colour & 4 ? level : 0, colour & 1 ? level : 0);
  });
}

interface Shade {
  rgb: number;
  hue: number;
  level: number;
  count: number;
}

function hueOf(rgb: number): { hue: number; level: number } | undefined {
  const channels = channelsOf(rgb), level = Math.max(...channels);
  if (level < BLACK_BELOW) return { hue: 0, level };
  const isPure = channels.every((channel) => Math.min(channel, level - channel) <= level * CHANNEL_TOLERANCE);
  if (!isPure || level < DIMMEST_NORMAL_LEVEL) return undefined;
  const [red, green, blue] = channels.map((channel) => Number(channel > level / 2));
  return { hue: green! * 4 + red! * 2 + blue!, level };
}

/** The least bright level. Two shades of one hue show where it is. */
function brightThreshold(shades: Shade[]): number {
  const pairs = [...Map.groupBy(shades, ({ hue }) => hue)]
    .filter(([hue, group]) => hue !== 0 && group.length === 2)
    .map(([, group]) => group.map(({ level }) => level).sort((a, b) => a - b) as [number, number])
    .filter(([normal, bright]) => bright >= DIMMEST_BRIGHT_LEVEL && bright - normal >= LEVEL_TOLERANCE);
  if (pairs.length === 0) return DIMMEST_LONE_BRIGHT_LEVEL;
  return (Math.max(...pairs.map(([normal]) => normal)) + Math.min(...pairs.map(([, bright]) => bright))) / 2;
}

function isNear(a: number, b: number): boolean {
  const other = channelsOf(b);
  return channelsOf(a).every((channel, index) => Math.abs(channel - other[index]!) < LEVEL_TOLERANCE);
}

export function findPalette({ pixels }: Raster): Palette {
  const counts = new Map<number, number>();
  for (const rgb of pixels) counts.set(rgb, (counts.get(rgb) ?? 0) + 1);
  const shades = [...counts].flatMap(([rgb, count]): Shade[] => {
    const found = hueOf(rgb);
    return found === undefined ? [] : [{ ...found, rgb, count }];
  }).sort((a, b) => b.count - a.count);

  // The commonest shade of each colour stands for it, if it is more than a chance tint in a photograph.
  const threshold = brightThreshold(shades), isPhotograph = counts.size > MOST_DRAWN_COLOURS;
  const palette: Palette = { rgb: spectrumRgb(), colours: new Map() };
  const known = new Set<number>();
  for (const { rgb, hue, level, count } of shades) {
    const colour = hue !== 0 && level >= threshold ? hue + 8 : hue;
    if (!known.has(colour) && (!isPhotograph || count > pixels.length / 100)) {
      known.add(colour);
      palette.rgb[colour] = rgb;
    }
    if (isNear(rgb, palette.rgb[colour]!) || rgb === 0) palette.colours.set(rgb, colour);
  }
  palette.rgb[8] = palette.rgb[0]!;
  return palette;
}
