import { assertEquals } from "@std/assert";
import { newJourney } from "../../lib/preview/replay/journey.ts";
import { Session } from "../../lib/preview/replay/session.ts";
import type { World } from "../../lib/preview/replay/travel.ts";

const KEYS = ["enter", "enter", "enter", "a", "a", "q", "p"];

/** Plays at random, and checks now and then that a replay gives the very same state. Gives the number of choices. */
export function wander(world: World, seed: number, keys: number): number {
  const session = new Session(world, newJourney(seed));
  const state = (
    { play }: Session,
  ) => [play.situation.kind, play.probe.step, play.probe.variables, play.machine.border];
  const words = ({ play }: Session) => play.screenText.map((row) => row.replace(/[>▼]/g, " ").trimEnd());
  session.play.settle();
  for (let key = 1; key <= keys; key++) {
    seed = seed * 48271 % 2147483647;
    const { kind } = session.play.tap(KEYS[seed % KEYS.length]!);
    if (key % 10 > 0 || kind === "running" || kind === "delay") continue;
    const replayed = new Session(world, JSON.parse(JSON.stringify(session.journey)));
    assertEquals([replayed.trouble, state(replayed), words(replayed)], [undefined, state(session), words(session)]);
  }
  return session.recorder.inputs;
}
