import { defaultFont } from "../../lib/font/mod.ts";
import { Canvas, WIDTH } from "./canvas.ts";
import { BLACK, BLUE, chance, CYAN, glow, GREEN, inked, MAGENTA, noise, RED, shade, WHITE, YELLOW } from "./paint.ts";
import { beam, clouds, paintedTower, rock, sea, type Tower, towerSilhouette } from "./scenery.ts";
import { COTTAGE, GULL, STEAMER } from "./sprites.ts";

const TOWER: Tower = { x: 184, gallery: 16, foot: 56, scale: 1 };
const HORIZON = 56;

function widowRock(canvas: Canvas, edge: number): void {
  canvas.polygon([196, 56, 196, 46, 201, 41, 214, 41, 214, 37, 218, 37, 218, 41, 224, 47, 224, 56], BLACK);
  canvas.polygon([146, 56, 152, 51, 160, 52, 164, 49, 171, 52, 171, 56], BLACK);
  canvas.polygon([224, 50, 231, 52, 238, 56, 224, 56], BLACK);
  rock(canvas, [122, 74, 131, 63, 138, 62, 146, 56, 238, 56, 243, 63, 252, 69, 256, 76, 200, 79, 160, 77], edge);
}

export function darkTower(): Canvas {
  const canvas = new Canvas();
  const behindTower = glow(184, 20, 70, 60);
  const behindShip = glow(26, 52, 50, 28);
  canvas.box(
    0,
    0,
    WIDTH,
    HORIZON,
    shade(
      BLUE,
      (x, y) => 0.9 * y / HORIZON + 1.7 * (clouds(x, y) - 0.5) + 1.6 * behindTower(x, y) - 2.6 * behindShip(x, y),
    ),
  );
  canvas.line([92, 0, 86, 9, 91, 13, 81, 25, 85, 28, 76, 42, 78, 45, 73, 55], WHITE);
  canvas.line([93, 0, 87, 9, 92, 13, 82, 25], WHITE);
  canvas.line([91, 13, 99, 21, 98, 26, 103, 31], WHITE);
  sea(canvas, HORIZON);
  towerSilhouette(canvas, TOWER);
  widowRock(canvas, BLUE);
  canvas.stamp(202, 49, "##.## ##.## ..... ##.## ##.##", YELLOW);
  canvas.box(27, 45, 2, 2, WHITE);
  canvas.box(22, 52, 2, 2, GREEN);
  canvas.box(32, 52, 2, 2, RED);
  return canvas;
}

export function litTower(): Canvas {
  const canvas = new Canvas();
  const clearing = glow(TOWER.x, 24, 70, 200);
  canvas.box(
    0,
    0,
    WIDTH,
    HORIZON,
    shade(BLUE, (x, y) => (y - 22) / 26 + 1.2 * (clouds(x, y) - 0.5) - 1.7 * clearing(x, y)),
  );
  beam(canvas, TOWER);
  sea(canvas, HORIZON);
  canvas.stamp(16, 44, STEAMER, BLACK);
  widowRock(canvas, WHITE);
  canvas.stamp(200, 40, COTTAGE, WHITE);
  paintedTower(canvas, TOWER);
  return canvas;
}

export function dawn(): Canvas {
  const canvas = new Canvas();
  const bands = [MAGENTA, RED, YELLOW];
  const warmth = (x: number, y: number) =>
    y / 30 - 0.45 + 1.3 * glow(96, 56, 120, 56)(x, y) + 0.7 * (clouds(x / 2, y * 1.5) - 0.5);
  canvas.box(0, 0, WIDTH, HORIZON, (x, y) => {
    // A cell blends only the two colours that meet at its middle.
    const band = Math.max(0, Math.min(1, Math.floor(warmth(x & ~7 | 4, y & ~7 | 4))));
    return bands[band + (inked(warmth(x, y) - band, x, y) ? 1 : 0)];
  });
  canvas.oval(96, HORIZON, 13, 13, WHITE);
  canvas.box(0, HORIZON, WIDTH, 24, (x, y) => {
    const path = glow(96, y, 18 + 1.2 * (y - HORIZON))(x, y);
    const glitter = noise(x / 7, y) + 0.7 * path;
    return y % 2 || glitter < 0.66 ? BLACK : Math.abs((x & ~7) - 92) < 8 + y - HORIZON ? YELLOW : RED;
  });
  canvas.stamp(24, 44, STEAMER, BLACK);
  towerSilhouette(canvas, TOWER);
  widowRock(canvas, RED);
  for (const [x, y] of [[130, 26], [146, 18], [116, 34]] as const) canvas.stamp(x, y, GULL, BLACK);
  return canvas;
}

export function wreck(): Canvas {
  const canvas = new Canvas();
  const flare = glow(120, 40, 150, 75);
  const behindRocket = glow(228, 12, 44, 34);
  canvas.box(
    0,
    0,
    WIDTH,
    64,
    shade(RED, (x, y) => 1.9 * flare(x, y) + 1.1 * (clouds(x, y) - 0.6) - 2 * behindRocket(x, y)),
  );
  const heel = -0.2;
  const aboard = (points: number[]) =>
    points.map((value, i) =>
      i % 2
        ? 54 + points[i - 1]! * Math.sin(heel) + value * Math.cos(heel)
        : 120 + value * Math.cos(heel) - points[i + 1]! * Math.sin(heel)
    );
  canvas.polygon(aboard([-72, -7, -50, -7, -50, -4, 44, -4, 44, -8, 70, -10, 62, 20, -64, 20]), BLACK);
  canvas.polygon(aboard([-28, -4, -28, -12, 12, -12, 12, -18, 26, -18, 26, -4]), BLACK);
  canvas.polygon(aboard([-10, -12, -13, -32, -3, -32, 0, -12]), BLACK);
  for (const mast of [[-42, -4, -45, -38], [38, -4, 35, -42]]) canvas.line(aboard(mast), BLACK, 2);
  canvas.line(aboard([-71, -7, -45, -36, 35, -40, 69, -10]), BLACK);
  for (let along = -40; along < 56; along += 8) canvas.line(aboard([along, 2, along, 2]), RED, 2);
  for (let along = -24; along < 24; along += 6) canvas.line(aboard([along, -9, along, -8]), RED, 2);
  canvas.polygon([150, 64, 162, 55, 170, 57, 184, 46, 192, 53, 203, 42, 211, 52, 222, 55, 236, 64], BLACK);
  sea(canvas, 64, WHITE, 1.5);
  for (let ray = 0; ray < 12; ray++) {
    const [dx, dy] = [Math.cos(ray * Math.PI / 6), Math.sin(ray * Math.PI / 6)];
    canvas.line([228 + dx * 3, 12 + dy * 3, 228 + dx * (ray % 2 ? 6 : 10), 12 + dy * (ray % 2 ? 6 : 10)], YELLOW);
  }
  return canvas;
}

export function loadingScreen(): Canvas {
  const canvas = new Canvas(192);
  const tower: Tower = { x: 200, gallery: 40, foot: 152, scale: 2 };
  const clearing = glow(tower.x, 100, 80, 400);
  canvas.box(0, 0, WIDTH, 144, shade(BLUE, (x, y) => (y - 112) / 24 + 1.2 * (clouds(x, y) - 0.5) - 2 * clearing(x, y)));
  for (let star = 0; star < 14; star++) {
    canvas.dot(Math.floor(chance(star, 7) * WIDTH), Math.floor(chance(star, 8) * 8) + star % 2 * 56, WHITE);
  }
  beam(canvas, tower);
  canvas.stamp(32, 132, STEAMER, BLACK);
  sea(canvas, 144);
  rock(canvas, [128, 184, 140, 166, 152, 162, 166, 148, 232, 146, 244, 156, 256, 160, 256, 192, 150, 192], WHITE, 26);
  paintedTower(canvas, tower);
  lettering(canvas, 16, 62, "THE", 1, CYAN);
  lettering(canvas, 16, 72, "WIDOW", 3, WHITE);
  lettering(canvas, 40, 96, "LIGHT", 3, YELLOW);
  return canvas;
}

function lettering(canvas: Canvas, left: number, top: number, text: string, size: number, ink: number): void {
  const { shapes } = defaultFont();
  [...text].forEach((letter, place) => {
    for (let bit = 0; bit < 64; bit++) {
      const [x, y] = [bit % 8, bit >> 3];
      if (!(shapes[letter.charCodeAt(0) * 8 + y]! & 0x80 >> x)) continue;
      canvas.box(left + (place * 7 + x) * size, top + y * size, size + 1, size, ink);
    }
  });
}
