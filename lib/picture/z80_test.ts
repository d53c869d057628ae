// The routines in z80src/picture, on the emulator, against the host's own code and a model.

import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { assemble } from "../assembler/mod.ts";
import { loadRoutines, type Registers } from "../machine/mod.ts";
import { anyPicture, noise, patterned, samplePicture } from "./arbitraries.ts";
import { writeCsc } from "./csc.ts";
import { reflected } from "./mirror.ts";
import { lineCount, type Picture, PIXEL_BYTES, rowsFor, SCREEN_BYTES, topOf } from "./picture.ts";
import { fromScreen, toScreen } from "./scr.ts";
import { packZx0 } from "./zx0_pack.ts";

const SCREEN = 0x4000, ORIGIN = 0x8000, INPUT = 0x9000, BUFFER = 0xe400;
const FEATURES = ["USES_PICTURE", "USES_DISPLAY", "USES_BLIT", "USES_MIRROR", "USES_ZX0"];

function build(symbols: Record<string, number>) {
  const read = (path: string) => Deno.readTextFileSync(new URL(`../../z80src/picture/${path}`, import.meta.url));
  const assembly = assemble(read("picture.asm"), {
    file: "picture.asm",
    origin: ORIGIN,
    symbols: { PICTURE_BUFFER: BUFFER, ...symbols },
    include: (path) => ({ path, text: read(path) }),
  });
  assertEquals(assembly.diagnostics, []);
  return assembly;
}

function asBuffer({ pixels, attributes }: Picture): Uint8Array {
  const buffer = new Uint8Array(SCREEN_BYTES);
  buffer.set(pixels);
  buffer.set(attributes, PIXEL_BYTES);
  return buffer;
}

function assertBytes(actual: Uint8Array, expected: Uint8Array): void {
  assertEquals(actual.length, expected.length);
  assertEquals(actual.findIndex((byte, place) => byte !== expected[place]), -1, "the place of the first wrong byte");
}

function blitted(screen: Uint8Array, buffer: Picture, [x = 0, y = 0, w = 0, h = 0, c = 0, r = 0]: number[]) {
  const result = fromScreen(screen);
  [x, y] = [Math.min(x, 31), Math.min(y, 23)];
  for (let down = 0; down < h && y + down < 24 && r + down < 24; down++) {
    for (let across = 0; across < w && x + across < 32 && c + across < 32; across++) {
      result.attributes[(r + down) * 32 + c + across] = buffer.attributes[(y + down) * 32 + x + across]!;
      for (let line = 0; line < 8; line++) {
        const byte = buffer.pixels[((y + down) * 8 + line) * 32 + x + across]!;
        result.pixels[((r + down) * 8 + line) * 32 + c + across] = byte;
      }
    }
  }
  return toScreen(result);
}

Deno.test("every choice of features assembles, and gives just the routines asked for", () => {
  for (let choice = 0; choice < 64; choice++) {
    const on = Object.fromEntries([...FEATURES, "FAST"].map((name, bit) => [name, choice >> bit & 1]));
    const { symbols } = build(on);
    assertEquals(
      ["picture_unpack", "command_display", "command_blit", "zx0_unpack"].map((name) => Number(symbols.has(name))),
      [on.USES_PICTURE, on.USES_DISPLAY, on.USES_BLIT, on.USES_PICTURE! | on.USES_ZX0!],
    );
  }
});

for (const FAST of [0, 1]) {
  const { bytes, symbols } = build({ ...Object.fromEntries(FEATURES.map((name) => [name, 1])), FAST });
  const test = (name: string, body: () => void) => Deno.test(`${name} (FAST=${FAST})`, body);
  /** A machine with rubbish on its screen, in its buffer, and for a page beyond each. */
  const boot = () => {
    const memory = { [SCREEN]: noise(SCREEN_BYTES + 256, 1), [BUFFER - 256]: noise(SCREEN_BYTES + 512, 2) };
    const { machine, call } = loadRoutines({ bytes, origin: ORIGIN, memory, model: "48k", maxTStates: 5e6 });
    function run(name: string, registers: Partial<Registers>, input: ArrayLike<number> = []): Registers {
      machine.pokeBytes(INPUT, input);
      const result = call(symbols.get(name)!, { hl: INPUT, ...registers });
      assertBytes(machine.peekBytes(INPUT, input.length), Uint8Array.from(input));
      assertBytes(machine.peekBytes(SCREEN + SCREEN_BYTES, 256), memory[SCREEN]!.subarray(SCREEN_BYTES));
      assertBytes(machine.peekBytes(BUFFER - 256, 256), memory[BUFFER - 256]!.subarray(0, 256));
      assertBytes(machine.peekBytes(BUFFER + SCREEN_BYTES, 256), memory[BUFFER - 256]!.subarray(-256));
      return result.registers;
    }
    const read = (address: number) => machine.peekBytes(address, SCREEN_BYTES);
    return { machine, run, screen: () => read(SCREEN), buffer: () => read(BUFFER) };
  };

  test("zx0_unpack undoes the packer, and ends past both stream and output", () => {
    const { run, buffer } = boot();
    const lengths = fc.oneof(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 1, max: SCREEN_BYTES }));
    const makers = fc.constantFrom(patterned, patterned, patterned, noise, (length: number) => new Uint8Array(length));
    fc.assert(
      fc.property(lengths, fc.nat(), makers, (length, seed, make) => {
        const data = make(length, seed), stream = packZx0(data);
        const { hl, de } = run("zx0_unpack", { de: BUFFER }, stream);
        assertEquals([hl, de], [INPUT + stream.length, BUFFER + length]);
        assertBytes(buffer().subarray(0, length), data);
      }),
      { seed: 1, numRuns: 120 },
    );
  });

  test("PICTURE replaces the whole buffer, and DISPLAY shows just the picture's lines", () => {
    const { run, screen, buffer } = boot();
    const examples = [1, 8, 9, 64, 191, 192].map((lines): [Picture, boolean] => [samplePicture(lines, 3), lines > 8]);
    fc.assert(
      fc.property(anyPicture, fc.boolean(), (picture, mirror) => {
        const shown = mirror ? reflected(picture) : picture, expected = fromScreen(screen());
        run("picture_unpack", {}, writeCsc(picture, mirror));
        run("command_display", { a: 0 });
        assertBytes(screen(), toScreen(expected));
        run("command_display", { a: lineCount(picture) });
        expected.pixels.set(shown.pixels);
        expected.attributes.set(shown.attributes);
        assertBytes(screen(), toScreen(expected));
        assertBytes(buffer(), asBuffer(shown));
      }),
      { seed: 2, numRuns: 25, examples },
    );
  });

  test("the buffer is zero below a picture whose file holds a whole screen", () => {
    const { run, buffer } = boot(), whole = samplePicture(192, 4);
    for (const mirror of [false, true]) {
      const csc = writeCsc(whole, mirror);
      csc.set([20, rowsFor(20) | (mirror ? 0x80 : 0)], 2);
      run("picture_unpack", {}, csc);
      assertBytes(buffer(), asBuffer(topOf(mirror ? reflected(whole) : whole, 20)));
    }
  });

  test("DISPLAY before any PICTURE does nothing", () => {
    const { run, screen } = boot(), before = screen();
    run("command_display", { a: 1 });
    assertBytes(screen(), before);
  });

  test("BLIT copies what fits both buffer and screen", () => {
    const { machine, run, screen, buffer } = boot(), before = screen(), source = buffer();
    const picture = { pixels: source.subarray(0, PIXEL_BYTES), attributes: source.subarray(PIXEL_BYTES) };
    const argument = fc.oneof({ weight: 6, arbitrary: fc.nat(33) }, fc.constantFrom(0, 23, 24, 31, 32, 128, 255));
    let drawn = 0;
    fc.assert(
      fc.property(fc.array(argument, { minLength: 6, maxLength: 6 }), (values) => {
        machine.pokeBytes(SCREEN, before);
        run("command_blit", {}, values);
        assertBytes(screen(), blitted(before, picture, values));
        if (screen().some((byte, place) => byte !== before[place])) drawn++;
      }),
      { seed: 3, numRuns: 400, examples: [[[0, 0, 32, 24, 0, 0]], [[0, 0, 255, 255, 28, 7]], [[28, 7, 4, 9, 0, 0]]] },
    );
    assertBytes(buffer(), source);
    assert(drawn > 100);
  });
}
