// How a player got somewhere, in terms that outlive an edit: no frames, no addresses, no positions in a menu. It is
// plain data, so that a page can keep it through a reload.
import type { StoryProbe } from "../../play/mod.ts";

/** An option, by where it leads and by how many options before it lead there too. */
export interface OptionName {
  label: string;
  occurrence: number;
}

export type Decision = ({ kind: "choice" } & OptionName) | { kind: "timeout" } | { kind: "key"; code: number };

/** A number, or a saved game in base 64. */
export type Answer = number | string;

export interface VariableEdit {
  name: string;
  value: number;
  /** How many of its leg's pauses had begun. Absent for an edit made at the decision. */
  pauses?: number;
}

/** What happens up to one decision. Pauses are not listed, since a replay skips however many there are. */
export interface Leg {
  /** What the story was told when it asked for a random number, a key held, the joystick, a SAVE or a LOAD. */
  answers: Record<string, [answer: Answer, times: number][]>;
  /** Where the selection went, which an IF CHANGED subroutine sees. */
  moves: OptionName[];
  edits: VariableEdit[];
  /** Only the last leg has none. */
  decision?: Decision;
}

/** A page pause, a WAITKEY, or a WAIT or PAUSE. `occurrence` counts those like it in the same leg and passage. */
export interface PauseName {
  passage: string;
  kind: "page" | "key" | "timed";
  occurrence: number;
}

/** Where in its last leg a journey ends. `passed` is how many pauses come before that. */
export type Rest =
  | { at: "start" | "decision" }
  | { at: "pause"; pause: PauseName; passed: number }
  | { at: "next wait"; passed: number };

export interface Journey {
  seed: number;
  /** The label that it starts at, if not the story's start. */
  start?: string;
  legs: Leg[];
  rest: Rest;
}

export function newLeg(): Leg {
  return { answers: {}, moves: [], edits: [] };
}

export function newJourney(seed: number, start?: string, rest: Rest = { at: "start" }): Journey {
  return { seed, start, legs: [newLeg()], rest };
}

/** The same journey, ending in one of its legs. */
export function cutShort(journey: Journey, leg: number, rest: Rest): Journey {
  return { ...journey, legs: [...journey.legs.slice(0, leg), { ...journey.legs[leg]!, decision: undefined }], rest };
}

export function nameOption({ options }: StoryProbe, index: number): OptionName {
  const { label = "", place } = options[index]!;
  return { label, occurrence: options.slice(0, index).filter((other) => other.place === place).length };
}

/** Where a menu has fewer options to that label than it had, the last of them will do. */
export function findOption({ options, map }: StoryProbe, { label, occurrence }: OptionName): number | undefined {
  const matches = [...options.keys()].filter((index) => {
    return label === "" ? options[index]!.label === undefined : options[index]!.place === map.labels[label];
  });
  return matches[occurrence] ?? matches.at(-1);
}
