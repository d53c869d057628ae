// What the sprite libraries do, worked out a pixel at a time.

/** In the order of variables 200 to 212. */
export const SPRITE_VARIABLES = [
  "sprX",
  "sprY",
  "sprW",
  "sprH",
  "sprMX",
  "sprMY",
  "sprDX",
  "sprDY",
  "sprAttr",
  "sprErr",
  "sprPY",
  "sprSlot",
  "sprPX",
] as const;

export type Sprite = Record<typeof SPRITE_VARIABLES[number], number>;

const ATTRIBUTES = 6144;

function screenByte(column: number, y: number): number {
  return (y >> 6) * 2048 + y % 8 * 256 + (y >> 3) % 8 * 32 + column;
}

/** Each pixel that lands on the screen: where it is in the sprite, and where it lands. */
function* landings({ sprW, sprH, sprDX, sprDY, sprPX, sprPY }: Sprite) {
  const left = 8 * sprDX + sprPX, top = 8 * sprDY + sprPY;
  for (let y = top; y < Math.min(top + 8 * sprH, 192); y++) {
    for (let x = left; x < Math.min(left + 8 * sprW, 256); x++) yield { across: x - left, down: y - top, x, y };
  }
}

function bufferPixel(buffer: Uint8Array, x: number, y: number): boolean {
  return (buffer[32 * y + (x >> 3)]! & 128 >> x % 8) !== 0;
}

export function drawSprite(
  screen: Uint8Array,
  buffer: Uint8Array,
  sprite: Sprite,
  routine: "sprDraw" | "sprXor",
): void {
  const { sprX, sprY, sprMX, sprMY } = sprite;
  for (const { across, down, x, y } of landings(sprite)) {
    const at = screenByte(x >> 3, y), bit = 128 >> x % 8;
    const ink = bufferPixel(buffer, 8 * sprX + across, 8 * sprY + down);
    if (routine === "sprXor") screen[at]! ^= ink ? bit : 0;
    else if (ink) screen[at]! |= bit;
    else if (bufferPixel(buffer, 8 * sprMX + across, 8 * sprMY + down)) screen[at]! &= ~bit;
  }
  if (routine === "sprDraw" && sprite.sprAttr !== 0) colour(screen, buffer, sprite);
}

function colour(screen: Uint8Array, buffer: Uint8Array, sprite: Sprite): void {
  const { sprX, sprY, sprW, sprH, sprMX, sprMY, sprDX, sprDY, sprPX, sprPY } = sprite;
  const left = 8 * sprDX + sprPX + 4 >> 3, top = 8 * sprDY + sprPY + 4 >> 3;
  for (let down = 0; down < sprH && top + down < 24; down++) {
    for (let across = 0; across < sprW && left + across < 32; across++) {
      const mask = Array.from({ length: 8 }, (_, line) => buffer[32 * (8 * (sprMY + down) + line) + sprMX + across]);
      if (!mask.some(Boolean)) continue;
      screen[ATTRIBUTES + 32 * (top + down) + left + across] = buffer[ATTRIBUTES + 32 * (sprY + down) + sprX + across]!;
    }
  }
}

/** For each cell that the sprite touches, its nine places in the screen's bytes. */
export function touchedCells(sprite: Sprite): number[][] {
  const cells = new Set(landings(sprite).map(({ x, y }) => 32 * (y >> 3) + (x >> 3)));
  return [...cells].map((cell) => [
    ...Array.from({ length: 8 }, (_, line) => screenByte(cell % 32, 8 * (cell >> 5) + line)),
    ATTRIBUTES + cell,
  ]);
}
