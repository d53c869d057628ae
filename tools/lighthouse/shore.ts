import { Canvas, WIDTH } from "./canvas.ts";
import { BLACK, BLUE, chance, CYAN, DIM_WHITE, glow, GREEN, noise, RED, shade, WHITE, YELLOW } from "./paint.ts";
import { masonry, rock, sea, stormSky } from "./scenery.ts";
import { KEEPER, OIL_SIGN, PADLOCK } from "./sprites.ts";

export function yard(): Canvas {
  const canvas = new Canvas();
  canvas.box(0, 0, WIDTH, 40, stormSky(40, 0.2));
  sea(canvas, 40);
  const doorlight = glow(40, 66, 90, 26);
  canvas.box(0, 56, WIDTH, 24, BLACK);
  canvas.box(0, 64, WIDTH, 16, (x, y) => {
    const gap = y % 4 === 0 || (x + (y & 4)) % 8 === 0;
    return gap ? BLACK : x < 88 ? shade(YELLOW, 1.3 * doorlight(x, y) ** 1.5 + 0.1)(x, y) : shade(BLUE, 0.75)(x, y);
  });
  canvas.box(0, 0, 64, 64, masonry(WHITE, (x) => 0.1 + x / 110));
  canvas.box(24, 24, 24, 40, BLACK);
  canvas.box(26, 36, 20, 28, YELLOW);
  canvas.oval(36, 36, 10, 10, YELLOW);
  canvas.polygon([26, 28, 34, 33, 34, 64, 26, 64], (x) => x % 3 ? BLACK : YELLOW);
  oilStore(canvas);
  boat(canvas);
  return canvas;
}

function oilStore(canvas: Canvas): void {
  canvas.box(88, 24, 56, 40, masonry(DIM_WHITE, (x) => 0.55 - (x - 88) / 140));
  canvas.polygon([82, 24, 94, 10, 138, 10, 150, 24], BLACK);
  canvas.box(128, 4, 5, 6, BLACK);
  canvas.box(104, 32, 24, 32, BLACK);
  canvas.box(105, 33, 22, 31, (x, y) => y % 6 === 0 && (x === 107 || x === 124) ? BLACK : RED);
  canvas.stamp(112, 37, OIL_SIGN, RED);
  canvas.box(112, 48, 8, 8, BLACK);
  canvas.stamp(113, 48, PADLOCK, YELLOW);
}

function boat(canvas: Canvas): void {
  const keel = (x: number) => 41 + 22 * Math.abs((x - 206) / 42) ** (x < 206 ? 3.5 : 14);
  canvas.box(160, 48, 88, 16, BLACK);
  canvas.where((x, y) => y >= keel(x) - 2 && y < 64, BLACK);
  canvas.where(
    (x, y) => y >= keel(x) && y < 63,
    shade(GREEN, (x, y) => {
      const down = (y - keel(x)) / (63 - keel(x));
      return down * 5 % 1 > 0.75 ? 0 : 1.1 - 0.7 * down;
    }),
  );
}

export function landing(): Canvas {
  const canvas = new Canvas();
  canvas.box(0, 0, WIDTH, 48, stormSky(48, 0.5));
  sea(canvas, 48, CYAN, 1.3);
  breaker(canvas);
  rock(canvas, [0, 0, 18, 0, 24, 12, 22, 24, 30, 36, 64, 64, 64, 80, 0, 80], BLUE);
  for (let step = 0; step < 8; step++) {
    canvas.box(0, 32 + step * 4, 16 + step * 7, 4, BLACK);
    canvas.box(2 + step * 6, 32 + step * 4, 14 + step, 1, WHITE);
    canvas.box(2 + step * 6, 33 + step * 4, 14 + step, 2, shade(WHITE, 0.25));
  }
  canvas.box(0, 64, 152, 16, masonry(WHITE, (x, y) => (y < 72 ? 0.55 : 0.25) * (0.3 + x / 150)));
  canvas.line([14, 20, 62, 46], BLACK, 2);
  for (const post of [0, 1, 2]) canvas.box(30 + post * 15, 29 + post * 8, 2, 12, BLACK);
  canvas.box(104, 48, 24, 16, BLACK);
  canvas.box(106, 8, 5, 56, BLACK);
  canvas.line([108, 34, 146, 5], BLACK, 3);
  canvas.line([108, 8, 147, 5, 143, 18, 140, 24], BLACK);
  canvas.stamp(137, 24, "..##. ..##. ...#. #..#. .##..", BLACK);
  canvas.box(107, 48, 3, 16, shade(YELLOW, 0.5));
  canvas.stamp(106, 45, KEEPER, YELLOW);
  return canvas;
}

/** A wave that curls over to the left: a disc of water with a smaller disc of air cut from it. */
function breaker(canvas: Canvas): void {
  const outer = (x: number, y: number) => Math.hypot((x - 214) / 58, (y - 58) / 54);
  const hollow = (x: number, y: number) => Math.hypot((x - 172) / 31, (y - 49) / 24);
  const foam = (x: number, y: number) => 0.14 * (noise(x / 3, y / 3) - 0.5);
  const water = (x: number, y: number) =>
    (outer(x, y) + foam(x, y) < 1 || x > 214 && y > 4 + (x - 214) / 3) &&
    hollow(x, y) + 2 * foam(x, y) * (y < 40 ? 1 : 0) > 1 &&
    (x > 160 || y < 40);
  canvas.where(water, (x, y) => {
    const crest = outer(x, y) + 2 * foam(x, y) + (214 - x) / 260 > 0.86 && y < 36;
    if (y < 32 && (crest || y < 16)) return crest ? WHITE : BLUE;
    const streak = hollow(x, y) * 4.5 % 1;
    return streak < 0.3 + 0.45 / hollow(x, y) ** 3 ? CYAN : y < 48 ? BLUE : BLACK;
  });
  for (let drop = 0; drop < 40; drop++) {
    canvas.dot(152 + Math.floor(chance(drop, 5) * 24), 16 + Math.floor(chance(drop, 6) ** 2 * 30), WHITE);
  }
}
