// PT3's seven note tables. Each is an octave of periods, halved for the higher octaves, with a few exceptions.

const TITLE = 30;

interface Recipe {
  rounded: boolean;
  octave: number[];
  exceptions: Record<number, number>;
}

const TABLE_1: Recipe = {
  rounded: false,
  octave: [3832, 3600, 3424, 3200, 3032, 2856, 2696, 2544, 2400, 2272, 2136, 2016],
  exceptions: { 23: 1021, 46: 266 },
};

const OLDER_TABLE_3: Recipe = {
  rounded: true,
  octave: [3290, 3106, 2931, 2767, 2611, 2465, 2327, 2196, 2073, 1956, 1847, 1743],
  exceptions: { 15: 1383, 17: 1232, 18: 1163, 20: 1036, 22: 923, 23: 871, 25: 776, 95: 13 },
};

/** For each table number, the recipe from version 4 on, then the one before it. */
// deno-fmt-ignore
const RECIPES: Recipe[] = [
  {
    rounded: true,
    octave: [3106, 2931, 2767, 2611, 2465, 2327, 2196, 2073, 1956, 1847, 1743, 1645],
    exceptions: { 14: 1383, 16: 1232, 17: 1163, 19: 1036, 21: 923, 22: 871, 24: 776, 42: 274, 94: 13, 95: 12 },
  },
  {
    rounded: false,
    octave: [3105, 2931, 2766, 2611, 2464, 2326, 2195, 2072, 1956, 1846, 1742, 1645],
    exceptions: {},
  },
  TABLE_1,
  TABLE_1,
  {
    rounded: true,
    octave: [3344, 3157, 2980, 2812, 2655, 2506, 2365, 2232, 2107, 1989, 1877, 1772],
    exceptions: { 13: 1578, 16: 1327, 18: 1182, 20: 1053, 21: 994, 29: 626, 38: 372, 47: 221, 93: 15, 94: 14, 95: 13 },
  },
  {
    rounded: true,
    octave: [3390, 3200, 3020, 2850, 2690, 2540, 2396, 2262, 2136, 2016, 1902, 1796],
    exceptions: {
      24: 847, 27: 712, 38: 377, 41: 317, 47: 224, 56: 133, 65: 80, 70: 60,
      78: 38, 79: 36, 80: 34, 83: 29, 84: 27, 85: 26, 86: 25, 87: 24,
    },
  },
  { ...OLDER_TABLE_3, exceptions: { ...OLDER_TABLE_3.exceptions, 43: 274 } },
  OLDER_TABLE_3,
];

export function pt3Version(module: Uint8Array): number {
  const digit = module[13]! - 0x30;
  return digit >= 0 && digit <= 9 ? digit : 6;
}

function recipeOf(module: Uint8Array): Recipe {
  return RECIPES[(module[99]! & 3) * 2 + Number(pt3Version(module) < 4)]!;
}

function halved({ rounded, octave }: Recipe, note: number): number {
  return (rounded ? Math.round : Math.floor)(octave[note % 12]! / 2 ** Math.floor(note / 12));
}

/** The tone periods of a module's 96 notes. */
export function notePeriods(module: Uint8Array): number[] {
  const recipe = recipeOf(module);
  return Array.from({ length: 96 }, (_, note) => recipe.exceptions[note] ?? halved(recipe, note));
}

/** The module with the recipe of its note table in place of its title, as z80src/sound/pt3_notes.asm reads it. */
export function withNoteRecipe(module: Uint8Array): Uint8Array {
  const recipe = recipeOf(module);
  const corrections = Object.entries(recipe.exceptions).flatMap(([note, period]) => {
    const error = period - halved(recipe, Number(note));
    return Array<number>(Math.abs(error)).fill(2 * Number(note) + Number(error > 0));
  });
  const octave = recipe.octave.flatMap((period) => [period & 255, period >> 8]);
  const track = module.slice();
  track.set([Number(recipe.rounded), ...octave, ...corrections, 255], TITLE);
  return track;
}

export function shareNoteTable(modules: Uint8Array[]): boolean {
  return new Set(modules.map(recipeOf)).size === 1;
}
