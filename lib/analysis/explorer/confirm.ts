// Nothing is reported until its keys have shown it on a fresh machine, played just as `cyd play` will play them.
import { describeFault, PATIENCE, type PlayableGame, playKeys, Playthrough, writeKeys } from "../../play/mod.ts";
import { type State, takesInput } from "./graph.ts";
import type { Route } from "./routes.ts";

/** `exactly` also asks that nothing be left to chance. */
export function leadsTo(game: PlayableGame, route: Route, state: State, exactly = false): boolean {
  const { stop, step } = state, play = new Playthrough(game), { probe } = play;
  const { situation, unplayed, dependsOnSeed } = playKeys(play, writeKeys(route.flat()));
  if (unplayed.length > 0 || exactly && dependsOnSeed) return false;
  if (stop.kind === "fault") return describeFault(situation) === describeFault(stop.situation) && probe.step === step;
  if (stop.kind === "lost") return true;
  if (takesInput(state)) {
    // A story that reads the keys itself does not stand still at its question.
    const isWaiting = situation.kind === "menu" || situation.kind === "key";
    return isWaiting ? probe.step === step : situation.kind !== "ended" && describeFault(situation) === undefined;
  }

  // The game has had all the patience of the list, and must still be going round the same loop.
  if (situation.kind !== "running" && situation.kind !== "delay") return false;
  let isLooping = probe.step === step;
  probe.watchOperations((place) => isLooping ||= probe.stepAt(place) === step);
  for (let frames = 0; !isLooping && frames < PATIENCE; frames += 50) playKeys(play, "", 50);
  return isLooping;
}

/** Leaves out runs of moves, ever shorter, for as long as the rest still lead to the fault. */
export function shorten(game: PlayableGame, route: Route, state: State, timeIsUp: () => boolean): Route {
  for (let size = route.length >> 1; size > 0; size = size > 4 ? size >> 1 : size - 1) {
    for (let start = 0; start + size <= route.length && !timeIsUp();) {
      const shorter = route.toSpliced(start, size);
      if (leadsTo(game, shorter, state, true)) route = shorter;
      else start += size > 4 ? size : 1;
    }
  }
  return route;
}
