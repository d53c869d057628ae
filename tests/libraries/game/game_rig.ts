// One built game on which the game libraries' routines are called again and again, with variables given by name.
import { assertEquals } from "@std/assert";
import type { Target } from "../../../lib/compile/mod.ts";
import { sameShape } from "../../../lib/font/mod.ts";
import type { Playthrough } from "../../../lib/play/mod.ts";
import { bundledLibraries } from "../../../templates/libraries/mod.ts";
import { start } from "../../harness.ts";
import { noise } from "../library_rig.ts";

export type Values = Record<string, number>;

const NUMBERS = new Map(
  Object.values(bundledLibraries).flatMap((text) =>
    [...text.matchAll(/DECLARE (\d+) AS (\w+)/g)].map(([, number, name]) => [name!, Number(number)] as const)
  ),
);
export const FIRST_RESERVED = 150;

export class GameRig {
  private constructor(readonly play: Playthrough) {
    this.setBytes(0, noise(1, FIRST_RESERVED));
  }

  /** A step is a routine's name, or `name=statements`. Each returns to an INKEY that is never answered. */
  static async of(libraries: string, steps: string[], target: Target, preamble = ""): Promise<GameRig> {
    const includes = libraries.split(" ").map((name) => `INCLUDE LIB "${name}.cyd"`);
    const passages = steps.map((step) => {
      const [, name, statements] = step.match(/^(\w+)(?:=(.*))?$/)!;
      return `#do_${name} : ${statements ?? `GOSUB ${name}`} : GOTO rest`;
    });
    const story = ["[[", ...includes, preamble, "#rest : SET 255 TO INKEY() : END", ...passages].join("\n");
    return new GameRig(await start(story, { target }));
  }

  /** A name that has a partner ending in `High` takes and gives 16 bits. */
  set(values: Values): void {
    for (const [name, value] of Object.entries(values)) {
      this.setBytes(NUMBERS.get(name)!, NUMBERS.has(`${name}High`) ? [value & 255, value >> 8] : [value & 255]);
    }
  }

  get(...names: string[]): number[] {
    const { variables } = this.play.probe, byte = (name: string) => variables[NUMBERS.get(name) ?? -1] ?? 0;
    return names.map((name) => byte(name) + 256 * byte(`${name}High`));
  }

  setBytes(first: number, bytes: ArrayLike<number>): void {
    this.play.machine.pokeBytes(this.play.probe.symbol("variables")! + first, bytes);
  }

  /** Runs a step, which may change only the variables named, or any if `changes` is "any". */
  call(step: string, values: Values = {}, changes: string[] | "any" = []): void {
    this.set(values);
    const expected = this.play.probe.variables;
    this.play.goTo(this.play.game.map.labels[`do_${step}`]!);
    assertEquals(this.play.settle().kind, "key");
    if (changes === "any") return;
    const { variables } = this.play.probe;
    const allowed = changes.flatMap((name) => [NUMBERS.get(name), NUMBERS.get(`${name}High`)]);
    const changed = [...variables.keys()].filter((at) => variables[at] !== expected[at] && !allowed.includes(at));
    assertEquals(changed, [], `${step} changed these variables`);
  }

  get screen(): Uint8Array {
    return this.play.machine.screen;
  }

  set picture(bytes: Uint8Array) {
    const { machine, probe } = this.play;
    machine.pokeBytes(probe.symbol("PICTURE_BUFFER")!, bytes);
  }
}

/** Cyrillic С is drawn as Latin C is, and so on, so a screen read as text may have either. */
export function byShape(text: string): string {
  return [...text].map((character) => sameShape(character) ?? character).join("");
}

/** Seeded whole numbers, with both ends included. */
export function dice(seed: number): (least: number, most: number) => number {
  return (least, most) => {
    seed = Math.imul(seed, 1103515245) + 12345 >>> 0;
    return least + Math.floor(seed / 2 ** 32 * (most - least + 1));
  };
}
