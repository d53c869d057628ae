import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { SoundOutput, type Spectrum } from "../mod.ts";
import { boot } from "../test_support.ts";
import { AyGenerator } from "./ay_generator.ts";

const RATE = 44_100;

function record(machine: Spectrum, frames: number): number[] {
  const sound = new SoundOutput(machine, RATE);
  return Array.from({ length: frames }, () => (machine.runFrame(), [...sound.samples])).flat();
}

/** The amplitude at one frequency, through a Hann window. */
function amplitude(samples: number[], hertz: number): number {
  const part = (wave: (angle: number) => number) =>
    samples.reduce((sum, sample, at) => {
      return sum + sample * wave(2 * Math.PI * hertz * at / RATE) * Math.sin(Math.PI * at / samples.length) ** 2;
    }, 0);
  return 4 * Math.hypot(part(Math.sin), part(Math.cos)) / samples.length;
}

function playing(registers: Record<number, number>): Spectrum {
  const writes = Object.entries(registers)
    .map(([register, value]) => `ld bc,0xfffd : ld a,${register} : out (c),a : ld b,0xbf : ld a,${value} : out (c),a`);
  return boot(`${writes.join(" : ")} : halt`, "128k").machine;
}

Deno.test("samples keep time with the machine, and silence is 0", () => {
  const samples = record(boot("halt").machine, 50);
  assertEquals([samples.length, samples.some(Boolean)], [Math.floor(50 * 69_888 * RATE / 3_500_000), false]);
});

Deno.test("a tone has its pitch, and its high harmonics do not fold back", () => {
  const hertz = 1_773_450 / 16 / 20;
  const samples = record(playing({ 0: 20, 7: 0x3e, 8: 15 }), 10);
  assertAlmostEquals(amplitude(samples, hertz), 0.17 * 2 / Math.PI, 0.002);
  for (const harmonic of [5, 7]) assert(amplitude(samples, RATE - harmonic * hertz) < 0.0001);
});

Deno.test("the beeper is heard at its pitch", () => {
  const { machine } = boot("loop: xor 0x10 : out (0xfe),a : ld b,100 : djnz $ : jr loop", "plus3");
  const halfPeriod = 7 + 11 + 7 + 99 * 13 + 8 + 12;
  assertAlmostEquals(amplitude(record(machine, 10), 3_546_900 / 2 / halfPeriod), 0.3 * 2 / Math.PI, 0.003);
});

Deno.test("noise is spread over all frequencies", () => {
  const samples = record(playing({ 6: 1, 7: 0x37, 8: 15 }), 10);
  const levels = [500, 2000, 5000, 9000].map((hertz) => amplitude(samples, hertz));
  assert(levels.every((level) => level > 0.0001 && level < 0.01), String(levels));
});

Deno.test("each envelope shape has its first four ramps", () => {
  const shapes = Array.from({ length: 16 }, (_, shape) => {
    const generator = new AyGenerator();
    for (const [register, value] of [[7, 0x3f], [8, 16], [11, 1], [13, shape]]) generator.write(register!, value!);
    return Array.from({ length: 4 }, () => {
      const levels = Array.from({ length: 32 }, () => generator.tick());
      return ["_/", "\\-"][levels[0]!]![levels[30]!];
    }).join("");
  });
  assertEquals(shapes.slice(0, 8).join(" "), String.raw`\___ \___ \___ \___ /___ /___ /___ /___`);
  assertEquals(shapes.slice(8).join(" "), String.raw`\\\\ \___ \/\/ \--- //// /--- /\/\ /___`);
});
