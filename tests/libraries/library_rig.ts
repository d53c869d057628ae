// One built game on which a library's routines are called again and again.
import { assert, assertEquals } from "@std/assert";
import type { Target } from "../../lib/compile/mod.ts";
import type { Playthrough } from "../../lib/play/mod.ts";
import { start } from "../harness.ts";

/** Arrays fill the memory that is always mapped, and a block fills bank 0, which drives a library into another bank. */
const BALLAST = [
  ...Array.from({ length: 112 }, (_, index) => `DIM a${index}(${index < 80 ? 256 : 16}) : LET a${index}(0) = 1`),
  "ASM ballast\n  ret\n  DS 16383\nENDASM\nCALL ballast",
].join("\n");

export class LibraryRig {
  private constructor(readonly play: Playthrough) {}

  /** Each routine returns to an INKEY that is never answered, which draws and stores nothing. */
  static async of(library: string, routines: string[], target: Target): Promise<LibraryRig> {
    const calls = routines.map((name) => `#call_${name} : CLEAR\n#again_${name} : GOSUB ${name} : GOTO rest`);
    const banked = target === "128k", preamble = banked ? BALLAST : "";
    const story = `[[${preamble}\nINCLUDE LIB "${library}"\n#rest : SET 0 TO INKEY() : END\n${calls.join("\n")}]]`;
    const play = await start(story, { target });
    const table = play.machine.peekBytes(play.probe.symbol("routines")!, 3 * play.probe.symbol("ROUTINE_COUNT")!);
    assert(!banked || table.some((bank, at) => at % 3 === 2 && bank !== 0), "no routine is in a bank");
    return new LibraryRig(play);
  }

  /** Runs a routine with these 256 variables, perhaps on a cleared screen. Gives the variables after. */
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
