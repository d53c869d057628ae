// The shortest list of keys that leads to each state.
import type { Edge, State } from "./graph.ts";

/** The words of each move. */
export type Route = (readonly string[])[];

/** Dijkstra's method, counting words. A move that loads a game also costs the route to where it was saved. */
export function shortestArrivals(states: readonly State[]): Map<State, Edge | undefined> {
  const arrivals = new Map<State, Edge | undefined>([[states[0]!, undefined]]), lengths = new Map([[states[0]!, 0]]);
  const byLength: Edge[][] = [], awaitingSave = new Map<State, Edge[]>();
  const offer = (edge: Edge) => {
    const { from, loads, words } = edge;
    if (loads && !lengths.has(loads)) (awaitingSave.get(loads) ?? awaitingSave.set(loads, []).get(loads)!).push(edge);
    else (byLength[lengths.get(from)! + words.length + (loads ? lengths.get(loads)! + 2 : 0)] ??= []).push(edge);
  };
  states[0]!.edges.forEach(offer);
  for (let length = 0; length < byLength.length; length++) {
    for (const edge of byLength[length] ?? []) {
      if (arrivals.has(edge.to)) continue;
      arrivals.set(edge.to, edge);
      lengths.set(edge.to, length);
      edge.to.edges.forEach(offer);
      awaitingSave.get(edge.to)?.forEach(offer);
    }
  }
  return arrivals;
}

/** A game that the route loads, and does not save on its way, is saved first in a session of its own. */
export function routeTo(goal: State, arrivalAt: (state: State) => Edge | undefined): Route {
  const route: Route = [], numbers = new Map<State, number>();
  let saves = 0;
  const isSaving = ({ words }: Edge) => words[0] === "save=ok";
  const play = (last: State) => {
    const edges: Edge[] = [], savedOnTheWay = new Set<State>();
    for (let edge = arrivalAt(last); edge; edge = arrivalAt(edge.from)) edges.push(edge);
    for (const edge of edges.reverse()) {
      if (isSaving(edge)) savedOnTheWay.add(edge.from);
      if (!edge.loads || savedOnTheWay.has(edge.loads) || numbers.has(edge.loads)) continue;
      play(edge.loads);
      route.push(["save=ok", "restart"]);
      numbers.set(edge.loads, ++saves);
    }
    for (const edge of edges) {
      if (isSaving(edge)) numbers.set(edge.from, ++saves);
      route.push(edge.loads ? [`load=${numbers.get(edge.loads)}`, ...edge.words] : edge.words);
    }
  };
  play(goal);
  return route.filter((words) => words.length > 0);
}
