import { Canvas, WIDTH } from "./canvas.ts";
import { BLACK, BLUE, chance, CYAN, DIM_WHITE, glow, GREEN, noise, RED, shade, WHITE, YELLOW } from "./paint.ts";
import { masonry, stormSky } from "./scenery.ts";
import { BOOKS, CANDLE, CAT, FLAME, GANNET, KETTLE, KIPPER, QUEEN } from "./sprites.ts";

export function lanternRoom(): Canvas {
  const canvas = new Canvas();
  canvas.box(0, 0, WIDTH, 56, stormSky(56, 0.45));
  for (let x = -48; x < WIDTH + 48; x += 48) {
    canvas.line([x - 8, -1, x + 20, 55], BLACK, 2);
    canvas.line([x + 40, -1, x + 12, 55], BLACK, 2);
  }
  // The story covers these cells with the tray: 4 by 3, at column 24 and row 2.
  const hole = [
    194,
    18,
    203,
    23,
    207,
    16,
    211,
    22,
    222,
    18,
    217,
    27,
    223,
    35,
    213,
    33,
    208,
    39,
    204,
    33,
    193,
    37,
    199,
    28,
  ];
  canvas.box(192, 16, 32, 24, BLUE);
  canvas.polygon(hole, BLACK);
  canvas.box(
    0,
    56,
    WIDTH,
    8,
    shade(DIM_WHITE, (x, y) => y === 57 ? 1 : y === 56 || x % 16 === 0 || y === 63 ? 0 : 0.25),
  );
  canvas.box(0, 64, WIDTH, 16, (x, y) => (x + 2 * y) % 8 === 0 || (x - 2 * y) % 8 === 0 ? BLUE : BLACK);
  lens(canvas);
  canvas.box(96, 64, 64, 16, BLACK);
  const brass = shade(YELLOW, (x) => 1 - Math.abs(x - 118) / 36);
  canvas.box(96, 64, 64, 3, brass);
  canvas.box(106, 68, 44, 8, brass);
  canvas.box(100, 77, 56, 3, brass);
  for (const x of [114, 128, 142]) canvas.oval(x, 72, 2.5, 2.5, BLACK);
  canvas.box(176, 64, 32, 16, BLACK);
  canvas.stamp(180, 64, GANNET, WHITE);
  return canvas;
}

function lens(canvas: Canvas): void {
  const radius = (y: number) =>
    y < 24 ? 14 + 18 * Math.sqrt(1 - ((24 - y) / 24) ** 2) : y < 48 ? 32 : 32 - (y - 48) ** 2 / 40;
  const within = (margin: number) => (x: number, y: number) => y < 64 && Math.abs(x - 127.5) < radius(y) + margin;
  canvas.where(within(1), BLACK);
  canvas.where(
    within(0),
    shade(CYAN, (x, y) => {
      const across = (x - 127.5) / radius(y);
      const fromEye = Math.hypot(x - 127.5, y - 33.5);
      if (fromEye < 19) return fromEye < 5 ? 1 : fromEye % 4.7 < 1.5 ? 0 : 0.95 - (x - 128 + y - 34) / 40;
      if (fromEye < 20.5 || Math.abs(Math.abs(across) - 0.72) < 0.025) return 0;
      const prism = (y + 3 * across * across * Math.sign(y - 34) + 8) % 4;
      return prism < 1 ? 0 : 1.05 - Math.abs(across + 0.4) * 0.65;
    }),
  );
}

export function watchRoom(): Canvas {
  const canvas = new Canvas();
  const lamplight = glow(84, 36, 120, 90);
  canvas.box(0, 0, WIDTH, 80, masonry(YELLOW, (x, y) => 0.62 * lamplight(x, y) ** 1.6));
  canvas.box(176, 0, 80, 80, masonry(BLUE, () => 0.3));
  seaWindow(canvas, 128, 8);
  canvas.box(8, 8, 48, 32, BLACK);
  canvas.box(9, 9, 46, 30, (x, y) => {
    const land = noise(x / 9, y / 8) + (30 - x) / 45;
    return x === 9 || x === 54 || y === 9 || y === 38 || land > 0.62
      ? GREEN
      : x % 8 === 0 && y % 2 || y % 8 === 0 && x % 2
      ? GREEN
      : BLACK;
  });
  canvas.oval(84, 36, 7, 10, BLACK);
  canvas.oval(84, 36, 6, 9, YELLOW);
  canvas.box(80, 22, 8, 7, BLACK);
  canvas.box(81, 22, 6, 7, YELLOW);
  canvas.stamp(82, 32, FLAME, YELLOW);
  canvas.polygon([78, 45, 90, 45, 87, 51, 92, 56, 76, 56, 81, 51], BLACK);
  canvas.polygon([80, 46, 88, 46, 85, 51, 90, 56, 78, 56, 83, 51], YELLOW);
  canvas.box(16, 56, 160, 24, BLACK);
  canvas.box(16, 57, 160, 5, shade(RED, (x) => 1.3 - Math.abs(x - 84) / 100));
  for (const left of [24, 128]) {
    for (const top of [64, 72]) {
      canvas.box(left, top, 40, 7, shade(RED, 0.5));
      canvas.box(left + 16, top + 2, 8, 2, BLACK);
    }
  }
  canvas.box(24, 40, 48, 16, BLACK);
  canvas.polygon([25, 55, 29, 42, 42, 41, 48, 43, 54, 41, 67, 42, 71, 55, 48, 56], WHITE);
  canvas.line([48, 43, 48, 55], BLACK);
  for (let y = 45; y < 54; y += 2) {
    canvas.box(32, y, 33, 1, (x) => Math.abs(x - 48) > 2 && chance(x >> 1, y) > 0.2 ? BLACK : undefined);
  }
  canvas.box(96, 48, 24, 8, BLACK);
  canvas.stamp(97, 49, BOOKS, CYAN);
  spiralStair(canvas, 216);
  return canvas;
}

function seaWindow(canvas: Canvas, left: number, top: number): void {
  canvas.box(left, top, 32, 40, BLACK);
  canvas.box(left + 1, top + 1, 30, 38, (x, y) => {
    const arched = y > top + 15 || Math.hypot(x - left - 15.5, y - top - 16) < 15;
    const bar = (x - left + 1) >> 1 === 8 || (y - top) % 12 === 2;
    return arched && !bar && (x - y) % 8 + (y & 4) !== 0 ? BLUE : BLACK;
  });
}

function spiralStair(canvas: Canvas, middle: number): void {
  canvas.box(middle - 32, 0, 64, 80, BLACK);
  const tip = (y: number) => middle + 30 * Math.sin(y / 13);
  const tread = (y: number) => {
    canvas.polygon(
      [middle, y, tip(y), y, tip(y), y + 3, middle, y + 2],
      Math.cos(y / 13) > 0 ? CYAN : shade(CYAN, 0.5),
    );
    canvas.line([tip(y), y, tip(y), y - 14], CYAN);
    canvas.line([tip(y), y - 14, tip(y + 5), y - 9], CYAN);
  };
  canvas.box(middle - 2, 0, 5, 80, shade(CYAN, (x) => x < middle + 1 ? 1 : 0.5));
  for (let y = -4; y < 96; y += 5) tread(y);
}

export function kitchen(): Canvas {
  const canvas = new Canvas();
  const firelight = glow(128, 56, 170, 120);
  canvas.box(0, 0, WIDTH, 72, masonry(RED, (x, y) => 0.75 * firelight(x, y)));
  canvas.box(
    0,
    72,
    WIDTH,
    8,
    shade(YELLOW, (x, y) => y === 72 || (x + (x - 128) * (72 - y) / 30 + 320) % 16 < 1.3 ? 0 : firelight(x, y) ** 2),
  );
  // The story hides and borrows these cells: 4 by 3, at column 14 and row 0.
  canvas.box(88, 0, 80, 24, BLACK);
  canvas.oval(128, 12, 16, 12, YELLOW);
  canvas.oval(128, 12, 14.5, 10.5, shade(YELLOW, 0.5));
  canvas.oval(128, 12, 12, 9, BLACK);
  canvas.stamp(121, 6, QUEEN, YELLOW);
  for (const x of [94, 154]) canvas.stamp(x, 10, CANDLE, WHITE);
  range(canvas);
  seaWindow(canvas, 24, 8);
  canvas.box(8, 56, 64, 16, BLACK);
  canvas.box(24, 48, 32, 8, BLACK);
  canvas.stamp(29, 50, KIPPER, YELLOW);
  canvas.box(8, 57, 64, 6, (x, y) => (x >> 1) + (y >> 1) & 1 ? WHITE : BLACK);
  for (const x of [12, 65]) canvas.box(x, 64, 3, 8, DIM_WHITE);
  canvas.box(192, 16, 40, 56, BLACK);
  for (const x of [193, 228]) canvas.box(x, 17, 3, 55, YELLOW);
  for (const y of [19, 25]) canvas.box(196, y, 32, 3, shade(YELLOW, 0.5));
  canvas.stamp(200, 38, CAT, WHITE);
  canvas.box(192, 56, 40, 8, BLACK);
  canvas.polygon([193, 56, 231, 56, 231, 61, 222, 64, 221, 71, 204, 70, 202, 63, 193, 61], shade(CYAN, 0.5));
  return canvas;
}

function range(canvas: Canvas): void {
  canvas.box(80, 24, 96, 48, BLACK);
  canvas.box(80, 25, 96, 3, WHITE);
  canvas.box(84, 29, 88, 2, shade(WHITE, 0.5));
  for (const x of [82, 168]) canvas.box(x, 32, 6, 40, masonry(WHITE, () => 0.5));
  canvas.stamp(98, 38, KETTLE, CYAN);
  canvas.box(146, 32, 8, 14, shade(WHITE, (x) => (154 - x) / 12));
  canvas.box(90, 46, 76, 2, WHITE);
  for (const x of [92, 146]) {
    canvas.line([x, 51, x + 17, 51, x + 17, 69, x, 69, x, 51], WHITE);
    canvas.box(x + 5, 58, 8, 2, WHITE);
  }
  canvas.box(112, 48, 32, 24, shade(YELLOW, (x, y) => (y - 50) / 9 - 1.3 * noise(x / 2.5, y / 9), RED));
  canvas.box(112, 64, 32, 8, (x, y) => x % 4 === 0 || y === 64 || y > 69 ? BLACK : YELLOW);
}
