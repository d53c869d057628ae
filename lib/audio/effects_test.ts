import { assertEquals, assertMatch } from "@std/assert";
import { assemble } from "../assembler/mod.ts";
import { loadRoutines } from "../machine/mod.ts";
import { type Effects, loadEffects } from "./mod.ts";
import { verdictOn } from "./testing/jukebox.ts";

const ORIGIN = 0x8765;
const SAMPLE = `Sample0Data:\n${"\tdefb 170,170,170,170,240,240,240,240\n".repeat(64)}`;
const tone = (words: string) => `\tdefb 1\n\tdefw ${words}\n`;
const noise = (words: string) => `\tdefb 2\n\tdefw ${words}\n`;
const sample = (length: number, delay: number) => `\tdefb 3\n\tdefw ${length},Sample0Data+0\n\tdefb ${delay}\n`;

function dataOf(...effects: string[]): string {
  const table = effects.map((_, n) => `\tdefw SoundEffect${n}Data\n`).join("");
  const bodies = effects.map((blocks, n) => `SoundEffect${n}Data:\n${blocks}\tdefb 0\n`).join("");
  return `SoundEffectsData:\n${table}${bodies}${SAMPLE}`;
}

/** Stands in for an author's player: it stores the effect's number at 0x9F00. */
function withPlayer(data: string, size = 233): string {
  return `\torg 60000\nplay:\n\tld a,0\n\tld hl,sfxData\n\tld (0x9f00),a\n\tret\n\tds ${size - 9}\nsfxData:\n${data}`;
}

function load(path: string, content: string | Uint8Array): Effects {
  return loadEffects({ path, bytes: typeof content === "string" ? new TextEncoder().encode(content) : content });
}

const binaryOf = (source: string) => assemble(source, { file: "", origin: 60000 }).bytes;

function tapeOf(code: Uint8Array): Uint8Array {
  const block = (bytes: number[]) => [bytes.length + 1, bytes.length + 1 >> 8, ...bytes, bytes.reduce((a, b) => a ^ b)];
  const header = [0, 3, ...Array(10).fill(32), code.length & 255, code.length >> 8, 0x60, 0xea, 0, 128];
  return Uint8Array.from([...block(header), ...block([255, ...code])]);
}

function play(effects: Effects, number: number) {
  const bytes = effects.assemble(ORIGIN).with(1, number);
  assertEquals(bytes.length, effects.size);
  const { machine, call } = loadRoutines({ bytes, origin: ORIGIN, memory: { 23624: [2 << 3] } });
  machine.cpu.time = 100; // past the interrupt, and long before the screen is drawn
  return { ...call(ORIGIN, { ix: 0x1234, iy: 0x5678 }), edges: machine.speakerEdges };
}

const THREE = dataOf(tone("10,1000,1000,0,128"), tone("20,50,2000,65486,2688"), sample(512, 5));

Deno.test("every form of export gives the same speaker edges", () => {
  const forms = {
    "data.asm": THREE,
    "data.bin": binaryOf(THREE),
    "data.tap": tapeOf(binaryOf(THREE)),
    "newer.bin": binaryOf(withPlayer(THREE)),
    "older.bin": binaryOf(withPlayer(THREE, 215)),
    "edited": binaryOf(withPlayer(THREE, 240)),
    "player.tap": tapeOf(binaryOf(withPlayer(THREE))),
  };
  for (const [path, content] of Object.entries(forms)) {
    const effects = load(path, content);
    assertEquals([path, effects.count, ...[0, 1, 2].map((n) => play(effects, n).edges)], [path, 3, 306, 48, 2560]);
  }
});

Deno.test("each loop takes the T-states of BeepFX's newer or older player", () => {
  const data = dataOf(
    ...[tone("1,1,9,0,128"), tone("1,2,9,0,128"), tone("2,1,9,0,128")],
    ...[noise("1,2,9"), noise("1,3,9"), noise("1,2,1"), noise("2,1,9")],
    ...[sample(1, 1), sample(1, 2), sample(2, 1)],
  );
  const timings = (effects: Effects) => {
    const more = (a: number, b: number) => play(effects, a).tStates - play(effects, b).tStates;
    return [more(1, 0), more(2, 1), more(4, 3), more(5, 3), more(6, 3), more(8, 7), more(9, 7)];
  };
  assertEquals(timings(load("a.asm", data)), [88, 174, 88, 112 - 88, 99, 8 * 16, 8 * 88 + 44]);
  const older = load("a.bin", binaryOf(withPlayer(data, 215)));
  assertEquals(timings(older), [77, 169, 74, 94 - 74, 94, 8 * 16, 8 * 83 + 41]);
});

Deno.test("noise follows the ROM from address 257, wraps at 8192, and slides", () => {
  const { machine, edges } = play(load("a.asm", dataOf(noise("3,7000,257"))), 0);
  let expected = 0;
  for (let step = 0, address = 257, countdown = 1, speaker = 0; step < 21000; step++) {
    expected += Number(speaker !== (speaker = machine.peek(address) & 16));
    if (--countdown === 0) [countdown, address] = [1 + Math.floor(step / 7000), (address + 1) % 8192];
  }
  assertEquals(edges, expected);
});

Deno.test("blocks follow each other, the border and index registers are kept, and interrupts come back on", () => {
  const blocks = sample(1, 1) + noise("1,1,1") + tone("1,9,0,0,0") + sample(2, 1);
  const { machine, registers, edges } = play(load("a.asm", dataOf(blocks)), 0);
  assertEquals(edges, 24 + (machine.peek(257) & 16 ? 2 : 0));
  assertEquals([machine.border, registers.ix, registers.iy, Boolean(machine.cpu.iff1)], [2, 0x1234, 0x5678, true]);
});

Deno.test("assembly with a player keeps the author's own", () => {
  const effects = load("SFX.ASM", withPlayer(THREE));
  assertEquals(effects.count, 3);
  assertEquals(play(effects, 2).machine.peek(0x9f00), 2);
});

Deno.test("bad effects are refused with the cause", () => {
  const verdict = (path: string, content: string | Uint8Array) => verdictOn(() => load(path, content));
  assertMatch(verdict("a.asm", ""), /^a.asm: .*no effects/);
  assertMatch(verdict("a.asm", "\n\tdefw Nowhere\n"), /^a.asm:2: .*Nowhere/);
  assertMatch(verdict("a.asm", dataOf(sample(600, 1))), /sample of effect 0 is cut short/);
  assertMatch(verdict("a.asm", `\tdefw first\nfirst:\n${tone("1,2,3")}`), /cut short in effect 0/);
  assertMatch(verdict("a.asm", "\tld a,1\n\tret\n"), /effect 0 lies outside the file/);
  assertMatch(verdict("a.tap", tapeOf(binaryOf(THREE)).with(40, 9)), /tape image is damaged/);
  for (const whole of [binaryOf(THREE), binaryOf(withPlayer(THREE))]) {
    for (const length of [0, 1, 10, 20, 240, whole.length - 1]) {
      assertMatch(verdict("a.bin", whole.slice(0, length)), /^a.bin: .*cut short/);
    }
  }
});
