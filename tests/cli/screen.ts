import type { BuildResult } from "../../lib/project/build.ts";
import { readScreenText, Spectrum } from "../../lib/machine/mod.ts";

/** Plays a build's game, pressing each key in turn, and gives what is then on show. */
export function playBuilt({ games }: BuildResult, keys: string[] = []): { text: string; pixels: Uint8Array } {
  const { image, font } = games[0]!.game;
  const machine = new Spectrum(image);
  machine.runFrames(40);
  for (const key of keys) {
    machine.press(key);
    machine.runFrames(5);
    machine.release();
    machine.runFrames(40);
  }
  return { text: readScreenText(machine.screen, font).join("\n"), pixels: machine.screen.slice() };
}
