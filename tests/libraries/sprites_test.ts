import { assertEquals } from "@std/assert";
import fc from "fast-check";
import type { Target } from "../../lib/compile/mod.ts";
import { start, TARGETS } from "../harness.ts";
import { assertSameBytes, LibraryRig, noise } from "./library_rig.ts";
import { drawSprite, type Sprite, SPRITE_VARIABLES, touchedCells } from "./sprite_model.ts";

const [FIRST_VARIABLE, SCREEN, SCREEN_SIZE] = [200, 0x4000, 6912];
const ERROR = FIRST_VARIABLE + SPRITE_VARIABLES.indexOf("sprErr");
const LIBRARIES = [
  { library: "sprites.cyd", shifts: false, slotCells: 8 },
  { library: "sprites_px.cyd", shifts: true, slotCells: 12 },
];

/** Most bytes are 0, so that some of a mask's cells are empty and others have a single line. */
const SPARSE = noise(5, SCREEN_SIZE).map((byte, at) => at >= 6144 || byte % 8 === 0 ? byte : 0);
const BUFFERS = [noise(4, SCREEN_SIZE), SPARSE];

const mostly = (usual: fc.Arbitrary<number>, rare: fc.Arbitrary<number>) =>
  fc.oneof({ arbitrary: usual, weight: 9 }, { arbitrary: rare, weight: 1 });
const between = (min: number, max: number) => fc.integer({ min, max });
const anywhere = (size: number) => mostly(fc.oneof(fc.nat(size), between(size - 4, size - 1)), fc.nat(255));

const randomSprite = fc.tuple(mostly(between(1, 4), fc.nat(32)), mostly(between(1, 4), fc.nat(24))).chain((
  [sprW, sprH],
) =>
  fc.record({
    sprW: fc.constant(sprW),
    sprH: fc.constant(sprH),
    sprX: fc.oneof(fc.nat(32 - sprW), fc.constant(32 - sprW)),
    sprY: fc.nat(24 - sprH),
    sprMX: fc.oneof(fc.nat(32 - sprW), fc.constant(32 - sprW)),
    sprMY: fc.nat(24 - sprH),
    sprDX: anywhere(32),
    sprDY: anywhere(24),
    sprPX: mostly(fc.nat(7), fc.nat(255)),
    sprPY: mostly(fc.nat(7), fc.nat(255)),
    sprAttr: fc.constantFrom(0, 1, 128),
    sprSlot: mostly(fc.nat(3), fc.constantFrom(4, 255)),
    sprErr: fc.nat(255),
  })
);

const PLAIN = { ...Object.fromEntries(SPRITE_VARIABLES.map((name) => [name, 0])), sprAttr: 1 } as Sprite;
const EDGES: Partial<Sprite>[] = [
  { sprW: 32, sprH: 24 },
  { sprW: 32, sprH: 24, sprPX: 7, sprPY: 7 },
  { sprW: 0, sprH: 1, sprPX: 1 },
  { sprW: 1, sprH: 0, sprPY: 1 },
  { sprW: 255, sprH: 255, sprDX: 30, sprDY: 22, sprPX: 3, sprPY: 3 },
  { sprW: 1, sprH: 1, sprPX: 255, sprPY: 191 },
  { sprW: 1, sprH: 1, sprDX: 255, sprPX: 8 },
  { sprW: 1, sprH: 1, sprDY: 23, sprPY: 72 },
  { sprW: 4, sprH: 2 },
  { sprW: 3, sprH: 3 },
  { sprW: 3, sprH: 2, sprPX: 1, sprPY: 1, sprSlot: 3 },
  { sprW: 13, sprH: 1 },
  { sprW: 16, sprH: 16 },
];

function sprites(target: Target): Sprite[] {
  const random = fc.sample(randomSprite, { seed: 3, numRuns: target === "48k" ? 300 : 30, unbiased: true });
  return [...EDGES.map((edge) => ({ ...PLAIN, ...edge })), ...random];
}

function variablesFor(sprite: Sprite, seed: number): Uint8Array {
  const variables = noise(seed, 256);
  variables.set(SPRITE_VARIABLES.map((name) => sprite[name]), FIRST_VARIABLE);
  return variables;
}

function fillScreen({ play }: LibraryRig, seed: number): Uint8Array {
  const screen = noise(seed, SCREEN_SIZE);
  play.machine.pokeBytes(SCREEN, screen);
  return screen;
}

for (const { library, shifts, slotCells } of LIBRARIES) {
  const asSeen = (sprite: Sprite) => shifts ? sprite : { ...sprite, sprPX: 0 };

  for (const target of TARGETS) {
    Deno.test(`${library} draws through a mask and by XOR, clipped, on ${target}`, async () => {
      const rig = await LibraryRig.of(library, ["sprDraw", "sprXor"], target), { machine, probe } = rig.play;
      sprites(target).forEach((sprite, seed) => {
        const buffer = BUFFERS[seed % 2]!, screen = fillScreen(rig, seed), variables = variablesFor(sprite, seed);
        machine.pokeBytes(probe.symbol("PICTURE_BUFFER")!, buffer);
        for (const routine of ["sprDraw", "sprXor"] as const) {
          const what = `${routine} of ${JSON.stringify(sprite)}`;
          assertSameBytes(rig.call(routine, variables), variables, what);
          drawSprite(screen, buffer, asSeen(sprite), routine);
          assertSameBytes(machine.screen, screen, what);
        }
        assertSameBytes(machine.peekBytes(probe.symbol("PICTURE_BUFFER")!, SCREEN_SIZE), buffer, "the buffer");
      });
    });

    Deno.test(`${library} keeps four backgrounds, and puts each back, on ${target}`, async () => {
      const rig = await LibraryRig.of(library, ["sprSave", "sprRestore"], target);
      const slots: [at: number, byte: number][][] = [[], [], [], []];
      const check = (routine: string, sprite: Sprite, error: number, screen: Uint8Array) => {
        const variables = variablesFor(sprite, error), after = rig.call(routine, variables);
        variables[ERROR] = error;
        assertSameBytes(after, variables, `${routine} of ${JSON.stringify(sprite)}`);
        assertSameBytes(rig.play.machine.screen, screen, `${routine} of ${JSON.stringify(sprite)}`);
      };
      sprites(target).forEach((sprite, seed) => {
        const screen = fillScreen(rig, seed), cells = touchedCells(asSeen(sprite));
        const error = sprite.sprSlot > 3 ? 2 : cells.length > slotCells ? 1 : 0;
        check("sprSave", sprite, error, screen);
        if (error < 2) slots[sprite.sprSlot] = error ? [] : cells.flat().map((at) => [at, screen[at]!]);

        const later = fillScreen(rig, ~seed);
        for (const sprSlot of [seed % 5, sprite.sprSlot]) {
          for (const [at, byte] of slots[sprSlot] ?? []) later[at] = byte;
          check("sprRestore", { ...PLAIN, sprSlot, sprErr: 9 }, sprSlot > 3 ? 2 : 0, later);
        }
      });
    });
  }

  Deno.test(`${library} writes only to the screen when a source leaves the buffer`, async () => {
    const rig = await LibraryRig.of(library, ["sprDraw", "sprXor"], "48k"), { machine } = rig.play;
    const aboveScreen = () => machine.peekBytes(SCREEN + SCREEN_SIZE, 0x8000 - SCREEN - SCREEN_SIZE);
    const before = aboveScreen();
    for (let seed = 0; seed < 12; seed++) {
      const variables = noise(seed, 256);
      variables.set([seed, seed, 1, 0, seed], FIRST_VARIABLE + SPRITE_VARIABLES.indexOf("sprDX"));
      for (const routine of ["sprDraw", "sprXor"]) assertSameBytes(rig.call(routine, variables), variables, routine);
    }
    assertSameBytes(aboveScreen(), before, "memory");
  });
}

Deno.test("a sprite is cut from a picture, by the variables' names", async () => {
  const picture = new Uint8Array(SCREEN_SIZE).fill(0x07, 6144);
  Object.assign(picture, { 34: 0xf0, 35: 0xff, [6144 + 34]: 0x42 });
  const story = `[[INCLUDE LIB "sprites_px.cyd" : PICTURE 0
    LET sprX = 2 : LET sprY = 1 : LET sprW = 1 : LET sprH = 1 : LET sprMX = 3 : LET sprMY = 1 : LET sprAttr = 1
    LET sprDX = 5 : LET sprDY = 0 : LET sprPX = 6 : LET sprPY = 1 : LET sprSlot = 4
    GOSUB sprSave : GOSUB sprDraw : SET 0 TO @sprErr : SET 1 TO INKEY()]]`;
  const { machine: { screen }, probe } = await start(story, { imagesFolder: "I", files: { "I/000.scr": picture } });
  assertEquals([screen[256 + 5], screen[256 + 6], screen[6144 + 6], probe.variables[0]], [0x03, 0xc0, 0x42, 2]);
});
