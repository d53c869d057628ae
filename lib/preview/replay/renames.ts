// A label or a variable that has only been given another name is still on the writer's path.
import type { Outline } from "../news.ts";
import type { Journey, OptionName } from "./journey.ts";

type Rename = (name: string) => string;

/** A name is renamed if it has gone, and one that is new has its place. */
function renames<Place>(before: Map<Place, string>, now: Map<Place, string>): Rename {
  const old = new Set(before.values()), present = new Set(now.values()), changes = new Map<string, string>();
  for (const [place, name] of before) {
    const successor = now.get(place);
    if (successor !== undefined && !present.has(name) && !old.has(successor)) changes.set(name, successor);
  }
  return (name) => changes.get(name) ?? name;
}

/** A label's place is how far it comes after one that both stories have. */
function labelPlaces({ passages }: Outline, other: Outline): Map<string, string> {
  const shared = new Set(other.passages);
  let anchor = 0;
  return new Map(passages.map((name, index) => {
    if (shared.has(name)) anchor = index;
    return [`${passages[anchor]} ${index - anchor}`, name];
  }));
}

function variablePlaces({ variables }: Outline): Map<number, string> {
  return new Map(variables.map(({ index, name }) => [index, name]));
}

export function followRenames(journey: Journey, before: Outline, now: Outline): Journey {
  const label = renames(labelPlaces(before, now), labelPlaces(now, before));
  const variable = renames(variablePlaces(before), variablePlaces(now));
  const option = <Named extends OptionName>(named: Named) => ({ ...named, label: label(named.label) });
  const { start, legs, rest } = journey;
  return {
    ...journey,
    start: start && label(start),
    legs: legs.map(({ answers, moves, edits, decision }) => ({
      answers,
      moves: moves.map(option),
      edits: edits.map((edit) => ({ ...edit, name: variable(edit.name) })),
      decision: decision?.kind === "choice" ? option(decision) : decision,
    })),
    rest: rest.at === "pause" ? { ...rest, pause: { ...rest.pause, passage: label(rest.pause.passage) } } : rest,
  };
}
