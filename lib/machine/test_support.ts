import { assertEquals } from "@std/assert";
import { assemble } from "../assembler/mod.ts";
import { type Model, Spectrum } from "./mod.ts";

/** Assembles instructions parted by ` : ` or newlines at 0x8000. A line that starts with `name:` has a label. */
export function program(source: string): { bytes: Uint8Array; origin: number; symbols: Map<string, number> } {
  const lines = source.split(/\n| : /).map((line) => line.trim()).map((line) =>
    /^[\w.]+:/.test(line) ? line : ` ${line}`
  );
  const { diagnostics, bytes, origin, symbols } = assemble(lines.join("\n"), { file: "test.asm", origin: 0x8000 });
  assertEquals(diagnostics, []);
  return { bytes, origin, symbols };
}

/** A machine about to run the source, with a stack, and a way to find its labels. */
export function boot(source: string, model: Model = "48k", disk?: Uint8Array) {
  const { bytes, origin, symbols } = program(source);
  const machine = new Spectrum({ model, ram: new Uint8Array(0x20000), entry: origin, disk });
  machine.pokeBytes(origin, bytes);
  machine.cpu.sp = 0xbf00;
  return { machine, symbols, at: (label: string) => symbols.get(label)! };
}

/** Selects interrupt mode 2, with the label `handler`, and leaves interrupts off. */
export const MODE_2 = "ld hl,handler : ld (0xb0ff),hl : ld a,0xb0 : ld i,a : im 2";
