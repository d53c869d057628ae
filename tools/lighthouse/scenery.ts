// The things that more than one picture shows.
import { type Canvas, WIDTH } from "./canvas.ts";
import { BLACK, BLUE, chance, CYAN, inked, noise, type Paint, RED, shade, WHITE, YELLOW } from "./paint.ts";

export function clouds(x: number, y: number): number {
  return 0.65 * noise(x / 44 + y / 40, y / 9) + 0.35 * noise(x / 15, y / 5);
}

/** Storm clouds, lighter toward the horizon so that silhouettes show. */
export function stormSky(horizon: number, light = 0): Paint {
  return shade(BLUE, (x, y) => light + 0.9 * y / horizon + 1.7 * (clouds(x, y) - 0.5));
}

/** Rows of waves, each taller than the one behind. Their lengths divide evenly into cells, to pack well. */
export function sea(canvas: Canvas, horizon: number, ink = CYAN, swell = 1): void {
  canvas.box(0, horizon, WIDTH, canvas.height, BLACK);
  for (let row = 0, base = horizon + 1; base < canvas.height + 6; row++) {
    const height = Math.min(1 + row * 0.9, 7) * swell;
    const length = 16 + 8 * Math.min(row, 5);
    for (let x = 0; x < WIDTH; x++) {
      const phase = (x / length + chance(row, 3)) % 1;
      const rise = phase < 0.7 ? (phase / 0.7) ** 2 : ((1 - phase) / 0.3) ** 2;
      const crest = Math.max(horizon, Math.round(base + height * (0.5 - rise)));
      const face = shade(ink, (_, y) => y === crest ? 0.3 + rise * 4 : rise * 0.9 - (y - crest) / (height * 2.2));
      canvas.box(x, crest, 1, 16, face);
    }
    base += Math.round(height * 0.7) + 2;
  }
}

/** A heap of boulders, lit from the upper left. Each pixel belongs to the nearest of some scattered centres. */
export function rock(canvas: Canvas, outline: number[], ink: number, size = 16): void {
  canvas.line([...outline, ...outline.slice(0, 2)].map((value) => value - 1), BLACK, 3);
  canvas.polygon(
    outline,
    shade(ink, (x, y) => {
      const [across, down] = [x / size, y / size * 1.7];
      const [nearest, next] = Array.from({ length: 9 }, (_, i) => {
        const [column, row] = [Math.floor(across) + i % 3 - 1, Math.floor(down) + Math.floor(i / 3) - 1];
        const [dx, dy] = [across - column - chance(column, row), down - row - chance(row, column)];
        return { distance: Math.hypot(dx, dy), light: 0.12 - 0.5 * dx - 0.9 * dy };
      }).sort((a, b) => a.distance - b.distance);
      return next!.distance - nearest!.distance < 1.8 / size ? 0 : nearest!.light;
    }),
  );
}

export interface Tower {
  x: number;
  /** The line of the gallery, on which the lantern stands. */
  gallery: number;
  foot: number;
  /** 1 makes the lantern 16 pixels wide. */
  scale: number;
}

export function towerSilhouette(canvas: Canvas, tower: Tower): void {
  const { x, gallery, foot, scale } = tower;
  canvas.polygon([x - 7 * scale, gallery, x + 7 * scale, gallery, x + 12 * scale, foot, x - 12 * scale, foot], BLACK);
  lantern(canvas, tower, (x, y) => x + y & 1 ? BLACK : undefined);
}

export function paintedTower(canvas: Canvas, tower: Tower): void {
  const { x: middle, gallery, foot, scale } = tower;
  const radius = (y: number) => (7 + 5 * (y - gallery) / (foot - gallery)) * scale;
  canvas.where((x, y) => y >= gallery && y < foot && Math.abs(x + 0.5 - middle) < radius(y), (x, y) => {
    const across = (x - middle) / radius(y);
    const colour = Math.floor((y - gallery) / (8 * scale)) % 2 ? RED : WHITE;
    return inked(0.95 - 0.75 * across, x, y) ? colour : BLACK;
  });
  for (let y = gallery + 10 * scale; y < foot; y += 16 * scale) {
    canvas.box(middle - 2 * scale, y, 2 * scale, 4 * scale, BLACK);
  }
  lantern(canvas, tower, WHITE, WHITE);
}

function lantern(canvas: Canvas, { x, gallery, scale }: Tower, glass: Paint, metal = BLACK): void {
  const [left, eaves] = [x - 6 * scale, gallery - 8 * scale];
  canvas.oval(
    x,
    eaves,
    7 * scale,
    5 * scale,
    (px, y) => y >= eaves ? undefined : inked(0.7 - (px - x) / 9 / scale, px, y) ? metal : BLACK,
  );
  canvas.box(x - 1, eaves - 7 * scale, 2, 3 * scale, metal);
  canvas.box(left, eaves, 12 * scale, 8 * scale, glass);
  for (const bar of [0, 3, 8, 11]) {
    canvas.box(left + bar * scale + (bar > 5 ? scale - 1 : 0), eaves, 1, 8 * scale, BLACK);
  }
  canvas.box(x - 10 * scale, gallery, 20 * scale, 2 * scale, metal);
  canvas.box(x - 8 * scale, gallery + 2 * scale, 16 * scale, 1, BLACK);
}

/** The lamp's beam, from the lantern to both sides. */
export function beam(canvas: Canvas, { x: middle, gallery, scale }: Tower): void {
  const lamp = gallery - 4 * scale - 0.5;
  const spread = (x: number) => 3.5 * scale + Math.abs(x - middle) * 0.085;
  const level = (x: number, y: number) =>
    1.45 - Math.abs(x - middle) / 190 - 0.75 * (Math.abs(y - lamp) / spread(x)) ** 2;
  canvas.where((x, y) => Math.abs(y - lamp) < spread(x), shade(YELLOW, level));
}

/** Courses of stone, 16 by 8, as lit by `light`. */
export function masonry(ink: number, light: (x: number, y: number) => number): Paint {
  return shade(ink, (x, y) => y % 8 === 7 || (x + (y & 8)) % 16 === 15 ? 0 : light(x, y) * (y % 8 === 0 ? 1.8 : 1));
}
