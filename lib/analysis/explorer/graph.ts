// The states that the search has seen, and the moves between them.
import type { Snapshot } from "../../machine/mod.ts";
import type { Stop } from "./runner.ts";

export interface Move {
  /** The words of a list of keys that make it. */
  words: readonly string[];
  /** For a LOAD that finds a game: the state in which it was saved. The word is added when a route is written. */
  loads?: State;
  /** Makes it on the machine, which stands at the question. */
  make(): void;
}

export interface Edge extends Pick<Move, "words" | "loads"> {
  from: State;
  to: State;
}

export interface State {
  id: number;
  stop: Stop;
  step: number;
  /** The step to name to the author: inside a bundled library, the call to it. */
  blamed: number;
  moves: readonly Move[];
  /** How many of the moves have been made. */
  tried: number;
  edges: Edge[];
  /** How it was first reached. */
  arrival?: Edge;
  /** Kept while there are moves to make, and memory allows. */
  snapshot?: Snapshot;
  /** For how many frames the game has run without a question. */
  busyFor: number;
  /** The steps alone show that the game can neither end nor take input from here. */
  isSilent: boolean;
}

export function isOpen({ moves, tried }: State): boolean {
  return tried < moves.length;
}

export function takesInput({ stop }: State): boolean {
  return stop.kind === "loop" ? stop.turnsPages : ["menu", "confirm", "key", "held", "joy", "load"].includes(stop.kind);
}

/** The game stops here, or may: what follows is not known. */
export function mayBeLast(state: State): boolean {
  const { stop } = state;
  return isOpen(state) || stop.kind === "end" || stop.kind === "fault" ||
    stop.kind === "lost" || stop.kind === "loop" && !stop.turnsPages;
}

/** The states from which no goal can be reached, in groups that are joined by moves. */
export function regionsWithout(states: readonly State[], isGoal: (state: State) => boolean): State[][] {
  const sources: State[][] = states.map(() => []), taken = new Uint8Array(states.length);
  for (const { edges } of states) for (const { from, to } of edges) sources[to.id]!.push(from);
  const spread = (queue: State[], next: (state: State) => State[]) => {
    for (const { id } of queue) taken[id] = 1;
    for (const state of queue) {
      for (const other of next(state)) if (!taken[other.id]) taken[other.id] = 1, queue.push(other);
    }
    return queue;
  };
  spread(states.filter(isGoal), ({ id }) => sources[id]!);
  return states.flatMap((state) =>
    taken[state.id] ? [] : [spread([state], ({ id, edges }) => [...sources[id]!, ...edges.map(({ to }) => to)])]
  );
}
