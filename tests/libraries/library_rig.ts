// One built game on which a library's routines are called again and again.
import { assertEquals } from "@std/assert";
import type { Target } from "../../lib/compile/mod.ts";
import type { Playthrough } from "../../lib/play/mod.ts";
import { start } from "../harness.ts";

export class LibraryRig {
  private constructor(readonly play: Playthrough) {}

  /** Each routine returns to an INKEY that is never answered, which draws and stores nothing. */
  static async of(library: string, routines: string[], target: Target, preamble = ""): Promise<LibraryRig> {
    const calls = routines.map((name) => `#call_${name} : CLEAR\n#again_${name} : GOSUB ${name} : GOTO rest`);
    const story = `[[${preamble}\nINCLUDE LIB "${library}"\n#rest : SET 0 TO INKEY() : END\n${calls.join("\n")}]]`;
    return new LibraryRig(await start(story, { target }));
  }

  /** Runs a routine with these 256 variables, on a cleared screen unless told not to. Gives the variables after. */
  call(routine: string, variables: Uint8Array, screen: "cleared" | "kept" = "kept"): Uint8Array {
    const { machine, probe, game } = this.play;
    machine.pokeBytes(probe.symbol("variables")!, variables);
    this.play.goTo(game.map.labels[`${screen === "kept" ? "again" : "call"}_${routine}`]!);
    assertEquals(this.play.settle().kind, "key");
    return probe.variables;
  }
}

/** Seeded bytes, for whatever a routine should leave alone. */
export function noise(seed: number, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  for (let index = 0; index < length; index++) {
    seed = Math.imul(seed, 1103515245) + 12345 >>> 0;
    bytes[index] = seed >>> 24;
  }
  return bytes;
}

/** Names the first byte that differs. A diff of a whole screen would take minutes. */
export function assertSameBytes(actual: Uint8Array, expected: Uint8Array, what: string): void {
  assertEquals(actual.length, expected.length, what);
  const at = expected.findIndex((byte, index) => byte !== actual[index]);
  assertEquals(at, -1, `${what}: byte ${at} is ${actual[at]}, not ${expected[at]}`);
}
