import { type PlayableGame, Playthrough } from "../../play/mod.ts";

/** A new game with a joystick plugged in, and no pause for a loading screen. */
export function powerOn(game: PlayableGame, seed: number): Playthrough {
  const play = new Playthrough(game, seed), { machine, probe } = play;
  machine.kempston = 0;
  probe.watch("start.pause", ({ cpu }) => cpu.pc = probe.symbol("start.paused")!);
  return play;
}

export function freshSeed(): number {
  return crypto.getRandomValues(new Uint16Array(1))[0]!;
}
